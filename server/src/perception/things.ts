import { cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { blankThing, type Percept, type Pose, type Thing } from "@lanternfall/shared/protocol/percept.ts";
import { aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS } from "../content/breeds.ts";
import { RESCUE_TICKS } from "../content/heroes.ts";
import { isPresent } from "../game/presence.ts";
import type { Hero, Monster, World } from "../game/world.ts";
import type { Eyes } from "./glimpse.ts";

const MOOD_POSES: Record<Monster["mood"], Pose> = {
  calm: "idle",
  startled: "wary",
  searching: "wary",
  hunting: "hunting",
};

export function hundredths(part: number, whole: number): number {
  return Math.min(100, Math.ceil((100 * part) / whole));
}

export function heroPose(hero: Hero): Pose {
  return hero.status === "down" ? "down" : hero.shieldTicks > 0 ? "shielding" : "idle";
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

/** The things in one player's view. Each is listed with a fresh handle when it comes into view, and dropped when it leaves. */
export class Sightings {
  private lastHandle = 0;
  private round = 0;
  private seenCount = 0;
  private readonly inView = new Map<Point, { thing: Thing; round: number }>();
  private arrivals: Thing[] = [];

  update(percept: Percept, eyes: Eyes, world: World, viewer: Hero): void {
    const { heroes, floor } = world;
    const { plan, missiles, flames } = floor;
    const { awake, nearItems } = floor.stage;
    this.round++;
    this.seenCount = 0;
    // By index, since V8 allocates an iterator for lists that are sometimes empty.
    for (let i = 0; i < heroes.length; i++) {
      const hero = heroes[i];
      const thing = hero !== viewer && isPresent(hero) && this.sight(eyes, plan.arrival, hero, "hero", hero.role);
      if (thing) showHero(thing, hero);
    }
    for (let i = 0; i < awake.length; i++) {
      const thing = this.sight(eyes, plan.arrival, awake[i], "monster", awake[i].kind);
      if (thing) showMonster(thing, awake[i]);
    }
    for (let i = 0; i < nearItems.length; i++) {
      const item = nearItems[i];
      if (eyes.has(item.x, item.y) && !viewer.looted.includes(cellAt(plan, item)))
        this.sight(eyes, plan.arrival, item, "item", item.kind);
    }
    for (let i = 0; i < flames.length; i++)
      if (flames[i].kind !== "flash") this.sight(eyes, plan.arrival, flames[i], "item", flames[i].kind);
    for (let i = 0; i < missiles.length; i++) {
      const thing = this.sight(eyes, plan.arrival, missiles[i], "missile", missiles[i].kind);
      // Coarse, so that its line does not point back at one cell in the dark.
      if (thing) thing.facing = (aimToward(missiles[i].dx, missiles[i].dy) + 4) & 248;
    }
    if (this.arrivals.length > 0 || this.seenCount !== this.inView.size) this.relist(percept);
  }

  /** For a player who is away: whatever they see on their return has come into view anew. */
  clear(percept: Percept): void {
    if (this.inView.size === 0) return;
    this.inView.clear();
    percept.things = [];
  }

  private sight(eyes: Eyes, origin: Point, source: Point, sort: Thing["sort"], kind: string): Thing | undefined {
    if (!eyes.has(source.x, source.y)) return undefined;
    let sighting = this.inView.get(source);
    if (sighting === undefined) {
      sighting = { thing: blankThing(), round: 0 };
      sighting.thing.sort = sort;
      sighting.thing.kind = kind;
      this.inView.set(source, sighting);
      this.arrivals.push(sighting.thing);
    }
    sighting.round = this.round;
    sighting.thing.x = source.x - origin.x;
    sighting.thing.y = source.y - origin.y;
    this.seenCount++;
    return sighting.thing;
  }

  private relist(percept: Percept): void {
    for (const thing of this.arrivals.sort(byPosition)) thing.handle = ++this.lastHandle;
    this.arrivals = [];
    percept.things = [];
    for (const [source, { thing, round }] of this.inView) {
      if (round === this.round) percept.things.push(thing);
      else this.inView.delete(source);
    }
    percept.things.sort((a, b) => a.handle - b.handle);
  }
}

function showHero(thing: Thing, hero: Hero): void {
  thing.hero = hero.id;
  thing.facing = hero.facing & 248;
  thing.pose = heroPose(hero);
  thing.health = hundredths(hero.health, hero.traits.maxHealth);
  thing.progress = hundredths(hero.rescueTicks, RESCUE_TICKS);
}

function showMonster(thing: Thing, monster: Monster): void {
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
