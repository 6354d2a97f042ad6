// Where a map cannot say what is solid, the space round a building or a cave is open too, and often the largest area.
import { areasOf, type Ground, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { isWall, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Drawing } from "./drawing.ts";
import { type Box, emptyBox, stretch } from "./shapes.ts";

/** The least share of the map's edge that the outside has, and the most that a tunnel off the map gives an inside. */
const EDGE_SHARES = { outside: 0.25, inside: 0.1 };
/** Of the outside that lies among the walls. Anything smaller is a hut or a boulder in the open. */
const LEAST_INSIDE_SHARE = 0.2;
/** In cells. Anything smaller is a pocket in a thicket. */
const LEAST_EACH_WALL = 0.2;
const LEAST_REACH_SHARE = 0.3;
const LEAST_INSIDE_CELLS = 4;

function sizeOf({ left, top, right, bottom }: Box): number {
  return (right - left + 1) * (bottom - top + 1);
}

function edgeShareOf({ width, height }: Ground, area: readonly number[]): number {
  let count = 0;
  for (const cell of area) {
    const isAtSide = cell % width === 0 || cell % width === width - 1;
    const isAtEnd = cell < width || cell >= width * (height - 1);
    // An area that takes in a corner of the map is not walled round, however little of the edge it has.
    if (isAtSide && isAtEnd) count += EDGE_SHARES.inside * 2 * (width + height);
    if (isAtSide || isAtEnd) count++;
  }
  return count / (2 * (width + height));
}

function isOutside(ground: Ground, area: readonly number[]): boolean {
  return edgeShareOf(ground, area) >= EDGE_SHARES.outside;
}

/**
 * The walled area that a map is about, when the largest one only surrounds it. `areas` come largest first, and `signs`
 * are the cells of what has been placed: lights, monsters and the like.
 */
export function insideOf(ground: Ground, areas: readonly number[][], signs: ReadonlySet<number>): number[] | undefined {
  const [largest] = areas;
  if (!largest || !isOutside(ground, largest)) return undefined;
  const inside = areas.find((area) => edgeShareOf(ground, area) < EDGE_SHARES.inside);
  if (!inside || inside.length < LEAST_INSIDE_CELLS) return undefined;
  const [signsIn, signsOut] = [inside, largest].map((area) => area.filter((cell) => signs.has(cell)).length);
  if (signsIn > signsOut) return inside;
  const { width, terrain } = ground;
  const [box, reach] = [emptyBox(), emptyBox()];
  let walls = 0;
  for (let cell = 0; cell < terrain.length; cell++) {
    if (!isWall(terrain[cell])) continue;
    stretch(box, cell % width, Math.floor(cell / width));
    walls++;
  }
  if (inside.length < LEAST_EACH_WALL * walls) return undefined;
  for (const cell of inside) stretch(reach, cell % width, Math.floor(cell / width));
  const isAmongWalls = (cell: number): boolean =>
    cell % width >= box.left && cell % width <= box.right && cell >= box.top * width && cell < (box.bottom + 1) * width;
  const share = inside.length / largest.filter(isAmongWalls).length;
  // What is placed outside speaks for the outside, unless the walls are plainly the outline of the inside.
  if (signsOut > signsIn) return share >= 1 ? inside : undefined;
  // A winding tunnel has few cells, but runs about as far as the walls do.
  const isWinding = sizeOf(reach) >= LEAST_REACH_SHARE * sizeOf(box);
  return share >= LEAST_INSIDE_SHARE || isWinding ? inside : undefined;
}

/** The cells that are outside with every door shut. */
export function outdoorsOf(ground: Ground): Uint8Array {
  const outdoors = new Uint8Array(ground.terrain.length);
  for (const room of areasOf(ground, (terrain) => terrain === Terrain.floor))
    if (isOutside(ground, room)) for (const cell of room) outdoors[cell] = 1;
  return outdoors;
}

export function putInside(drawing: Drawing, inside: readonly number[]): void {
  drawing.heart = pointOf(drawing, inside[0]);
  drawing.report.note("the largest open area is taken for the outside, and the party is put inside");
}
