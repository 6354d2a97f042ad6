import { expect, test } from "vitest";
import { Fov, Grid, LightMap, lineOfSight, Perception } from "../sight.ts";
import { ALGORITHMS } from "./fov.ts";
import { SHAPES } from "./shapes.ts";
import { cellKey, cellOf, slowFov, slowLight, slowPerception } from "./slow-twin.ts";
import { drawn, forSeeds, picture, scatter, someCell, someCone, someRadius } from "./testing/scenes.ts";

/** Looks with one to five eyes, and returns them. */
function lookWithSome(random, fov, grid, options) {
  return Array.from({ length: random.pick([1, 1, 2, 3, 5]) }, (_, index) => {
    const [x, y] = someCell(random, grid);
    const sight = { radius: someRadius(random), cone: someCone(random) };
    expect(Object.assign(fov, sight)[index === 0 ? "compute" : "add"](grid, x, y)).toBe(fov);
    if (random.chance(0.3)) fov.forEach(() => {});
    return { ...options, ...sight, x, y };
  });
}

test.each(ALGORITHMS)(
  "%s: every way to read gives the union of the eyes, when one Fov is reused",
  async (algorithm) => {
    const kinds = SHAPES.map((shape, index) => ({ algorithm, shape, sealCorners: index === 1 }));
    const fovs = kinds.map((options) => new Fov(options));
    await forSeeds(60, (random) => {
      const [grid, kind] = [scatter(random, 75, 45), random.between(0, 3)];
      const fov = fovs[kind];
      const expected = new Set(lookWithSome(random, fov, grid, kinds[kind]).flatMap((eye) => [...slowFov(grid, eye)]));
      const length = grid.width * grid.height + random.pick([0, 5]);
      // In the middle of a longer buffer, whose other bytes must be left alone too.
      const Kind = random.pick([Uint8Array, Uint8Array, Uint8ClampedArray, Float32Array, Array]);
      const whole = new Kind(length + 9).fill(7);
      const array = whole.subarray?.(3, 3 + length) ?? whole;
      const value = random.pick([1, 0, 200, 300, 2.5]);
      fov.mark(array, value);
      const marked = new Kind(length + 9).fill(7);
      for (const [x, y] of [...expected].map(cellOf)) marked[(Kind === Array ? 0 : 3) + y * grid.width + x] = value;
      expect(whole.join()).toBe(marked.join());
      expect(picture(grid, (x, y) => fov.has(x, y))).toBe(picture(grid, (x, y) => expected.has(cellKey(x, y))));
      const visited = [];
      fov.forEach((x, y) => void visited.push(cellKey(x, y)));
      expect(Array.from(fov, (cell) => cellKey(...cell)).join()).toBe(visited.join());
      expect(visited.sort().join()).toBe([...expected].sort().join());
      expect(fov.size).toBe(expected.size);
    });
  },
);

test("a team perceives what any of its eyes does, in the brightest light that one has", async () => {
  const rank = (light) => Math.max(light >> 16, (light >> 8) & 255, light & 255) * 2 ** 24 + light;
  const fov = new Fov();
  await forSeeds(50, (random) => {
    const grid = scatter(random, 45, 40, [0.1, 0.3]);
    const lights = new LightMap(grid);
    const lamps = Array.from({ length: 5 }, () => {
      const [x, y] = someCell(random, grid);
      return { x, y, radius: random.between(0, 12), color: [0, 0, 0].map(() => random.between(0, 255)) };
    });
    for (const lamp of lamps) lights.add(lamp);
    lights.update();
    const expected = new Map();
    for (const eye of lookWithSome(random, fov, grid, {})) {
      for (const [key, light] of slowPerception(grid, eye, slowLight(grid, lamps), 40)) {
        if (rank(light) >= rank(expected.get(key) ?? 0)) expected.set(key, light);
      }
    }
    const perception = new Perception(fov, lights, { threshold: 40 });
    const visited = new Map();
    perception.forEach((x, y, light) => void visited.set(cellKey(x, y), light));
    expect([...visited].sort().join(" ")).toBe([...expected].sort().join(" "));
    const agrees = (x, y) =>
      (perception.has(x, y) && perception.lightAt(x, y)) === (expected.get(cellKey(x, y)) ?? false);
    expect(picture(grid, agrees)).not.toContain("·");
  });
});

test("eyes far apart keep only what they see", () => {
  const grid = Grid.from(4200, 40, () => false);
  const fov = new Fov({ radius: 3 });
  const places = [10, 2058, 4106];
  for (const x of places) fov.add(grid, x, 10);
  expect(fov.size).toBe(3 * new Fov({ radius: 3 }).compute(grid, 10, 10).size);
  expect(places.map((x) => [fov.has(x + 3, 10), fov.has(x + 4, 10)])).toEqual(places.map(() => [true, false]));
  expect(fov.union.patches.byteLength).toBeLessThan(4000);
});

