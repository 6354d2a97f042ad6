import { cavesLayout, hallsLayout, roomsLayout } from "@lanternfall/shared/dungeon/layouts.ts";
import { areasOf, type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { isWall } from "@lanternfall/shared/dungeon/terrain.ts";
import { type Color, Grid } from "@lanternfall/shared/sight.ts";

export const WIDTH = 61;
export const HEIGHT = 41;

const COLORS: Color[] = [
  [170, 235, 255],
  [255, 70, 60],
  [70, 255, 120],
  [80, 130, 255],
  [255, 90, 240],
];

/** What is on the lab's table. The first lamp is the player's eye, and the next is the second eye. */
export interface Bench {
  grid: Grid;
  lamps: (Point & { color: Color })[];
  /** At any point, not only a whole cell. */
  body: Point;
}

function benchOf(grid: Grid, eye: Point, body: Point, places: Point[]): Bench {
  return {
    grid,
    body,
    lamps: [{ ...eye, color: [255, 205, 140] }, ...places.map((place, index) => ({ ...place, color: COLORS[index] }))],
  };
}

const isBorder = (x: number, y: number): boolean => x === 0 || y === 0 || x === WIDTH - 1 || y === HEIGHT - 1;

export function hall(): Bench {
  const grid = Grid.from(
    WIDTH,
    HEIGHT,
    (x, y) =>
      isBorder(x, y) ||
      Math.abs(x - 14) + Math.abs(y - 24) === 4 ||
      (Math.abs(x - 30) === 22 && Math.abs(y - 20) === 18) ||
      (Math.abs(x - 30) === 4 && Math.abs(y - 20) === 1) ||
      (Math.abs(x - 30) === 5 && Math.abs(y - 20) === 11),
  );
  return benchOf(grid, { x: 30, y: 20 }, { x: 39.3, y: 23.6 }, [
    { x: 14, y: 24 },
    { x: 5, y: 4 },
    { x: 55, y: 4 },
    { x: 5, y: 36 },
    { x: 55, y: 36 },
  ]);
}

export function dungeon(): Bench {
  const random = new Random(String(Math.random()), "lab", 0, 32);
  const { ground } = random.pick([roomsLayout, cavesLayout, hallsLayout])(WIDTH, random, []);
  const grid = Grid.from(WIDTH, HEIGHT, (x, y) => isBorder(x, y) || isWall(ground.terrain[y * WIDTH + x]));
  const open = areasOf(ground)[0]
    .map((cell) => pointOf(ground, cell))
    .filter(({ x, y }) => !grid.isOpaque(x, y));
  const [eye, body, ...places] = random.sample(open, 2 + COLORS.length);
  return open.length < 300 ? dungeon() : benchOf(grid, eye, { x: body.x + 0.5, y: body.y + 0.5 }, places);
}
