import { isSchema } from "../encoder/fields.ts";
import { checkKeys } from "./faults.ts";
import { Optics } from "./optics.ts";
import type { FogClient, FogOptions, Terrain } from "./options.ts";
import { PROBE } from "./probe.ts";
import { takeOver } from "./serializer.ts";
import { Veil } from "./veil.ts";

/** What is used of a Colyseus room. */
export interface FogRoom<State, Client> {
  state: State;
  clients: readonly Client[];
  setSerializer(serializer: never): void;
  allowReconnection(
    client: never,
    seconds: never,
  ): { then(done: (client: object) => void, failed: () => void): unknown };
}

export interface Fog<Client = FogClient> {
  /** Sends a message to the clients who see that point. The options are those of the room's own `broadcast`. */
  broadcastAt(
    x: number,
    y: number,
    type: string | number,
    payload?: unknown,
    options?: { except?: Client | readonly Client[]; afterNextPatch?: boolean },
  ): void;
  /** Whether the client sees that point now. */
  sees(client: Client, x: number, y: number): boolean;
  /** The key under which the client holds a thing of a map, as of the last patch. */
  keyOf(client: Client, thing: object): string | undefined;
  /** The thing that the client holds under a key of its own, as of the last patch. For a message that names a target. */
  thingOf<Thing = unknown>(client: Client, key: string): Thing | undefined;
  /** For a new map, or nightfall. What is left out stays as it is. A new grid starts with nothing explored. */
  set(terrain: Partial<Terrain>): void;
}

const TERRAIN = ["grid", "cellSize", "radius", "lights", "margin"];

/** Puts a room under fog of war: each client is sent only what `show` lists and its eyes see. Call it in `onCreate`. */
export function fogOfWar<State, Client extends FogClient>(
  room: FogRoom<State, Client>,
  options: FogOptions<NoInfer<State>, NoInfer<Client>>,
): Fog<Client> {
  if (typeof room?.setSerializer !== "function")
    throw new TypeError("fogOfWar takes the room first, then its options.");
  if (PROBE in room) throw new Error("This room has fog of war already. To change its map, call fog.set({ grid }).");
  if (!isSchema(room.state)) throw new TypeError("Assign the room's state, a schema, before calling fogOfWar.");
  if (room.clients.length > 0)
    throw new Error("Call fogOfWar in onCreate: this room's clients have been sent all of it.");
  checkKeys("fogOfWar", options, [...TERRAIN, "eyes", "show", "cells"]);
  const veil = new Veil(room.state, options as FogOptions<unknown, FogClient>);
  takeOver(room, veil);
  Object.defineProperty(room, PROBE, { value: veil });

  // A client that comes back is a new object, and still holds what the old one was sent.
  const allowReconnection = room.allowReconnection.bind(room);
  room.allowReconnection = (client, seconds) => {
    const reconnection = allowReconnection(client, seconds);
    const viewer = veil.viewers.get(client);
    if (viewer) {
      reconnection.then(
        (returned) => void veil.viewers.set(returned, viewer),
        () => {},
      );
    }
    return reconnection;
  };

  const held = (client: Client): [key: string, thing: object][] => {
    const entries: [string, object][] = [];
    veil.viewers
      .get(client)
      ?.replica.forEachRecord((thing, key) => void (key !== undefined && entries.push([key, thing])));
    return entries;
  };
  return {
    broadcastAt(x, y, type, payload, { except = [], afterNextPatch } = {}): void {
      for (const client of room.clients) {
        if ([except].flat().includes(client as never) || !veil.sees(client, x, y)) continue;
        if (payload instanceof Uint8Array) client.sendBytes(type, payload, { afterNextPatch });
        else client.send(type as never, ...([payload, { afterNextPatch }] as never));
      }
    },
    sees: (client, x, y) => veil.sees(client, x, y),
    keyOf: (client, thing) => held(client).find(([, other]) => other === thing)?.[0],
    thingOf: <Thing>(client: Client, key: string) =>
      held(client).find(([other]) => other === key)?.[1] as Thing | undefined,
    set(terrain): void {
      checkKeys("fog.set", terrain, TERRAIN);
      veil.optics = new Optics({ ...veil.optics, ...terrain });
    },
  };
}
