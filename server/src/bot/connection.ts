import { Client, CloseCode, type Room } from "@colyseus/sdk";
import { type Command, type Input, type JoinOptions, ROOM_NAME } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { afterSilence, Receiver } from "@lanternfall/shared/protocol/receiver.ts";
import { InputState, type PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { DEAD_LINE_MS, MOST_SILENT_TICKS, TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import type { Player } from "./bot.ts";

export interface ConnectOptions extends JoinOptions {
  /** The party to join. Without it, a new one is started. */
  code?: string;
}

/** One hero's connection to a server. */
export interface Connection {
  readonly code: string;
  /** The latest tick's. */
  readonly percept: Percept;
  /** Resolves with the socket's close code once the connection has ended for good. */
  readonly closed: Promise<number>;
  /** Calls `listener` on each tick, and returns the way to stop. The server skips ticks with no news, so a timer stands in for those. */
  onTick(listener: (percept: Percept) => void): () => void;
  /** Fields that are left out are 0. */
  input(input: Partial<Input>): void;
  command(command: Command): void;
  /** Hands the hero to a player, and returns the way to take it back. */
  play(player: Player): () => void;
  leave(): Promise<void>;
}

/** How long a tick may be overdue before it is taken to have had no news. */
const GRACE_MS = 15;

/** Joins or starts a party, and resolves with the first whole percept. */
export async function connect(url: string, { code, ...options }: ConnectOptions = {}): Promise<Connection> {
  const client = new Client(url);
  const room: Room =
    code === undefined
      ? await client.create(ROOM_NAME, options)
      : await client.joinById(encodeURIComponent(code), options);
  const handle = room.input({ type: InputState });
  const receiver = new Receiver();
  const listeners = new Set<(percept: Percept) => void>();
  const first = Promise.withResolvers<void>();
  let latest: Percept;
  let ended = false;
  let isHandedOver = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tick = (percept: Percept, silentTicks: number): void => {
    // Several ticks may come at once before the caller has a chance to listen.
    latest = isHandedOver || !latest ? percept : { ...percept, events: [...latest.events, ...percept.events] };
    clearTimeout(timer);
    if (silentTicks < MOST_SILENT_TICKS)
      timer = setTimeout(
        () => tick(afterSilence(percept), silentTicks + 1),
        TICK_MS + (silentTicks === 0 ? GRACE_MS : 0),
      );
    else timer = setTimeout(() => room.connection.close(CloseCode.MAY_TRY_RECONNECT), DEAD_LINE_MS);
    for (const listener of listeners) listener(percept);
  };
  room.reconnection.minUptime = 0;
  room.reconnection.maxRetries = 6;
  room.onMessage("*", (type, payload) => receiver.message(type, payload));
  // A retry that was already on its way when the caller left.
  room.onReconnect(() => room.reconnection.enabled || void room.leave());
  room.onDrop(() => {
    clearTimeout(timer);
    receiver.restart();
  });
  room.onStateChange((state) => {
    const percept = receiver.patched(state as PlayerState);
    if (!percept) return;
    first.resolve();
    tick(percept, 0);
  });
  const closed = new Promise<number>((resolve) => {
    room.onLeave((closeCode, reason) => {
      ended = true;
      clearTimeout(timer);
      first.reject(new Error(reason || `the connection closed with code ${closeCode}`));
      resolve(closeCode);
    });
  });
  await first.promise;
  isHandedOver = true;

  const connection: Connection = {
    code: room.roomId,
    closed,
    get percept(): Percept {
      return latest;
    },
    onTick(listener): () => void {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    input({ move = 0, aim = 0, reach = 0, lantern = 0, buttons = 0 }): void {
      Object.assign(handle.data, { move, aim, reach, lantern, buttons });
      handle.send();
    },
    command: ({ type, ...payload }) => room.send(type, payload),
    play: (player) =>
      connection.onTick((percept) => {
        const { input, command } = player.decide(percept, handle.pendingCount === 0);
        if (input) connection.input(input);
        if (command) connection.command(command);
      }),
    async leave(): Promise<void> {
      room.reconnection.enabled = false;
      room.reconnection.maxRetries = 0;
      if (!ended && room.connection.isOpen) await room.leave();
    },
  };
  return connection;
}
