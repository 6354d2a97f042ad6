import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../dungeon/random.ts";
import { ALGORITHMS, Fov } from "./fov.ts";
import { Grid } from "./grid.ts";
import { lineOfSight } from "./line-of-sight.ts";
import { SHAPES } from "./shapes.ts";
import { cellKey, slowFov } from "./slow-twin.ts";

const scenes = fc
  .record({
    width: fc.integer({ min: 1, max: 70 }),
    height: fc.integer({ min: 1, max: 45 }),
    density: fc.constantFrom(0, 0.03, 0.1, 0.3, 0.5),
    seed: fc.integer(),
    spot: fc.nat(),
  })
  .map(({ width, height, density, seed, spot }) => {
    const random = new Random(String(seed), "walls", 0, 16);
    const grid = Grid.from(width, height, () => random.chance(density));
    return { grid, x: spot % width, y: Math.floor(spot / width) % height };
  });
const radii = fc.oneof(fc.integer({ min: 0, max: 17 }), fc.integer({ min: 14, max: 40 }), fc.constant(Infinity));
const cones = fc.record({ direction: fc.integer({ min: -360, max: 720 }), angle: fc.integer({ min: 0, max: 360 }) });
const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 1, numRuns });

function picture({ width, height }, has) {
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (has(x, y) ? "o" : "·")).join(""),
  ).join("\n");
}

describe.each([...ALGORITHMS.map((algorithm) => ({ algorithm })), { algorithm: "portal", fillCorners: true }])(
  "%j",
  (base) => {
    test("sees what its slow twin sees, when reused across grids, radii and cones", async () => {
      const fovs = new Map(SHAPES.map((shape) => [shape, new Fov({ ...base, shape })]));
      await holds(
        250,
        scenes,
        radii,
        fc.constantFrom(...SHAPES),
        fc.option(cones, { nil: undefined, freq: 2 }),
        ({ grid, x, y }, radius, shape, cone) => {
          const fov = Object.assign(fovs.get(shape), { radius, cone }).compute(grid, x, y);
          const expected = slowFov(grid, { ...base, x, y, radius, shape, cone });
          const seen = () => picture(grid, (i, j) => fov.has(i, j));
          expect(seen()).toBe(picture(grid, (i, j) => expected.has(cellKey(i, j))));
          const visited = [];
          fov.forEach((i, j) => void visited.push(cellKey(i, j)));
          expect(visited.sort().join()).toBe([...expected].sort().join());
          expect(fov.size).toBe(expected.size);
          expect(seen()).toBe(picture(grid, (i, j) => expected.has(cellKey(i, j))));
        },
      );
    });

    test("sees the mirror image in a mirrored or transposed map", async () => {
      await holds(60, scenes, radii, ({ grid, x, y }, radius) => {
        const view = (g, i, j) => new Fov({ ...base, radius }).compute(g, i, j);
        const right = grid.width - 1;
        const plain = view(grid, x, y);
        const mirrored = view(
          Grid.from(grid.width, grid.height, (i, j) => grid.isOpaque(right - i, j)),
          right - x,
          y,
        );
        const transposed = view(
          Grid.from(grid.height, grid.width, (i, j) => grid.isOpaque(j, i)),
          y,
          x,
        );
        const expected = picture(grid, (i, j) => plain.has(i, j));
        expect(picture(grid, (i, j) => mirrored.has(right - i, j))).toBe(expected);
        expect(picture(grid, (i, j) => transposed.has(j, i))).toBe(expected);
      });
    });

    test("sees a straight wall whole, and nothing behind it", async () => {
      await holds(40, fc.integer({ min: 1, max: 20 }), fc.nat(60), (wall, x) => {
        const grid = Grid.from(61, 24, (_, y) => y === wall);
        const fov = new Fov(base).compute(grid, x, 0);
        expect(picture(grid, (i, j) => fov.has(i, j))).toBe(picture(grid, (_, j) => j <= wall));
      });
    });

    test("crosses a very large grid without recursion", () => {
      const grid = Grid.from(12000, 3, () => false);
      expect(new Fov(base).compute(grid, 0, 1).size).toBe(36000);
    });

    test("sees only its own cell at radius 0, even inside a wall", () => {
      expect(
        new Fov({ ...base, radius: 0 }).compute(
          Grid.from(3, 3, () => true),
          1,
          1,
        ).size,
      ).toBe(1);
    });
  },
);

