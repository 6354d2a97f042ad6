import { Encoder, Reflection } from "@colyseus/schema";
import { PlayerState } from "@lanternfall/shared/protocol/state.ts";
import type { Client, Room } from "colyseus";
import { Feed } from "./feed.ts";

const HANDSHAKE = Reflection.encode(new Encoder(new PlayerState()));

/** The feed of each session in a room. It stands in for the room's serializer, so that a join is sent that feed's state. */
export class Feeds {
  private readonly feeds = new Map<string, Feed>();

  constructor(room: Room, clockMs: () => number) {
    // A room with no state sends none, and assigning one installs the stock serializer, so that comes first.
    room.state = new PlayerState();
    room.setSerializer({
      id: "schema",
      reset(): void {},
      handshake: () => HANDSHAKE,
      getFullState: (client) => ((client && this.feeds.get(client.sessionId)) ?? new Feed()).whole(clockMs()),
      applyPatches: () => false,
    });
  }

  /** It is kept through a reconnection. */
  open({ sessionId }: Client, feed = new Feed()): Feed {
    this.feeds.set(sessionId, feed);
    return feed;
  }

  forget({ sessionId }: Client): void {
    this.feeds.delete(sessionId);
  }
}
