// The first arrival, where friends gather and try the controls before anything counts.
import type { Role } from "@lanternfall/shared/protocol/messages.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { FULL_OIL_TICKS, OIL } from "../content/oil.ts";
import { CAMP_CELLS } from "../content/rules.ts";
import type { Hero } from "./creatures.ts";
import { tell } from "./effects.ts";
import { shareOfOil } from "./oil.ts";
import { isPlaying } from "./presence.ts";
import { traitsOf } from "./upgrades.ts";
import type { World } from "./world.ts";

/** Call when the party has grown or shrunk. One who is away may yet come back, and then brings no more than a latecomer. */
export function shareOutOil(world: World): void {
  if (!world.isCamped) return;
  const share = shareOfOil(world, OIL.atTheStart);
  const lent = Math.min(share, Math.round(FULL_OIL_TICKS / world.heroes.length));
  for (const hero of world.heroes) {
    hero.oilTicks = isPlaying(hero) ? share : lent;
    hero.lentOilTicks = isPlaying(hero) ? 0 : lent;
  }
}

function hasLeft(hero: Hero): boolean {
  return cellsApart(hero, hero.origin) > CAMP_CELLS || hero.story.damageTaken > 0;
}

export function tendCamp(world: World): void {
  if (!world.heroes.some(hasLeft)) return;
  world.isCamped = false;
  // On a host's map the camp may be within a throw of monsters, so there a flare is spent for good.
  if (world.campaign.length === 0)
    for (const hero of world.heroes) hero.flares = Math.max(hero.flares, hero.traits.flaresEachFloor);
}

export function changeClass(world: World, hero: Hero, role: Role): void {
  if (!world.isCamped) {
    tell(world, hero, "The camp has been left, so it is too late to change class.");
    return;
  }
  hero.role = role;
  hero.traits = traitsOf(hero);
  hero.health = hero.traits.maxHealth;
  hero.attackTicks = hero.abilityTicks = hero.shieldTicks = 0;
}
