import { Client, type InputHandle, type Room } from "@colyseus/sdk";
import {
  Closed,
  type Command,
  type Input,
  type JoinOptions,
  PROTOCOL_VERSION,
  ROOM_NAME,
} from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { Receiver } from "@lanternfall/shared/protocol/receiver.ts";
import { InputState, type PlayerState } from "@lanternfall/shared/protocol/state.ts";
import type { Ticket } from "./tickets.ts";

const RETRY_MS = 1500;
const JOIN_WITHIN_MS = 15_000;
/** The server sends something several times a second, so this much silence is a dead line. */
const SILENCE_MS = 5000;

const FAREWELLS: Record<number, string> = {
  [Closed.removed]: "You were removed from this party. You can start one of your own.",
  [Closed.replaced]:
    "Your hero is now being played in another tab or on another device. Go back to the party to take it over here.",
  [Closed.byHost]: "The host closed this party. It is saved, so you can go back to it later.",
};

/** Refusals that trying again will not mend. */
const FINAL = [400, 401, 403, 404, 409, 426];

export interface Listener {
  onPercept(percept: Percept): void;
  /** With text while the connection is down, and with none once it is back. */
  onTrouble(text: string): void;
  onEnd(reason: string): void;
}

export function explain(error: unknown): string {
  const { code, message } = error as { code?: number; message?: string };
  const isOurs = code !== undefined && [...FINAL, 429, 503].includes(code) && message?.endsWith(".");
  return isOurs ? (message as string) : "The server cannot be reached. Check your connection, then try again.";
}

/** A hero's line to the server. After any break it joins again by the hero's secret, which also reopens a saved party. */
export class Session {
  readonly ticket: Ticket;
  listener: Listener | undefined;
  receivedBytes = 0;
  roundTripMs = 0;
  private readonly client = new Client(new URL(".", location.href).href);
  private room: Room | undefined;
  private handle: InputHandle<Input> | undefined;
  private heardAt = 0;
  private left = false;
  private watchdog = 0;

  constructor(ticket: Ticket) {
    this.ticket = ticket;
  }

  /** Starts a party if the ticket has no code yet. */
  async open(extra: JoinOptions = {}): Promise<void> {
    const { code, name, role, secret } = this.ticket;
    const options: JoinOptions = { name, class: role, secret, protocol: PROTOCOL_VERSION, ...extra };
    const joining = code ? this.client.joinById(code, options) : this.client.create(ROOM_NAME, options);
    const room = await Promise.race([
      joining,
      new Promise<undefined>((resolve) => setTimeout(resolve, JOIN_WITHIN_MS)),
    ]);
    if (!room || this.left) {
      joining.then((late) => late.leave()).catch(() => {});
      throw new Error("no answer");
    }
    this.ticket.code = room.roomId;
    this.attach(room);
  }

  /** Returns whether it went out. */
  input(input: Input): boolean {
    if (!this.handle) return false;
    Object.assign(this.handle.data, input);
    return this.handle.send() > 0;
  }

  /** The moves that the server has yet to take, oldest first. */
  pendingMoves(): number[] {
    const { handle } = this;
    return handle
      ? Array.from(
          { length: handle.pendingCount },
          (_, i) => handle.at(handle.lastProcessed + 1 + i)?.move ?? 0,
        ).filter(Boolean)
      : [];
  }

  command({ type, ...payload }: Command): void {
    this.room?.send(type, payload);
  }

  leave(): void {
    this.left = true;
    void this.room?.leave();
    this.detach();
  }

  private attach(room: Room): void {
    const receiver = new Receiver();
    this.room = room;
    this.handle = room.input({ type: InputState });
    this.heardAt = performance.now();
    room.reconnection.enabled = false;
    const { events } = room.connection;
    const deliver = events.onmessage;
    events.onmessage = (event: MessageEvent<ArrayBuffer>): void => {
      this.receivedBytes += event.data.byteLength;
      this.heardAt = performance.now();
      deliver?.(event);
    };
    room.onMessage("*", (type, payload) => receiver.message(type, payload));
    room.onStateChange((state) => {
      const percept = receiver.patched(state as PlayerState);
      if (percept && this.room === room) this.listener?.onPercept(percept);
    });
    room.onLeave((closeCode) => {
      if (this.room === room) void this.recover(closeCode);
    });
    let checkedAt = performance.now();
    this.watchdog = window.setInterval(() => {
      // If this timer is late the page itself was asleep, and its messages may not have been read yet.
      if (performance.now() - checkedAt > 2500) this.heardAt = performance.now();
      checkedAt = performance.now();
      if (checkedAt - this.heardAt > SILENCE_MS) void this.recover(0);
      else room.ping((ms) => Object.assign(this, { roundTripMs: ms }));
    }, 1000);
  }

  private detach(): void {
    clearInterval(this.watchdog);
    this.room = this.handle = undefined;
  }

  private async recover(closeCode: number): Promise<void> {
    if (this.room?.connection.isOpen) this.room.connection.close();
    this.detach();
    if (closeCode in FAREWELLS) return this.listener?.onEnd(FAREWELLS[closeCode]);
    this.listener?.onTrouble(
      closeCode === 4001
        ? "The server is restarting. Your run is saved; this page will find its way back."
        : "Connection lost. Stay on this page: it is finding its way back.",
    );
    for (let wait = 300; !this.left; wait = RETRY_MS) {
      await new Promise((resolve) => setTimeout(resolve, wait * (0.75 + Math.random() / 2)));
      try {
        await this.open();
        return this.listener?.onTrouble("");
      } catch (error) {
        const { code, message } = error as { code: number; message: string };
        // A proxy can answer 404 too while the server is away; the server's own refusals are sentences.
        if (FINAL.includes(code) && message.endsWith(".")) return this.listener?.onEnd(message);
      }
    }
  }
}
