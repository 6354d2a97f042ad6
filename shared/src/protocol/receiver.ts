import { Cells } from "./cells.ts";
import { Memory } from "./memory.ts";
import type { Fixture, GameEvent, Member, Offer, Percept, Scene, Self, Thing, Ware } from "./percept.ts";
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
  private fixtures: Fixture[] = [];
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
      fixtures: this.fixturesOf(state),
      wares: state.wares?.length > 0 ? Array.from(state.wares, (ware) => ware.toJSON() as Ware) : [],
    };
    state.roster.forEach((member, id) => void percept.roster.push(memberOf(Number(id), member as Omit<Member, "id">)));
    percept.roster.sort((a, b) => a.id - b.id);
    if (state.offers.length > 0) percept.offers = Array.from(state.offers, (offer) => offer.toJSON() as Offer);
    state.things.forEach(
      (thing, handle) => void percept.things.push(thingOf(Number(handle), thing as Omit<Thing, "handle">)),
    );
    return percept;
  }

  /** The last list, unless one of them has changed. A server of an earlier release sends none. */
  private fixturesOf({ fixtures }: PlayerState): Fixture[] {
    let index = 0;
    let same = (fixtures?.size ?? 0) === this.fixtures.length;
    fixtures?.forEach(({ kind, x, y, state, progress }) => {
      const known = this.fixtures[index++];
      same &&=
        known.kind === kind && known.x === x && known.y === y && known.state === state && known.progress === progress;
    });
    if (!same)
      this.fixtures = Array.from(
        fixtures ?? [],
        ([key, fixture]) => ({ key: Number(key), ...fixture.toJSON() }) as Fixture,
      );
    return this.fixtures;
  }
}

/** The percept of a tick that was not sent. */
export function afterSilence(last: Percept): Percept {
  return { ...last, events: [] };
}

// Field by field, since a schema's `toJSON` would nearly double a client's work on each tick.
// A field with a default is one that a server of an earlier release does not send.

function sceneOf(scene: Scene): Scene {
  const { depth, floorName, phase, paused, sharedSight, founder, countdown } = scene;
  const { lastHope = 0, locked = false, invite = "", difficulty = "normal", camp = false, rule = "" } = scene;
  const {
    beacons = 0,
    mostBeacons = 0,
    mode = "coop",
    teams = false,
    match = "",
    round = 0,
    clock = 0,
    goal = 0,
    watchers = 0,
    watchLink = "",
    watchWithdrawn = false,
  } = scene;
  return {
    depth,
    floorName,
    phase,
    paused,
    sharedSight,
    founder,
    countdown,
    lastHope,
    locked,
    invite,
    difficulty,
    camp,
    rule,
    beacons,
    mostBeacons,
    mode,
    teams,
    match,
    round,
    clock,
    goal,
    watchers,
    watchLink,
    watchWithdrawn,
  };
}

function selfOf(self: Self): Self {
  const { id, x, y, status, pose, progress, health, maxHealth } = self;
  const { oil, lantern, flares, gold, attackWait, abilityWait, watching, mayCallOff } = self;
  const { glare = 0, dread = 0, lens = "", lenses = 0, blessings = 0, lives = 0 } = self;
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
    glare,
    dread,
    lens,
    lenses,
    blessings,
    lives,
  };
}

function memberOf(id: number, member: Omit<Member, "id">): Member {
  const { name, role, color, health, status, connected, bot = false, team = 0, score = 0, rounds = 0 } = member;
  return { id, name, role, color, health, status, connected, bot, team, score, rounds };
}

function thingOf(handle: number, thing: Omit<Thing, "handle">): Thing {
  const { sort, kind, x, y, facing, pose, health, progress, reach, splash, hero, lantern = "" } = thing;
  return { handle, sort, kind, x, y, facing, pose, health, progress, reach, splash, hero, lantern };
}
