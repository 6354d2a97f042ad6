import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Cells, shadeOf } from "@lanternfall/shared/protocol/cells.ts";
import { expect, test } from "vitest";
import { audit } from "./audit.ts";

const options = { seed: "test", optics: { algorithm: "symmetric", shape: "disc" } };

test.each([
  ["symmetric", "disc", 2500],
  ["portal", "circle", 500],
])(
  "with %s sight and the %s, twin worlds send the same bytes, and all that is perceived arrives",
  (algorithm, shape, playerTicks) => {
    const report = audit({ ...options, optics: { algorithm, shape }, playerTicks });
    expect(report).toMatchObject({ differingBytes: 0, wrongViews: 0 });
    expect(report.bytes).toBeGreaterThan(20 * playerTicks);
  },
);

const LEAKS = {
  "a global handle": {
    percept(percept, { floor }) {
      const { arrival } = floor.plan;
      const indexOf = ({ x, y }) =>
        floor.monsters.findIndex((monster) => monster.x === x + arrival.x && monster.y === y + arrival.y);
      return {
        ...percept,
        things: percept.things.map((thing) =>
          thing.sort === "monster" ? { ...thing, handle: 9000 + indexOf(thing) } : thing,
        ),
      };
    },
  },
  "a wall lit from behind": {
    percept(percept, { floor: { stage, plan }, tick }) {
      const cells = Object.assign(new Cells(), {
        version: tick,
        newsCount: percept.cells.newsCount,
        news: percept.cells.news,
      });
      percept.cells.forEach((x, y, shade) => {
        const around = [
          [1, 0],
          [-1, 0],
          [0, 1],
          [0, -1],
        ].map(([i, j]) => stage.lights.at(x + plan.arrival.x + i, y + plan.arrival.y + j));
        cells.add(x, y, RULES[percept.memory.terrainAt(x, y)].opaque ? shadeOf(Math.max(...around)) : shade);
      });
      return { ...percept, cells };
    },
  },
  "an event sent to all": {
    percept: (percept, { effects }) => ({
      ...percept,
      events: effects.map(({ kind }) => ({ type: "effect", kind, x: 0, y: 0, amount: 0, facing: 0 })),
    }),
  },
  "a shared random stream": {
    beforeStep({ floor, heroes }) {
      const actors = [...floor.monsters, ...heroes];
      const rolls = Math.max(...actors.map((actor) => actor.rolls));
      for (const actor of actors) actor.rolls = rolls;
    },
  },
  "absolute coordinates": {
    percept: (percept, { floor }) => ({
      ...percept,
      self: { ...percept.self, x: percept.self.x + floor.plan.arrival.x },
    }),
  },
  "a secret door that is told": {
    percept: (percept, { floor }) => ({
      ...percept,
      self: { ...percept.self, gold: floor.stage.terrain.filter((cell) => cell === Terrain.secretDoor).length },
    }),
  },
};

test.each(Object.keys(LEAKS))("%s is caught by the comparison of bytes", (name) => {
  const report = audit({
    ...options,
    playerTicks: 20_000,
    leak: LEAKS[name],
    until: ({ differingBytes }) => differingBytes > 0,
  });
  expect(report.differingBytes).toBeGreaterThan(0);
});

test("a thing that is held back is caught by the converse", () => {
  const leak = { percept: (percept) => ({ ...percept, things: [] }) };
  expect(audit({ ...options, playerTicks: 100, leak }).wrongViews).toBeGreaterThan(0);
});
