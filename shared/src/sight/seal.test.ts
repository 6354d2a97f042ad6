import { describe, expect, test } from "vitest";
import { Fov, Grid, LightMap } from "../sight.ts";
import { ALGORITHMS } from "./fov.ts";
import { SHAPES } from "./shapes.ts";
import { cellKey, slowFov } from "./slow-twin.ts";
import { drawn, forSeeds, picture, scatter, someCell, someCone, someRadius } from "./testing/scenes.ts";

const shown = (grid, fov) => picture(grid, (x, y) => fov.has(x, y));

describe.each(ALGORITHMS)("%s with sealed corners", (algorithm) => {
  test("sees what its slow twin sees, and no more than it does unsealed", async () => {
    await forSeeds(120, (random) => {
      const grid = scatter(random, 50, 40, [0.1, 0.2, 0.3, 0.5]);
      const [x, y] = someCell(random, grid);
      const plain = { algorithm, shape: random.pick(SHAPES), radius: someRadius(random), cone: someCone(random) };
      const options = { ...plain, sealCorners: true, fillCorners: random.chance(0.3) };
      const sealed = new Fov(options).compute(grid, x, y);
      const expected = slowFov(grid, { ...options, x, y });
      expect(shown(grid, sealed)).toBe(picture(grid, (i, j) => expected.has(cellKey(i, j))));
      const open = new Fov({ ...plain, fillCorners: options.fillCorners && algorithm === "portal" }).compute(
        grid,
        x,
        y,
      );
      expect([...sealed].filter(([i, j]) => !open.has(i, j))).toEqual([]);
    });
  });

  test("sees only what can be walked to without a diagonal step, and the walls beside that", async () => {
    await forSeeds(100, (random) => {
      const grid = scatter(random, 40, 40, [0.3, 0.4, 0.5]);
      const eye = someCell(random, grid);
      const reached = new Map([[cellKey(...eye), eye]]);
      for (const [x, y] of reached.values()) {
        if (grid.isOpaque(x, y) && (x !== eye[0] || y !== eye[1])) continue;
        for (const cell of [
          [x - 1, y],
          [x + 1, y],
          [x, y - 1],
          [x, y + 1],
        ])
          reached.set(cellKey(...cell), cell);
      }
      const fov = new Fov({ algorithm, radius: someRadius(random), sealCorners: true }).compute(grid, ...eye);
      expect([...fov].filter((cell) => !reached.has(cellKey(...cell)))).toEqual([]);
    });
  });

  test("a diamond shows and lights nothing outside it, wall or ground, from any cell inside", () => {
    for (const size of [1, 2, 5, 17]) {
      const side = 2 * size + 5;
      const steps = (x, y) => Math.abs(x - size - 2) + Math.abs(y - size - 2);
      const grid = Grid.from(side, side, (x, y) => steps(x, y) === size || (steps(x, y) > size && x % 3 === 0));
      const fov = new Fov({ algorithm, sealCorners: true }).compute(grid, size + 2, size + 2);
      const lights = new LightMap(grid, { algorithm, sealCorners: true });
      for (let cell = 0; cell < side * side; cell++) {
        const [x, y] = [cell % side, Math.floor(cell / side)];
        if (steps(x, y) >= size) continue;
        fov.add(grid, x, y);
        lights.add({ x, y, radius: Infinity, color: [255, 255, 255] });
      }
      lights.update();
      expect(shown(grid, fov)).toBe(picture(grid, (x, y) => steps(x, y) <= size));
      expect(picture(grid, (x, y) => lights.at(x, y))).toBe(picture(grid, (x, y) => steps(x, y) < size));
    }
  });

  test("a room's inside corners show only with fillCorners, and a hollow one never", () => {
    const room = drawn(".####", "#...#", "#...#", "#####");
    const view = (fillCorners) =>
      shown(room, new Fov({ algorithm, sealCorners: true, fillCorners }).compute(room, 2, 1));
    expect(view(false)).toBe("·ooo·\nooooo\nooooo\n·ooo·");
    expect(view(true)).toBe("·oooo\nooooo\nooooo\nooooo");
  });
});

test("between clear cells, sealed symmetric sight goes both ways", async () => {
  await forSeeds(100, (random) => {
    const grid = scatter(random, 40, 30, [0.1, 0.2, 0.3]);
    const [x, y] = someCell(random, grid);
    grid.setOpaque(x, y, false);
    const options = { radius: someRadius(random), sealCorners: true, fillCorners: random.chance(0.3) };
    const [out, back] = [new Fov(options).compute(grid, x, y), new Fov(options)];
    expect(picture(grid, (i, j) => !grid.isOpaque(i, j) && back.compute(grid, i, j).has(x, y))).toBe(
      picture(grid, (i, j) => !grid.isOpaque(i, j) && out.has(i, j)),
    );
  });
});
