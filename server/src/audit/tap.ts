import { Room } from "@colyseus/sdk";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { afterSilence, Receiver } from "@lanternfall/shared/protocol/receiver.ts";
import { PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { Feed, type Outlet } from "../net/room/feed.ts";
import type { View } from "./model.ts";
import { fixtureLine } from "./model-fixtures.ts";

/** The clock is the one part of a frame that may differ, so it is held still. */
const CLOCK_MS = 0;

export function outletInto(frames: Uint8Array[]): Outlet {
  return { frame: (head, body, bodyBytes) => void frames.push(Buffer.concat([head, body.subarray(0, bodyBytes)])) };
}

/** One player's traffic, made by the room's own feed and read by the stock SDK, with no socket between. */
export class Tap {
  private readonly frames: Uint8Array[] = [];
  private readonly outlet = outletInto(this.frames);
  private readonly feed = new Feed();
  private readonly receiver = new Receiver();
  private readonly sdk = new Room("dungeon", PlayerState);
  private decoded: Percept | undefined;

  constructor() {
    this.sdk.onMessage("*", (type, payload) => this.receiver.message(type, payload));
    this.sdk.onStateChange((state) => {
      this.decoded = this.receiver.patched(state as PlayerState);
    });
    this.connect();
  }

  connect(): void {
    this.feed.restart();
    this.receiver.restart();
    this.frames.push(this.feed.whole(CLOCK_MS));
  }

  /** The frames of one tick, with those of a join before them. */
  send(percept: Percept): Uint8Array[] {
    this.feed.send(percept, 0, CLOCK_MS, this.outlet);
    return this.frames.splice(0);
  }

  receive(frames: Uint8Array[]): Percept | undefined {
    if (this.decoded) this.decoded = afterSilence(this.decoded);
    for (const data of frames)
      (this.sdk as unknown as { onMessageCallback(event: { data: Uint8Array }): void }).onMessageCallback({ data });
    return this.decoded;
  }
}

/** A percept in the model's form. */
export function viewIn({ cells, memory, things, events, self, scene, roster, offers, fixtures, wares }: Percept): View {
  const lines: string[] = [];
  cells.forEach((x, y, shade) => void lines.push(`${x},${y} ${memory.terrainAt(x, y)} ${shade}`));
  const fields = (record: object): unknown[] => Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    cells: lines,
    things: things
      .map(
        (t) =>
          `${t.handle} ${t.sort} ${t.kind} ${t.x},${t.y} ${t.facing} ${t.pose} ${t.health} ${t.progress} ${t.reach} ${t.splash} ${t.hero} ${t.lantern}`,
      )
      .sort(),
    events: events
      .map((e) => {
        if (e.type === "sound") return `sound ${e.kind} ${e.bearing} ${e.loudness}`;
        return e.type === "effect" ? `effect ${e.kind} ${e.x},${e.y} ${e.amount} ${e.facing}` : JSON.stringify(e);
      })
      .sort(),
    fixtures: fixtures.map(fixtureLine),
    rest: JSON.stringify([self, scene, ...roster, ...offers, ...wares].map(fields)),
  };
}
