// A timed patch of a schema state, as Colyseus defines it: [code | clock: 4 | inputs acknowledged: 4 | changes].
//
// Most changes are new values for a record that the client has: [255 | its reference id], then [0x80 + field | value]
// for each. Those are written here, since the schema's change tracking costs several times as much as the encoding.
import { $refId, $values, encode, Metadata, OPERATION, type Schema } from "@colyseus/schema";
import { Protocol, ProtocolModifier } from "colyseus";

const HEADER_BYTES = 9;
const SWITCH_TO_RECORD = 255;
/** More than any record that is edited can take. Their strings are the game's own short words. */
const RECORD_BYTES = 512;

export class Patch {
  bytes: Buffer = Buffer.alloc(4096);
  /** Where the changes end. The schema's encoders know it by this name. */
  offset: number = HEADER_BYTES;

  restart(): void {
    this.offset = HEADER_BYTES;
  }

  isEmpty(): boolean {
    return this.offset === HEADER_BYTES;
  }

  /** Takes the changes of a patch that a serializer made. It has to come before any edit. */
  adopt(made: Uint8Array): void {
    this.reserve(made.length);
    this.bytes.set(made.subarray(1), this.offset);
    this.offset += made.length - 1;
  }

  switchTo(refId: number): void {
    this.reserve(RECORD_BYTES);
    this.bytes[this.offset++] = SWITCH_TO_RECORD;
    encode.number(this.bytes, refId, this);
  }

  stamp(clockMs: number, acknowledged: number): void {
    const { bytes } = this;
    bytes[0] = Protocol.ROOM_STATE_PATCH | ProtocolModifier.TIMED;
    bytes.writeUInt32LE(clockMs >>> 0, 1);
    bytes.writeUInt32LE(acknowledged >>> 0, 5);
  }

  private reserve(more: number): void {
    if (this.offset + more > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * (this.offset + more));
  }
}

/** A schema that is part of a state, and that has a value for every field. */
export interface Editable {
  readonly refId: number;
  readonly values: unknown[];
}

export function editable(state: Schema): Editable {
  return { refId: state[$refId] as number, values: state[$values] };
}

/** Puts the fields that differ into both the schema and the patch. */
export type Editor<T> = (target: Editable, record: T, patch: Patch) => void;

/** It is compiled, since looking fields up by a name in a variable costs several times as much. */
export function editorFor<T>(StateClass: new () => Schema): Editor<T> {
  const edits = Object.entries(Metadata.getFields(StateClass)).map(
    ([field, type], index) => `
      if (values[${index}] !== record.${field}) {
        if (patch.offset === start) patch.switchTo(refId);
        patch.bytes[patch.offset++] = ${OPERATION.ADD | index};
        encode.${type}(patch.bytes, (values[${index}] = record.${field}), patch);
      }`,
  );
  const body = `return ({ refId, values }, record, patch) => { const start = patch.offset; ${edits.join("")} }`;
  return new Function("encode", body)(encode);
}
