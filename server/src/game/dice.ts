import { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Roller } from "./creatures.ts";
import type { World } from "./world.ts";

const streams = new WeakMap<Roller, Random>();

/** Rolls from an actor's own stream. */
export function roll<T>(world: World, roller: Roller, use: (random: Random) => T): T {
  let random = streams.get(roller);
  if (random === undefined) {
    random = new Random(world.seed, roller.stream, roller.rolls, 2);
    streams.set(roller, random);
  }
  random.drawn = roller.rolls;
  const result = use(random);
  roller.rolls = random.drawn;
  return result;
}

export function pickWeighted<T>(
  random: Random,
  table: Readonly<Record<string, T>>,
  weightOf: (entry: T) => number,
): string {
  const entries = Object.entries(table);
  let left = random.fraction() * entries.reduce((sum, [, entry]) => sum + weightOf(entry), 0);
  for (const [name, entry] of entries) {
    left -= weightOf(entry);
    if (left < 0) return name;
  }
  return entries[0][0];
}
