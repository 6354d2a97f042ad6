// All that a dungeon can hold, put in the hollows and set going.
import { cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS } from "../content/breeds.ts";
import { BEACON } from "../content/fixture-rules.ts";
import { FIXTURES } from "../content/fixtures.ts";
import { ITEMS } from "../content/items.ts";
import { NOISE_STEPS, type NoiseKind } from "../content/rules.ts";
import { burst, hurtMonster } from "../game/combat.ts";
import { show } from "../game/effects.ts";
import { startBeacon } from "../game/fixtures/beacons.ts";
import type { Fixture } from "../game/fixtures/fixture.ts";
import { burstCask } from "../game/fixtures/hazards.ts";
import { turnMirror } from "../game/fixtures/mirrors.ts";
import { unseal } from "../game/fixtures/seals.ts";
import { floorKind } from "../game/floor-rules.ts";
import { kindle, snuff, swingDoor } from "../game/furniture.ts";
import { lightFlame } from "../game/lighting.ts";
import { headingOf, loose } from "../game/missiles.ts";
import { tryAttack } from "../game/monster-attacks.ts";
import { makeNoise } from "../game/noise.ts";
import { dropItem, place } from "../game/stock.ts";
import type { World } from "../game/world.ts";
import { isOn } from "./model-hearing.ts";
import { addMonster, build } from "./twins.ts";

import { pickNear } from "./vaults.ts";

const NOISES = Object.keys(NOISE_STEPS) as NoiseKind[];

function isFree({ floor: { stage } }: World, { x, y }: Point): boolean {
  return stage.terrainAt(x, y) === Terrain.floor && !stage.monsterAt(x, y) && !stage.fixtureAt(x, y);
}

/** Stocks the hollows, on this floor and in the plan from which the next is made. */
export function stock(world: World, cells: readonly Point[], random: Random): void {
  const { plan } = world.floor;
  const { boss, keeper } = floorKind(world) ?? {};
  // The deaths of those two are public.
  const breeds = Object.keys(BREEDS).filter((kind) => kind !== boss && kind !== keeper);
  // Sometimes all of one breed, for any rule that counts them.
  const kinds = {
    monsters: random.chance(0.3) ? [random.pick(breeds)] : breeds,
    items: Object.keys(ITEMS),
    // In a match, each beacon has its turn.
    fixtures: Object.keys(FIXTURES).filter((kind) => kind !== "beacon" || !world.match),
  };
  for (let left = random.between(4, 24); left > 0; left--) {
    const at = pickNear(cells, world.heroes, random);
    if (!isFree(world, at)) continue;
    const list = random.pick([
      "monsters",
      "monsters",
      "monsters",
      "items",
      "fixtures",
      "fixtures",
      "fixtures",
    ] as const);
    const placed = { kind: random.pick(kinds[list]), ...at };
    plan[list] = [...(plan[list] ?? []), placed];
    if (list === "items") dropItem(world, { ...placed });
    else if (list === "fixtures") {
      plan.terrain[cellAt(plan, at)] = FIXTURES[placed.kind].terrain;
      build(world, placed).bank = { ...random.pick(cells) };
    } else if (BREEDS[placed.kind].hidesAsChest) place(world, placed);
    else
      Object.assign(addMonster(world, placed.kind, at), {
        mood: random.pick(["calm", "calm", "asleep"]),
        usualLight: 0,
      });
  }
}

/** How many are lit is public, so each twin has to be given the same number. */
export function addLitBeacon(world: World, at: Point): void {
  world.floor.stage.setFixture(build(world, { kind: "beacon", ...at }), "lit");
}

function work(world: World, fixture: Fixture, random: Random): void {
  const { kind, state } = fixture;
  if (world.match && kind === "beacon") return;
  if (state === "cold") startBeacon(world, fixture);
  else if (state === "kindling") fixture.count = random.between(1, BEACON.kindleTicks - 2);
  else if (state === "full") burstCask(world, fixture);
  else if (kind === "shrine") fixture.count++;
  else if (kind === "seal" && state !== "open") unseal(world, fixture);
  else if (kind === "mirror") turnMirror(world, fixture);
  const beside = { x: fixture.x + random.pick([-1, 1]), y: fixture.y };
  if (isFree(world, beside)) lightFlame(world, "flare", beside, 0);
}

