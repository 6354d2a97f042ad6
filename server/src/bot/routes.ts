// Ways through remembered terrain.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { isPassable, RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";

const REACH = 127;
const marks = new Float64Array(256 * 256);
const cameBy = new Uint8Array(256 * 256);
const queue = new Int32Array(256 * 256);
let round = 0;

/** What a cell is worth as a destination: lower is better, 0 or less is taken at once, and Infinity is no use. */
export type Cost = (x: number, y: number, steps: number) => number;

/**
 * The cells on the way to the best destination, last first; undefined if there is none.
 * It keeps off known traps, and the cells whose keys are `shunned`, if it can.
 */
export function findRoute(
  memory: Memory,
  from: Point,
  mostSteps: number,
  cost: Cost,
  overTraps = false,
  shunned?: ReadonlySet<number>,
): Point[] | undefined {
  const slot = (dx: number, dy: number): number => ((dy + REACH) << 8) | (dx + REACH);
  let [best, lowest, tail, metTrap] = [-1, Infinity, 1, false];
  queue[0] = slot(0, 0);
  marks[queue[0]] = ++round;
  for (let head = 0, steps = 0, layerEnd = 1; head < tail && lowest > 0; head++) {
    if (head === layerEnd) [steps, layerEnd] = [steps + 1, tail];
    if (steps > mostSteps) break;
    const dx = (queue[head] & 255) - REACH;
    const dy = (queue[head] >> 8) - REACH;
    const here = cost(from.x + dx, from.y + dy, steps);
    if (here < lowest) [best, lowest] = [queue[head], here];
    if (Math.abs(dx) === REACH || Math.abs(dy) === REACH) continue;
    for (let move = 1; move < 8; move += 2) {
      const next = slot(dx + MOVE_X[move], dy + MOVE_Y[move]);
      if (marks[next] === round) continue;
      marks[next] = round;
      const x = from.x + dx + MOVE_X[move];
      const y = from.y + dy + MOVE_Y[move];
      const terrain = memory.terrainAt(x, y);
      if (!isPassable(terrain)) continue;
      if (!overTraps && (terrain === Terrain.trap || (shunned?.size && shunned.has(keyOf(x, y))))) {
        metTrap = true;
        continue;
      }
      cameBy[next] = move;
      queue[tail++] = next;
    }
  }
  if (best < 0)
    return metTrap && !overTraps && mostSteps === Infinity ? findRoute(memory, from, mostSteps, cost, true) : undefined;
  const route: Point[] = [];
  for (let at = best; at !== queue[0]; at -= (MOVE_Y[cameBy[at]] << 8) + MOVE_X[cameBy[at]]) {
    route.push({ x: from.x + (at & 255) - REACH, y: from.y + (at >> 8) - REACH });
  }
  return route;
}

/** The straight move onto a neighbour with this terrain, or 0. */
export function moveOnto(memory: Memory, x: number, y: number, terrain: number): number {
  for (let move = 1; move < 8; move += 2)
    if (memory.terrainAt(x + MOVE_X[move], y + MOVE_Y[move]) === terrain) return move;
  return 0;
}

/** Whether a terrain is within a distance, with nothing known to stand between. */
export function isNear(memory: Memory, x: number, y: number, terrain: number, cells: number): boolean {
  for (let j = y - cells; j <= y + cells; j++) {
    for (let i = x - cells; i <= x + cells; i++) {
      if (
        memory.terrainAt(i, j) === terrain &&
        Math.hypot(i - x, j - y) <= cells + 0.5 &&
        hasClearShot(memory, { x, y }, { x: i, y: j })
      )
        return true;
    }
  }
  return false;
}

export function hasClearShot(memory: Memory, from: Point, to: Point): boolean {
  const cells = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  for (let i = 1; i < cells; i++) {
    const terrain = memory.terrainAt(
      from.x + Math.round(((to.x - from.x) * i) / cells),
      from.y + Math.round(((to.y - from.y) * i) / cells),
    );
    if (terrain !== Terrain.unknown && !RULES[terrain].airy) return false;
  }
  return true;
}
