import type { Duplex } from "node:stream";
import { type Client, ClientState } from "colyseus";
import type { WebSocket } from "ws";
import { LIMITS } from "../limits.ts";
import { Inputs } from "./inputs.ts";
import type { Addressee } from "./outbox.ts";
import { streamOf } from "./sockets.ts";

/** One client's socket, and what has come in on it. */
export class Line implements Addressee {
  readonly inputs = new Inputs();
  /** Whether the client has acknowledged its join, and has been noticed to. */
  playing = false;
  /** The highest number that has come back from a ping. */
  receipt = 0;
  /** Whole seconds in a row in which nothing came. They are counted by ticks, so the server's own stalls are not among them. */
  silentSeconds = 0;
  private received = 0;
  private pongs = 0;
  private seconds = 0;
  private readonly client: Client;
  private readonly socket: WebSocket;
  private readonly stream: Duplex;

  constructor(client: Client, onControlFrame: () => void) {
    this.client = client;
    this.socket = client.ref as WebSocket;
    this.stream = streamOf(client);
    // `ws` answers pings by itself, out of sight of Colyseus's message count.
    this.socket.on("ping", onControlFrame).on("pong", (payload) => {
      this.pongs++;
      if (payload.length === 4) this.receipt = Math.max(this.receipt, payload.readUInt32BE());
      onControlFrame();
    });
  }

  write(bytes: Buffer, start: number, end: number): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    // As text, which Node copies for itself: a full socket keeps what it is given, and a Buffer each costs more.
    this.stream.write(bytes.toString("latin1", start, end), "latin1");
  }

  hasJoined(): boolean {
    return this.client.state === ClientState.JOINED;
  }

  /** Counts a frame that came in, and returns whether that is still within the limit. */
  count(): boolean {
    return ++this.received <= LIMITS.framesEachSecond;
  }

  /** Call once a second. It cuts off a client that has gone silent, never acknowledges its join, or does not read. */
  watch(): void {
    const { socket } = this;
    this.silentSeconds = this.received > 0 ? 0 : this.silentSeconds + 1;
    // A browser answers these without the page's help, so a tab in the background is heard from too.
    if (this.received <= this.pongs && socket.readyState === socket.OPEN) socket.ping();
    this.received = this.pongs = 0;
    const isMute = ++this.seconds > LIMITS.joinSeconds && !this.playing;
    if (isMute || this.silentSeconds >= LIMITS.silentSeconds || socket.bufferedAmount > LIMITS.backlogBytes)
      socket.terminate();
  }

  /** Stops reading from a client that has been told to go, and cuts it off if it does not. */
  shun(): void {
    this.socket.pause();
    setTimeout(() => this.socket.terminate(), 500).unref();
  }
}
