// Where on a floor its set pieces go.
import { cellsApart, SIGHT_CELLS } from "../protocol/steps.ts";
import { type Box, isWithin } from "./layouts.ts";
import { boxesOf, type Legend, marksOf, ORIENTATIONS, rowsOfPiece, type Site } from "./pieces.ts";
import type { Mark, Point } from "./plan.ts";
import type { Random } from "./random.ts";
import { Terrain } from "./terrain.ts";

/** The pictures of one floor's pieces. */
export interface Cast {
  arrival: string;
  stairs: string;
  beacons: string[];
  puzzles: string[];
  /** Any that finds no room is left out. */
  places: string[];
}

/** Room for a tunnel between two pieces, and between a piece and the floor's border. */
const GAP_CELLS = 3;
const MARGIN_CELLS = 2;
const BEACONS_APART_CELLS = 20;
const QUIET_CELLS = SIGHT_CELLS + 2;
const TRIES = 80;

function distanceFromLine(at: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.max(0, Math.min(1, ((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy)));
  return Math.sqrt((from.x + along * dx - at.x) ** 2 + (from.y + along * dy - at.y) ** 2);
}

const isArrival = ({ terrain }: Mark): boolean => terrain === Terrain.arrival;
const isStairs = ({ terrain }: Mark): boolean => terrain === Terrain.stairs;
const isBeacon = ({ thing }: Mark): boolean => thing?.kind === "beacon";
const isMonster = ({ list }: Mark): boolean => list === "monsters";

function trySiting(side: number, cast: Cast, legend: Legend, random: Random): Site[] | undefined {
  const sites: Site[] = [];
  const taken: Box[] = [];
  const found = (has: (mark: Mark) => boolean): Point[] =>
    sites.flatMap(({ x, y, rows }) => marksOf(rows, legend, has).map((at) => ({ x: x + at.x, y: y + at.y })));
  let arrival: Point | undefined;

  /** Takes the best of the first few places that fit. `worth` is of the piece's middle, and below 0 where it may not go. */
  const add = (picture: string, choices = 1, worth = (_middle: Point): number => 0): boolean => {
    const rows = rowsOfPiece(picture, random.between(0, ORIENTATIONS - 1));
    const [width, height] = [rows[0].length, rows.length];
    const [middle = { x: 0, y: 0 }] = marksOf(rows, legend, (mark) => isBeacon(mark) || isStairs(mark));
    const monsters = marksOf(rows, legend, isMonster);
    let best: { site: Site; worth: number } | undefined;
    for (let tries = 0, left = choices; tries < TRIES && left > 0; tries++) {
      const [x, y] = [width, height].map((size) => random.between(MARGIN_CELLS, side - MARGIN_CELLS - size));
      const site = { x, y, width, height, rows };
      const placed = (at: Point): Point => ({ x: x + at.x, y: y + at.y });
      if (taken.some((box) => isWithin(GAP_CELLS, box, site))) continue;
      if (monsters.some((at) => arrival && cellsApart(placed(at), arrival) <= QUIET_CELLS)) continue;
      const value = worth(placed(middle));
      if (value < 0) continue;
      if (!best || value > best.worth) best = { site, worth: value };
      left--;
    }
    if (!best) return false;
    sites.push(best.site);
    taken.push(...boxesOf(best.site));
    return true;
  };

  add(cast.arrival);
  const [start] = found(isArrival);
  arrival = start;
  // An opening that holds a beacon is left by way of it.
  const [from = start] = found(isBeacon);
  if (!add(cast.stairs, 3, (at) => Math.min(cellsApart(at, start), cellsApart(at, from) + 8) - side / 2))
    return undefined;
  const [stairs] = found(isStairs);
  for (const picture of cast.beacons) {
    const others = [start, ...found(isBeacon)];
    const worth = (at: Point): number =>
      others.some((other) => cellsApart(at, other) < BEACONS_APART_CELLS)
        ? -1
        : distanceFromLine(at, from, stairs) - 14;
    if (!add(picture, 4, worth)) return undefined;
  }
  if (!cast.puzzles.every((picture) => add(picture))) return undefined;
  for (const picture of cast.places) add(picture);
  return sites;
}

/** The stairs go far from the arrival, and the beacons far from both and off the line between them. */
export function siteAll(side: number, cast: Cast, legend: Legend, random: Random): Site[] {
  for (let tries = 0; tries < 1000; tries++) {
    const sites = trySiting(side, cast, legend, random);
    if (sites) return sites;
  }
  throw new Error(`The set pieces do not fit on a floor of ${side}x${side} cells`);
}
