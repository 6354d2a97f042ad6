// Anyone can come back under a new secret, so a newcomer starts no better off than anyone who was there before.

import { RISEN_HEALTH_SHARE } from "../content/heroes.ts";
import { MODE_RULES } from "../content/modes.ts";
import { FULL_OIL_TICKS } from "../content/oil.ts";
import type { Hero } from "./creatures.ts";
import { isAttended, isPlaying, partySize } from "./presence.ts";
import type { World } from "./world.ts";

/** After this long away, a hero's wounds and empty pockets no longer count. Staying would have mended them sooner. */
const RECENT_TICKS = 6000;

/** The worst of what some heroes have been through on one floor. */
export interface Wear {
  /** Which floor of which run. */
  floor: string;
  /** 0 for one who has fallen. */
  healthShare: number;
  oilTicks: number;
  flares: number;
  abilityTicks: number;
  secondWind: boolean;
  calledOff: boolean;
  looted: number[];
}

const UNWORN = { healthShare: 1, oilTicks: 1e9, flares: 1e9, abilityTicks: 0, secondWind: true, calledOff: false };

/** `earlier` is dropped if it was of another floor. */
export function wearOf(world: World, heroes: readonly Hero[], earlier: Wear | undefined): Wear {
  const floor = `${world.run} ${world.floor.depth}`;
  const wear = earlier?.floor === floor ? { ...earlier } : { ...UNWORN, floor, looted: [] };
  for (const hero of heroes) {
    wear.secondWind &&= hero.secondWind;
    wear.calledOff ||= hero.calledOff;
    wear.looted = [...new Set([...wear.looted, ...hero.looted])];
    if (hero.awayTicks >= RECENT_TICKS) continue;
    wear.healthShare = Math.min(wear.healthShare, hero.status === "up" ? hero.health / hero.traits.maxHealth : 0);
    wear.oilTicks = Math.min(wear.oilTicks, hero.oilTicks);
    wear.flares = Math.min(wear.flares, hero.flares);
    wear.abilityTicks = Math.max(wear.abilityTicks, hero.abilityTicks);
  }
  return wear;
}

/** Returns what to tell the newcomer, if it would wonder. */
export function wearIn(world: World, newcomer: Hero, departed: Wear | undefined): string | undefined {
  if (!MODE_RULES[world.mode].sharesWear) return undefined;
  const others = world.heroes.filter((hero) => hero !== newcomer);
  const wear = wearOf(world, others, departed);
  const { maxHealth, abilityTicks, flaresEachFloor } = newcomer.traits;
  newcomer.health = Math.max(1, Math.floor(maxHealth * (wear.healthShare || RISEN_HEALTH_SHARE) + 1e-9));
  if (!world.isCamped) {
    // Or friends who came one by one would each bring a lantern as full as the first hero's.
    const most = world.floor.isClassic ? FULL_OIL_TICKS : Math.round(FULL_OIL_TICKS / partySize(world));
    newcomer.oilTicks = newcomer.lentOilTicks = Math.min(newcomer.oilTicks, wear.oilTicks, most);
  }
  newcomer.flares = Math.min(newcomer.flares, wear.flares);
  newcomer.abilityTicks = Math.min(abilityTicks, wear.abilityTicks);
  newcomer.secondWind = wear.secondWind;
  newcomer.calledOff = wear.calledOff;
  newcomer.looted = wear.looted;
  // With nobody here to raise it or to watch, it would have no way to play at all.
  if (wear.healthShare === 0 && others.some((hero) => hero.connected && hero.status === "up")) {
    const lying = others.find((hero) => hero.status === "down" && isPlaying(hero));
    if (lying)
      Object.assign(newcomer, { status: "down", health: 0, x: lying.x, y: lying.y, downTicks: lying.downTicks });
    else Object.assign(newcomer, { status: "watching", health: 0 });
    world.floor.stage.stirred = true;
    return `A hero has fallen on this floor, and newcomers share that. ${lying ? "A friend can raise you both." : "You rise at the next stairs."}`;
  }
  const isWorn = newcomer.health < maxHealth || newcomer.flares < flaresEachFloor;
  return isWorn ? "This floor is under way, so you start as worn as the party is." : undefined;
}

/** Whether nobody is connected who has been here together with the party. */
export function areOnlyStrangersHere(world: World): boolean {
  return world.heroes.every((hero) => !isAttended(hero) || hero.isStranger);
}

/** Whether there is anything of this hero that its player would miss. */
export function hasPlayed({ story, gold, upgrades }: Hero): boolean {
  return story.steps + story.damageDealt + gold + upgrades.length > 0;
}
