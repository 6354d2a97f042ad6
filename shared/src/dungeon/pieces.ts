// A set piece: a small text map that is turned, flipped and pressed into a floor.
import type { Decor } from "./furnish.ts";
import type { Box } from "./layouts.ts";
import { cellAt, type Mark, type Plan, type Point } from "./plan.ts";
import type { Random } from "./random.ts";
import { Terrain } from "./terrain.ts";

export type Legend = ReadonlyMap<string, Mark>;

/** A piece's rows at their place on a floor. A space is no part of the piece. */
export interface Site extends Box {
  rows: readonly string[];
}

export const ORIENTATIONS = 8;
const GLOW_CELLS = 4;

/** The rows of an indented picture, all of one length, in one of its eight orientations. */
export function rowsOfPiece(picture: string, orientation = 0): string[] {
  const lines = picture.split("\n").filter((line) => line.trim() !== "");
  const indent = Math.min(...lines.map((line) => line.search(/\S/)));
  const width = Math.max(...lines.map((line) => line.length));
  let rows = lines.map((line) => [...line.padEnd(width).slice(indent)]);
  const [isTransposed, isMirrored, isUpsideDown] = [1, 2, 4].map((bit) => (orientation & bit) !== 0);
  if (isTransposed) rows = rows[0].map((_, x) => rows.map((row) => row[x]));
  if (isMirrored) for (const row of rows) row.reverse();
  if (isUpsideDown) rows.reverse();
  // One flip changes a mirror's slant. Transposing does not.
  const slanted = (mirror: string): string => (isMirrored === isUpsideDown ? mirror : mirror === "/" ? "\\" : "/");
  return rows.map((row) => row.join("").replace(/[/\\]/g, slanted));
}

/** Where in a piece's rows the letters are whose marks pass a test. */
export function marksOf(rows: readonly string[], legend: Legend, has: (mark: Mark) => boolean): Point[] {
  const found: Point[] = [];
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) if (has(legend.get(row[x]) as Mark)) found.push({ x, y });
  });
  return found;
}

/** Rectangles that cover a piece: one for each run of rows that begin and end together. */
export function boxesOf({ x, y, rows }: Site): Box[] {
  const boxes: Box[] = [];
  rows.forEach((row, down) => {
    const box = { x: x + row.search(/\S/), y: y + down, width: row.trim().length, height: 1 };
    const last = boxes.at(-1);
    if (last?.x === box.x && last.width === box.width) last.height++;
    else boxes.push(box);
  });
  return boxes;
}

/** Draws a piece on a plan, and gives its cells the number `owner` in `owners`. */
export function stamp(
  plan: Required<Omit<Plan, "starts">>,
  site: Site,
  { legend, decor, owners, owner }: { legend: Legend; decor: Decor; owners: Uint8Array; owner: number },
  random: Random,
): void {
  const color = random.pick(decor.colors);
  plan.drawn.push(...boxesOf(site));
  site.rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      if (row[x] === " ") continue;
      const at = { x: site.x + x, y: site.y + y };
      const { terrain, list, thing, glows } = legend.get(row[x]) as Mark;
      plan.terrain[cellAt(plan, at)] = terrain;
      owners[cellAt(plan, at)] = owner;
      if (list && thing) plan[list].push({ ...thing, ...at });
      if (glows) plan.glows.push({ ...at, radius: GLOW_CELLS, color });
      if (terrain === Terrain.arrival) plan.arrival = at;
      if (terrain === Terrain.stairs) plan.goal = at;
    }
  });
}
