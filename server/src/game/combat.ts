import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { EffectKind } from "@lanternfall/shared/protocol/percept.ts";
import { aimGap, aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS, GUARD_TICKS, SEARCH_TICKS } from "../content/breeds.ts";
import { RISEN_HEALTH_SHARE, SHIELD } from "../content/heroes.ts";
import { BRAZIER, BRIGHT_ABOVE } from "../content/lights.ts";
import type { Hero, Monster } from "./creatures.ts";
import { announce, show } from "./effects.ts";
import { floorKind } from "./floor-rules.ts";
import { shinesOn } from "./lighting.ts";
import { makeNoise } from "./noise.ts";
import { addOil } from "./oil.ts";
import { isStanding } from "./presence.ts";
import { toughness } from "./scaling.ts";
import { dismiss } from "./stock.ts";
import { grantPick } from "./upgrades.ts";
import type { World } from "./world.ts";

/** How much of a blow gets through its shell. */
function shareOfBlow(world: World, monster: Monster): number {
  const { shell } = BREEDS[monster.kind];
  if (shell === undefined) return 1;
  const isShut =
    shell.whileIt === "hunts"
      ? monster.mood === "hunting"
      : world.heroes.some((hero) => shinesOn(world, hero, monster.x, monster.y));
  return isShut ? shell.share : 1;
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
  const share = shareOfBlow(world, monster);
  if (monster.mood === "asleep") monster.mood = "searching";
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
  const amount = Math.max(1, Math.round(damage * share * (ambush ? hero.traits.ambushTimes : 1)));
  monster.wounds += amount / toughness(world, monster);
  show(world, share < 1 ? "glance" : ambush ? "ambush" : "hit", monster, { amount });
  const slain = monster.wounds >= BREEDS[monster.kind].health;
  // A kill from ambush is silent.
  if (from && !(ambush && slain)) makeNoise(world, "fight", monster, hero?.traits.noise);
  if (hero) {
    hero.story.damageDealt += amount;
    if (ambush) hero.story.ambushes++;
  }
  if (slain) slay(world, monster, hero);
}

export function slay(world: World, monster: Monster, hero: Hero | undefined): void {
  show(world, "death", monster);
  dismiss(world, monster);
  if (hero) {
    hero.story.kills++;
    // Only within touch: oil from a kill in the dark would tell of the kill.
    if (cellsApart(hero, monster) <= 1) addOil(hero, hero.traits.slayOilTicks);
  }
  if (monster.kind === floorKind(world)?.boss) world.phase = "won";
  if (monster.kind !== floorKind(world)?.keeper) return;
  for (const ally of world.heroes) grantPick(world, ally);
  announce(world, "The keeper of the stairs has fallen. Everyone may pick an upgrade.");
}

/** Hurts everyone near a cell and in line with it. A monster takes its damage as if it faced one hero on the first floor. */
export function burst(
  world: World,
  at: Point,
  reachCells: number,
  toHeroes: number,
  toMonsters: number,
  noiseShare = 1,
): void {
  const { stage } = world.floor;
  show(world, "burst", at, { amount: reachCells });
  if (noiseShare > 0) makeNoise(world, "burst", at, noiseShare);
  for (const hero of world.heroes)
    if (isStanding(hero) && stage.isInLine(at, hero, reachCells)) hurtHero(world, hero, toHeroes);
  for (const monster of stage.awake)
    if (stage.isInLine(at, monster, reachCells))
      hurtMonster(world, monster, toMonsters * toughness(world, monster), undefined);
}

/** What light does to a thing of the dark, on whatever floor. */
export function wither(world: World, monster: Monster, damage: number): void {
  monster.wounds += damage;
  show(world, "wither", monster);
  if (monster.wounds >= BREEDS[monster.kind].health) slay(world, monster, undefined);
}

/** A raised shield stops what comes from its front, for the warden and for anyone close behind. */
function isCovered(world: World, hero: Hero, from: Point): boolean {
  return world.heroes.some(
    (warden) =>
      warden.shieldTicks > 0 &&
      warden.team === hero.team &&
      isStanding(warden) &&
      cellsApart(warden, hero) <= SHIELD.coversCells &&
      aimGap(warden.facing, aimToward(from.x - warden.x, from.y - warden.y)) <= SHIELD.arc &&
      (cellsApart(warden, hero) === 0 ||
        aimGap(warden.facing, aimToward(hero.x - warden.x, hero.y - warden.y)) >= SHIELD.arc),
  );
}

/** Returns whether the blow landed. Whoever is left with no health falls at the end of the tick, as the mode has it. */
export function hurtHero(world: World, hero: Hero, damage: number, from?: Point, look: EffectKind = "hurt"): boolean {
  if (from && isCovered(world, hero, from)) {
    show(world, "block", hero);
    return false;
  }
  hero.story.damageTaken += Math.min(damage, hero.health);
  hero.health = Math.max(0, hero.health - damage);
  show(world, look, hero, { amount: damage });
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
  if (amount <= 0 || hero.health === 0) return;
  hero.health += amount;
  show(world, "heal", hero, { amount });
}
