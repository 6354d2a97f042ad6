import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { isPassable, RULES } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS, SEARCH_TICKS } from "../content/breeds.ts";
import { NOISE_STEPS, type NoiseKind } from "../content/rules.ts";
import type { Monster } from "./creatures.ts";
import { flood, stepsTo } from "./flood.ts";
import { isPresent } from "./presence.ts";
import type { Noise, World } from "./world.ts";

export const WALKING: Uint8Array = Uint8Array.from(RULES, (_, terrain) => (isPassable(terrain) ? 1 : 0));

export function makeNoise(world: World, kind: NoiseKind, { x, y }: Point, share = 1): void {
  world.noises.push({ kind, x, y, steps: Math.floor(NOISE_STEPS[kind] * share), lagTicks: 0 });
}

function couldReach(noise: Noise, { x, y }: Point): boolean {
  return Math.abs(x - noise.x) + Math.abs(y - noise.y) <= noise.steps;
}

function listens(monster: Monster, noise: Noise): boolean {
  const { hearing } = BREEDS[monster.kind];
  // A monster's own sounds warn heroes, and are no news to other monsters.
  if (hearing === "deaf" || noise.kind === "bow" || noise.kind === "roar" || !couldReach(noise, monster)) return false;
  return hearing === "keen" || (noise.kind !== "steps" && monster.mood !== "hunting");
}

/** Carries this tick's noises along walkable paths to the monsters and heroes who hear them. */
export function spreadNoise(world: World): void {
  if (world.noises.length === 0) return;
  const { stage } = world.floor;
  for (const noise of world.noises) {
    const { kind, x, y, lagTicks } = noise;
    if (kind === "steps" && !stage.awake.some((monster) => listens(monster, noise))) continue;
    flood(stage, noise, noise.steps, WALKING);
    for (const monster of stage.awake) {
      if (!listens(monster, noise) || stepsTo(monster.x, monster.y) > noise.steps) continue;
      monster.goal = { x, y };
      monster.searchUntil = world.tick + SEARCH_TICKS;
      if (monster.mood === "calm") monster.mood = "searching";
    }
    if (kind === "steps") continue;
    for (const hero of world.heroes) {
      const steps = isPresent(hero) ? stepsTo(hero.x, hero.y) : Infinity;
      if (steps <= noise.steps)
        world.heard.push({
          hero: hero.id,
          kind,
          x,
          y,
          lagTicks,
          loudness: 3 - Math.floor((3 * steps) / (noise.steps + 1)),
        });
    }
  }
}
