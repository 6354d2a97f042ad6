import { Cells } from "./cells.ts";
import { Memory } from "./memory.ts";
import type { GameEvent, Member, Offer, Percept, Scene, Self, Thing } from "./percept.ts";
import { Repeats } from "./repeats.ts";
import type { PlayerState } from "./state.ts";
import { decodeTiles } from "./tiles.ts";

/**
 * Puts a percept together again from what a client is sent. On each tick the messages come first and the
 * state's patch last, so that a tick's tiles and things take effect together.
 */
export class Receiver {
  private memory: Memory | undefined;
  private cells = new Cells();
  private readonly inbox: [type: string | number, payload: unknown][] = [];

  private readonly repeats: Repeats;

  /** A client that makes a receiver for each connection gives them all the same `repeats`. */
  constructor(repeats = new Repeats()) {
    this.repeats = repeats;
  }

  message(type: string | number, payload: unknown): void {
    this.inbox.push([type, payload]);
  }

  /** Forgets a broken connection's half-delivered tick. The server starts the next one with the whole memory. */
  restart(): void {
    this.inbox.length = 0;
    this.memory = undefined;
  }

  /** Undefined until the first whole tick has come. */
  patched(state: PlayerState): Percept | undefined {
    const events: GameEvent[] = [];
    for (const [type, payload] of this.inbox.splice(0)) {
      if (type === "memory") {
        this.memory = Memory.unpack(payload as Uint8Array);
        this.cells = new Cells();
      } else if (type === "tiles" && this.memory) {
        this.cells = decodeTiles(payload as Uint8Array, this.cells, this.memory);
      } else if (type === "events") {
        events.push(...this.repeats.sift(payload as GameEvent[]));
      }
    }
    if (!this.memory) return undefined;
    const percept: Percept = {
      scene: sceneOf(state.scene as Scene),
      self: selfOf(state.self as Self),
      roster: [],
      offers: [],
      things: [],
      cells: this.cells,
      memory: this.memory,
      events,
    };
    state.roster.forEach((member, id) => void percept.roster.push(memberOf(Number(id), member as Omit<Member, "id">)));
    percept.roster.sort((a, b) => a.id - b.id);
    if (state.offers.length > 0) percept.offers = Array.from(state.offers, (offer) => offer.toJSON() as Offer);
    state.things.forEach(
      (thing, handle) => void percept.things.push(thingOf(Number(handle), thing as Omit<Thing, "handle">)),
    );
    return percept;
  }
}

/** The percept of a tick that was not sent. */
export function afterSilence(last: Percept): Percept {
  return { ...last, events: [] };
}

// Field by field, since a schema's `toJSON` would nearly double a client's work on each tick.

function sceneOf(scene: Scene): Scene {
  // A server of an earlier release sends none of the last three.
  const { depth, floorName, phase, paused, sharedSight, founder, countdown } = scene;
  const { lastHope = 0, locked = false, invite = "" } = scene;
  return { depth, floorName, phase, paused, sharedSight, founder, countdown, lastHope, locked, invite };
}

function selfOf(self: Self): Self {
  const { id, x, y, status, pose, progress, health, maxHealth } = self;
  const { oil, lantern, flares, gold, attackWait, abilityWait, watching, mayCallOff } = self;
  return {
    id,
    x,
    y,
    status,
    pose,
    progress,
    health,
    maxHealth,
    oil,
    lantern,
    flares,
    gold,
    attackWait,
    abilityWait,
    watching,
    mayCallOff,
  };
}

function memberOf(id: number, { name, role, color, health, status, connected }: Omit<Member, "id">): Member {
  return { id, name, role, color, health, status, connected };
}

function thingOf(handle: number, thing: Omit<Thing, "handle">): Thing {
  const { sort, kind, x, y, facing, pose, health, progress, reach, splash, hero } = thing;
  return { handle, sort, kind, x, y, facing, pose, health, progress, reach, splash, hero };
}
