import { type Input, type JoinOptions, KEEP_INPUTS } from "@lanternfall/shared/protocol/messages.ts";
import { WATCH_LINK_LENGTH } from "@lanternfall/shared/protocol/watching.ts";
import { getMessageBytes, Protocol } from "colyseus";
import { WebSocket } from "ws";
import { inTime, type TwinServer } from "./server.ts";

const SCHEMA_ADD = 0x80;
/** As a state has it: a short string, after its length. */
const WATCH_LINK = new RegExp(`(?<=${String.fromCharCode(0xa0 | WATCH_LINK_LENGTH)})[0-9A-Z]{${WATCH_LINK_LENGTH}}`);

/** A player on a bare socket, who keeps every frame and understands none. */
export class Guest {
  /** Once the party has one. */
  watchLink = "";
  private readonly server: TwinServer;
  private readonly options: JoinOptions;
  private socket: WebSocket | undefined;
  private frames: Buffer[] = [];
  private token = "";
  /** Ends the present wait for the server. */
  private wake = (): void => {};

  constructor(server: TwinServer, options: JoinOptions) {
    this.server = server;
    this.options = options;
  }

  get isConnected(): boolean {
    return this.socket !== undefined;
  }

  /** Returns the party's code, unless the player was refused. */
  async join(path: string): Promise<string | undefined> {
    const seat = await this.server.ask(path, this.options);
    if (seat) await this.open(seat, "");
    return seat?.roomId;
  }

  async watch(link: string): Promise<void> {
    this.server.names.add(link);
    const seat = await this.server.ask(`api/watch/${link}`, {});
    if (seat) await this.open(seat, "");
  }

  /** By the last connection's token if that still holds, and otherwise by the hero's secret. */
  async comeBack(code: string, triesToken: boolean): Promise<void> {
    const seat =
      triesToken &&
      this.token &&
      (await this.server.ask(`matchmake/reconnect/${code}`, { reconnectionToken: this.token }));
    if (seat) await this.open(seat, `&reconnectionToken=${this.token}`);
    else await this.join(`matchmake/joinById/${code}`);
  }

  input({ move, aim, reach, lantern, buttons }: Input): void {
    const fields = [move, aim, reach, lantern, buttons].flatMap((value, index) => [SCHEMA_ADD | index, value]);
    this.socket?.send(Uint8Array.of(Protocol.ROOM_INPUT_RELIABLE, ...fields));
  }

  say({ type, ...payload }: { type: string }): void {
    this.socket?.send(getMessageBytes.raw(Protocol.ROOM_DATA, type, payload));
  }

  /** Resolves once each end has read all that the other had sent, which the answer to a ping shows. */
  async settle(): Promise<void> {
    this.socket?.ping();
    await this.wait();
  }

  async drop(): Promise<void> {
    await this.settle();
    const { players } = await this.server.order("count");
    this.socket?.terminate();
    await this.wait();
    await this.server.until((now) => now.players < players);
  }

  async leave(): Promise<void> {
    this.socket?.send(Uint8Array.of(Protocol.LEAVE_ROOM));
    await this.wait();
  }

  /** Moves what has come since the last call into the server's record. */
  report(when: string): void {
    for (const bytes of this.frames.splice(0))
      this.server.transcript.push({ what: `a frame to ${this.options.name} ${when}`, bytes });
  }

  private wait(): Promise<void> | undefined {
    const woken = Promise.withResolvers<void>();
    this.wake = woken.resolve;
    return this.socket && inTime("a socket's answer", woken.promise);
  }

  private async open({ processId, roomId, sessionId }: Record<string, string>, query: string): Promise<void> {
    const address = `${this.server.link.replace("http", "ws")}${processId}/${roomId}?sessionId=${sessionId}${query}`;
    this.socket = new WebSocket(address)
      .on("message", (frame: Buffer) => this.receive(frame))
      .on("ping", (payload) => this.frames.push(Buffer.concat([Buffer.from("ping "), payload])))
      .on("pong", () => this.wake())
      .on("error", () => {})
      .on("close", (code, reason) => {
        this.frames.push(Buffer.from(`closed ${code} ${reason}`));
        this.socket = undefined;
        this.wake();
      });
    await this.wait();
    this.socket?.send(Uint8Array.of(Protocol.JOIN_ROOM));
    // Which inputs count as late depends on the time of day.
    this.say({ type: KEEP_INPUTS });
    await this.settle();
  }

  private receive(frame: Buffer): void {
    this.frames.push(frame);
    const link = WATCH_LINK.exec(frame.toString("latin1"));
    if (link) {
      this.watchLink = link[0];
      frame.fill("?", link.index, link.index + WATCH_LINK_LENGTH);
    }
    if (frame[0] !== Protocol.JOIN_ROOM) return;
    this.token = frame.toString("latin1", 2, 2 + frame[1]);
    frame.fill("?", 2, 2 + frame[1]);
    this.wake();
  }
}