test("between clear cells, symmetric sight goes both ways", async () => {
  await holds(40, scenes, radii, ({ grid, x, y }, radius) => {
    grid.setOpaque(x, y, false);
    const out = new Fov({ radius }).compute(grid, x, y);
    const back = new Fov({ radius });
    const clear = (i, j) => !grid.isOpaque(i, j);
    expect(picture(grid, (i, j) => clear(i, j) && back.compute(grid, i, j).has(x, y))).toBe(
      picture(grid, (i, j) => clear(i, j) && out.has(i, j)),
    );
  });
});

test("line of sight agrees with symmetric on every cell, walls too", async () => {
  await holds(200, scenes, ({ grid, x, y }) => {
    const fov = new Fov().compute(grid, x, y);
    expect(picture(grid, (i, j) => lineOfSight(grid, x, y, i, j))).toBe(picture(grid, (i, j) => fov.has(i, j)));
    expect(lineOfSight(grid, x, y, -1, y)).toBe(false);
  });
});

test("only portal is stopped by walls that touch at a corner", () => {
  const grid = Grid.from(3, 3, (x, y) => x + y === 1);
  const through = ALGORITHMS.filter((algorithm) => new Fov({ algorithm }).compute(grid, 0, 0).has(1, 1));
  expect(through).toEqual(["symmetric", "column", "recursive"]);
});

test.each([
  [undefined, 1, "square", []],
  [[2, 1], 2, "square", [0]],
  [[1, 1], 2, "square", [1, 2]],
  [[1, 1], 2, "circle", [2]],
  [[1, 1], 2, "rounded-square", [1, 2]],
])("Kok's worked case: wall %j, radius %i, %s", (wall, radius, shape, visible) => {
  const grid = Grid.from(3, 3, (x, y) => x === wall?.[0] && y === wall?.[1]);
  const fov = new Fov({ algorithm: "recursive", radius, shape }).compute(grid, 2, 2);
  expect([0, 1, 2].filter((x) => fov.has(x, 0))).toEqual(visible);
});

test.each([90, 180])("a %i° cone along an axis or a diagonal holds both of its edges exactly", (angle) => {
  const grid = Grid.from(201, 201, () => false);
  for (let direction = 0; direction < 360; direction += 45) {
    const fov = new Fov({ cone: { direction, angle } }).compute(grid, 100, 100);
    const [ax, ay] = [Math.cos, Math.sin].map((part) => Math.round(part((direction * Math.PI) / 180)));
    const inside = (x, y) => ax * x + ay * y >= (angle === 90 ? Math.abs(ax * y - ay * x) : 0);
    expect(picture(grid, (x, y) => fov.has(x, y))).toBe(picture(grid, (x, y) => inside(x - 100, y - 100)));
  }
});

const room = Grid.from(4, 4, () => false);
test.each([
  [() => new Fov().compute(room, 4, 0), "eye x must be a whole number from 0 to 3, not 4"],
  [() => new Fov().compute(room, 0, 0.5), "eye y"],
  [() => new Fov().compute([], 0, 0), "grid must be a Grid"],
  [() => new Fov({ radius: 2.5 }), "radius must be a whole number from 0, or Infinity, not 2.5"],
  [() => new Fov({ radius: -1 }), "radius"],
  [() => new Fov({ algorithm: "fast" }), 'algorithm must be one of symmetric, column, recursive, portal, not "fast"'],
  [() => new Fov({ shape: "star" }), "shape"],
  [() => new Fov({ fillCorners: true }), "fillCorners"],
  [() => new Fov({ cone: { direction: 0, angle: 400 } }), "cone.angle"],
  [() => new Fov({ cone: { angle: 40 } }), "cone.direction"],
  [() => Grid.from(0, 3, () => false), "width"],
  [() => room.setOpaque(0, 9, true), "cell y"],
  [() => lineOfSight(room, -1, 0, 1, 1), "eye x"],
  [() => lineOfSight(room, 0.5, -0.5, 1, 1), "eye y must be at least 0 and under 4, not -0.5"],
  [() => new Fov().compute(Array(9999).fill(0), 0, 0), /^grid must be a Grid, not .{60}…$/],
])("a wrong argument is named: %s", (call, message) => {
  expect(call).toThrow(message);
});
