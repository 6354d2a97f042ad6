import { cellAt, cornerJoints, walkFrom } from "@lanternfall/shared/dungeon/plan.ts";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { isPassable, RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart, MOVE_X, MOVE_Y, SIGHT_CELLS, stepOutcome } from "@lanternfall/shared/protocol/steps.ts";
import { Fov } from "@lanternfall/shared/sight/fov.ts";
import { Grid } from "@lanternfall/shared/sight/grid.ts";
import { expect, test } from "vitest";
import { planArena } from "./floor-plans.ts";

const SEEDS = Math.min(300, Number(process.env.FUZZ_RUNS ?? 6));
const arenaOf = (sides, seed) => planArena(new Random(String(seed), "arena", 0, 32), sides);
const spread = (values) => Math.max(...values) - Math.min(...values);

/** The fewest moves to each cell by the heroes' own rule of walking. A walk ends on a door or goes on through it. */
function movesFrom(plan, start) {
  const map = { terrainAt: (x, y) => plan.terrain[y * plan.width + x] };
  const moves = new Map([[cellAt(plan, start), 0]]);
  const beacons = plan.fixtures.map((beacon) => cellAt(plan, beacon));
  const open = { terrainAt: (x, y) => (beacons.includes(y * plan.width + x) ? Terrain.floor : map.terrainAt(x, y)) };
  for (const [cell, count] of moves) {
    for (let move = 1; move <= 8 && !beacons.includes(cell); move++) {
      const next = cell + MOVE_X[move] + MOVE_Y[move] * plan.width;
      if (moves.has(next) || !(isPassable(plan.terrain[next]) || beacons.includes(next))) continue;
      const ground = beacons.includes(next) ? open : map;
      if (stepOutcome(ground, cell % plan.width, Math.floor(cell / plan.width), move) !== "blocked")
        moves.set(next, count + 1);
    }
  }
  return (things) => things.map((thing) => moves.get(cellAt(plan, thing))).sort((a, b) => a - b);
}

function lacksOf(plan, sides) {
  const { width, terrain, starts, fixtures, items, monsters } = plan;
  const walks = starts.map((start) => movesFrom(plan, start));
  const toRival = walks.map((walk) => walk(starts)[1]);
  const grid = Grid.from(width, plan.height, (x, y) => RULES[terrain[y * width + x]].opaque);
  const sees = (a, b) => new Fov({ radius: SIGHT_CELLS }).compute(grid, a.x, a.y).has(b.x, b.y);
  const open = [...terrain.keys()].filter((cell) => isPassable(terrain[cell]));
  const isNeeded = (door) =>
    walkFrom({ ...plan, terrain: terrain.with(door, Terrain.wall) }, cellAt(plan, starts[0])).length < open.length - 1;
  const checks = {
    "a start for each side": starts.length === sides && plan.arrival === starts[0],
    "a small size": width >= 33 && width <= 45,
    "no stairs": !terrain.includes(Terrain.stairs),
    "three beacons, held apart":
      fixtures.length === 3 && fixtures.every((a) => fixtures.every((b) => a === b || cellsApart(a, b) > 6)),
    "doors, grass, braziers and glows":
      [Terrain.door, Terrain.grass, Terrain.brazier, Terrain.crystal].every((kind) => terrain.includes(kind)) &&
      plan.glows.length > 0,
    "no corner joint": cornerJoints(plan).length === 0,
    "no dead end": open.every(
      (cell) => [-1, 1, -width, width].filter((side) => isPassable(terrain[cell + side])).length > 1,
    ),
    "a way round every door": !open.filter((cell) => terrain[cell] === Terrain.door).some(isNeeded),
    "starts far apart": Math.min(...toRival) >= 14,
    "starts out of sight": starts.every((a) => starts.every((b) => a === b || !sees(a, b))),
    "a like walk to a rival": Math.max(...toRival) <= 1.8 * Math.min(...toRival),
    "a like walk to the nearest beacon": spread(walks.map((walk) => walk(fixtures)[0])) <= 2,
    "a like walk to the others": [1, 2].every(
      (rank) => spread(walks.map((walk) => walk(fixtures)[rank])) <= (sides > 6 ? 11 : 9),
    ),
    "a like walk to oil": spread(walks.map((walk) => walk(items)[0])) <= 2,
    "a like walk to a monster": spread(walks.map((walk) => walk(monsters)[0])) <= 3,
  };
  return Object.keys(checks).filter((check) => !checks[check]);
}

test.each([2, 3, 4, 5, 6, 7, 8])("an arena for %i sides is fair, and all loops", (sides) => {
  const lacks = Array.from({ length: SEEDS }, (_, seed) =>
    lacksOf(arenaOf(sides, seed), sides).map((check) => `seed ${seed} lacks ${check}`),
  );
  expect(lacks.flat().slice(0, 9)).toEqual([]);
});

test("an arena is made of its seed alone, and one half tells nothing of the other", () => {
  const { terrain } = arenaOf(2, "a");
  expect(arenaOf(2, "a")).toEqual(arenaOf(2, "a"));
  expect(terrain).not.toEqual(arenaOf(2, "b").terrain);
  expect(terrain).not.toEqual(terrain.toReversed());
});

test.each([1, 9, 2.5])("%s sides are refused", (sides) => {
  expect(() => arenaOf(sides, 0)).toThrow("2 to 8 sides");
});
