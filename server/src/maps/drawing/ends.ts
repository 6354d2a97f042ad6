// Picks the arrival and the stairs from all that a map offers for them.
import { cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { isPassable, isWall, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { quote } from "../source/fault.ts";
import { addStart, type Drawing, holds, markEnd } from "./drawing.ts";

export interface End {
  end: "arrival" | "stairs";
  /** The least doubtful is taken. */
  doubt: number;
  at: Point;
  place: string;
}

/** A thing whose name only suggests an end. */
export type Hint = Omit<End, "doubt"> & { name: string };

const FARTHEST_MOVE = 3;

function around(drawing: Drawing, at: Point, reach: number): Point[] {
  const steps = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  const distance = ({ x, y }: Point): number => Math.hypot(x - at.x, y - at.y);
  return steps
    .flatMap((dy) => steps.map((dx) => ({ x: at.x + dx, y: at.y + dy })))
    .filter((cell) => holds(drawing, cell.x, cell.y) && distance(cell) <= reach)
    .sort((a, b) => distance(a) - distance(b));
}

/** An end in a wall's face is a way through it. One deep in a wall would be a cell with no way out. */
function freed(drawing: Drawing, { end, at, place }: End): Point {
  const terrainAt = (cell: Point): number => drawing.terrain[cellAt(drawing, cell)];
  const isOpen = (cell: Point): boolean => isPassable(terrainAt(cell)) || terrainAt(cell) === Terrain.secretDoor;
  if (!isWall(terrainAt(at)) || around(drawing, at, 1).some(isOpen)) return at;
  const free = around(drawing, at, FARTHEST_MOVE).find((cell) => terrainAt(cell) === Terrain.floor);
  if (free)
    drawing.report.warn(place, `the ${end} would be walled in at ${at.x},${at.y}, and ${free.x},${free.y} is used`);
  return free ?? at;
}

/** Gives back the hints that were not needed, or did not stand on the floor. */
export function settleEnds(drawing: Drawing, ends: readonly End[], hints: readonly Hint[]): Hint[] {
  // Of a start that is painted over many cells, one in the open is taken, so that no wall is cut for nothing.
  const doubtOf = ({ doubt, at }: End): number =>
    2 * doubt + (drawing.terrain[cellAt(drawing, at)] === Terrain.wall ? 1 : 0);
  const sorted = ends.toSorted((a, b) => doubtOf(a) - doubtOf(b));
  for (const one of sorted) markEnd(drawing, one.end, drawing[one.end] ? one.at : freed(drawing, one), one.place);
  // Rivals start on all that are as plainly arrivals as the first.
  const [first, ...others] = sorted.filter(({ end }) => end === "arrival");
  if (drawing.arrival) addStart(drawing, drawing.arrival);
  for (const { doubt, at } of others)
    if (doubt === first.doubt && drawing.terrain[cellAt(drawing, at)] === Terrain.floor) addStart(drawing, at);
  return hints.filter(({ end, at, place, name }) => {
    if (drawing[end] || drawing.terrain[cellAt(drawing, at)] !== Terrain.floor) return true;
    markEnd(drawing, end, at, place);
    drawing.report.note(`${quote(name)} at ${at.x},${at.y} is taken for the ${end}, since nothing else is named so`);
    return false;
  });
}
