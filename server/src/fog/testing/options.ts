/** What is used of a Colyseus room. */
export interface TestedRoom {
  state: unknown;
  clients: readonly object[];
}

/** A client as the room has it, which can also act as the player at the other end. */
export type Player<Room extends TestedRoom> = Room["clients"][number] & {
  /** Sends the room a message, as the SDK's `room.send` does. */
  say(type: string | number, payload?: unknown): void;
  /** Sends one input, to a room that calls `defineInput`. Fields that are left out keep their last value. */
  input(fields: object): void;
};

export type Players<Room extends TestedRoom> = Record<string, Player<Room>>;

export interface LeakOptions<Room extends TestedRoom> {
  /** For `onCreate`. */
  options?: object;
  /** Session ids, or session ids with their join options. They join in this order. `["viewer", "rival"]` by default. */
  clients?: readonly string[] | Readonly<Record<string, object>>;
  /** By session id: what a static `onAuth`, which is not run, would have returned. */
  auth?: Readonly<Record<string, unknown>>;
  /** Whose bytes are compared. The first client by default. */
  viewer?: string;
  /** Arranges both twins, once all have joined. */
  setup?(room: Room, clients: Players<Room>): unknown;
  /** Made in one twin only. If it is left out, hidden things are added, moved and altered, one kind of change at a time. */
  change?(room: Room, clients: Players<Room>): unknown;
  /** The tick before which the change is made. At 0, the default, that is before the viewer's first state. */
  changeAt?: number;
  /** Acts in both twins, before each tick. */
  play?(room: Room, clients: Players<Room>, tick: number): unknown;
  /** With no `change`: which things the viewer should know nothing of. By default, those that its fog or `StateView` hides. */
  hidden?(thing: never, room: Room, key: string | number): unknown;
  /** 40 by default. */
  ticks?: number;
  /** The room's `patchRate` by default, or 50 if it has none. */
  tickMs?: number;
  /** For the random numbers. 1 by default. */
  seed?: number;
}

export interface LeakReport {
  /** Each change that was tried, and for how many ticks the viewer's bytes were compared and were the same. */
  changes: { change: string; ticks: number }[];
  /** What the viewer is sent in one run. */
  bytes: number;
}
