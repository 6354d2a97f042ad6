import { CLASSES, MOST_FLARES, type Traits } from "../content/heroes.ts";
import { UPGRADES } from "../content/upgrades.ts";
import type { Hero } from "./creatures.ts";
import { roll } from "./dice.ts";
import type { World } from "./world.ts";

export function traitsOf({ role, upgrades }: Pick<Hero, "role" | "upgrades">): Traits {
  const traits = { ...CLASSES[role].traits };
  for (const upgrade of upgrades) {
    for (const [trait, amount] of Object.entries(UPGRADES[upgrade].adds)) traits[trait as keyof Traits] += amount;
  }
  return traits;
}

/** Lays out three upgrades, if the hero is owed a pick and has none waiting. Nobody waits for the choice. */
export function offerUpgrades(world: World, hero: Hero): void {
  if (hero.picksOwed === 0 || hero.offers.length > 0) return;
  const open = Object.keys(UPGRADES).filter(
    (key) => !hero.upgrades.includes(key) && (UPGRADES[key].roles?.includes(hero.role) ?? true),
  );
  hero.offers = roll(world, hero, (random) => random.sample(open, 3));
}

export function pickUpgrade(world: World, hero: Hero, offer: number): void {
  const key = hero.offers[offer];
  if (key === undefined) return;
  const { maxHealth = 0, flaresEachFloor = 0 } = UPGRADES[key].adds;
  hero.upgrades.push(key);
  hero.traits = traitsOf(hero);
  if (hero.status === "up") hero.health = Math.min(hero.traits.maxHealth, hero.health + Math.max(0, maxHealth));
  hero.flares = Math.min(MOST_FLARES, hero.flares + flaresEachFloor);
  hero.offers = [];
  hero.picksOwed--;
  offerUpgrades(world, hero);
}
