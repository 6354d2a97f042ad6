const OPCODE_BINARY = 0x82;
const OPCODE_PING = 0x89;
const USUAL_BYTES = 1 << 16;

export interface Addressee {
  /** The bytes are lent for the call only. */
  write(bytes: Buffer, start: number, end: number): void;
}

/**
 * Gathers a tick's frames for many clients in one buffer, so that each client gets one write.
 * `ws` would make a write of each frame, so they are framed here: unmasked, whole and uncompressed (RFC 6455, 5.2).
 */
export class Outbox {
  private bytes = Buffer.alloc(USUAL_BYTES);
  private size = 0;
  private readonly addressees: (Addressee | undefined)[] = [];
  private readonly starts: number[] = [];
  private count = 0;

  /** The frames from here to the next call are this client's. */
  address(to: Addressee): void {
    this.addressees[this.count] = to;
    this.starts[this.count++] = this.size;
  }

  /** One frame: `head`, then the first `bodyBytes` of `body`. */
  frame(head: Uint8Array, body: Uint8Array, bodyBytes: number = body.length): void {
    const length = head.length + bodyBytes;
    const header = length < 126 ? 2 : length < 65536 ? 4 : 10;
    this.reserve(header + length);
    const { bytes } = this;
    let at = this.size;
    bytes[at] = OPCODE_BINARY;
    bytes[at + 1] = header === 2 ? length : header === 4 ? 126 : 127;
    if (header === 4) bytes.writeUInt16BE(length, at + 2);
    if (header === 10) bytes.writeBigUInt64BE(BigInt(length), at + 2);
    at += header;
    for (let i = 0; i < head.length; i++) bytes[at++] = head[i];
    for (let i = 0; i < bodyBytes; i++) bytes[at++] = body[i];
    this.size = at;
  }

  /** The client's socket answers with the same number, which shows how far it has read. */
  ping(number: number): void {
    this.reserve(6);
    this.bytes[this.size] = OPCODE_PING;
    this.bytes[this.size + 1] = 4;
    this.size = this.bytes.writeUInt32BE(number, this.size + 2);
  }

  /** Hands each client its frames, and returns how many bytes that was. */
  flush(): number {
    const { addressees, starts, bytes, size, count } = this;
    this.size = this.count = 0;
    if (bytes.length > USUAL_BYTES && size < USUAL_BYTES / 2) this.bytes = Buffer.alloc(USUAL_BYTES);
    starts[count] = size;
    for (let i = 0; i < count; i++) {
      if (starts[i] < starts[i + 1]) addressees[i]?.write(bytes, starts[i], starts[i + 1]);
      addressees[i] = undefined;
    }
    return size;
  }

  private reserve(more: number): void {
    if (this.size + more > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * (this.size + more));
  }
}
