// Blows between heroes of different teams.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { DUEL } from "../content/modes.ts";
import { hurtHero } from "./combat.ts";
import type { Hero } from "./creatures.ts";
import { makeNoise } from "./noise.ts";
import { isStanding } from "./presence.ts";
import type { World } from "./world.ts";

/** Those whom a hero's blows can hurt. */
export function rivalsOf({ heroes, isCamped }: World, hero: Hero): Hero[] {
  return isCamped ? [] : heroes.filter((other) => other.team !== hero.team && isStanding(other));
}

export function hurtRival(
  world: World,
  rival: Hero,
  damage: number,
  hero: Hero,
  from: Point,
  isFromTheDark: boolean,
): void {
  // Blows that land on one tick are all ambushes or none, in whatever order they are counted.
  const isOffGuard = world.tick >= rival.guardedUntil || rival.guardedUntil === world.tick + DUEL.guardTicks;
  const isAmbush = isFromTheDark && isOffGuard;
  // Rounded up or down by the clock, so that a class's share counts for what it is, and not for the nearest whole number.
  const amount = Math.floor(
    damage * DUEL.damageShare[hero.role] * (isAmbush ? DUEL.ambushTimes : 1) + ((world.tick * 7) % 10) / 10,
  );
  if (!hurtHero(world, rival, amount, from, isAmbush ? "ambush" : "hurt")) return;
  if (isOffGuard) rival.guardedUntil = world.tick + DUEL.guardTicks;
  makeNoise(world, "fight", rival);
  hero.story.damageDealt += amount;
  if (isAmbush) hero.story.ambushes++;
  if (rival.health === 0) hero.story.kills++;
}

export function dazzle(hero: Hero): void {
  hero.windup = null;
  hero.attackTicks = Math.max(hero.attackTicks, DUEL.dazzleTicks);
}
