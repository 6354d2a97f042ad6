// What a player knows without looking: their own hero, the roster, and how the run stands.
import type { Member, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { RESCUE_TICKS } from "../content/heroes.ts";
import { FULL_OIL_TICKS } from "../content/oil.ts";
import { UPGRADES } from "../content/upgrades.ts";
import type { Hero } from "../game/creatures.ts";
import { floorKind, floorRules } from "../game/floor-rules.ts";
import { floorName } from "../game/floors.ts";
import { lastHopeSeconds } from "../game/rescue.ts";
import type { World } from "../game/world.ts";
import { heroPose, hundredths } from "./things.ts";

/** `place` is the hero whose position the player has: their own, or the ally whom they watch. */
export function describeSelf({ self }: Percept, hero: Hero, place: Hero): void {
  self.id = hero.id;
  self.x = place.x - hero.origin.x;
  self.y = place.y - hero.origin.y;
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
  self.glare = Math.floor(hero.glare) | 0;
  // In steps of 5, since it changes on most ticks and each change is a frame.
  self.dread = (Math.floor(hero.dread / 5) * 5) | 0;
  self.lens = hero.lens;
  self.lenses = hero.lenses.length;
  self.blessings = hero.blessings;
}

export function describeOffers(percept: Percept, { offers }: Hero): void {
  let same = offers.length === percept.offers.length;
  for (let i = 0; same && i < offers.length; i++) same = UPGRADES[offers[i]].name === percept.offers[i].name;
  if (!same) percept.offers = offers.map((key) => ({ name: UPGRADES[key].name, text: UPGRADES[key].text }));
}

/** What is the same for the whole party. Each part is replaced when it changes, and never altered. */
export type Common = Pick<Percept, "scene" | "roster">;

function isCurrent(member: Member, hero: Hero): boolean {
  return (
    member.id === hero.id &&
    member.role === hero.role &&
    member.status === hero.status &&
    member.connected === hero.connected &&
    member.health === hundredths(hero.health, hero.traits.maxHealth)
  );
}

/** How the party's door stands, which is no part of its world. */
export type Entry = Pick<Percept["scene"], "locked" | "invite">;

export function describeParty(common: Common, world: World, { locked, invite }: Entry): void {
  const { scene, roster } = common;
  const { phase, paused, sharedSight, founder, heroes, floor } = world;
  const countdown = Math.ceil(floor.countdownTicks / TICKS_PER_SECOND);
  const lastHope = lastHopeSeconds(world);
  if (
    scene.depth !== floor.depth ||
    scene.phase !== phase ||
    scene.paused !== paused ||
    scene.founder !== founder ||
    scene.countdown !== countdown ||
    scene.lastHope !== lastHope ||
    scene.camp !== world.isCamped ||
    scene.beacons !== floor.stage.litBeacons.length ||
    scene.rule !== floorRules(world).rule ||
    scene.locked !== locked ||
    scene.invite !== invite
  ) {
    common.scene = {
      ...scene,
      depth: floor.depth,
      floorName: floorName(world),
      phase,
      paused,
      sharedSight,
      founder,
      countdown,
      lastHope,
      difficulty: world.difficulty,
      camp: world.isCamped,
      rule: floorRules(world).rule,
      beacons: floor.stage.litBeacons.length,
      mostBeacons: floor.isClassic ? 0 : (floorKind(world)?.beacons ?? 0),
      locked,
      invite,
    };
  }
  let same = roster.length === heroes.length;
  for (let i = 0; same && i < heroes.length; i++) same = isCurrent(roster[i], heroes[i]);
  if (!same) common.roster = heroes.map(memberOf);
}

function memberOf({ id, name, role, color, health, traits, status, connected, isBot, team }: Hero): Member {
  return {
    id,
    name,
    role,
    color,
    health: hundredths(health, traits.maxHealth),
    status,
    connected,
    bot: isBot,
    team,
    score: 0,
    rounds: 0,
  };
}
