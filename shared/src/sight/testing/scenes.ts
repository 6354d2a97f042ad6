import * as fc from "fast-check";
import { Random } from "../../dungeon/random.ts";
import type { Cone } from "../cone.ts";
import { Grid } from "../grid.ts";

/** `SIGHT_RUNS=100` runs each property a hundred times as often. */
const TIMES = Number((globalThis as { process?: { env: Record<string, string> } }).process?.env.SIGHT_RUNS ?? 1);

/** Checks a property on `runs` seeded sources of random numbers. */
export function forSeeds(runs: number, check: (random: Random) => void): Promise<void> | void {
  const property = fc.property(fc.noShrink(fc.noBias(fc.integer())), (seed) => {
    check(new Random(String(seed), "sight", 0, 64));
  });
  return fc.assert(property, { seed: 1, numRuns: runs * TIMES });
}

export function scatter(random: Random, widest: number, tallest: number, densities = [0, 0.03, 0.1, 0.3, 0.5]): Grid {
  const density = random.pick(densities);
  return Grid.from(random.between(1, widest), random.between(1, tallest), () => random.chance(density));
}

/** A grid from rows of text, in which `#` is a wall. */
export function drawn(...rows: string[]): Grid {
  return Grid.from(rows[0].length, rows.length, (x, y) => rows[y][x] === "#");
}

export function picture({ width, height }: Grid, has: (x: number, y: number) => unknown): string {
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (has(x, y) ? "o" : "·")).join(""),
  ).join("\n");
}

/** Often on an edge. */
export function someCell(random: Random, { width, height }: Grid): [x: number, y: number] {
  const within = (side: number): number => Math.max(0, Math.min(side - 1, random.between(-2, side + 1)));
  return [within(width), within(height)];
}

export function someRadius(random: Random): number {
  return random.pick([0, 15, 16, Infinity, random.between(1, 14), random.between(1, 14), random.between(17, 40)]);
}

export function someCone(random: Random): Cone | undefined {
  return random.chance(0.3) ? { direction: random.between(-360, 720), angle: random.between(0, 360) } : undefined;
}
