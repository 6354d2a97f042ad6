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

export function countPlaying(world: World): number {
  let count = 0;
  for (const hero of world.heroes) if (isPlaying(hero)) count++;
  return count;
}

export function heroById(world: World, id: number): Hero | undefined {
  for (const hero of world.heroes) if (hero.id === id) return hero;
  return undefined;
}

export function standingHeroAt(world: World, x: number, y: number): Hero | undefined {
  for (const hero of world.heroes) if (hero.x === x && hero.y === y && isStanding(hero)) return hero;
  return undefined;
}
