// Hollows in the solid rock, which nothing can see, hear or walk out of, and all that a dungeon can hold put in them.
import { cellAt, type Plan, type Point, pointOf, solidGround } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { TERRAIN_NAMES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS } from "../content/breeds.ts";
import { ITEMS } from "../content/items.ts";
import { NOISE_STEPS, type NoiseKind } from "../content/rules.ts";
import { hurtMonster } from "../game/combat.ts";
import { show } from "../game/effects.ts";
import { kindle, snuff, swingDoor } from "../game/furniture.ts";
import { lightFlame } from "../game/lighting.ts";
import { headingOf, loose } from "../game/missiles.ts";
import { tryAttack } from "../game/monster-attacks.ts";
import { makeNoise } from "../game/noise.ts";
import { restorePlan, type SavedPlan, type SavedWorld } from "../game/save.ts";
import { dropItem, place } from "../game/stock.ts";
import type { World } from "../game/world.ts";
import { addMonster, WALKERS } from "./twins.ts";

const NEAR_CELLS = 9;
const CLUTTER = TERRAIN_NAMES.filter((name) => name !== "unknown" && name !== "mimic").map((name) => Terrain[name]);
const NOISES = Object.keys(NOISE_STEPS) as NoiseKind[];

function shift(value: unknown, by: Point): void {
  if (typeof value !== "object" || value === null) return;
  const point = value as Point;
  if (typeof point.x === "number") {
    point.x += by.x;
    point.y += by.y;
  }
  for (const inner of Object.values(value)) shift(inner, by);
}

/** Moves a world to somewhere on a larger map, and returns that map. */
export function enlarge(saved: SavedWorld, random: Random): Plan {
  const [left, top, right, bottom] = [0, 0, 0, 0].map(() => random.between(3, random.pick([6, 6, 40])));
  shift(saved, { x: left, y: top });
  const plan = restorePlan(saved.floor.plan as SavedPlan);
  const ground = solidGround(left + plan.width + right, top + plan.height + bottom);
  const moved = (cell: number): number => cellAt(ground, pointOf(plan, cell)) + top * ground.width + left;
  for (let row = 0; row < plan.terrain.length; row += plan.width)
    ground.terrain.set(plan.terrain.subarray(row, row + plan.width), moved(row));
  saved.floor.changes = Object.fromEntries(
    Object.entries(saved.floor.changes).map(([cell, terrain]) => [moved(Number(cell)), terrain]),
  );
  for (const hero of saved.heroes) hero.looted = hero.looted.map(moved);
  return { ...plan, ...ground };
}

/** The cells round the heroes, the arrival and one corner that have nothing but wall about them. */
export function deepRock({ width, height, terrain, arrival }: Plan, { floor, heroes }: SavedWorld): Point[] {
  const solid = terrain.slice();
  for (const cell in floor.changes) solid[cell] = Terrain.floor;
  const isWalled = (cell: number): boolean =>
    solid[cell - 1] === Terrain.wall && solid[cell] === Terrain.wall && solid[cell + 1] === Terrain.wall;
  const cells = new Set<number>();
  for (const centre of [...heroes, arrival, { x: -6, y: -6 }]) {
    for (let y = Math.max(1, centre.y - NEAR_CELLS); y <= Math.min(height - 2, centre.y + NEAR_CELLS); y++) {
      for (let x = Math.max(1, centre.x - NEAR_CELLS); x <= Math.min(width - 2, centre.x + NEAR_CELLS); x++) {
        const cell = y * width + x;
        if (isWalled(cell) && isWalled(cell - width) && isWalled(cell + width)) cells.add(cell);
      }
    }
  }
  return [...cells].map((cell) => ({ x: cell % width, y: Math.floor(cell / width) }));
}

