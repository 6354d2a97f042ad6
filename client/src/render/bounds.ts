import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { shape } from "./pen.ts";
import type { Scenery } from "./scenery.ts";

const MARKS_EACH_CELL = 2;

/** Marks the edge of all that is so many king's moves from a cell, on ground that is known. `share` of it is bright. */
export function drawBounds(
  { pen, percept, glow, time }: Scenery,
  middle: { x: number; y: number },
  cells: number,
  color: string,
  share: number,
): void {
  const half = cells + 0.4;
  const count = 4 * (2 * cells + 1) * MARKS_EACH_CELL;
  for (let i = 0; i < count; i++) {
    // Clockwise from the middle of the top.
    const round = ((4 * i) / count + 0.5) % 4;
    const along = ((round % 1) * 2 - 1) * half;
    const [dx, dy] = [
      [along, -half],
      [half, along],
      [-along, half],
      [-half, -along],
    ][Math.floor(round)];
    const [x, y] = [middle.x + dx, middle.y + dy];
    if (percept.memory.terrainAt(Math.round(x), Math.round(y)) <= Terrain.wall) continue;
    const isBright = i < count * share;
    const size = isBright ? 0.085 + 0.02 * Math.sin(time / 300 - i * 0.6) : 0.06;
    pen.globalAlpha = (isBright ? 0.95 : 0.5) * (glow.levelAt(Math.round(x), Math.round(y)) < 0 ? 0.6 : 1);
    shape(pen, isBright ? color : "#ffffff", x - size, y, x, y - size, x + size, y, x, y + size);
  }
  pen.globalAlpha = 1;
}
