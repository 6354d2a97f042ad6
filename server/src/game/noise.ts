import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { isPassable, RULES } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS, SEARCH_TICKS } from "../content/breeds.ts";
import { NOISE_STEPS, type NoiseKind } from "../content/rules.ts";
import type { Hero, Monster } from "./creatures.ts";
import { show } from "./effects.ts";
import { flood, MOST_STEPS, stepsTo } from "./flood.ts";
import { floorRules } from "./floor-rules.ts";
import { isPresent } from "./presence.ts";
import type { Noise, World } from "./world.ts";

export const WALKING: Uint8Array = Uint8Array.from(RULES, (_, terrain) => (isPassable(terrain) ? 1 : 0));

/** A monster's own sounds and a cold beacon's warn heroes, and are no news to monsters. */
const FAMILIAR: readonly NoiseKind[] = ["bow", "roar", "hum", "snore", "howl", "skitter"];

export function makeNoise(world: World, kind: NoiseKind, source: Point & { team?: number }, share = 1): void {
  const { x, y, team = 0 } = source;
  const steps = Math.min(MOST_STEPS, Math.floor(NOISE_STEPS[kind] * share * (floorRules(world).echo ?? 1)));
  world.noises.push({ kind, x, y, steps, lagTicks: 0, team: kind === "steps" ? team : 0 });
}

function couldReach(noise: Noise, { x, y }: Point): boolean {
  return Math.abs(x - noise.x) + Math.abs(y - noise.y) <= noise.steps;
}

function listens(world: World, monster: Monster, noise: Noise): boolean {
  const { hearing } = BREEDS[monster.kind];
  if (hearing === "deaf" || !couldReach(noise, monster) || FAMILIAR.includes(noise.kind)) return false;
  if (hearing === "keen") return true;
  return monster.mood !== "hunting" && (noise.kind !== "steps" || floorRules(world).echo !== undefined);
}

/** A hero takes no notice of allies' footsteps. */
function hears(hero: Hero, noise: Noise): boolean {
  return isPresent(hero) && couldReach(noise, hero) && (noise.kind !== "steps" || noise.team !== hero.team);
}

function isWithinEarshot(world: World, noise: Noise): boolean {
  for (const monster of world.floor.stage.awake) if (listens(world, monster, noise)) return true;
  for (const hero of world.heroes) if (hears(hero, noise)) return true;
  return false;
}

/** Carries this tick's noises along walkable paths to the monsters and heroes who hear them. */
export function spreadNoise(world: World): void {
  if (world.noises.length === 0) return;
  const { stage } = world.floor;
  for (const noise of world.noises) {
    const { kind, x, y, lagTicks } = noise;
    if (!isWithinEarshot(world, noise)) continue;
    flood(stage, noise, noise.steps, WALKING);
    for (const monster of stage.awake) {
      const isAsleep = monster.mood === "asleep";
      if (!listens(world, monster, noise) || stepsTo(monster.x, monster.y) > (isAsleep ? noise.steps / 2 : noise.steps))
        continue;
      if (isAsleep) show(world, "wake", monster);
      monster.goal = { x, y };
      monster.searchUntil = world.tick + SEARCH_TICKS;
      if (isAsleep || monster.mood === "calm") monster.mood = "searching";
    }
    for (const hero of world.heroes) {
      const steps = hears(hero, noise) ? stepsTo(hero.x, hero.y) : Infinity;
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
