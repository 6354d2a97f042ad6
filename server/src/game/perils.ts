// What comes of too much light, and of too much dark. Each hero has their own count of both, which tells of no ally.

import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { HARSHNESS } from "../content/difficulties.ts";
import { MATCH, MODE_RULES } from "../content/modes.ts";
import { DREAD, GLARE, GNAWERS, HUNTER } from "../content/rules.ts";
import type { Hero } from "./creatures.ts";
import { isGloomy } from "./darkness.ts";
import { tell } from "./effects.ts";
import { floorRules } from "./floor-rules.ts";
import { lanternMode } from "./lighting.ts";
import { makeNoise } from "./noise.ts";
import { summon } from "./summon.ts";
import { isWarded } from "./wards.ts";
import type { World } from "./world.ts";

export function tendPerils(world: World, hero: Hero): void {
  if (world.isCamped || world.floor.isClassic) return;
  const peril = HARSHNESS[world.difficulty].peril * (floorRules(world).pace ?? 1);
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
  const burns = hero.lantern !== "shuttered" && !isWarded(world, hero);
  const share = (hero.oilTicks > 0 ? 1 : GLARE.emberShare) * (hero.lens === "blue" ? GLARE.blueLensShare : 1);
  const rise = GLARE.burning * times * share;
  hero.glare = Math.max(0, before + (burns ? rise : GLARE.shuttered));
  if (before < GLARE.warning && hero.glare >= GLARE.warning)
    tell(world, hero, "Something has caught the scent of your lantern. Shutter it for a while.");
  if (hero.glare < 100) return;
  hero.glare = GLARE.afterwards;
  tell(world, hero, "A hunter is coming for your light. Shutter every lantern, and slip away from here.");
  for (const hunter of summon(world, ["hunter"], hero, HUNTER.fromSteps, HUNTER.patienceTicks))
    makeNoise(world, "howl", hunter);
}

/** By a ward, or by a lantern or a flare that is near. Only one that the hero perceives, or dread would tell of it. */
function isComforted(world: World, hero: Hero): boolean {
  const { stage, flames } = world.floor;
  const isAtHand = (at: Point): boolean =>
    cellsApart(hero, at) <= DREAD.comfortCells && (at === hero || stage.perceptionOf(hero).has(at.x, at.y));
  return (
    world.heroes.some((other) => other.oilTicks > 0 && lanternMode(other) !== undefined && isAtHand(other)) ||
    flames.some((flame) => flame.kind === "flare" && isAtHand(flame)) ||
    isWarded(world, hero)
  );
}

function tendDread(world: World, hero: Hero, times: number): void {
  if (isGloomy(world, hero)) hero.dread += DREAD.dark * times;
  else if (hero.dread > 0 && isComforted(world, hero)) hero.dread = Math.max(0, hero.dread + DREAD.lit);
  if (hero.dread < 100) return;
  hero.dread = DREAD.afterwards;
  const { countByFloor } = GNAWERS;
  const depth = MODE_RULES[world.mode].scales ? world.floor.depth : MATCH.gnawersAsOnFloor;
  const pack = new Array(countByFloor[Math.min(depth, countByFloor.length) - 1]).fill("gnawer");
  for (const gnawer of summon(world, pack, hero, GNAWERS.fromSteps, GNAWERS.patienceTicks)) {
    // They come for the hero, so they are neither startled nor ambushed.
    gnawer.guardedUntil = world.tick + GNAWERS.patienceTicks;
    makeNoise(world, "skitter", gnawer);
  }
}
