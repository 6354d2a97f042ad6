// What light and dark do to a monster before it has a thought of its own.
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { type Breed, SEARCH_TICKS } from "../content/breeds.ts";
import { BRIGHT_ABOVE, LIT_ABOVE } from "../content/lights.ts";
import { MODE_RULES } from "../content/modes.ts";
import { GNAWERS, HUNTER, SLEEP } from "../content/rules.ts";
import { wither } from "./combat.ts";
import type { Monster } from "./creatures.ts";
import { isGloomy } from "./darkness.ts";
import { show } from "./effects.ts";
import { isShoneOn, lanternMode } from "./lighting.ts";
import { continueWindup, windUp } from "./monster-attacks.ts";
import { isPerceivedByAHero } from "./monster-steps.ts";
import { makeNoise } from "./noise.ts";
import { dismiss } from "./stock.ts";
import type { World } from "./world.ts";

const COWER_TICKS = 6;
const SWEEP = { everyTicks: 4, aim: 6 };

/** Returns whether that is all that it does on this tick. */
export function obeyNature(world: World, monster: Monster, breed: Breed): boolean {
  if (monster.mood === "asleep") sleep(world, monster);
  else if (breed.bursts) swell(world, monster, breed);
  else if (breed.cowers && world.floor.stage.brightnessAt(monster.x, monster.y) > BRIGHT_ABOVE) {
    monster.stunTicks = COWER_TICKS;
    monster.windup = null;
  } else {
    if (breed.searchlightDegrees && monster.mood === "calm" && world.tick % SWEEP.everyTicks === 0)
      monster.facing = (monster.facing + SWEEP.aim) & 255;
    if (breed.tracksOil) return track(world, monster);
    return breed.livesInTheDark === true && shunLight(world, monster);
  }
  return true;
}

/** How much more light is on it than it is used to, by channel, so that a glow of one colour hides no other. Red counts for half. */
function newLight(world: World, monster: Monster): number {
  const light = world.floor.stage.lights.at(monster.x, monster.y);
  // It is used to no lantern that was on it from the first.
  if (monster.usualLight < 0) monster.usualLight = isShoneOn(world, monster) ? 0 : light;
  let usual = 0;
  let most = 0;
  for (let shift = 0; shift <= 16; shift += 8) {
    const level = (light >> shift) & 255;
    const least = Math.min(level, (monster.usualLight >> shift) & 255);
    usual |= least << shift;
    most = Math.max(most, (level - least) >> (shift >> 4));
  }
  monster.usualLight = usual;
  return most;
}

function sleep(world: World, monster: Monster): void {
  const light = newLight(world, monster);
  monster.stir = Math.max(0, monster.stir + (light > LIT_ABOVE ? light : -SLEEP.calmingEachTick));
  if (monster.stir >= SLEEP.wakingLight) {
    monster.mood = "searching";
    monster.searchUntil = world.tick + SEARCH_TICKS;
    show(world, "wake", monster);
  } else if (world.tick % SLEEP.snoreEveryTicks === 0) makeNoise(world, "snore", monster);
}

function swell(world: World, monster: Monster, { attacks }: Breed): void {
  if (newLight(world, monster) <= 2 * LIT_ABOVE) monster.windup = null;
  else if (monster.windup) continueWindup(world, monster);
  else windUp(monster, monster, 0, attacks[0].windupTicks);
}

function shunLight(world: World, monster: Monster): boolean {
  if (isGloomy(world, monster)) return leaves(world, monster);
  monster.windup = null;
  if (world.tick % GNAWERS.witherEveryTicks === 0) wither(world, monster, GNAWERS.witherDamage);
  return true;
}

function track(world: World, monster: Monster): boolean {
  // One that a host has drawn on a map would point at a rival.
  if (!MODE_RULES[world.mode].hasHunters) return false;
  let least: number = HUNTER.scentCells;
  for (const hero of world.heroes) {
    const mode = lanternMode(hero);
    if (mode === undefined || mode === "ember" || hero.status !== "up" || cellsApart(monster, hero) >= least) continue;
    least = cellsApart(monster, hero);
    monster.goal = { x: hero.x, y: hero.y };
    monster.searchUntil = world.tick + HUNTER.patienceTicks;
    if (monster.mood === "calm") monster.mood = "searching";
  }
  if (least < HUNTER.scentCells && world.tick % HUNTER.howlEveryTicks === 0) makeNoise(world, "howl", monster);
  return leaves(world, monster);
}

/** Once it has given up, and nobody is looking. */
function leaves(world: World, monster: Monster): boolean {
  const isGone = monster.mood === "calm" && monster.searchUntil > 0 && !isPerceivedByAHero(world, monster);
  if (isGone) dismiss(world, monster);
  return isGone;
}
