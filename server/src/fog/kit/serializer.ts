// Where the kit meets Colyseus: it takes the place of a room's serializer, and keeps it.
import { schema } from "@colyseus/schema";
import type { FogClient } from "./options.ts";

const STATE = 14;
const PATCH = 15;
const TIMED = 128;
const JOINED = 1;
const NO_HEAD = Uint8Array.of(0);

/** Where a room's states and patches come from. */
export interface Sender<Client> {
  /** The room has been given this state. */
  reset(state: object): void;
  handshake(): Uint8Array;
  /** Comes before `whole`, and before each round of `patch`. */
  prepare(): void;
  whole(client: Client): Uint8Array;
  patch(client: Client): Uint8Array;
}

interface Serializer {
  id: string;
  reset(state: object): void;
  getFullState(client?: unknown, timing?: unknown): Uint8Array;
}

export interface Serialized {
  state: unknown;
  setSerializer(serializer: never): void;
}

const Empty = schema({}, "Empty");

export function takeOver<Client extends FogClient>(room: Serialized, sender: Sender<Client>): void {
  // One of Colyseus's own, with an empty state. It alone knows which of a client's inputs to acknowledge.
  let stamper: Serializer | undefined;
  const frame = (code: number, client: Client, timing: unknown, body: Uint8Array): Uint8Array => {
    const head = timing && stamper ? stamper.getFullState(client, timing) : NO_HEAD;
    const bytes = Buffer.allocUnsafe(head.length + body.length);
    bytes.set(head);
    bytes.set(body, head.length);
    bytes[0] = head === NO_HEAD ? code : code | TIMED;
    return bytes;
  };
  room.setSerializer({
    id: "schema",
    reset: (state: object) => sender.reset(state),
    handshake: () => sender.handshake(),
    getFullState(client: Client | undefined, timing: unknown): Uint8Array {
      if (!client) return Uint8Array.of(STATE);
      sender.prepare();
      return frame(STATE, client, timing, sender.whole(client));
    },
    applyPatches(clients: readonly Client[], _: unknown, timing: unknown): boolean {
      let changed = false;
      sender.prepare();
      for (let i = 0; i < clients.length; i++) {
        const client = clients[i];
        if (client.state !== JOINED) continue;
        const changes = sender.patch(client);
        // With `defineInput`, even an empty patch carries the clock and the acknowledgement.
        if (changes.length > 0 || timing) client.raw(frame(PATCH, client, timing, changes));
        changed ||= changes.length > 0;
      }
      return changed;
    },
  } as never);
  // Assigning `state` offers the room a stock serializer, which would send everything.
  room.setSerializer = (offered: Serializer): void => {
    if (offered.id !== "schema" || !("applyUnreliablePatches" in offered))
      throw new Error("This room has fog of war, which another serializer would turn off. Use one or the other.");
    if (stamper) return;
    stamper = offered;
    stamper.reset(new Empty());
  };
  const { state } = room;
  room.state = state;
}
