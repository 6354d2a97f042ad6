import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { type Attack, BREEDS } from "../content/breeds.ts";
import { burst, hurtHero, hurtMonster, slay } from "./combat.ts";
import type { Hero, Monster } from "./creatures.ts";
import { roll } from "./dice.ts";
import { show } from "./effects.ts";
import { snuff } from "./furniture.ts";
import { FAN_GAP, headingOf, loose } from "./missiles.ts";
import { makeNoise } from "./noise.ts";
import { isStanding } from "./presence.ts";
import { monsterDamage } from "./scaling.ts";
import { isWarded } from "./wards.ts";
import type { World } from "./world.ts";

export const SNUFFING = -1;
const MISSILE_PACE_TICKS = 2;

/** The blow is aimed at a cell, now, so that stepping off it in time is a dodge. */
export function windUp(monster: Monster, { x, y }: Point, attack: number, ticks: number): void {
  monster.windup = { x, y, attack, ticks, totalTicks: ticks };
  monster.facing = aimToward(x - monster.x, y - monster.y);
}

/** A ward is for resting. Otherwise all that came to its edge could be slain for nothing. */
function strikesFrom({ heroes }: World, at: Point): boolean {
  return heroes.some((hero) => hero.attackTicks > 0 && isStanding(hero) && cellsApart(hero, at) === 0);
}

/** Returns whether it had an attack for a hero at that distance. */
export function tryAttack(world: World, monster: Monster, hero: Point): boolean {
  const apart = cellsApart(monster, hero);
  const { attacks, isBoss } = BREEDS[monster.kind];
  if (!isBoss && isWarded(world, hero) && !strikesFrom(world, hero)) return false;
  const chosen = attacks.findIndex(
    ({ reachCells, fromCells = 0, chance }) =>
      apart <= reachCells &&
      apart >= fromCells &&
      (chance === undefined || roll(world, monster, (random) => random.chance(chance))),
  );
  if (chosen < 0) return false;
  windUp(monster, hero, chosen, attacks[chosen].windupTicks);
  // The only warning of a shot from the dark.
  if (attacks[chosen].missiles) makeNoise(world, "bow", monster);
  return true;
}

export function continueWindup(world: World, monster: Monster): void {
  const { windup } = monster;
  if (windup === null || --windup.ticks > 0) return;
  monster.windup = null;
  const breed = BREEDS[monster.kind];
  if (windup.attack === SNUFFING) {
    snuff(world, windup);
    monster.snuffAfter = world.tick + (breed.snuffs?.everyTicks ?? 0);
    return;
  }
  const attack = breed.attacks[windup.attack];
  monster.waitTicks = attack.restTicks;
  if (breed.bursts) {
    slay(world, monster, undefined);
    burst(world, monster, attack.splashCells ?? 0, monsterDamage(world, attack.damage), attack.damage);
  } else if (attack.missiles && cellsApart(monster, windup) > 0) shoot(world, monster, attack, attack.missiles, windup);
  else strike(world, monster, attack, windup);
}

function shoot(
  world: World,
  monster: Monster,
  attack: Attack,
  { kind, count }: NonNullable<Attack["missiles"]>,
  at: Point,
): void {
  const shot = {
    kind,
    rangeCells: attack.reachCells + 4,
    damage: monsterDamage(world, attack.damage),
    paceTicks: MISSILE_PACE_TICKS,
  };
  for (let i = 0; i < count; i++) {
    const side = i - (count >> 1);
    loose(
      world,
      monster,
      side === 0 ? { x: at.x - monster.x, y: at.y - monster.y } : headingOf(monster.facing + side * 2 * FAN_GAP),
      shot,
    );
  }
}

function strike(
  world: World,
  monster: Monster,
  { damage, splashCells = 0, drainsOilTicks = 0 }: Attack,
  at: Point,
): void {
  show(world, "slam", at, { amount: splashCells });
  let thorny: Hero | undefined;
  for (const hero of world.heroes) {
    if (
      !isStanding(hero) ||
      !world.floor.stage.isInLine(at, hero, splashCells) ||
      !hurtHero(world, hero, monsterDamage(world, damage), monster)
    )
      continue;
    makeNoise(world, "fight", hero);
    if (hero.traits.thorns > 0) thorny = hero;
    if (drainsOilTicks === 0 || hero.oilTicks === 0) continue;
    hero.oilTicks = Math.max(0, hero.oilTicks - drainsOilTicks);
    show(world, "drain", hero);
  }
  if (thorny) hurtMonster(world, monster, thorny.traits.thorns, thorny);
}
