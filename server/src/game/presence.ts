import { MODE_RULES } from "../content/modes.ts";
import { LINGER_TICKS } from "../content/rules.ts";
import type { Hero } from "./creatures.ts";
import type { World } from "./world.ts";

/** Whether the hero's player is here, or was a moment ago. */
export function isPlaying(hero: Hero): boolean {
  return hero.connected || hero.awayTicks < LINGER_TICKS;
}

/** Whether the hero has a body in the world, standing or fallen. */
export function isPresent(hero: Hero): boolean {
  return hero.status !== "watching" && isPlaying(hero);
}

export function isStanding(hero: Hero): boolean {
  return hero.status === "up" && isPlaying(hero);
}

/** Whether a person is playing the hero now. Bots count for nothing where the party waits, decides or keeps time. */
export function isAttended(hero: Hero): boolean {
  return hero.connected && !hero.isBot;
}

export function countPlaying(world: World): number {
  let count = 0;
  for (const hero of world.heroes) if (isPlaying(hero)) count++;
  return count;
}

/** How many heroes the dungeon is made to fit. */
export function partySize(world: World): number {
  return MODE_RULES[world.mode].scales ? Math.max(1, countPlaying(world)) : 1;
}

/** A table's entry for the size of the party, from one hero to eight. */
export function byPartySize(world: World, table: readonly number[]): number {
  return table[Math.min(table.length, partySize(world)) - 1];
}

export function heroById(world: World, id: number): Hero | undefined {
  for (const hero of world.heroes) if (hero.id === id) return hero;
  return undefined;
}

export function standingHeroAt(world: World, x: number, y: number): Hero | undefined {
  for (const hero of world.heroes) if (hero.x === x && hero.y === y && isStanding(hero)) return hero;
  return undefined;
}
