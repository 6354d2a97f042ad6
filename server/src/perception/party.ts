// What a player knows without looking: their own hero, the roster, and how the run stands.
import { blankMember, type Percept } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { FULL_OIL_TICKS, RESCUE_TICKS } from "../content/heroes.ts";
import { UPGRADES } from "../content/upgrades.ts";
import { floorName } from "../game/floors.ts";
import type { Hero, World } from "../game/world.ts";
import { heroPose, hundredths } from "./things.ts";

/** `place` is the hero whose position the player has: their own, or the ally whom they watch. */
export function describeSelf({ self }: Percept, world: World, hero: Hero, place: Hero): void {
  const { arrival } = world.floor.plan;
  self.id = hero.id;
  self.x = place.x - arrival.x;
  self.y = place.y - arrival.y;
  self.status = hero.status;
  self.pose = heroPose(hero);
  self.progress = hundredths(hero.rescueTicks, RESCUE_TICKS);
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
}

export function describeOffers(percept: Percept, { offers }: Hero): void {
  let same = offers.length === percept.offers.length;
  for (let i = 0; same && i < offers.length; i++) same = UPGRADES[offers[i]].name === percept.offers[i].name;
  if (!same) percept.offers = offers.map((key) => ({ name: UPGRADES[key].name, text: UPGRADES[key].text }));
}

export function describeParty(percept: Percept, world: World): void {
  const { scene } = percept;
  if (scene.depth !== world.floor.depth) scene.floorName = floorName(world);
  scene.depth = world.floor.depth;
  scene.phase = world.phase;
  scene.paused = world.paused;
  scene.sharedSight = world.sharedSight;
  scene.founder = world.founder;
  scene.countdown = Math.ceil(world.floor.countdownTicks / TICKS_PER_SECOND);
  if (percept.roster.length !== world.heroes.length) percept.roster = world.heroes.map(blankMember);
  for (let i = 0; i < world.heroes.length; i++) {
    const hero = world.heroes[i];
    const member = percept.roster[i];
    member.id = hero.id;
    member.name = hero.name;
    member.role = hero.role;
    member.color = hero.color;
    member.health = hundredths(hero.health, hero.traits.maxHealth);
    member.status = hero.status;
    member.connected = hero.connected;
  }
}
