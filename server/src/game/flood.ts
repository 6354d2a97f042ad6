import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Stage } from "./stage.ts";

export const MOST_STEPS = 30;
const SIDE = 2 * MOST_STEPS + 3;
const CENTRE = (MOST_STEPS + 1) * SIDE + MOST_STEPS + 1;

// A cell's mark is `round * 32 + steps`, so a new flood needs no clearing.
const marks = new Float64Array(SIDE * SIDE);
const queue = new Int32Array(2 * SIDE * SIDE);
const origin = { x: 0, y: 0 };
let base = 0;

/**
 * Spreads from a cell through the terrain that `passes` has a 1 for, up to 30 steps, or until it reaches `until`.
 * The result is read with `stepsTo`, and lasts until the next flood.
 */
export function flood(stage: Stage, from: Point, mostSteps: number, passes: Uint8Array, until?: Point): void {
  const { terrain, width } = stage;
  const wanted = until ? until.y * width + until.x : -1;
  base += 32;
  origin.x = from.x;
  origin.y = from.y;
  const limit = base + Math.min(mostSteps, MOST_STEPS);
  marks[CENTRE] = base;
  queue[0] = CENTRE;
  queue[1] = from.y * width + from.x;
  for (let head = 0, tail = 2; head < tail; head += 2) {
    const mark = marks[queue[head]];
    if (mark >= limit || queue[head + 1] === wanted) return;
    for (let side = 0; side < 4; side++) {
      const sign = side & 1 ? 1 : -1;
      const local = queue[head] + (side & 2 ? sign * SIDE : sign);
      const cell = queue[head + 1] + (side & 2 ? sign * width : sign);
      if (marks[local] >= base || passes[terrain[cell]] !== 1) continue;
      marks[local] = mark + 1;
      queue[tail++] = local;
      queue[tail++] = cell;
    }
  }
}

/** Infinity where the last flood did not reach. */
export function stepsTo(x: number, y: number): number {
  const dx = x - origin.x;
  const dy = y - origin.y;
  if (Math.abs(dx) > MOST_STEPS || Math.abs(dy) > MOST_STEPS) return Infinity;
  const steps = marks[CENTRE + dy * SIDE + dx] - base;
  return steps < 0 ? Infinity : steps;
}
