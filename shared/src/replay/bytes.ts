import { BadReplay } from "./format.ts";

export const zigzag = (value: number): number => (value << 1) ^ (value >> 31);
export const unzigzag = (folded: number): number => (folded >>> 1) ^ -(folded & 1);

const USUAL_BYTES = 1 << 14;

export class ByteWriter {
  bytes: Uint8Array = new Uint8Array(USUAL_BYTES);
  length = 0;

  reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  /** From 0 to 2³¹ - 1. */
  number(value: number): void {
    this.reserve(5);
    const { bytes } = this;
    let rest = value;
    for (; rest > 127; rest >>>= 7) bytes[this.length++] = rest | 128;
    bytes[this.length++] = rest;
  }

  signed(value: number): void {
    this.number(zigzag(value));
  }

  append(more: Uint8Array): void {
    this.reserve(more.length);
    this.bytes.set(more, this.length);
    this.length += more.length;
  }

  /** Gives up what has been written, and starts again. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length);
    if (this.bytes.length > USUAL_BYTES && this.length < this.bytes.length / 8)
      this.bytes = new Uint8Array(USUAL_BYTES);
    this.length = 0;
    return taken;
  }
}

export class ByteReader {
  private readonly bytes: Uint8Array;
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    if (this.isDone) throw new BadReplay("damaged", "a part ends early");
    return this.bytes[this.at++];
  }

  number(): number {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.byte();
      if (shift === 28 && byte > 7) throw new BadReplay("damaged", "a number is too long");
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
  }

  signed(): number {
    return unzigzag(this.number());
  }

  slice(length: number): Uint8Array {
    if (this.at + length > this.bytes.length) throw new BadReplay("damaged", "a part ends early");
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }
}
