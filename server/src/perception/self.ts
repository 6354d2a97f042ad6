// What a player knows of their own hero.
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { FULL_OIL_TICKS } from "../content/oil.ts";
import { UPGRADES } from "../content/upgrades.ts";
import type { Hero } from "../game/creatures.ts";
import { heroPose, heroProgress, hundredths } from "./things.ts";

/** `place` is the hero whose position the player has: their own, or the ally whom they watch. */
export function describeSelf({ self }: Percept, hero: Hero, place: Hero): void {
  self.id = hero.id;
  self.x = place.x - hero.origin.x;
  self.y = place.y - hero.origin.y;
  self.status = hero.status;
  self.pose = heroPose(hero);
  self.progress = heroProgress(hero);
  self.health = hero.health;
  self.maxHealth = hero.traits.maxHealth;
  self.oil = hundredths(hero.oilTicks, FULL_OIL_TICKS);
  self.lantern = hero.lantern;
  self.flares = hero.flares;
  self.gold = hero.gold;
  self.attackWait = hundredths(hero.attackTicks, hero.traits.attackTicks);
  self.abilityWait = hundredths(hero.abilityTicks, hero.traits.abilityTicks);
  self.watching = place === hero ? 0 : place.id;
  self.mayCallOff = !hero.calledOff;
  self.glare = Math.floor(hero.glare) | 0;
  // In steps of 5, since it changes on most ticks and each change is a frame.
  self.dread = (Math.floor(hero.dread / 5) * 5) | 0;
  self.lens = hero.lens;
  self.lenses = hero.lenses.length;
  self.blessings = hero.blessings;
  self.lives = hero.lives;
}

export function describeOffers(percept: Percept, { offers }: Hero): void {
  let same = offers.length === percept.offers.length;
  for (let i = 0; same && i < offers.length; i++) same = UPGRADES[offers[i]].name === percept.offers[i].name;
  if (!same) percept.offers = offers.map((key) => ({ name: UPGRADES[key].name, text: UPGRADES[key].text }));
}
