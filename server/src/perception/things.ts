import { cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { blankThing, type Percept, type Pose, type Thing } from "@lanternfall/shared/protocol/percept.ts";
import { aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS } from "../content/breeds.ts";
import { CLASSES, RESCUE_TICKS } from "../content/heroes.ts";
import { BURNING } from "../content/lights.ts";
import { MODE_RULES } from "../content/modes.ts";
import type { Hero, Monster } from "../game/creatures.ts";
import { lanternMode } from "../game/lighting.ts";
import { isPresent } from "../game/presence.ts";
import type { World } from "../game/world.ts";
import type { Sight } from "./eyes.ts";

const MOOD_POSES: Record<Monster["mood"], Pose> = {
  asleep: "asleep",
  calm: "idle",
  startled: "wary",
  searching: "wary",
  hunting: "hunting",
};

export function hundredths(part: number, whole: number): number {
  return Math.min(100, Math.ceil((100 * part) / whole));
}

export function heroPose(hero: Hero): Pose {
  return hero.status === "down" ? "down" : hero.windup ? "windup" : hero.shieldTicks > 0 ? "shielding" : "idle";
}

/** Of a wind-up, or of a rescue. */
export function heroProgress({ windup, rescueTicks }: Hero): number {
  const { windupTicks } = MODE_RULES.rivals;
  return windup ? hundredths(windupTicks - windup.ticks, windupTicks) : hundredths(rescueTicks, RESCUE_TICKS);
}

/** By position, then by what shows. Never by the world's own order, which is a secret. */
function byPosition(a: Thing, b: Thing): number {
  return (
    a.y - b.y ||
    a.x - b.x ||
    a.hero - b.hero ||
    a.facing - b.facing ||
    `${a.sort} ${a.kind}`.localeCompare(`${b.sort} ${b.kind}`, "en")
  );
}

// For one update at a time: the indexes of the things that are still in view, and those that have come into it.
const stillSeen: number[] = [];
let stillSeenCount = 0;
let arrivals: { source: Point; thing: Thing }[] = [];

/** The things in one player's view. Each is listed with a fresh handle when it comes into view, and dropped when it leaves. */
export class Sightings {
  private lastHandle = 0;
  /** What each of the percept's things is. */
  private sources: Point[] = [];

  update(percept: Percept, sight: Sight, world: World, viewer: Hero): void {
    const { heroes, floor } = world;
    const { plan, missiles, flames } = floor;
    const { awake, nearItems } = floor.stage;
    const { origin } = viewer;
    stillSeenCount = 0;
    if (arrivals.length > 0) arrivals = [];
    // By index, since V8 allocates an iterator for lists that are sometimes empty.
    for (let i = 0; i < heroes.length; i++) {
      const hero = heroes[i];
      if (hero !== viewer && isPresent(hero) && sight.has(hero.x, hero.y))
        showHero(this.note(percept, origin, hero, "hero", hero.role), hero);
    }
    for (let i = 0; i < awake.length; i++) {
      const monster = awake[i];
      if (sight.has(monster.x, monster.y))
        showMonster(this.note(percept, origin, monster, "monster", monster.kind), monster);
    }
    for (let i = 0; i < nearItems.length; i++) {
      const item = nearItems[i];
      if (sight.has(item.x, item.y) && !viewer.looted.includes(cellAt(plan, item)))
        this.note(percept, origin, item, "item", item.kind);
    }
    for (let i = 0; i < flames.length; i++) {
      const flame = flames[i];
      if (BURNING.includes(flame.kind) && sight.has(flame.x, flame.y))
        this.note(percept, origin, flame, "item", flame.kind);
    }
    for (let i = 0; i < missiles.length; i++) {
      const missile = missiles[i];
      if (!sight.has(missile.x, missile.y)) continue;
      // Coarse, so that its line does not point back at one cell in the dark.
      this.note(percept, origin, missile, "missile", missile.kind).facing =
        (aimToward(missile.dx, missile.dy) + 4) & 248;
    }
    if (arrivals.length > 0 || stillSeenCount !== this.sources.length) this.relist(percept);
  }

  /** For a player who is away: whatever they see on their return has come into view anew. */
  clear(percept: Percept): void {
    if (this.sources.length === 0) return;
    this.sources = [];
    percept.things = [];
  }

  private note({ things }: Percept, origin: Point, source: Point, sort: Thing["sort"], kind: string): Thing {
    const index = this.sources.indexOf(source);
    const thing = index < 0 ? blankThing() : things[index];
    if (index < 0) {
      thing.sort = sort;
      thing.kind = kind;
      arrivals.push({ source, thing });
    } else {
      stillSeen[stillSeenCount++] = index;
    }
    // As small integers, since the encoder's reading of a double would allocate.
    thing.x = (source.x - origin.x) | 0;
    thing.y = (source.y - origin.y) | 0;
    return thing;
  }

  private relist(percept: Percept): void {
    const [things, sources]: [Thing[], Point[]] = [[], []];
    for (let index = 0; index < this.sources.length; index++) {
      const place = stillSeen.indexOf(index);
      if (place < 0 || place >= stillSeenCount) continue;
      things.push(percept.things[index]);
      sources.push(this.sources[index]);
    }
    if (arrivals.length > 1) arrivals.sort((a, b) => byPosition(a.thing, b.thing));
    for (const { source, thing } of arrivals) {
      thing.handle = ++this.lastHandle;
      things.push(thing);
      sources.push(source);
    }
    percept.things = things;
    this.sources = sources;
  }
}

export function showHero(thing: Thing, hero: Hero): void {
  thing.hero = hero.id;
  // It can change in camp.
  thing.kind = hero.role;
  thing.lantern = lanternMode(hero) ?? "shuttered";
  thing.facing = hero.facing & 248;
  thing.pose = heroPose(hero);
  thing.health = hundredths(hero.health, hero.traits.maxHealth);
  thing.progress = heroProgress(hero);
  thing.reach = hero.windup && !CLASSES[hero.role].missile ? hero.traits.reachCells : 0;
}

export function showMonster(thing: Thing, monster: Monster): void {
  const { windup } = monster;
  const breed = BREEDS[monster.kind];
  const attack = windup ? breed.attacks[windup.attack] : undefined;
  const isBlow = windup !== null && attack !== undefined && !attack.missiles;
  // Coarse, for the same reason as a missile's: it may be facing someone whom this player cannot see.
  thing.facing = (monster.facing + 4) & 248;
  thing.pose = monster.stunTicks > 0 ? "stunned" : windup ? "windup" : MOOD_POSES[monster.mood];
  thing.health = hundredths(breed.health - monster.wounds, breed.health);
  thing.progress = windup ? hundredths(windup.totalTicks - windup.ticks, windup.totalTicks) : 0;
  thing.reach = isBlow ? cellsApart(monster, windup) : 0;
  thing.splash = isBlow ? (attack.splashCells ?? 0) : 0;
}
