import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { LANTERN, LIT_ABOVE } from "../content/lights.ts";
import { lanternMode, shinesOn, tintOf } from "./lighting.ts";
import type { World } from "./world.ts";

/** Whether a cell has no light but that of embers, which keep nothing off. */
export function isGloomy(world: World, at: Point): boolean {
  const light = world.floor.stage.lights.at(at.x, at.y);
  let red = light >> 16;
  let green = (light >> 8) & 255;
  let blue = light & 255;
  const { radius, strength, falloff } = LANTERN.ember;
  for (let i = 0; i < world.heroes.length; i++) {
    const hero = world.heroes[i];
    if (cellsApart(hero, at) > radius || lanternMode(hero) !== "ember" || !shinesOn(world, hero, at.x, at.y)) continue;
    const cells = Math.hypot(hero.x - at.x, hero.y - at.y);
    const share = strength / (falloff[0] + falloff[1] * cells + falloff[2] * cells * cells);
    const tint = tintOf(hero);
    red -= Math.round(tint[0] * share);
    green -= Math.round(tint[1] * share);
    blue -= Math.round(tint[2] * share);
  }
  return Math.max(red, green, blue) <= LIT_ABOVE;
}
