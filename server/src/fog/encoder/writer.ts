// The changes of @colyseus/schema's wire format:
//
//   [255 | reference id]                     what follows is about that record or collection; at first, the root
//   [operation + field | value]              in a record
//   [operation | index | key? | value]       in a collection; a key only when adding to a map
//
// The value of a record or a collection is its reference id, and then [213 | type id] for a subclass.
import { encode } from "@colyseus/schema";
import type { Leaf, Scalar } from "./fields.ts";

export const REPLACE = 0;
export const CLEAR = 10;
export const DELETE = 64;
export const ADD = 128;
const SWITCH = 255;
const TYPE_ID = 213;
/** Kept free, for all that is written between two checks of the room that is left. */
const SLACK_BYTES = 64;

export class Writer {
  bytes: Uint8Array = new Uint8Array(256);
  /** The schema's encoders know it by this name. */
  offset = 0;
  private refId = 0;

  restart(): void {
    this.offset = this.refId = 0;
  }

  /** Starts an operation on a record or a collection. */
  operation(refId: number, code: number): void {
    if (this.offset + SLACK_BYTES > this.bytes.length) this.grow();
    // Replacing field 21 has the type id's code, and would be taken for one after a reference id.
    if (refId !== this.refId || code === TYPE_ID) {
      this.refId = refId;
      this.bytes[this.offset++] = SWITCH;
      this.number(refId);
    }
    this.bytes[this.offset++] = code;
  }

  /** Sets a field, or with undefined empties it. */
  leaf(refId: number, { index, scalar }: Leaf, value: unknown): void {
    this.operation(refId, (value === undefined ? DELETE : ADD) | index);
    if (value !== undefined) this.value(scalar, value);
  }

  /** Copies one or more operations that were written elsewhere. */
  operations(refId: number, from: Uint8Array, start: number, end: number): void {
    if (this.offset + end - start + 2 * SLACK_BYTES > this.bytes.length) this.grow(end - start);
    this.operation(refId, from[start]);
    const { bytes } = this;
    let { offset } = this;
    for (let i = start + 1; i < end; i++) bytes[offset++] = from[i];
    this.offset = offset;
  }

  /** The decoder closes the gaps in an array only at a switch. */
  switchAgain(): void {
    this.refId = -1;
  }

  number(value: number): void {
    if (value < 128) this.bytes[this.offset++] = value;
    else encode.number(this.bytes, value, this);
  }

  reference(refId: number, typeId: number, declaredTypeId: number): void {
    this.number(refId);
    if (typeId === declaredTypeId) return;
    this.bytes[this.offset++] = TYPE_ID;
    this.number(typeId);
  }

  /** The size of a value is not known beforehand, so one that did not fit is written again. */
  value(scalar: Scalar, value: unknown): void {
    const start = this.offset;
    scalar.write(this.bytes, value, this);
    if (this.offset + SLACK_BYTES / 2 <= this.bytes.length) return;
    this.grow();
    this.offset = start;
    scalar.write(this.bytes, value, this);
  }

  private grow(more = 0): void {
    const bytes = new Uint8Array(2 * (this.offset + more + SLACK_BYTES));
    bytes.set(this.bytes.subarray(0, this.offset));
    this.bytes = bytes;
  }
}
