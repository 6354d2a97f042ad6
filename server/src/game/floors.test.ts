import { createHash } from "node:crypto";
import { cellAt, cornerJoints, stepsFrom } from "@lanternfall/shared/dungeon/plan.ts";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { isWall, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { expect, test } from "vitest";
import { FIXTURES } from "../content/fixtures.ts";
import { FLOORS } from "../content/floors.ts";
import { PIECES } from "../content/pieces/index.ts";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { descend } from "./descent.ts";
import { planFloor } from "./floor-plans.ts";

const SEEDS = Math.min(5000, Number(process.env.FUZZ_RUNS ?? 60));
const planOf = (depth, seed) => planFloor(depth, new Random(seed, `floor ${depth}`, 0, 32));
const all = (list, wanted) => list.filter(({ kind }) => kind === wanted);

/** With a wall on every trap, and on every cell that a vent burns. */
function withoutHarm(plan) {
  const terrain = plan.terrain.map((cell) =>
    cell === Terrain.hiddenTrap || cell === Terrain.trap ? Terrain.wall : cell,
  );
  for (const vent of all(plan.fixtures, "vent"))
    for (const row of [-1, 0, 1].map((down) => cellAt(plan, vent) + down * plan.width))
      terrain.fill(Terrain.wall, row - 1, row + 2);
  return { ...plan, terrain };
}

function survey(plan, depth) {
  const { width, height, terrain, arrival, goal, fixtures, monsters, items } = plan;
  const design = FLOORS[depth - 1];
  const [safe, out, back] = [
    [withoutHarm(plan), arrival],
    [plan, arrival],
    [plan, goal],
  ].map(([ground, from]) => stepsFrom(ground, cellAt(plan, from)));
  const beside = (steps, at) => Math.min(...[-1, 1, -width, width].map((side) => steps[cellAt(plan, at) + side]));
  const [beacons, shrines, hoards] = [all(fixtures, "beacon"), all(fixtures, "shrine"), all(items, "hoard")];
  const isEdge = (cell) => cell < width || cell >= width * (height - 1) || (cell + 1) % width < 2;
  const isDrawn = ({ x, y }) =>
    plan.drawn.some((box) => x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height);
  const checks = {
    "a safe way to the goal": safe[cellAt(plan, goal)] < Infinity,
    "a safe way to each beacon and shrine": [...beacons, ...shrines].every((at) => beside(safe, at) < Infinity),
    stairs: design.boss || terrain[cellAt(plan, goal)] === Terrain.stairs,
    "no corner joint": cornerJoints(plan).length === 0,
    "a solid edge": terrain.every((cell, index) => isWall(cell) || !isEdge(index)),
    "its beacons": beacons.length === design.beacons,
    "beacons far apart": beacons.every((a) => [arrival, ...beacons].every((b) => a === b || cellsApart(a, b) >= 20)),
    "a shrine at hand": shrines.length === Number(depth > 1) && shrines.every((at) => cellsApart(at, arrival) <= 3),
    "a quiet arrival": monsters.every((monster) => cellsApart(monster, arrival) > 14),
    "one or two hoards": design.boss || [1, 2].includes(hoards.length),
    "no free hoard": hoards.every((hoard) => out[cellAt(plan, hoard)] === Infinity),
    "its keeper": all(monsters, "sentinel").filter((at) => cellsApart(at, goal) <= 2).length === Number(depth === 3),
    "fixtures on their terrain": fixtures.every((at) => terrain[cellAt(plan, at)] === FIXTURES[at.kind].terrain),
    "what is drawn in a drawn box": [...monsters, ...items, ...beacons].every(isDrawn),
    "casks on the first floor": depth === 1 ? all(fixtures, "cask").length >= 8 : all(fixtures, "cask").length === 0,
    "fungus on the second": depth !== 2 || terrain.filter((cell) => cell === Terrain.fungus).length >= 100,
    "vents on the fourth": depth === 4 ? all(fixtures, "vent").length >= 3 : all(fixtures, "vent").length === 0,
  };
  // The opening's beacon is on the way by design.
  const optional = beacons.slice(Number(depth === 1));
  return {
    lacks: Object.keys(checks).filter((check) => !checks[check]),
    detours: optional.map((beacon) => beside(out, beacon) + beside(back, beacon) - out[cellAt(plan, goal)]),
  };
}

test.each(FLOORS.map(({ name }, index) => [name, index + 1]))("%s keeps every promise of a floor", (_, depth) => {
  const surveys = Array.from({ length: SEEDS }, (_, seed) => survey(planOf(depth, String(seed)), depth));
  expect(surveys.flatMap(({ lacks }, seed) => lacks.map((check) => `seed ${seed} lacks ${check}`)).slice(0, 5)).toEqual(
    [],
  );
  const detours = surveys.flatMap(({ detours }) => detours);
  expect(detours.filter((steps) => steps >= 10).length).toBeGreaterThanOrEqual(0.8 * detours.length);
});

test("there are 25 set pieces or more, and enough of each role for every floor", () => {
  expect(Object.values(PIECES).flat().length).toBeGreaterThanOrEqual(25);
  for (const depth of [1, 2, 3, 4, 5]) {
    const sure = (role) => PIECES[role].filter(({ floors, chance }) => floors.includes(depth) && !chance).length;
    const wanted = { arrivals: 1, stairs: 1, beacons: FLOORS[depth - 1].beacons, puzzles: 2, places: 6 };
    for (const [role, count] of Object.entries(wanted))
      expect(sure(role), `${role} ${depth}`).toBeGreaterThanOrEqual(count);
  }
});

test("a known seed still gives the same dungeon", () => {
  const hash = createHash("sha256");
  for (const index of FLOORS.keys()) hash.update(planOf(index + 1, "known").terrain);
  expect(hash.digest("hex").slice(0, 16)).toMatchInlineSnapshot(`"6e1aea035c4a2e26"`);
});

test("the arrival is lit, and a hero who waits there is safe", () => {
  for (let seed = 0; seed < 8; seed++) {
    const run = Run.start(defaultOptions(`safe ${seed}`));
    const hero = run.join("Ada", "warden");
    for (const _ of FLOORS) {
      hero.lantern = "shuttered";
      for (let tick = 0; tick < 600; tick++) run.tick();
      expect([run.perceptOf(1).cells.count > 20, hero.story.damageTaken]).toEqual([true, 0]);
      if (run.world.floor.depth < FLOORS.length) descend(run.world);
    }
  }
});
