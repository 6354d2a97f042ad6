// What a host's map lacks for a match: starting places, and a beacon.
import { cellAt, type Plan, type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { reachOf } from "../stock.ts";

/** This much of a large map is looked at, from its arrival outward, so that a round is not spent walking. */
const USUAL_CELLS = 2000;
/** And up to this much, to take in the starts that are drawn. More would hold up a tick. */
const MOST_CELLS = 12_000;

function stepsFrom(plan: Plan, start: number, within: ReadonlySet<number>): Map<number, number> {
  const steps = new Map([[start, 0]]);
  for (const [cell, taken] of steps) {
    for (const next of [cell - plan.width, cell - 1, cell + 1, cell + plan.width])
      if (within.has(next) && !steps.has(next)) steps.set(next, taken + 1);
  }
  return steps;
}

function best(cells: readonly number[], score: (cell: number) => number): number | undefined {
  let [found, highest]: [number | undefined, number] = [undefined, -Infinity];
  for (const cell of cells) if (score(cell) > highest) [found, highest] = [cell, score(cell)];
  return found;
}

/** Beside the fairest cell, and in a wall or over a chasm, where it blocks no way. */
function nicheFor(plan: Plan, cells: readonly number[], fairness: (cell: number) => number): number | undefined {
  const built = new Set(plan.fixtures?.map((at) => cellAt(plan, at)));
  const isNiche = (cell: number): boolean => {
    const { x, y } = pointOf(plan, cell);
    const isInside = x > 0 && y > 0 && x < plan.width - 1 && y < plan.height - 1;
    return isInside && !built.has(cell) && [Terrain.wall, Terrain.chasm].some((it) => it === plan.terrain[cell]);
  };
  const nicheBeside = (cell: number): number | undefined =>
    [cell - plan.width, cell - 1, cell + 1, cell + plan.width].find(isNiche);
  const cell = best(
    cells.filter((other) => nicheBeside(other) !== undefined),
    fairness,
  );
  return cell === undefined ? undefined : nicheBeside(cell);
}

/** Each added start is as far as can be from the others. An added beacon is as evenly near to all as can be. */
export function surveyMap(plan: Plan, sides: number): { starts: Point[]; beacon?: Point } {
  const starts = [...(plan.starts ?? [plan.arrival])];
  const hasBeacon = plan.fixtures?.some(({ kind }) => kind === "beacon");
  if (hasBeacon && starts.length >= sides) return { starts };
  const reach = reachOf(plan).subarray(0, MOST_CELLS);
  const drawn = starts.slice(0, 8).map((start) => cellAt(plan, start));
  const near = new Set(reach.subarray(0, Math.max(USUAL_CELLS, ...drawn.map((cell) => reach.indexOf(cell) + 1))));
  const taken = new Set(
    [...plan.monsters, ...plan.items, ...(plan.fixtures ?? []), ...starts].map((at) => cellAt(plan, at)),
  );
  const free = [...near].filter((cell) => plan.terrain[cell] === Terrain.floor && !taken.has(cell));
  // A start that is walled off, or too far away, has no say.
  const origins = drawn.filter((cell) => near.has(cell));
  const walks = origins.map((cell) => stepsFrom(plan, cell, near));
  const stepsTo = (cell: number): number[] => walks.map((walk) => walk.get(cell) ?? Infinity);
  while (starts.length < sides) {
    const cell = best(free, (other) => Math.min(...stepsTo(other)));
    if (cell === undefined) break;
    starts.push(pointOf(plan, cell));
    origins.push(cell);
    walks.push(stepsFrom(plan, cell, near));
  }
  if (hasBeacon) return { starts };
  const isRoomy = (cell: number): boolean =>
    Math.min(...stepsTo(cell)) >= 2 &&
    [-plan.width, 0, plan.width].every(
      (row) => near.has(cell + row - 1) && near.has(cell + row) && near.has(cell + row + 1),
    );
  const flight = (from: number, to: number): number =>
    Math.hypot((from % plan.width) - (to % plan.width), Math.floor(from / plan.width) - Math.floor(to / plan.width));
  // In an open room a whole diagonal is equally fair by steps, and the straight line picks its middle.
  const fairness = (cell: number): number => {
    const steps = stepsTo(cell);
    return 2 * Math.min(...steps) - 3 * Math.max(...steps) - Math.max(...origins.map((it) => flight(it, cell))) / 100;
  };
  const beacon = best(free.filter(isRoomy), fairness) ?? nicheFor(plan, [...near], fairness);
  return { starts, beacon: beacon === undefined ? undefined : pointOf(plan, beacon) };
}
