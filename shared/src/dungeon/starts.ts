// Starting places for rivals that are fair by measure, on ground that has no symmetry to give the rest away.
import { MOVE_X, MOVE_Y, SIGHT_CELLS, stepTicks } from "../protocol/steps.ts";
import { ALGORITHMS, Fov } from "../sight/fov.ts";
import { Grid } from "../sight/grid.ts";
import { cellAt, type Ground, type Plan, type Point, pointOf } from "./plan.ts";
import type { Random } from "./random.ts";
import { isPassable, RULES, Terrain } from "./terrain.ts";

/** By how much two starts' walks may differ: to their nearest beacon, to the next, and to the farthest. */
const SLACK_STEPS = [1.5, 4, 6];
/** Seven or eight starts cannot all stand alike to three beacons. */
const CROWDED_SLACK_STEPS = [1.5, 8, 8];
const LEAST_APART_STEPS = 14;
const LEAST_TO_BEACON_STEPS = 11;
/** The most by which one start's nearest rival may be farther than another's. */
const RIVAL_RATIO = 1.5;
const TRIES = 40;

/**
 * How long a hero takes from a point to each cell, in straight steps, or Infinity beyond `farthest`.
 * `diagonal` is what a diagonal step counts for.
 */
function walksFrom(
  ground: Ground,
  from: Point,
  diagonal = stepTicks(2, false) / stepTicks(1, false),
  farthest = Infinity,
): Float64Array {
  const { width, terrain } = ground;
  const walks = new Float64Array(terrain.length).fill(Infinity);
  const queue = [cellAt(ground, from)];
  walks[queue[0]] = 0;
  for (const cell of queue) {
    for (let move = 1; move <= 8; move++) {
      const [across, down] = [MOVE_X[move], MOVE_Y[move] * width];
      const isDiagonal = across !== 0 && down !== 0;
      const [next, walk] = [cell + across + down, walks[cell] + (isDiagonal ? diagonal : 1)];
      if (walk > farthest || walk > walks[next] - 0.01 || !isPassable(terrain[next])) continue;
      if (isDiagonal && !(RULES[terrain[cell + across]].walkable && RULES[terrain[cell + down]].walkable)) continue;
      walks[next] = walk;
      queue.push(next);
    }
  }
  return walks;
}

interface Spot extends Point {
  cell: number;
  /** The walk to each beacon, shortest first. */
  walks: number[];
  /** The fewest moves to a beacon, however long each takes. */
  moves: number;
  /** Its bearing from the middle, in turns. */
  bearing: number;
}

function spotsOf(plan: Plan, beacons: Point[]): Spot[] {
  const [timed, counted] = [undefined, 1].map((diagonal) => beacons.map((beacon) => walksFrom(plan, beacon, diagonal)));
  const spots: Spot[] = [];
  for (let cell = 0; cell < plan.terrain.length; cell++) {
    if (plan.terrain[cell] !== Terrain.floor) continue;
    const { x, y } = pointOf(plan, cell);
    const walks = timed.map((field) => field[cell]).sort((a, b) => a - b);
    if (walks[0] < LEAST_TO_BEACON_STEPS) continue;
    if (plan.glows.some((glow) => (glow.x - x) ** 2 + (glow.y - y) ** 2 < (glow.radius + 1) ** 2)) continue;
    const bearing = Math.atan2(y - plan.goal.y, x - plan.goal.x) / (2 * Math.PI);
    spots.push({ x, y, cell, walks, moves: Math.min(...counted.map((field) => field[cell])), bearing });
  }
  return spots;
}

function isLike(spot: Spot, model: Spot, slack: number[]): boolean {
  return (
    Math.abs(spot.moves - model.moves) <= 1 &&
    spot.walks.every((walk, rank) => Math.abs(walk - model.walks[rank]) <= slack[rank] / 2)
  );
}

/** Spreads `count` starts evenly round the middle, out of each other's sight whatever rule of sight the host chose. */
function spread(plan: Plan, grid: Grid, like: Spot[], count: number, first: number): Spot[] | undefined {
  const gap = (spot: Spot, seat: number): number => Math.abs(((spot.bearing - first - seat / count + 3.5) % 1) - 0.5);
  const seats = Array.from({ length: count }, (_, seat) => seat);
  if (!seats.every((seat) => like.some((spot) => gap(spot, seat) < 0.5 / count))) return undefined;
  const starts: Spot[] = [];
  let free = like;
  for (const seat of seats) {
    if (free.length === 0) return undefined;
    const start = free.reduce((a, b) => (gap(b, seat) < gap(a, seat) ? b : a));
    if (gap(start, seat) >= 0.5 / count) return undefined;
    starts.push(start);
    const near = walksFrom(plan, start, 1, LEAST_APART_STEPS - 1);
    free = free.filter(({ cell }) => near[cell] === Infinity);
  }
  for (const algorithm of ALGORITHMS) {
    const fov = new Fov({ algorithm, shape: "square", radius: SIGHT_CELLS });
    for (const start of starts) {
      const view = fov.compute(grid, start.x, start.y);
      if (starts.some((other) => other !== start && view.has(other.x, other.y))) return undefined;
    }
  }
  return starts;
}

/** In no order, or nothing if this ground has no fair set of them. */
export function fairStarts(plan: Plan, beacons: Point[], count: number, random: Random): Point[] | undefined {
  const spots = spotsOf(plan, beacons);
  const grid = Grid.from(plan.width, plan.height, (x, y) => RULES[plan.terrain[y * plan.width + x]].opaque);
  for (let tries = 0; tries < TRIES; tries++) {
    const model = random.pick(spots);
    const like = spots.filter((spot) => isLike(spot, model, count > 6 ? CROWDED_SLACK_STEPS : SLACK_STEPS));
    const starts = spread(plan, grid, like, count, model.bearing);
    if (!starts) continue;
    const toRival = starts.map((start) => {
      const walks = walksFrom(plan, start);
      return Math.min(...starts.map((other) => (other === start ? Infinity : walks[other.cell])));
    });
    if (Math.max(...toRival) <= RIVAL_RATIO * Math.min(...toRival))
      return random.sample(starts, count).map(({ x, y }) => ({ x, y }));
  }
  return undefined;
}

/** For each start a free cell that is `steps` from it and no nearer to any other, or nothing if one has none. */
export function oneEach(plan: Plan, starts: Point[], steps: number, random: Random): Point[] | undefined {
  const fields = starts.map((start) => walksFrom(plan, start, undefined, steps + 1));
  const taken = new Set([...plan.monsters, ...plan.items].map((thing) => cellAt(plan, thing)));
  const places: Point[] = [];
  for (const own of fields) {
    const cells: number[] = [];
    for (let cell = 0; cell < own.length; cell++) {
      if (Math.abs(own[cell] - steps) > 0.5 || plan.terrain[cell] !== Terrain.floor || taken.has(cell)) continue;
      if (fields.every((other) => other === own || other[cell] === Infinity)) cells.push(cell);
    }
    if (cells.length === 0) return undefined;
    places.push(pointOf(plan, random.pick(cells)));
  }
  return places;
}
