import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { aimGap, aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS, GUARD_TICKS, SEARCH_TICKS } from "../content/breeds.ts";
import { FLOORS, SCALING } from "../content/floors.ts";
import { FULL_OIL_TICKS, RISEN_HEALTH_SHARE, SHIELD } from "../content/heroes.ts";
import { BRAZIER, BRIGHT_ABOVE } from "../content/lights.ts";
import type { Hero, Monster } from "./creatures.ts";
import { announce, show } from "./effects.ts";
import { makeNoise } from "./noise.ts";
import { countPlaying, isStanding } from "./presence.ts";
import type { World } from "./world.ts";

/** Worked out at each blow, so the dungeon follows the party as friends come and go. */
function scale(world: World, eachFloor: number, byHeroes: readonly number[]): number {
  const floorsDown = Math.min(world.floor.depth, FLOORS.length) - 1;
  return (1 + eachFloor * floorsDown) * byHeroes[Math.max(1, Math.min(byHeroes.length, countPlaying(world))) - 1];
}

export function monsterDamage(world: World, base: number): number {
  return Math.round(base * scale(world, SCALING.damageEachFloor, SCALING.damageByHeroes));
}

function canBeHurt(world: World, monster: Monster): boolean {
  const { stage } = world.floor;
  const { hurtOnlyIn } = BREEDS[monster.kind];
  if (hurtOnlyIn === "bright light") return stage.brightnessAt(monster.x, monster.y) > BRIGHT_ABOVE;
  if (hurtOnlyIn === undefined) return true;
  let lit = false;
  stage.monsterEye.from(monster.x, monster.y, BRAZIER.radius).forEach((x, y) => {
    lit ||= stage.terrainAt(x, y) === Terrain.litBrazier;
  });
  return lit;
}

/** `from` is where the blow came from, which the monster feels. A burn comes from nowhere, and is never an ambush. */
export function hurtMonster(
  world: World,
  monster: Monster,
  damage: number,
  hero: Hero | undefined,
  from?: Point,
): void {
  const ambush = hero !== undefined && from !== undefined && world.tick >= monster.guardedUntil;
  if (from) {
    monster.mood = "hunting";
    monster.goal = { x: from.x, y: from.y };
    monster.guardedUntil = world.tick + GUARD_TICKS;
    monster.searchUntil = world.tick + SEARCH_TICKS;
  }
  if (!canBeHurt(world, monster)) {
    show(world, "immune", monster);
    return;
  }
  const amount = ambush ? damage * hero.traits.ambushTimes : damage;
  monster.wounds += amount / scale(world, SCALING.healthEachFloor, SCALING.healthByHeroes);
  show(world, ambush ? "ambush" : "hit", monster, { amount });
  const slain = monster.wounds >= BREEDS[monster.kind].health;
  // A kill from ambush is silent.
  if (from && !(ambush && slain)) makeNoise(world, "fight", monster, hero?.traits.noise);
  if (hero) {
    hero.story.damageDealt += amount;
    if (ambush) hero.story.ambushes++;
  }
  if (slain) slay(world, monster, hero);
}

function slay(world: World, monster: Monster, hero: Hero | undefined): void {
  const { floor } = world;
  show(world, "death", monster);
  floor.stage.removeMonster(monster);
  floor.monsters.splice(floor.monsters.indexOf(monster), 1);
  if (hero) {
    hero.story.kills++;
    // Only within touch: oil from a kill in the dark would tell of the kill.
    if (cellsApart(hero, monster) <= 1)
      hero.oilTicks = Math.min(FULL_OIL_TICKS, hero.oilTicks + hero.traits.slayOilTicks);
  }
  if (world.campaign.length === 0 && monster.kind === FLOORS[floor.depth - 1].boss) world.phase = "won";
}

/** A raised shield stops what comes from its front, for the warden and for anyone close behind. */
function isCovered(world: World, hero: Hero, from: Point): boolean {
  return world.heroes.some(
    (warden) =>
      warden.shieldTicks > 0 &&
      isStanding(warden) &&
      cellsApart(warden, hero) <= SHIELD.coversCells &&
      aimGap(warden.facing, aimToward(from.x - warden.x, from.y - warden.y)) <= SHIELD.arc &&
      (cellsApart(warden, hero) === 0 ||
        aimGap(warden.facing, aimToward(hero.x - warden.x, hero.y - warden.y)) >= SHIELD.arc),
  );
}

/** Returns whether the blow landed. */
export function hurtHero(world: World, hero: Hero, damage: number, from?: Point): boolean {
  if (from && isCovered(world, hero, from)) {
    show(world, "block", hero);
    return false;
  }
  hero.story.damageTaken += Math.min(damage, hero.health);
  hero.health = Math.max(0, hero.health - damage);
  show(world, "hurt", hero, { amount: damage });
  if (hero.health > 0) return true;
  hero.story.falls++;
  if (hero.secondWind && countPlaying(world) === 1) {
    hero.secondWind = false;
    rise(world, hero);
    announce(world, "Second wind! There is no other on this floor.");
    return true;
  }
  hero.status = "down";
  hero.downTicks = hero.rescueTicks = hero.shieldTicks = 0;
  show(world, "fall", hero);
  announce(world, `${hero.name} is down.`);
  return true;
}

export function rise(world: World, hero: Hero): void {
  hero.status = "up";
  hero.rescueTicks = 0;
  hero.health = Math.ceil(hero.traits.maxHealth * RISEN_HEALTH_SHARE);
  show(world, "rise", hero);
}

export function heal(world: World, hero: Hero, most: number): void {
  const amount = Math.min(most, hero.traits.maxHealth - hero.health);
  if (amount <= 0) return;
  hero.health += amount;
  show(world, "heal", hero, { amount });
}