/** The nearest to a hero of a few, since a leak of what is near is the likeliest. */
export function pickNear(cells: readonly Point[], heroes: readonly Point[], random: Random): Point {
  const hero = random.pick(heroes);
  const distance = ({ x, y }: Point): number => (x - hero.x) ** 2 + (y - hero.y) ** 2;
  let nearest = random.pick(cells);
  for (let left = random.pick([0, 4, 30]); left > 0; left--) {
    const other = random.pick(cells);
    if (distance(other) < distance(nearest)) nearest = other;
  }
  return nearest;
}

/** Cuts the hollows into a plan, with every kind of terrain and some lights. */
export function hollow(plan: Plan, cells: readonly Point[], heroes: readonly Point[], random: Random): void {
  for (const at of cells) plan.terrain[cellAt(plan, at)] = Terrain.floor;
  for (let left = cells.length >> 3; left > 0; left--)
    plan.terrain[cellAt(plan, pickNear(cells, heroes, random))] = random.pick(CLUTTER);
  for (let left = random.between(0, 2); left > 0; left--)
    plan.glows.push({ ...pickNear(cells, heroes, random), radius: 6, color: [255, random.between(0, 255), 90] });
}

/** Stocks the hollows, on this floor and in the plan from which the next is made. */
export function stock(world: World, cells: readonly Point[], random: Random): void {
  const { plan, stage } = world.floor;
  for (let left = random.between(2, 14); left > 0; left--) {
    const at = pickNear(cells, world.heroes, random);
    if (stage.terrainAt(at.x, at.y) !== Terrain.floor || stage.monsterAt(at.x, at.y)) continue;
    const isItem = random.chance(0.25);
    const placed = { kind: random.pick(isItem ? Object.keys(ITEMS) : [...WALKERS, "mimic", "snuffer"]), ...at };
    plan[isItem ? "items" : "monsters"].push(placed);
    if (isItem) dropItem(world, { ...placed });
    else if (BREEDS[placed.kind].hidesAsChest) place(world, placed);
    else addMonster(world, placed.kind, at);
  }
}

/** Makes something happen in the hollows, through the game's own rules wherever it has one. */
export function stir(world: World, cells: readonly Point[], random: Random): void {
  const { stage } = world.floor;
  const at = pickNear(cells, world.heroes, random);
  const hero = random.pick(world.heroes).id;
  const inmates = stage.awake.filter(({ x, y }) => cells.some((cell) => cell.x === x && cell.y === y));
  const monster = inmates.length > 0 && random.chance(0.45) ? random.pick(inmates) : undefined;
  if (monster) {
    const until = world.tick + random.between(1, 60);
    return void random.pick([
      // The boss's death is public.
      () => hurtMonster(world, monster, monster.kind === "snuffer" ? 0 : random.between(1, 40), undefined, at),
      // Where it stands, and only if the blow has no splash, which would go through rock.
      () => monster.kind !== "snuffer" && tryAttack(world, monster, monster),
      () => Object.assign(monster, { mood: "hunting", goal: { ...at }, searchUntil: until, guardedUntil: until }),
      () => Object.assign(monster, { mood: "startled", sighting: { ...at, tick: world.tick }, snuffAfter: until }),
      () => Object.assign(monster, { stunTicks: random.between(1, 20) }),
    ])();
  }
  if (stage.terrainAt(at.x, at.y) !== Terrain.floor || stage.monsterAt(at.x, at.y)) return;
  // A flame or a missile that is a hero's adds to their story only if it wounds, so these are harmless.
  const harmless = world.heroes.every(({ traits, offers }) => traits.flameDamage === 0 && offers.length === 0);
  random.pick([
    () => swingDoor(world, at, random.pick([Terrain.door, Terrain.openDoor])),
    () => {
      kindle(world, at, undefined);
      if (random.chance(0.5)) snuff(world, at);
    },
    () => lightFlame(world, random.pick(["fire", "flare", "flash"] as const), at, harmless ? hero : 0),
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
      };
      loose(world, at, headingOf(random.between(0, 255)), { ...shot, ...flight });
      world.floor.missiles.at(-1)?.struck.push(random.between(1, 99));
    },
  ])();
}