test("a refused eye or array changes nothing, and a loop may compute again", () => {
  const grid = drawn("..#..");
  const fov = new Fov();
  const array = new Uint8Array(5);
  fov.mark(array);
  expect([fov.size, [...fov], fov.has(0, 0), array.join("")]).toEqual([0, [], false, "00000"]);
  fov.add(grid, 0, 0);
  expect(() => fov.add(grid, 5, 0)).toThrow("eye x");
  expect(() => fov.add(drawn(".."), 0, 0)).toThrow("grid must be 5×1, as for the first eye");
  expect(() => fov.add(undefined, 0, 0)).toThrow("grid must be a Grid");
  expect(() => fov.mark(array.subarray(1))).toThrow("array.length must be at least 5, not 4");
  expect(() => fov.mark()).toThrow("array.length");
  fov.mark(array);
  expect(array.join("")).toBe("11100");
  expect(Array.from(fov, ([x]) => fov.compute(grid, 4, 0).list() && x).sort()).toEqual([0, 1, 2]);
});

test("every read answers for the cell that holds the point, and outside is unseen, dark and opaque", async () => {
  await forSeeds(40, (random) => {
    const grid = scatter(random, 20, 20, [0, 0.2]);
    const fov = new Fov();
    const [{ x: eyeX, y: eyeY }] = lookWithSome(random, fov, grid, {});
    const lights = new LightMap(grid);
    lights.add({ x: eyeX, y: eyeY, radius: 9, color: [255, 99, 9] });
    lights.update();
    const perception = new Perception(fov, lights);
    const read = (x, y, off = 0) => [
      grid.isOpaque(x, y),
      fov.has(x, y),
      lineOfSight(grid, eyeX + off, eyeY + off, x, y),
      perception.has(x, y),
      lights.at(x, y),
      perception.lightAt(x, y),
    ];
    for (let i = 0; i < 30; i++) {
      const [x, y] = someCell(random, grid);
      expect(read(x + random.fraction(), y + random.fraction(), random.fraction())).toEqual(read(x, y));
    }
    for (const off of [NaN, undefined, -0.5, -1, 20, 20.5, 65536, 2 ** 32, Infinity, -Infinity]) {
      expect([read(off, eyeY), read(eyeX, off)]).toEqual(Array(2).fill([true, false, false, false, 0, 0]));
    }
  });
});

test("however narrow, a cone holds the cell that it is aimed at, and only the cells in line with it", async () => {
  const grid = Grid.from(41, 41, () => false);
  const fov = new Fov();
  await forSeeds(100, (random) => {
    const [dx, dy] = [random.between(-20, 20), random.between(1, 20) * random.pick([-1, 1])];
    const direction = (Math.atan2(dy, dx) * 180) / Math.PI + random.pick([0, 360, -720]);
    fov.cone = { direction, angle: random.pick([0, 1e-12, 1e-8, 1e-3]) };
    fov.compute(grid, 20, 20);
    expect(picture(grid, (x, y) => fov.has(x, y))).toBe(
      picture(grid, (x, y) => (x - 20) * dy === (y - 20) * dx && (y - 20) * dy >= 0),
    );
  });
});

test("a cleared view is empty, and takes eyes on a grid of any size", () => {
  const grid = drawn("..#..");
  const fov = new Fov();
  const perception = new Perception(fov, new LightMap(grid));
  for (const eyes of [[0], [0, 4]]) {
    for (const x of eyes) fov.add(grid, x, 0);
    const array = new Uint8Array(5);
    fov.clear().mark(array);
    perception.forEach(() => void expect.fail("perceived"));
    expect([fov.size, [...fov], fov.has(0, 0), perception.has(0, 0)]).toEqual([0, [], false, false]);
    expect(array.join("")).toBe("00000");
  }
  expect([...fov.add(drawn(".."), 1, 0)].sort().join(" ")).toBe("0,0 1,0");
});

test("forEach visits the cells that it started with, whatever the visit does to the view", () => {
  const grid = Grid.from(20, 20, () => false);
  const fov = new Fov({ radius: 3 });
  for (const meddle of [(x, y) => fov.add(grid, x, y), (x, y) => [...fov.compute(grid, x, y)], () => fov.clear()]) {
    const expected = [...fov.compute(grid, 9, 9)];
    const visited = [];
    fov.forEach((x, y) => {
      visited.push([x, y]);
      meddle(x, y);
    });
    expect(visited).toEqual(expected);
  }
});

test("perception lists what it has, when the view's grid and the lights' differ in size", async () => {
  await forSeeds(40, (random) => {
    const [seen, lit] = [scatter(random, 30, 30, [0.1]), scatter(random, 30, 30, [0.1])];
    const lights = new LightMap(lit);
    lights.add({ x: 0, y: 0, radius: 40, color: [255, 255, 255] });
    lights.update();
    const perception = new Perception(new Fov({ radius: 8 }).compute(seen, ...someCell(random, seen)), lights);
    const visited = new Set();
    perception.forEach((x, y) => void visited.add(cellKey(x, y)));
    expect(picture(seen, (x, y) => visited.has(cellKey(x, y)))).toBe(picture(seen, (x, y) => perception.has(x, y)));
  });
});

test.each([10, "portal", null])("%s in place of options is refused", (wrong) => {
  const grid = drawn("..");
  const lights = new LightMap(grid);
  for (const call of [
    () => new Fov(wrong),
    () => new LightMap(grid, wrong),
    () => new Perception(new Fov(), lights, wrong),
    () => lights.add(wrong),
    () => lights.add({ x: 0, y: 0, radius: 1, color: [1, 1, 1] }).set(wrong),
  ])
    expect(call).toThrow("options must be an object");
});
