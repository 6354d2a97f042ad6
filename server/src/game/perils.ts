// What comes of too much light, and of too much dark. Each hero has their own count of both, which tells of no ally.

import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { HARSHNESS } from "../content/difficulties.ts";
import { MODE_RULES } from "../content/modes.ts";
import { DREAD, GLARE, GNAWERS, HUNTER } from "../content/rules.ts";
import type { Hero } from "./creatures.ts";
import { isGloomy } from "./darkness.ts";
import { tell } from "./effects.ts";
import { floorRules } from "./floor-rules.ts";
import { makeNoise } from "./noise.ts";
import { summon } from "./summon.ts";
import { isWarded } from "./wards.ts";
import type { World } from "./world.ts";

const PACK: readonly string[] = new Array(GNAWERS.count).fill("gnawer");

export function tendPerils(world: World, hero: Hero): void {
  if (world.isCamped || world.floor.isClassic) return;
  const { peril } = HARSHNESS[world.difficulty];
  if (MODE_RULES[world.mode].hasHunters) tendGlare(world, hero, peril);
  // Tall grass takes no light, so there a burning lantern just holds the dread where it is.
  if (
    world.floor.stage.terrainAt(hero.x, hero.y) !== Terrain.grass ||
    hero.lantern === "shuttered" ||
    hero.oilTicks === 0
  )
    tendDread(world, hero, peril * (floorRules(world).dreadTimes ?? 1));
}

function tendGlare(world: World, hero: Hero, times: number): void {
  const before = hero.glare;
  const burns = hero.lantern !== "shuttered" && hero.oilTicks > 0 && !isWarded(world, hero);
  const rise = GLARE.burning * times * (hero.lens === "blue" ? GLARE.blueLensShare : 1);
  hero.glare = Math.max(0, before + (burns ? rise : GLARE.shuttered));
  if (before < GLARE.warning && hero.glare >= GLARE.warning)
    tell(world, hero, "Something has caught the scent of your lantern. Shutter it for a while.");
  if (hero.glare < 100) return;
  hero.glare = GLARE.afterwards;
  tell(world, hero, "A hunter is coming for your light. It loses you in the dark.");
  for (const hunter of summon(world, ["hunter"], hero, HUNTER.fromSteps, HUNTER.patienceTicks))
    makeNoise(world, "howl", hunter);
}

function tendDread(world: World, hero: Hero, times: number): void {
  hero.dread = Math.max(0, hero.dread + (isGloomy(world, hero) ? DREAD.dark * times : DREAD.lit));
  if (hero.dread < 100) return;
  hero.dread = DREAD.afterwards;
  for (const gnawer of summon(world, PACK, hero, GNAWERS.fromSteps, GNAWERS.patienceTicks))
    makeNoise(world, "skitter", gnawer);
}
