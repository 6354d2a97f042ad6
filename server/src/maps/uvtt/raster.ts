// In Universal VTT a wall is a line between squares. Here it has to be a row of cells, so each square becomes
// `scale` cells across, and the lines of the square grid fall on the middles of cells.
import { cornerJoints, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { blankDrawing, type Drawing, holds } from "../drawing/drawing.ts";
import { traceLine } from "../drawing/lines.ts";
import { type Budget, COST } from "../source/budget.ts";

export interface Portal {
  from: Point;
  to: Point;
  /** A door, shut or open, or bars for a window. */
  terrain: Terrain;
}

/** In squares, from the map's top left corner. */
export interface Sketch {
  width: number;
  height: number;
  walls: Point[][];
  doors: Portal[];
  budget: Budget;
}

export function scaled({ x, y }: Point, scale: number): Point {
  return { x: x * scale + 0.5, y: y * scale + 0.5 };
}

export function cellOf(point: Point, scale: number): Point {
  const { x, y } = scaled(point, scale);
  return { x: Math.floor(x), y: Math.floor(y) };
}

export function sideAt(squares: number, scale: number): number {
  return Math.ceil(squares * scale) + 1;
}

export function rasterise(sketch: Sketch, scale: number): Drawing {
  const drawing = blankDrawing(
    `a Universal VTT map at ${scale} cells to a square`,
    "resolution.map_size",
    { width: sideAt(sketch.width, scale), height: sideAt(sketch.height, scale) },
    Terrain.floor,
    sketch.budget,
  );
  const { terrain, width } = drawing;
  for (const line of sketch.walls) {
    for (let i = 1; i < line.length; i++)
      traceLine(drawing, scaled(line[i - 1], scale), scaled(line[i], scale), (x, y) =>
        terrain.fill(Terrain.wall, y * width + x, y * width + x + 1),
      );
  }
  for (const { from, to, terrain: filling } of sketch.doors) {
    const cells: number[] = [];
    traceLine(drawing, scaled(from, scale), scaled(to, scale), (x, y) => cells.push(y * width + x));
    // The two ends are the jambs. Some tools draw the wall on through the doorway, so the rest is cut out of it.
    sketch.budget.spend("portals", cells.length * COST.cell);
    const inner = new Set(cells.slice(1, -1));
    const middle = cellOf({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, scale);
    if (holds(drawing, middle.x, middle.y)) inner.add(middle.y * width + middle.x);
    for (const cell of cells) if (inner.has(cell) || terrain[cell] !== Terrain.wall) terrain[cell] = filling;
  }
  // Nobody can walk through a corner joint, so filling it costs no way and keeps the light in.
  for (
    let joints = cornerJoints(drawing), round = 0;
    joints.length > 0 && round < 8;
    joints = cornerJoints(drawing), round++
  ) {
    for (const cell of joints) {
      const gap = [cell, cell + 1, cell + width, cell + width + 1].find((part) => terrain[part] === Terrain.floor);
      if (gap !== undefined) terrain[gap] = Terrain.wall;
    }
  }
  return drawing;
}
