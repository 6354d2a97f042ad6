import { CloseCode, type InputHandle, type Room } from "@colyseus/sdk";
import {
  Closed,
  type Command,
  type Input,
  type JoinOptions,
  KEEP_INPUTS,
  LANTERNS,
  type Lantern,
  PROTOCOL_VERSION,
} from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { Receiver } from "@lanternfall/shared/protocol/receiver.ts";
import { Repeats } from "@lanternfall/shared/protocol/repeats.ts";
import { InputState, type PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { DEAD_LINE_MS } from "@lanternfall/shared/protocol/steps.ts";
import { settings } from "../settings.ts";
import { dial, Failure } from "./dial.ts";
import { Pace } from "./pace.ts";
import type { Ticket } from "./tickets.ts";

const RETRY_MS = 1500;

const FAREWELLS: Record<number, Failure> = {
  [Closed.removed]: new Failure("removed", "You were removed from this party. You can start one of your own."),
  [Closed.replaced]: new Failure(
    "final",
    "Your hero is now being played in another tab or on another device. Go back to the party to take it over here.",
  ),
  [Closed.displaced]: new Failure("final", "The party is full, and someone who was in it before you has come back."),
  [Closed.byHost]: new Failure("final", "The host closed this party. It is saved, so you can go back to it later."),
};

export interface Listener {
  onPercept(percept: Percept): void;
  /** With text while the connection is down, and with none once it is back. */
  onTrouble(text: string): void;
  onEnd(failure: Failure): void;
}

/** A hero's line to the server. After any break it joins again by the hero's secret, which also reopens a saved party. */
export class Session {
  readonly ticket: Ticket;
  listener: Listener | undefined;
  receivedBytes = 0;
  /** A new one for each connection. */
  pace = new Pace();
  private room: Room | undefined;
  private handle: InputHandle<Input> | undefined;
  private readonly repeats = new Repeats();
  private lastSession: string | undefined;
  private heardAt = 0;
  private left = false;
  private watchdog = 0;
  /** Chat that is not known to have reached the server. */
  private unsure: string[] = [];
  /** Whether this connection has had a whole tick. */
  private isPlaying = false;

  constructor(ticket: Ticket) {
    this.ticket = ticket;
  }

  /** Starts a party if the ticket has no code yet. It throws a `Failure`. */
  async open(extra: JoinOptions = {}): Promise<void> {
    const { code, invite = "", name, role, secret } = this.ticket;
    const options: JoinOptions = { name, class: role, secret, protocol: PROTOCOL_VERSION, ...extra };
    const room = await dial(code + invite, options, this.lastSession, () => !this.left);
    this.ticket.code = room.roomId;
    this.lastSession = room.sessionId;
    this.attach(room);
  }

  /** Returns its place among the connection's inputs, or 0 if it did not go out. */
  input(input: Input): number {
    const { handle } = this;
    if (!handle) return 0;
    Object.assign(handle.data, input);
    return handle.send();
  }

  /** The moves that the server has yet to take, oldest first. */
  pendingMoves(): number[] {
    return this.pending("move");
  }

  /** The last change of the lantern that the server has yet to take. */
  pendingLantern(): Lantern | undefined {
    const code = this.pending("lantern").at(-1);
    return code ? LANTERNS[code - 1] : undefined;
  }

  command(command: Command): void {
    const { type, ...payload } = command;
    if (command.type === "chat") this.unsure.push(command.text.trim());
    if (type !== "chat" || this.isPlaying) this.room?.send(type, payload);
  }

  leave(): void {
    this.left = true;
    void this.room?.leave();
    this.detach();
  }

  private pending(field: "move" | "lantern"): number[] {
    const { handle } = this;
    if (!handle) return [];
    return Array.from(
      { length: handle.pendingCount },
      (_, i) => handle.at(handle.lastProcessed + 1 + i)?.[field] ?? 0,
    ).filter(Boolean);
  }

  private attach(room: Room): void {
    const receiver = new Receiver(this.repeats);
    const handle = room.input({ type: InputState });
    Object.assign(this, { room, handle, pace: new Pace(), heardAt: performance.now() });
    room.reconnection.enabled = false;
    const { events } = room.connection;
    const deliver = events.onmessage;
    events.onmessage = (event: MessageEvent<ArrayBuffer>): void => {
      if (this.room !== room) return;
      this.receivedBytes += event.data.byteLength;
      this.heardAt = performance.now();
      deliver?.(event);
    };
    room.onMessage("*", (type, payload) => receiver.message(type, payload));
    room.onStateChange((state) => {
      this.pace.noteTaken(handle.lastProcessed, this.heardAt);
      const percept = receiver.patched(state as PlayerState);
      if (!percept) return;
      this.strikeEchoes(percept);
      if (!this.isPlaying) this.beginPlay(room);
      this.listener?.onPercept(percept);
    });
    room.onLeave((closeCode, reason) => {
      if (this.room === room) void this.recover(closeCode, reason);
    });
    let checkedAt = performance.now();
    this.watchdog = window.setInterval(() => {
      // If this timer is late the page itself was asleep, and its messages may not have been read yet.
      if (performance.now() - checkedAt > 2500) this.heardAt = performance.now();
      checkedAt = performance.now();
      if (checkedAt - this.heardAt > DEAD_LINE_MS) void this.recover(0);
    }, 1000);
  }

  /** The first tick brings what was said meanwhile, so chat that it does not bring never arrived. */
  private beginPlay(room: Room): void {
    this.isPlaying = true;
    room.send(KEEP_INPUTS);
    this.command({ type: "fame", listed: settings.listed });
    for (const text of this.unsure) room.send("chat", { text });
    this.ping(room);
  }

  private strikeEchoes({ events, self }: Percept): void {
    for (const event of events) {
      const at = event.type === "chat" && event.hero === self.id ? this.unsure.indexOf(event.text) : -1;
      // What came before it was refused.
      this.unsure.splice(0, at + 1);
    }
  }

  /** One at a time, so that a page which hears nothing goes quiet too, and the server notices. */
  private ping(room: Room): void {
    if (this.room !== room) return;
    const sentBefore = new Set(this.unsure);
    room.ping((ms) => {
      this.pace.noteRoundTrip(ms);
      this.unsure = this.unsure.filter((text) => !sentBefore.has(text));
      // The pace goes by the quicker of two, so a slow one is checked at once.
      setTimeout(() => this.ping(room), ms > this.pace.roundTripMs + 50 ? 0 : 1000);
    });
  }

  private detach(): void {
    clearInterval(this.watchdog);
    this.room = this.handle = undefined;
    this.isPlaying = false;
  }

  private async recover(closeCode: number, reason?: string): Promise<void> {
    if (this.room?.connection.isOpen) this.room.connection.close();
    this.detach();
    if (closeCode in FAREWELLS) return this.listener?.onEnd(FAREWELLS[closeCode]);
    const trouble =
      closeCode === CloseCode.SERVER_SHUTDOWN
        ? reason || "The server is restarting. Your run is saved; this page will find its way back."
        : "Connection lost. Stay on this page: it is finding its way back.";
    this.listener?.onTrouble(trouble);
    for (let wait = 300; !this.left; wait = RETRY_MS) {
      await new Promise((resolve) => setTimeout(resolve, wait * (0.75 + Math.random() / 2)));
      try {
        await this.open();
        return this.listener?.onTrouble("");
      } catch (error) {
        const failure = error as Failure;
        if (this.left) return;
        if (failure.kind !== "passing" && failure.kind !== "noUpgrade") return this.listener?.onEnd(failure);
        this.listener?.onTrouble(failure.kind === "noUpgrade" ? failure.message : trouble);
      }
    }
  }
}
