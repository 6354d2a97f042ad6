// What a host's map lacks for a match: starting places, and a beacon.
import { cellAt, type Plan, type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { reachOf } from "../stock.ts";

/** Only this much of a large map is looked at, from its arrival outward, so that a round is not spent walking. */
const MOST_CELLS = 2000;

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

/** Each added start is as far as can be from the others. An added beacon is as evenly near to all as can be, with room round it. */
export function surveyMap(plan: Plan, sides: number): { starts: Point[]; beacon?: Point } {
  const starts = [...(plan.starts ?? [plan.arrival])];
  const hasBeacon = plan.fixtures?.some(({ kind }) => kind === "beacon");
  if (hasBeacon && starts.length >= sides) return { starts };
  const near = new Set(reachOf(plan).subarray(0, MOST_CELLS));
  const taken = new Set(
    [...plan.monsters, ...plan.items, ...(plan.fixtures ?? []), ...starts].map((at) => cellAt(plan, at)),
  );
  const free = [...near].filter((cell) => plan.terrain[cell] === Terrain.floor && !taken.has(cell));
  const walks = starts.slice(0, 8).map((start) => stepsFrom(plan, cellAt(plan, start), near));
  const stepsTo = (cell: number): number[] => walks.map((walk) => walk.get(cell) ?? Infinity);
  while (starts.length < sides) {
    const cell = best(free, (other) => Math.min(...stepsTo(other)));
    if (cell === undefined) break;
    starts.push(pointOf(plan, cell));
    walks.push(stepsFrom(plan, cell, near));
  }
  const isRoomy = (cell: number): boolean =>
    [-plan.width, 0, plan.width].every(
      (row) => near.has(cell + row - 1) && near.has(cell + row) && near.has(cell + row + 1),
    );
  const fairness = (cell: number): number =>
    Math.min(...stepsTo(cell)) < 2 ? -Infinity : 2 * Math.min(...stepsTo(cell)) - 3 * Math.max(...stepsTo(cell));
  const beacon = hasBeacon ? undefined : best(free.filter(isRoomy), fairness);
  return { starts, beacon: beacon === undefined ? undefined : pointOf(plan, beacon) };
}
