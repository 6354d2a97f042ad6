import type { Socket } from "node:net";
import type { Client } from "colyseus";
import type { WebSocket } from "ws";
import { LIMITS } from "./limits.ts";

const OPCODE_BINARY = 0x82;

/** One client's socket: it gathers a tick's frames into one write, and counts what comes in. */
export class Line {
  readonly client: Client;
  readonly openedAt: number = performance.now();
  private readonly socket: WebSocket;
  private readonly tcp: Socket;
  private readonly frames: (Uint8Array | undefined)[] = [];
  private frameCount = 0;
  private holding = false;
  private received = 0;

  constructor(client: Client, onControlFrame: () => void) {
    this.client = client;
    this.socket = client.ref as WebSocket;
    this.tcp = (client.ref as unknown as { _socket: Socket })._socket;
    // `ws` answers pings by itself, out of sight of Colyseus's message count.
    this.socket.on("ping", onControlFrame).on("pong", onControlFrame);
    const send = client.raw.bind(client);
    client.raw = (frame, options, done): void => {
      if (this.holding) this.frames[this.frameCount++] = frame;
      else send(frame, options, done);
    };
  }

  hold(): void {
    this.holding = true;
  }

  /**
   * Writes the held frames at once, and returns their bytes. `ws` would make a write of each, or a gathered
   * write with two buffers for each, so they are framed here: unmasked, unfragmented and uncompressed (RFC 6455, 5.2).
   */
  flush(): number {
    const { frames, frameCount } = this;
    this.holding = false;
    this.frameCount = 0;
    let size = 0;
    for (let i = 0; i < frameCount; i++)
      size += headerBytes((frames[i] as Uint8Array).length) + (frames[i] as Uint8Array).length;
    if (size === 0 || this.socket.readyState !== this.socket.OPEN) return 0;
    const bytes = Buffer.allocUnsafe(size);
    for (let i = 0, at = 0; i < frameCount; i++) {
      const frame = frames[i] as Uint8Array;
      const header = headerBytes(frame.length);
      frames[i] = undefined;
      bytes[at] = OPCODE_BINARY;
      bytes[at + 1] = header === 2 ? frame.length : header === 4 ? 126 : 127;
      if (header === 4) bytes.writeUInt16BE(frame.length, at + 2);
      if (header === 10) bytes.writeBigUInt64BE(BigInt(frame.length), at + 2);
      bytes.set(frame, at + header);
      at += header + frame.length;
    }
    this.tcp.write(bytes);
    return size;
  }

  /** Counts a frame that came in, and returns whether that is still within the limit. */
  count(): boolean {
    return ++this.received <= LIMITS.framesEachSecond;
  }

  startSecond(): void {
    this.received = 0;
  }

  isBackedUp(): boolean {
    return this.socket.bufferedAmount > LIMITS.backlogBytes;
  }

  /** For a client that is not reading, and so would never answer a polite close. */
  cut(): void {
    this.socket.terminate();
  }

  /** Stops reading from a client that has been told to go, and cuts it off if it does not. */
  shun(): void {
    this.socket.pause();
    setTimeout(() => this.cut(), 500).unref();
  }
}

function headerBytes(payloadBytes: number): number {
  return payloadBytes < 126 ? 2 : payloadBytes < 65536 ? 4 : 10;
}
