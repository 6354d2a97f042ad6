import { expect, test } from "vitest";
import { ALGORITHMS } from "../sight/fov.ts";
import { SHAPES } from "../sight/shapes.ts";
import { cellKey, slowLight } from "../sight/slow-twin.ts";
import { drawn, forSeeds, picture, scatter, someCell, someCone, someRadius } from "../sight/testing/scenes.ts";
import { LightMap } from "../sight.ts";

const STEPS = { north: [0, -1], east: [1, 0], south: [0, 1], west: [-1, 0] };

/** The red, green and blue that some lamps give a cell, each worked out alone. */
function slowSums(grid, lamps, optics) {
  const shares = lamps.map((lamp) => {
    const [dx, dy] = STEPS[lamp.face] ?? [0, 0];
    const from = { ...lamp, ...optics, x: lamp.x + dx, y: lamp.y + dy };
    const lit = lamp.face && grid.isOpaque(from.x, from.y) ? new Map() : slowLight(grid, [from]);
    return (x, y) => ((x - from.x) * dx + (y - from.y) * dy >= 0 && lit.get(cellKey(x, y))) || 0;
  });
  return (x, y) =>
    [16, 8, 0].map((shift) =>
      Math.min(
        255,
        shares.reduce((sum, at) => sum + ((at(x, y) >> shift) & 255), 0),
      ),
    );
}

test("lights on faces and off them equal their twins after any change, and any rectangle copies as RGBA", async () => {
  await forSeeds(40, (random) => {
    const grid = scatter(random, 40, 36, [0, 0.1, 0.3]);
    const optics = { algorithm: random.pick(ALGORITHMS), shape: random.pick(SHAPES), sealCorners: random.chance(0.5) };
    const someLamp = () => {
      const [x, y] = someCell(random, grid);
      const color = [0, 0, 0].map(() => random.between(0, 255));
      const face = random.pick([...Object.keys(STEPS), undefined, undefined]);
      return { x, y, color, face, radius: random.pick([1, someRadius(random)]), cone: someCone(random) };
    };
    const lights = new LightMap(grid, optics);
    const lamps = [someLamp(), someLamp(), someLamp()];
    const handles = lamps.map((lamp) => lights.add(lamp));
    for (let step = 0; step < 12; step++) {
      const before = new Uint8Array(4 * grid.width * grid.height);
      lights.copyRgba(before);
      const which = random.between(0, 2);
      const [name, value] = random.pick(Object.entries(someLamp()));
      const [x, y] = [lamps[which].x, lamps[which].y].map((at) => at + random.between(-2, 2));
      if (random.chance(0.5)) handles[which].set({ [name]: Object.assign(lamps[which], { [name]: value })[name] });
      else if (x >= 0 && y >= 0 && x < grid.width && y < grid.height) grid.setOpaque(x, y, !grid.isOpaque(x, y));
      const told = [];
      lights.onChange = (...box) => told.push(box);
      lights.update();
      const isKept = (i, j) =>
        new DataView(before.buffer).getUint32(4 * (j * grid.width + i)) >>> 8 === lights.at(i, j);
      const isTold = (i, j) =>
        told.some(([left, top, right, bottom]) => i >= left && i <= right && j >= top && j <= bottom);
      expect(picture(grid, (i, j) => isTold(i, j) || isKept(i, j))).not.toContain("·");
    }
    const expected = slowSums(grid, lamps, optics);
    const [left, top, width, height] = [-3, -3, 45, 40].map((near) => near + random.between(-2, 6));
    const bytes = new (random.pick([Uint8Array, Uint8ClampedArray]))(4 * width * height + 1).fill(9);
    lights.copyRgba(bytes, left + random.fraction(), top, width, height);
    const pixels = Array.from({ length: width * height }, (_, i) => [
      ...expected(left + (i % width), top + Math.floor(i / width)),
      255,
    ]);
    expect(bytes.join()).toBe([...pixels, 9].join());
  });
});

test("a light on a wall's face lights one room, even beside a doorway", () => {
  const grid = drawn("...#...", ".......", "...#...");
  const lights = new LightMap(grid);
  const lit = () => lights.update() ?? picture(grid, (x, y) => lights.at(x, y));
  const torch = lights.add({ x: 3, y: 0, radius: 9, color: [255, 180, 90], face: "east" });
  expect(lit()).toBe("····ooo\n····ooo\n····ooo");
  torch.set({ face: "west" });
  expect(lit()).toBe("ooo····\nooo····\nooo····");
  torch.set({ face: "north" });
  expect(lit()).not.toContain("o");
  expect(() => torch.set({ face: "up" })).toThrow('face must be one of north, east, south, west, not "up"');
});

test.each([
  [255, 255, 255],
  [255, 1, 0],
  [0, 255, 2],
  [3, 0, 255],
])("a thousand lights of %i, %i, %i on one cell clamp, and come away exactly", (...color) => {
  const lights = new LightMap(drawn("..."));
  const all = Array.from({ length: 1000 }, () => lights.add({ x: 1, y: 0, radius: 1, color, falloff: [1, 254, 0] }));
  const bytes = new Uint8Array(8);
  for (let count = all.length; count >= 0; all[--count]?.remove()) {
    lights.update();
    lights.copyRgba(bytes, 0, 0, 2, 1);
    const sums = (divisor) => color.map((part) => Math.min(255, count * Math.round(part / divisor)));
    expect(bytes.join()).toBe([sums(255), 255, sums(1), 255].join());
  }
});

test("a rectangle that makes no sense is refused by name, and one far away is dark", () => {
  const lights = new LightMap(drawn("..", ".."));
  lights.add({ x: 0, y: 0, radius: 2, color: [9, 9, 9] });
  lights.update();
  const bytes = new Uint8Array(4);
  expect(() => lights.copyRgba(bytes)).toThrow("bytes.length must be at least 16, not 4");
  expect(() => lights.copyRgba(new Float32Array(16))).toThrow("bytes must be a Uint8Array");
  for (const [index, name] of ["left", "top", "width", "height"].entries()) {
    expect(() => lights.copyRgba(bytes, ...[0, 0, 1, 1].with(index, NaN))).toThrow(`${name} must be`);
  }
  lights.copyRgba(bytes, 2 ** 32, 0, 1, 1);
  expect([...bytes]).toEqual([0, 0, 0, 255]);
});
