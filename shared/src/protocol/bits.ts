// Bits are packed from the low end of each byte. Whole numbers of no fixed size are in Peter Elias's gamma
// code, of the number plus one: n zeros, a one, then the n bits below the leading one.

export class BitWriter {
  private bytes: Uint8Array = new Uint8Array(512);
  private length = 0;
  private pending = 0;
  private pendingBits = 0;

  restart(): void {
    this.length = this.pending = this.pendingBits = 0;
  }

  /** Up to 16 bits. The unfinished pair of bytes is stored each time, which costs less than a branch on whether it is full. */
  write(value: number, bits: number): void {
    const { length } = this;
    if (length + 4 > this.bytes.length) this.grow();
    const pending = this.pending | (value << this.pendingBits);
    const pendingBits = this.pendingBits + bits;
    this.bytes[length] = pending;
    this.bytes[length + 1] = pending >> 8;
    this.length = length + ((pendingBits & 16) >> 3);
    this.pending = pending >> (pendingBits & 16);
    this.pendingBits = pendingBits & 15;
  }

  private grow(): void {
    const larger = new Uint8Array(this.bytes.length * 2);
    larger.set(this.bytes);
    this.bytes = larger;
  }

  /** From 0 to 65,534. */
  count(value: number): void {
    const bits = 31 - Math.clz32(value + 1);
    this.write(1 << bits, bits + 1);
    this.write(value + 1 - (1 << bits), bits);
  }

  signed(value: number): void {
    this.count((value << 1) ^ (value >> 31));
  }

  /** The bytes so far, which the next `restart` overwrites. */
  finish(): Uint8Array {
    this.bytes[this.length] = this.pending;
    this.bytes[this.length + 1] = this.pending >> 8;
    return this.bytes.subarray(0, this.length + ((this.pendingBits + 7) >> 3));
  }
}

export class DamagedFrame extends Error {}

export class BitReader {
  private readonly bytes: Uint8Array;
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  read(bits: number): number {
    const { bytes, at } = this;
    this.at += bits;
    if (this.at > bytes.length * 8) throw new DamagedFrame("the frame ends early");
    const i = at >> 3;
    return ((bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16)) >> (at & 7)) & ((1 << bits) - 1);
  }

  count(): number {
    let bits = 0;
    while (this.read(1) === 0) if (++bits > 15) throw new DamagedFrame("a number is too long");
    return (1 << bits) + this.read(bits) - 1;
  }

  signed(): number {
    const folded = this.count();
    return (folded >> 1) ^ -(folded & 1);
  }
}
