// The two things that happen many thousand times a second, done without the layers of Node's streams and `ws`,
// which cost more than the system calls do. Each takes the plain case only, and leaves any other to those layers.
import { writeSync } from "node:fs";
import type { Socket } from "node:net";
import type { WebSocket } from "ws";
import { LONGEST_INPUT_BYTES } from "./inputs.ts";

interface Insides {
  _socket: Socket & Record<symbol, unknown> & { _handle: { fd?: number; useUserBuffer?(buffer: Buffer): void } | null };
  _receiver: { _state: number; _bufferedBytes: number; _fragmented: number };
}

const WHOLE_BINARY = 0x82;
const MASKED = 0x80;
const HEADER_BYTES = 6;
/** Every socket is read into this one buffer. */
const chunk = Buffer.alloc(1 << 16);
const payload = new Uint8Array(LONGEST_INPUT_BYTES);

export interface Taker {
  /** Returns whether it did. */
  take(frame: Uint8Array, length: number): boolean;
}

/** Offers `taker` each read that is exactly one frame, short enough to be an input. `ws` gets all that is not taken. */
export function readAhead(socket: WebSocket, taker: Taker): void {
  const { _socket: tcp, _receiver: parser } = socket as unknown as Insides;
  // Where Node keeps the `onread` option, which it offers only to sockets that dial out.
  const [buffer, callback] = ["kBuffer", "kBufferCb"].map((name) =>
    Object.getOwnPropertySymbols(tcp).find(({ description }) => description === name),
  );
  if (!buffer || !callback || !tcp._handle?.useUserBuffer) return;
  const check = (): boolean =>
    tcp.readableLength === 0 && parser._state === 0 && parser._bufferedBytes === 0 && parser._fragmented === 0;
  let isBetweenMessages = check();
  tcp[buffer] = chunk;
  tcp[callback] = (size: number): boolean => {
    const length = size - HEADER_BYTES;
    const fits = length > 0 && length <= payload.length;
    if (isBetweenMessages && fits && chunk[0] === WHOLE_BINARY && chunk[1] === (MASKED | length)) {
      for (let i = 0; i < length; i++) payload[i] = chunk[HEADER_BYTES + i] ^ chunk[2 + (i & 3)];
      if (taker.take(payload, length)) return true;
    }
    const wantsMore = tcp.push(Buffer.from(chunk.subarray(0, size)));
    isBetweenMessages = check();
    return wantsMore;
  };
  tcp._handle.useUserBuffer(chunk);
}

/** Writes to a socket's file descriptor while nothing is queued on it, and otherwise joins the queue. */
export class DirectWriter {
  private readonly socket: WebSocket;
  private readonly tcp: Insides["_socket"];
  /** Windows has none. */
  private readonly fd: number;

  constructor(socket: WebSocket) {
    this.socket = socket;
    this.tcp = (socket as unknown as Insides)._socket;
    this.fd = this.tcp._handle?.fd ?? -1;
  }

  write(bytes: Buffer, start: number, end: number): void {
    const { socket, tcp, fd } = this;
    // A closed descriptor's number soon belongs to another player. Node drops the handle in the call that closes it.
    if (socket.readyState !== socket.OPEN || tcp._handle === null) return;
    let from = start;
    if (fd >= 0 && tcp.writableLength === 0) {
      try {
        from += writeSync(fd, bytes, start, end - start);
      } catch {
        // The socket is full or broken, and the stream deals with both.
      }
    }
    if (from < end) tcp.write(Buffer.from(bytes.subarray(from, end)));
  }
}
