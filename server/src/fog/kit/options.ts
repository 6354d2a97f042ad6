// What a game tells `fogOfWar`.
import type { Schema } from "@colyseus/schema";
import type { Cone, Grid, LightMap } from "@lanternfall/shared/sight.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A plain object may have a radius and a cone of its own. A schema is read for its position only. */
export interface Eye extends Point {
  readonly radius?: number;
  readonly cone?: Cone;
}

/** What is used of a Colyseus client. */
export interface FogClient {
  readonly sessionId: string;
  readonly state: number;
  raw(data: Uint8Array): void;
  send(type: never, ...rest: never): void;
  sendBytes(type: string | number, bytes: Uint8Array, options?: { afterNextPatch?: boolean }): void;
}

export interface Terrain {
  grid: Grid;
  /** The side of a cell, in the game's own units. 1 by default. */
  cellSize?: number;
  /** How far an eye sees, in the game's own units. No limit by default. */
  radius?: number;
  /** If given, only what is lit is seen. */
  lights?: LightMap;
  /** A thing shows once a straight move of this length would bring it into sight. 0 by default. */
  margin?: number;
}

type MaybeEye = Eye | Schema | undefined | null;

export interface FogOptions<State, Client> extends Terrain {
  /** None, one or many. An eye that is undefined or off the map sees nothing. */
  eyes(client: Client): MaybeEye | Iterable<MaybeEye>;
  /** Nothing is sent unless it is listed here. */
  show: Show<State, Client>;
  /** Whether each client is sent its visible and explored cells, for `lanternfall/fog/client` to read. */
  cells?: boolean;
}

type Names<T> = T extends unknown
  ? {
      [K in keyof T]-?: K extends keyof Schema ? never : T[K] extends (...args: never) => unknown ? never : K;
    }[keyof T] &
      string
  : never;
type Item<T> = T extends { values(): Iterator<infer V> } ? V : T;
type Key<T> = T extends { get(key: never): unknown } | Schema ? string : number;

/** A field's name, or a path such as `"gun.kind"` into nested schemas and their collections. */
type Path<T, Depth extends unknown[] = []> = T extends Schema
  ? {
      [K in Names<T> & keyof T]:
        | K
        | (Depth["length"] extends 3
            ? `${K}.${string}`
            : `${K}.${Path<Item<NonNullable<T[K]>>, [...Depth, 0]> & string}`);
    }[Names<T> & keyof T]
  : never;

// biome-ignore lint/suspicious/noExplicitAny: a room that does not declare its state has no types to check against.
type Untyped = any;

/** `true` sends a field whole, to everyone. A rule puts a collection or a nested schema under the fog. */
export type Show<State, Client> = [Names<State>] extends [never]
  ? Record<string, boolean | Rule<Untyped, Client, string, string>>
  : {
      [K in Names<State> & keyof State]?: NonNullable<State[K]> extends object
        ? boolean | Rule<Item<NonNullable<State[K]>>, Client, Key<NonNullable<State[K]>>>
        : boolean;
    };

export interface Rule<Thing, Client, ThingKey = string, Field = Path<Thing>> {
  /** Sent to those who see the thing. */
  fields?: readonly Field[];
  /** Sent to its owners alone. */
  ownFields?: readonly Field[];
  /** An owner always sees it. */
  owns?(client: Client, thing: Thing, key: ThingKey): unknown;
  /** Sends a map's own keys, or an array in its own order. */
  keepKeys?: boolean;
  /** It is seen when any part of this disc is. 0 by default. */
  bodyRadius?: number | ((thing: Thing) => number);
  /** Its own `x` and `y` by default. With `false` it is nowhere, so only `owns` and `visible` show it. */
  position?: false | ((thing: Thing) => Point | undefined | null);
  /** The game's last word, for all but owners: it can hide what is in sight, and show what is not. */
  visible?(client: Client, thing: Thing, inSight: boolean, key: ThingKey): unknown;
  /** In place of the room's. */
  margin?: number;
  /** Rules for the thing's own fields. With nothing else beside it, the thing itself is sent to everyone. */
  show?: Show<Thing, Client>;
}
