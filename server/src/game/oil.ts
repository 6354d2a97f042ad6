// A floor has one supply of oil, however many heroes there are to burn it.
import { aimGap, aimToward, CREEP_TICKS, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { HARSHNESS } from "../content/difficulties.ts";
import { FULL_OIL_TICKS, OIL } from "../content/oil.ts";
import type { Hero } from "./creatures.ts";
import { show, tell } from "./effects.ts";
import { floorRules } from "./floor-rules.ts";
import { byPartySize, isPresent, partySize } from "./presence.ts";
import type { World } from "./world.ts";

/** What the party as a whole finds, where a lone hero would find `ticks`. */
export function partysOil(world: World, ticks: number): number {
  return Math.round(ticks * HARSHNESS[world.difficulty].oil * byPartySize(world, OIL.supplyByHeroes));
}

/** One hero's part of that. */
export function shareOfOil(world: World, ticks: number): number {
  return Math.min(FULL_OIL_TICKS, Math.round(partysOil(world, ticks) / partySize(world)));
}

export function addOil(hero: Hero, ticks: number): void {
  hero.oilTicks = Math.min(FULL_OIL_TICKS, hero.oilTicks + ticks);
}

export function hasRoomForOil(hero: Hero): boolean {
  return FULL_OIL_TICKS - hero.oilTicks >= OIL.leastRoom;
}

function burnRate(world: World, { lantern, stillTicks }: Hero): number {
  if (world.floor.isClassic) return 1;
  const rate = lantern === "beam" ? OIL.burnEachTick.beam : OIL.burnEachTick.open;
  return rate * (stillTicks >= CREEP_TICKS ? OIL.stillShare : 1) * (floorRules(world).pace ?? 1);
}

export function burnOil(world: World, hero: Hero, ticks: number): void {
  if (world.isCamped && hero.oilTicks <= shareOfOil(world, OIL.atTheStart) * OIL.keptInCamp) return;
  hero.oilTicks = Math.max(0, hero.oilTicks - ticks * burnRate(world, hero) * hero.traits.oilBurn);
  hero.lentOilTicks = Math.min(hero.lentOilTicks, hero.oilTicks);
}

function whyNotPoured(hero: Hero, ally: Hero | undefined): string {
  if (!ally) return "Stand beside an ally to pour for them.";
  if (hero.oilTicks === 0) return "You have no oil to pour.";
  return hero.oilTicks > hero.lentOilTicks
    ? "Their lantern is full."
    : "You came late, so until the stairs you can pour only oil that you find.";
}

/** For the ally within touch whom the hero most nearly faces. One on the same cell comes after one straight ahead. */
export function pour(world: World, hero: Hero): void {
  const turnTo = (ally: Hero): number =>
    cellsApart(hero, ally) === 0 ? 16 : aimGap(hero.facing, aimToward(ally.x - hero.x, ally.y - hero.y));
  const [ally] = world.heroes
    .filter((other) => other !== hero && other.team === hero.team && isPresent(other) && cellsApart(hero, other) <= 1)
    .sort((a, b) => turnTo(a) - turnTo(b) || a.oilTicks - b.oilTicks);
  const ticks = ally && Math.min(OIL.poured, hero.oilTicks - hero.lentOilTicks, FULL_OIL_TICKS - ally.oilTicks);
  if (!(ticks > 0)) {
    tell(world, hero, whyNotPoured(hero, ally));
    return;
  }
  hero.oilTicks -= ticks;
  ally.oilTicks += ticks;
  show(world, "pour", ally, { amount: Math.ceil((100 * ticks) / FULL_OIL_TICKS) });
}
