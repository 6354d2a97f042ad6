import { expect, test } from "vitest";
import { bodyInSight, clearLine, Grid } from "../sight.ts";
import { slowClearLine, slowGap } from "./testing/exact-lines.ts";
import { drawn, forSeeds, picture, scatter } from "./testing/scenes.ts";

/** Coordinates of one kind for a whole case, so that many lines meet corners exactly or miss them by a last bit. */
function coordinates(random, kinds = 7) {
  const below = (count) => random.between(0, count - 1);
  const kind = below(kinds);
  return (side) => {
    const whole = below(side);
    if (kind === 0) return whole + below(2 ** 30) / (2 ** 30 - 1);
    if (kind < 5) return whole + below([1, 2, 4, 10][kind - 1]) / [1, 2, 4, 10][kind - 1];
    if (kind === 5) return (whole + below(2) / 2) * (1 + (below(3) - 1) * Number.EPSILON);
    return whole || random.pick([0, 5e-324, 1e-323, 1e-300, 1e-160, 1e-20]);
  };
}

const told = (grid, numbers) => `${numbers.join(", ")} in\n${picture(grid, (x, y) => grid.isOpaque(x, y))}`;

test("a line is clear exactly when its twin in whole numbers says so", async () => {
  const answers = [0, 0];
  await forSeeds(500, (random) => {
    const grid = scatter(
      random,
      ...random.pick([
        [4, 4, [0.3]],
        [9, 9],
        [80, 5],
        [5, 80],
        [40, 40, [0.03]],
      ]),
    );
    const next = coordinates(random);
    for (let i = 0; i < 20; i++) {
      const ends = [grid.width, grid.height, grid.width, grid.height].map(next);
      const clear = clearLine(grid, ...ends);
      answers[+clear]++;
      if (clear !== slowClearLine(grid, ...ends)) expect.fail(`${clear} for ${told(grid, ends)}`);
    }
  });
  expect(Math.min(...answers)).toBeGreaterThan(2000);
});

test("a body shows as soon as its radius reaches what can be seen, and not a thousandth of a cell sooner", async () => {
  let hidden = 0;
  await forSeeds(120, (random) => {
    const grid = scatter(
      random,
      ...random.pick([
        [7, 7],
        [7, 7],
        [40, 3],
        [3, 40],
      ]),
      [0.1, 0.2, 0.35],
    );
    const next = coordinates(random, random.chance(0.05) ? 7 : 6);
    const ends = [next(grid.width), next(grid.height), next(grid.width + 2) - 1, next(grid.height + 2) - 1];
    const gap = slowGap(grid, ...ends);
    const shows = (radius) => bodyInSight(grid, ...ends, radius);
    expect(shows(0)).toBe(clearLine(grid, ...ends));
    if (gap === Infinity) return expect(shows(100)).toBe(false);
    if (gap > 0.001) hidden++;
    for (const radius of [gap + 1e-9, gap + 0.3, gap + 5, Infinity, gap - 0.001, gap / 2 - 0.001]) {
      if (radius > 0 && shows(radius) !== radius > gap) expect.fail(`gap ${gap} for ${told(grid, [...ends, radius])}`);
    }
  });
  expect(hidden).toBeGreaterThan(30);
});

test("a line grazes one corner, but never slips between two", () => {
  for (const [grid, clear] of [
    [drawn(".#", ".."), true],
    [drawn("..", "#."), true],
    [drawn(".#", "#."), false],
  ]) {
    expect([clearLine(grid, 0.5, 0.5, 1.5, 1.5), clearLine(grid, 1, 1, 0.5, 0.5)]).toEqual([clear, clear]);
    expect(bodyInSight(grid, 0.5, 0.5, 1.5, 1.5, 0.45)).toBe(clear);
  }
  expect(clearLine(drawn("#.", ".#"), 1.5, 0.5, 0.5, 1.5)).toBe(false);
  expect(clearLine(drawn("#..#", ".##."), 0, 1, 3.5, 1)).toBe(false);
});

test("a body shows along a line of no width, and not when the eye is a last bit off it", () => {
  const grid = drawn(".#....", "......", "......", "..#...", "......", "......");
  expect(bodyInSight(grid, 0.5, 0.5, 5.6, 5.4, 0.2)).toBe(true);
  expect(bodyInSight(grid, 0.5 + 2 ** -53, 0.5, 5.6, 5.4, 0.2)).toBe(false);
});

test("lines and bodies work across the largest grid, and through a thicket of beams", () => {
  const long = Grid.from(16384, 3, (x, y) => x === 8192 && y === 0);
  expect(clearLine(long, 1, 0, 16383, 2)).toBe(true);
  expect(clearLine(long, 1, 0, 16383, 2 - 2 ** -52)).toBe(false);
  const comb = Grid.from(900, 1000, (x, y) => (y === 500 && x % 2 === 0) || y === 501);
  expect([497, 499].map((radius) => bodyInSight(comb, 450.5, 0.5, 450.5, 999, radius))).toEqual([false, true]);
  const beside = Grid.from(1000, 900, (x, y) => (y === 450 && x % 2 === 0) || y === 451);
  expect([447, 449].map((radius) => bodyInSight(beside, 0.5, 0.5, 900, 899, radius))).toEqual([false, true]);
});

test("NaN and points outside are out of sight, and wrong arguments are named", () => {
  const grid = drawn("..", "..");
  for (const wrong of [NaN, undefined, -0.5, 2.5, Infinity, -Infinity, 2 ** 32]) {
    for (let i = 0; i < 4; i++) {
      const ends = [1, 1, 1, 1].with(i, wrong);
      expect([clearLine(grid, ...ends), bodyInSight(grid, ...ends, 0.4)]).toEqual([false, false]);
    }
  }
  expect(bodyInSight(grid, 1, 1, -0.5, 1, 0.6)).toBe(true);
  expect(() => clearLine([], 0, 0, 1, 1)).toThrow("grid must be a Grid");
  for (const radius of [-1, NaN, undefined]) expect(() => bodyInSight(grid, 0, 0, 1, 1, radius)).toThrow("radius");
});
