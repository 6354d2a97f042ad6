import { BLESSING, CLASSES, MOST_FLARES, type Traits } from "../content/heroes.ts";
import { UPGRADES } from "../content/upgrades.ts";
import type { Hero } from "./creatures.ts";
import { roll } from "./dice.ts";
import type { World } from "./world.ts";

export function traitsOf({ role, upgrades, blessings }: Pick<Hero, "role" | "upgrades" | "blessings">): Traits {
  const traits = { ...CLASSES[role].traits };
  for (const upgrade of upgrades) {
    for (const [trait, amount] of Object.entries(UPGRADES[upgrade].adds)) traits[trait as keyof Traits] += amount;
  }
  traits.maxHealth += blessings * BLESSING.maxHealth[role];
  const share = blessings * BLESSING.damageShare;
  // Of the class's damage alone, or an upgrade that adds to it would outgrow every other.
  traits.damage += share * CLASSES[role].traits.damage;
  traits.thorns *= 1 + share;
  traits.flameDamage *= 1 + share;
  return traits;
}

export function bless(hero: Hero, times: number): void {
  hero.blessings += times;
  hero.traits = traitsOf(hero);
  if (hero.status === "up") hero.health += times * BLESSING.maxHealth[hero.role];
}

const UPGRADE_KEYS = Object.keys(UPGRADES);

function isOpenTo({ upgrades, role }: Hero, key: string): boolean {
  return !upgrades.includes(key) && (UPGRADES[key].roles?.includes(role) ?? true);
}

function openUpgrades(hero: Hero): string[] {
  return UPGRADE_KEYS.filter((key) => isOpenTo(hero, key));
}

/** Whether one is left beyond the picks that the hero is owed. A shrine asks on every tick, so it lists none. */
export function hasUpgradeLeft(hero: Hero): boolean {
  let owed = hero.picksOwed;
  for (const key of UPGRADE_KEYS) if (isOpenTo(hero, key) && owed-- === 0) return true;
  return false;
}

export function grantPick(world: World, hero: Hero): void {
  hero.picksOwed++;
  offerUpgrades(world, hero);
}

/** Lays out three upgrades, if the hero is owed a pick and has none waiting. Nobody waits for the choice. */
export function offerUpgrades(world: World, hero: Hero): void {
  if (hero.picksOwed === 0 || hero.offers.length > 0) return;
  hero.offers = roll(world, hero, (random) => random.sample(openUpgrades(hero), 3));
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