/** A flame or a missile that is a hero's adds to their story only if it wounds. */
function areFlamesHarmless({ heroes }: World): boolean {
  return heroes.every(({ traits, offers }) => traits.flameDamage === 0 && offers.length === 0);
}

/** A hero who has since been offered an upgrade may take the one by which the flames that were put in their name would wound. */
export function disownFlames(world: World, cells: readonly Point[], walledUp: ReadonlySet<number>): void {
  if (areFlamesHarmless(world)) return;
  const isLent = (it: Point & { hero: number }): boolean => it.hero !== 0 && !walledUp.has(it.hero) && isOn(cells, it);
  for (const flame of world.floor.flames) if (isLent(flame)) flame.hero = 0;
  for (const missile of world.floor.missiles) if (missile.flame && isLent(missile)) missile.flame = null;
}

/** Makes something happen in the hollows, through the game's own rules wherever it has one. */
export function stir(world: World, cells: readonly Point[], random: Random): void {
  const { stage } = world.floor;
  const mirrors = stage.nearFixtures.filter(({ kind }) => kind === "mirror");
  const at = pickNear(cells, mirrors.length > 0 && random.chance(0.3) ? mirrors : world.heroes, random);
  const hero = random.pick(world.heroes).id;
  const built = random.chance(0.25) ? world.floor.fixtures.filter((fixture) => isOn(cells, fixture)) : [];
  if (built.length > 0) {
    work(world, random.pick(built), random);
    return;
  }
  const inmates = stage.awake.filter((monster) => isOn(cells, monster));
  const monster = inmates.length > 0 && random.chance(0.45) ? random.pick(inmates) : undefined;
  if (monster) {
    const until = world.tick + random.between(1, 60);
    return void random.pick([
      () => hurtMonster(world, monster, random.between(1, 40), undefined, at),
      () => tryAttack(world, monster, monster),
      () => Object.assign(monster, { mood: "asleep", windup: null, stir: random.between(1, 300), glowAfter: until }),
      () => Object.assign(monster, { mood: "hunting", goal: { ...at }, searchUntil: until, guardedUntil: until }),
      () => Object.assign(monster, { mood: "startled", sighting: { ...at, tick: world.tick }, snuffAfter: until }),
      () => Object.assign(monster, { stunTicks: random.between(1, 20) }),
    ])();
  }
  if (!isFree(world, at)) return;
  const harmless = areFlamesHarmless(world);
  random.pick([
    () => burst(world, at, 3, 9, 9),
    () => lightFlame(world, "flare", at, 0),
    () => swingDoor(world, at, random.pick([Terrain.door, Terrain.openDoor])),
    () => {
      kindle(world, at, undefined);
      if (random.chance(0.5)) snuff(world, at);
    },
    () =>
      lightFlame(world, random.pick(["fire", "flare", "flare", "flash", "spores"] as const), at, harmless ? hero : 0),
    () => {
      makeNoise(world, random.pick(NOISES), at);
      world.noises[world.noises.length - 1].lagTicks = random.between(0, 20);
    },
    () =>
      show(world, random.pick(["hit", "death", "gold"] as const), at, {
        amount: 7,
        facing: 9,
        onlyFor: random.pick([0, hero]),
      }),
    () => {
      const shot = random.chance(0.5)
        ? { kind: "dart", damage: 3 }
        : { kind: "flare", hero, flame: harmless ? ("flare" as const) : null };
      const flight = {
        rangeCells: random.between(2, 20),
        paceTicks: random.between(1, 5),
        pierces: random.between(0, 4),
        isFromTheDark: random.chance(0.5),
      };
      loose(world, at, headingOf(random.between(0, 255)), { ...shot, ...flight });
      world.floor.missiles.at(-1)?.struck.push(random.between(1, 99));
    },
  ])();
}
