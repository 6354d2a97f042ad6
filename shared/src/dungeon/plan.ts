import type { Color } from "../light/light.ts";
import { isPassable, isWall, Terrain } from "./terrain.ts";

export interface Point {
  x: number;
  y: number;
}

export interface Glow extends Point {
  radius: number;
  color: Color;
}

export interface Placed extends Point {
  kind: string;
  /** A monster that sleeps until light or noise wakes it. */
  asleep?: boolean;
}

/** What a letter of a text map stands for. */
export interface Mark {
  terrain: Terrain;
  /** The plan's list that `thing` goes on. */
  list?: "monsters" | "items" | "fixtures";
  thing?: Omit<Placed, "x" | "y">;
  /** It gives one of the floor's own lights. */
  glows?: boolean;
}

/** A rectangle of terrain. A cell's number is `y * width + x`. */
export interface Ground {
  width: number;
  height: number;
  terrain: Uint8Array;
}

/** A floor before anyone has set foot on it. Its outermost cells are solid, so no walk or view leaves it. */
export interface Plan extends Ground {
  arrival: Point;
  /** The stairs, or on the last floor the boss's place. */
  goal: Point;
  glows: Glow[];
  /** With none, the floor is stocked when it is entered. */
  monsters: Placed[];
  items: Placed[];
  /** Beacons, mirrors and the like, each on its own terrain. Plans of the first release have no list. */
  fixtures?: Placed[];
  /** Rectangles that hold only what was drawn in them. Play adds no monster or item there. */
  drawn?: (Point & { width: number; height: number })[];
  /** Where rivals start, on a floor with two or more such places. The first is the arrival. */
  starts?: Point[];
}

export function solidGround(width: number, height: number): Ground {
  return { width, height, terrain: new Uint8Array(width * height).fill(Terrain.wall) };
}

export function pointOf({ width }: Ground, cell: number): Point {
  return { x: cell % width, y: Math.floor(cell / width) };
}

export function cellAt({ width }: Ground, { x, y }: Point): number {
  return y * width + x;
}

/** Every cell that can be walked to from `start` with no secret, nearest first. Marks them in `visited`. */
export function walkFrom(
  ground: Ground,
  start: number,
  visited = new Uint8Array(ground.terrain.length),
  passes = isPassable,
): number[] {
  const { width, terrain } = ground;
  const order = [start];
  const reach = (cell: number): void => {
    if (visited[cell] !== 0 || !passes(terrain[cell])) return;
    visited[cell] = 1;
    order.push(cell);
  };
  visited[start] = 1;
  for (let i = 0; i < order.length; i++) {
    const cell = order[i];
    if (cell >= width) reach(cell - width);
    if (cell % width > 0) reach(cell - 1);
    if (cell % width < width - 1) reach(cell + 1);
    if (cell + width < terrain.length) reach(cell + width);
  }
  return order;
}

/** How many steps along rows and columns each cell is from `start`, or Infinity. */
export function stepsFrom(ground: Ground, start: number): Float32Array {
  const { width, terrain } = ground;
  const steps = new Float32Array(terrain.length).fill(Infinity);
  for (const cell of walkFrom(ground, start))
    steps[cell] =
      cell === start ? 0 : 1 + Math.min(steps[cell - 1], steps[cell + 1], steps[cell - width], steps[cell + width]);
  return steps;
}

/** The connected walkable areas, largest first. */
export function areasOf(ground: Ground, passes = isPassable): number[][] {
  const visited = new Uint8Array(ground.terrain.length);
  const areas: number[][] = [];
  for (let cell = 0; cell < visited.length; cell++) {
    if (visited[cell] === 0 && passes(ground.terrain[cell])) areas.push(walkFrom(ground, cell, visited, passes));
  }
  return areas.sort((a, b) => b.length - a.length);
}

/** The top-left cell of each 2×2 block in which two walls touch only at a corner. Sight leaks through those. */
export function cornerJoints({ width, height, terrain }: Ground): number[] {
  const joints: number[] = [];
  for (let y = 0; y < height - 1; y++) {
    for (let cell = y * width, end = cell + width - 1; cell < end; cell++) {
      const wall = isWall(terrain[cell]);
      if (wall === isWall(terrain[cell + 1]) || wall === isWall(terrain[cell + width])) continue;
      if (wall === isWall(terrain[cell + width + 1])) joints.push(cell);
    }
  }
  return joints;
}
