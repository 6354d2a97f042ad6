import { createHash } from "node:crypto";
import { generateFloor } from "@lanternfall/shared/dungeon/generate.ts";
import { cellAt, cornerJoints, walkFrom } from "@lanternfall/shared/dungeon/plan.ts";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { isPassable, isWall, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { expect, test } from "vitest";
import { FLOORS } from "../content/floors.ts";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { descend } from "./roster.ts";

const planOf = (design, seed) => generateFloor(design, new Random(seed, design.name, 0, 32));

test.each(FLOORS)(
  "$name: over 1,000 seeds the way on needs no secret and no trap, and no walls touch only at a corner",
  (design) => {
    const faults = [];
    for (let seed = 0; seed < 1000; seed++) {
      const plan = planOf(design, String(seed));
      const { width, height, terrain } = plan;
      const reach = walkFrom(
        plan,
        cellAt(plan, plan.arrival),
        undefined,
        (cell) => isPassable(cell) && cell !== Terrain.hiddenTrap,
      );
      const isEdge = (cell) => cell < width || cell >= width * (height - 1) || (cell + 1) % width < 2;
      if (!reach.includes(cellAt(plan, plan.goal))) faults.push(`${seed}: no way`);
      if (!design.boss && terrain[cellAt(plan, plan.goal)] !== Terrain.stairs) faults.push(`${seed}: no stairs`);
      if (cornerJoints(plan).length > 0) faults.push(`${seed}: a corner joint`);
      if (terrain.some((cell, index) => !isWall(cell) && isEdge(index))) faults.push(`${seed}: an open edge`);
    }
    expect(faults.slice(0, 5)).toEqual([]);
  },
);

test("a known seed still gives the same dungeon", () => {
  const hash = createHash("sha256");
  for (const design of FLOORS) hash.update(planOf(design, "known").terrain);
  expect(hash.digest("hex").slice(0, 16)).toMatchInlineSnapshot(`"de25c29f81dac7cf"`);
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
