// Hollows in the solid rock, which nothing can see, hear or walk out of.
import { cellAt, type Plan, type Point, pointOf, solidGround } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { TERRAIN_NAMES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { restorePlan, type SavedPlan, type SavedWorld } from "../game/save.ts";

const NEAR_CELLS = 9;
const CLUTTER = TERRAIN_NAMES.filter((name) => name !== "unknown" && name !== "mimic").map((name) => Terrain[name]);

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
  plan.drawn = [...(plan.drawn ?? []), { ...random.pick(cells), width: 1, height: 1 }];
  for (let left = random.between(0, 2); left > 0; left--)
    plan.glows.push({ ...pickNear(cells, heroes, random), radius: 6, color: [255, random.between(0, 255), 90] });
}
