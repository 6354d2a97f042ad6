import { $refId } from "@colyseus/schema";
import type { Declared } from "../encoder/fields.ts";
import { Entry } from "../encoder/layout.ts";
import { Buckets } from "./buckets.ts";
import { atOnce, type Faults, refuse } from "./faults.ts";
import type { Gaze, Optics } from "./optics.ts";
import type { Point } from "./options.ts";
import type { AnyRule, Pick } from "./rules.ts";

/** One client, looking once. */
export interface Look {
  /** From 1. */
  readonly number: number;
  readonly client: unknown;
  readonly gazes: readonly Gaze[];
}

/** An instance that has been through the schema's pool has a new reference id in the world. */
const lifeOf = (thing: unknown): unknown => (thing as { [$refId]?: number })[$refId];

/** A thing's stay in one collection. Its position and body are in cells, and `x` is NaN if it is nowhere. */
export class Sighting extends Entry {
  readonly region: Region;
  x = Number.NaN;
  y = Number.NaN;
  body = 0;
  isGone = false;
  private readonly life: unknown;
  /** The last look that was shown it. `owned` is for that look too. */
  shownTo = 0;

  constructor(region: Region, thing: unknown, key: string | number) {
    super();
    this.id = this.identity = this;
    this.region = region;
    this.value = thing;
    this.key = key;
    this.life = lifeOf(thing);
  }

  isOf(thing: unknown): boolean {
    return thing === this.value && lifeOf(thing) === this.life;
  }
}

/** One collection under the fog, or one nested schema: what is in it now, and which of that a client is shown. */
export class Region {
  readonly pick: Pick;
  sightings: Sighting[] = [];
  /** The thing that has this collection, if that is under the fog too. */
  parent: Sighting | undefined;
  /** The last survey that reached it. */
  survey = 0;
  private readonly rule: AnyRule;
  private readonly faults: Faults;
  private readonly buckets = new Buckets();
  /** Team mates share eyes, which are tried once. */
  private seenBy = new Map<Gaze, number[]>();
  private optics!: Optics;
  private largestBody = 0;
  private inSight = new Uint8Array(0);
  private look: Look | undefined;
  private readonly shown: Sighting[] = [];

  constructor(pick: Pick, faults: Faults) {
    this.pick = pick;
    this.rule = pick.rule as AnyRule;
    this.faults = faults;
  }

  /** Reads the field's value, and returns the things that are new in it. */
  read(content: unknown, optics: Optics): Sighting[] {
    const { kind } = this.pick.field as Declared;
    const old = this.sightings;
    const now: Sighting[] = [];
    const newcomers: Sighting[] = [];
    // In a map, a pooled instance under a new key is a new thing.
    const idOf = (thing: unknown, key: unknown): unknown => (kind === "map" ? key : thing);
    let rest: Map<unknown, Sighting[]> | undefined;
    const note = (thing: unknown, key: string | number): void => {
      let sighting: Sighting | undefined = old[now.length];
      if (rest || !sighting?.isOf(thing) || (kind === "map" && sighting.key !== key)) {
        rest ??= leftOver(old, now.length, idOf);
        sighting = rest.get(idOf(thing, key))?.shift();
        if (!sighting?.isOf(thing)) {
          sighting = new Sighting(this, thing, key);
          newcomers.push(sighting);
        }
      }
      sighting.key = key;
      sighting.isGone = false;
      now.push(sighting);
    };
    if (content != null && kind === "record") note(content, (this.pick.field as Declared).name);
    else (content as Map<string, unknown> | undefined)?.forEach(note);
    if (!rest) for (let i = now.length; i < old.length; i++) old[i].isGone = true;
    this.sightings = now;
    this.locate(optics);
    return newcomers;
  }

  private locate(optics: Optics): void {
    const { position, bodyRadius = 0 } = this.rule;
    const { cellSize, grid } = optics;
    this.optics = optics;
    this.largestBody = 0;
    for (const sighting of this.sightings) {
      const thing = sighting.value;
      sighting.x = Number.NaN;
      try {
        const point =
          position === undefined ? (thing as Point) : position === false ? undefined : atOnce(position(thing));
        const body = (typeof bodyRadius === "number" ? bodyRadius : atOnce(bodyRadius(thing))) / cellSize;
        sighting.body = Math.max(0, body || 0);
        if (sighting.body > this.largestBody) this.largestBody = sighting.body;
        if (!point) continue;
        if (position && point.x === undefined && !(typeof point === "object" && "x" in point))
          refuse("a position", "something with x and y", point);
        sighting.x = (point.x ?? Number.NaN) / cellSize;
        sighting.y = (point.y ?? Number.NaN) / cellSize;
      } catch (error) {
        this.faults.report(`${this.pick.path}.position or bodyRadius`, error);
      }
    }
    this.buckets.fill(this.sightings, grid.width, grid.height);
    // Not `clear`, after which the old table keeps all that follows it alive until a full collection.
    if (this.seenBy.size > 0) this.seenBy = new Map();
    if (this.inSight.length < this.sightings.length) this.inSight = new Uint8Array(2 * this.sightings.length);
  }

  /** In the world's order, which is a secret. Lent until the next look. */
  shownTo(look: Look): readonly Sighting[] {
    if (look === this.look) return this.shown;
    const { sightings, inSight, shown } = this;
    const { owns, visible } = this.rule;
    let count = 0;
    inSight.fill(0);
    for (const gaze of look.gazes) {
      const seen = this.seenFrom(gaze);
      for (let i = 0; i < seen.length; i++) inSight[seen[i]] = 1;
    }
    for (let i = 0; i < sightings.length; i++) {
      const isInSight = inSight[i] === 1;
      if (!isInSight && owns === undefined && visible === undefined) continue;
      const sighting = sightings[i];
      const { value: thing, key } = sighting;
      try {
        const owned = owns !== undefined && Boolean(atOnce(owns(look.client, thing, key)));
        if (!owned && !(visible === undefined ? isInSight : atOnce(visible(look.client, thing, isInSight, key))))
          continue;
        sighting.owned = owned;
        sighting.shownTo = look.number;
        shown[count++] = sighting;
      } catch (error) {
        this.faults.report(`${this.pick.path}.owns or visible`, error);
      }
    }
    this.look = look;
    shown.length = count;
    return shown;
  }

  private seenFrom(gaze: Gaze): number[] {
    const known = this.seenBy.get(gaze);
    if (known) return known;
    const { optics, sightings, buckets } = this;
    const margin = (this.rule.margin ?? optics.margin) / optics.cellSize;
    const seen: number[] = [];
    const count = buckets.findNear(gaze, gaze.radius + this.largestBody + margin);
    for (let i = 0; i < count; i++)
      if (optics.sees(gaze, sightings[buckets.near[i]], margin)) seen.push(buckets.near[i]);
    this.seenBy.set(gaze, seen);
    return seen;
  }
}

/** The sightings from `start` on, by id. Each counts as gone until it is found again. */
function leftOver(
  sightings: Sighting[],
  start: number,
  idOf: (thing: unknown, key: unknown) => unknown,
): Map<unknown, Sighting[]> {
  const byId = new Map<unknown, Sighting[]>();
  for (let i = start; i < sightings.length; i++) {
    const sighting = sightings[i];
    const id = idOf(sighting.value, sighting.key);
    sighting.isGone = true;
    if (!byId.get(id)?.push(sighting)) byId.set(id, [sighting]);
  }
  return byId;
}
