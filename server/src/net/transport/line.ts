import { type Client, ClientState } from "colyseus";
import type { WebSocket } from "ws";
import { LIMITS } from "../limits.ts";
import { Inputs, isInput } from "./inputs.ts";
import { DirectWriter, readAhead, type Taker } from "./shortcuts.ts";

/** One client's socket, and what has come in on it. */
export class Line implements Taker {
  readonly inputs = new Inputs();
  readonly writer: DirectWriter;
  /** Whether the client has acknowledged its join, and has been noticed to. */
  playing = false;
  private received = 0;
  private readonly client: Client;
  private readonly socket: WebSocket;
  private readonly openedAt = performance.now();

  constructor(client: Client, onControlFrame: () => void) {
    this.client = client;
    this.socket = client.ref as WebSocket;
    this.writer = new DirectWriter(this.socket);
    // `ws` answers pings by itself, out of sight of Colyseus's message count.
    this.socket.on("ping", onControlFrame).on("pong", onControlFrame);
    readAhead(this.socket, this);
  }

  take(frame: Uint8Array, length: number): boolean {
    if (!isInput(frame, length) || this.received >= LIMITS.framesEachSecond) return false;
    this.received++;
    this.inputs.add(frame, length);
    return true;
  }

  hasJoined(): boolean {
    return this.client.state === ClientState.JOINED;
  }

  /** Counts a frame that came in, and returns whether that is still within the limit. */
  count(): boolean {
    return ++this.received <= LIMITS.framesEachSecond;
  }

  /** Call once a second. It cuts off a client that never acknowledges its join, or does not read. */
  watch(): void {
    this.received = 0;
    const isMute = !this.playing && performance.now() - this.openedAt > LIMITS.joinSeconds * 1000;
    if (isMute || this.socket.bufferedAmount > LIMITS.backlogBytes) this.socket.terminate();
  }

  /** Stops reading from a client that has been told to go, and cuts it off if it does not. */
  shun(): void {
    this.socket.pause();
    setTimeout(() => this.socket.terminate(), 500).unref();
  }
}
