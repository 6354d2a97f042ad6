import * as fc from "fast-check";
import { expect, test } from "vitest";
import { cellKey, slowLight, slowPerception } from "../sight/slow-twin.ts";
import { Fov, Grid, LightMap, Perception } from "../sight.ts";

const SIDE = 20;
const spot = { x: fc.nat(SIDE - 1), y: fc.nat(SIDE - 1) };
const lamp = fc.record({
  ...spot,
  radius: fc.constantFrom(0, 2, 5, 8, 17, Infinity),
  color: fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)),
  falloff: fc.constantFrom([1, 0.3, 0], [0.25, 0, 0.1], [1, 0, 0]),
  cone: fc.constantFrom(undefined, undefined, { direction: 45, angle: 90 }, { direction: 200, angle: 60 }),
});
const change = fc.record({
  kind: fc.constantFrom("add", "add", "set", "move", "remove", "wall", "walls"),
  lamp,
  which: fc.nat(),
  update: fc.boolean(),
});
const table = (at) =>
  Array.from({ length: SIDE }, (_, y) => Array.from({ length: SIDE }, (_, x) => at(x, y)).join(" "));

test("after any changes, light and perception equal those worked out afresh", async () => {
  const property = fc.property(
    fc.array(change, { minLength: 10, maxLength: 40 }),
    fc.record({ ...spot, radius: fc.constantFrom(1, 12, 15, 17) }),
    (changes, eye) => {
      const grid = Grid.from(SIDE, SIDE, (x, y) => (x * 7 + y * y * 3) % 11 === 0);
      const lights = new LightMap(grid);
      const lamps = [];
      const flip = (x, y) => grid.setOpaque(x, y, !grid.isOpaque(x, y));
      for (const { kind, lamp, which, update } of changes) {
        const chosen = lamps[which % lamps.length];
        if (kind === "add") lamps.push({ ...lamp, light: lights.add(lamp) });
        if (kind === "set" && chosen) Object.assign(chosen, lamp).light.set(lamp);
        if (kind === "move" && chosen) Object.assign(chosen, { x: lamp.x, y: lamp.y }).light.moveTo(lamp.x, lamp.y);
        if (kind === "remove" && chosen) lamps.splice(which % lamps.length, 1)[0].light.remove();
        if (kind === "wall" || kind === "walls") flip(lamp.x, lamp.y);
        // More changes than the grid remembers.
        if (kind === "walls") for (let i = 0; i < 70; i++) flip(0, 0);
        if (update) lights.update();
      }
      lights.update();
      const afresh = slowLight(grid, lamps);
      expect(table((x, y) => lights.at(x, y))).toEqual(table((x, y) => afresh.get(cellKey(x, y)) ?? 0));

      const perception = new Perception(new Fov({ radius: eye.radius }).compute(grid, eye.x, eye.y), lights, {
        threshold: 60,
      });
      const expected = slowPerception(grid, eye, afresh, 60);
      const visited = new Map();
      perception.forEach((x, y, light) => void visited.set(cellKey(x, y), light));
      expect(visited).toEqual(expected);
      expect(table((x, y) => perception.has(x, y) && perception.lightAt(x, y))).toEqual(
        table((x, y) => expected.get(cellKey(x, y)) ?? false),
      );
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 150 });
});

test("lights add on one cell, clamp when read, and come away exactly", () => {
  const lights = new LightMap(Grid.from(5, 1, () => false));
  lights.add({ x: 0, y: 0, radius: 4, color: [200, 100, 0] });
  const second = lights.add({ x: 0, y: 0, radius: 4, color: [200, 100, 10] });
  lights.update();
  expect(lights.at(0, 0)).toBe(0xffc80a);
  second.remove();
  second.remove();
  second.moveTo(1, 0);
  lights.update();
  expect([lights.at(0, 0), lights.at(1, 0)]).toEqual([0xc86400, 0x9a4d00]);
});

test("only a light that changed, or has a changed cell in its radius, is cast again", () => {
  const grid = Grid.from(40, 5, () => false);
  const lights = new LightMap(grid);
  const near = lights.add({ x: 2, y: 2, radius: 3, color: [9, 9, 9] });
  lights.add({ x: 30, y: 2, radius: 3, color: [9, 9, 9] });
  lights.update();
  const recast = new Set();
  lights.onChange = (left) => recast.add(left);
  near.set({ x: 2, color: [9, 9, 9] });
  lights.update();
  expect(recast.size).toBe(0);
  grid.setOpaque(5, 2, true);
  lights.update();
  expect([...recast]).toEqual([0]);
});

test.each([
  [{ falloff: [0, 1, 0] }, "falloff"],
  [{ falloff: [1, -1, 0] }, "falloff"],
  [{ color: [300, 0, 0] }, "color"],
  [{ color: "red" }, "color"],
  [{ radius: 1.5 }, "radius"],
  [{ x: 9 }, "light x"],
])("a light with %j is refused by name, and leaves nothing behind", (wrong, name) => {
  const lights = new LightMap(Grid.from(3, 3, () => false));
  expect(() => lights.add({ x: 1, y: 1, radius: 2, color: [9, 9, 9], ...wrong })).toThrow(name);
  lights.update();
  expect(lights.at(1, 1)).toBe(0);
});
