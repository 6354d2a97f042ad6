import { cellAt, type Placed, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { MOST_FLARES } from "../content/heroes.ts";
import { CHEST_GOLD, type Gift, ITEMS } from "../content/items.ts";
import { FULL_OIL_TICKS } from "../content/oil.ts";
import { heal } from "./combat.ts";
import type { Hero } from "./creatures.ts";
import { pickWeighted, roll } from "./dice.ts";
import { show, tell } from "./effects.ts";
import { makeNoise } from "./noise.ts";
import { addOil, hasRoomForOil, partysOil, shareOfOil } from "./oil.ts";
import type { World } from "./world.ts";

export function give(
  world: World,
  hero: Hero,
  { oilTicks = 0, flares = 0, health = 0, gold = 0 }: Gift,
  at: Point,
): void {
  addOil(hero, oilTicks);
  hero.flares = Math.min(MOST_FLARES, hero.flares + flares);
  hero.gold += gold;
  heal(world, hero, health);
  if (gold > 0) show(world, "gold", at, { amount: gold, onlyFor: hero.id });
  if (flares > 0) show(world, "flares", hero, { amount: flares, onlyFor: hero.id });
  if (oilTicks > 0)
    show(world, "oil", hero, { amount: Math.round((100 * oilTicks) / FULL_OIL_TICKS), onlyFor: hero.id });
}

/** It pays each hero, so each gets only their share of its oil. */
export function openChest(world: World, hero: Hero, at: Point): void {
  const { plan, stage } = world.floor;
  if (hero.looted.includes(cellAt(plan, at))) return;
  hero.looted.push(cellAt(plan, at));
  stage.terrainVersion++;
  makeNoise(world, "chest", at, hero.traits.noise);
  const gift = roll(world, hero, (random) => ({
    ...ITEMS[pickWeighted(random, ITEMS, ({ weight }) => weight)].gives,
    gold: random.between(CHEST_GOLD.least, CHEST_GOLD.most),
  }));
  give(world, hero, { ...gift, oilTicks: shareOfOil(world, gift.oilTicks ?? 0) }, at);
}

export function pickUp(world: World, hero: Hero, item: Placed): void {
  const { floor } = world;
  const { gives, isShared } = ITEMS[item.kind];
  if (hero.looted.includes(cellAt(floor.plan, item))) return;
  if (!isShared || floor.isClassic) {
    hero.looted.push(cellAt(floor.plan, item));
    give(world, hero, gives, item);
  } else if (hasRoomForOil(hero)) {
    floor.items.splice(floor.items.indexOf(item), 1);
    floor.stage.itemSectors.remove(item);
    floor.stage.nearItems = floor.stage.nearItems.filter((other) => other !== item);
    give(world, hero, { ...gives, oilTicks: partysOil(world, gives.oilTicks ?? 0) }, item);
  } else tell(world, hero, "Your lantern is too full for this flask. It will keep.");
}
