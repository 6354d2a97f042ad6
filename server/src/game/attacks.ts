// What each class does with its two buttons.

import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { THROW_CELLS } from "@lanternfall/shared/protocol/messages.ts";
import { aimGap, aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS } from "../content/breeds.ts";
import { BURNING_ARROW_TIMES, CLASSES, FLASH, type HeroClass, SHIELD } from "../content/heroes.ts";
import { DUEL, MODE_RULES } from "../content/modes.ts";
import { heal, hurtMonster } from "./combat.ts";
import type { Hero } from "./creatures.ts";
import { dazzle, hurtRival, rivalsOf } from "./duels.ts";
import { show } from "./effects.ts";
import { lightFlame } from "./lighting.ts";
import { FAN_GAP, headingOf, loose } from "./missiles.ts";
import { isStanding } from "./presence.ts";
import type { World } from "./world.ts";

function attack(world: World, hero: Hero, isFromTheDark: boolean): void {
  const { missile } = CLASSES[hero.role];
  const { damage, reachCells, arc, pierces, sideShots } = hero.traits;
  if (missile) {
    for (let side = -sideShots; side <= sideShots; side++) {
      const shot = {
        kind: missile,
        rangeCells: reachCells,
        damage: side === 0 ? damage : damage / 2,
        pierces,
        hero: hero.id,
        isFromTheDark,
      };
      loose(world, hero, headingOf(hero.facing + side * FAN_GAP), shot);
    }
    return;
  }
  const { stage } = world.floor;
  show(world, arc >= 128 ? "sweep" : "swing", hero, { facing: hero.facing, amount: reachCells });
  const isHit = (target: Point): boolean => {
    const apart = cellsApart(hero, target);
    const isInArc = apart === 0 || aimGap(hero.facing, aimToward(target.x - hero.x, target.y - hero.y)) <= arc;
    return apart <= reachCells && isInArc && stage.fovOf(hero).has(target.x, target.y);
  };
  for (const monster of stage.awake) if (isHit(monster)) hurtMonster(world, monster, damage, hero, hero);
  for (const rival of rivalsOf(world, hero))
    if (isHit(rival)) hurtRival(world, rival, damage, hero, hero, isFromTheDark);
}

function flash(world: World, hero: Hero): void {
  const { stage } = world.floor;
  show(world, "flash", hero);
  lightFlame(world, "flash", hero, hero.id);
  for (const monster of stage.awake) {
    const { sightCells, stunShare = 1 } = BREEDS[monster.kind];
    if (sightCells <= 1 || monster.mood === "asleep" || cellsApart(hero, monster) > FLASH.reachCells) continue;
    if (!stage.monsterEye.fovFrom(monster.x, monster.y, sightCells).has(hero.x, hero.y)) continue;
    monster.stunTicks = Math.round(FLASH.stunTicks * stunShare);
    monster.windup = null;
  }
  for (const other of world.heroes) {
    if (!isStanding(other) || cellsApart(hero, other) > FLASH.reachCells || !stage.fovOf(other).has(hero.x, hero.y))
      continue;
    if (other.team === hero.team) heal(world, other, FLASH.healing);
    else dazzle(other);
  }
}

const ABILITIES: Record<
  HeroClass["ability"],
  (world: World, hero: Hero, reach: number, isFromTheDark: boolean) => void
> = {
  shield: (_, hero) => {
    hero.shieldTicks = SHIELD.lastsTicks;
  },
  "burning arrow": (world, hero, reach, isFromTheDark) => {
    const { damage, reachCells } = hero.traits;
    const rangeCells = Math.min(reach || reachCells, reachCells);
    loose(world, hero, headingOf(hero.facing), {
      kind: "burning arrow",
      rangeCells,
      damage: damage * BURNING_ARROW_TIMES,
      hero: hero.id,
      flame: "fire",
      isFromTheDark,
    });
  },
  flash,
};

export function landBlow(world: World, hero: Hero, isAbility: boolean, reach: number, isFromTheDark: boolean): void {
  if (isAbility) ABILITIES[CLASSES[hero.role].ability](world, hero, reach, isFromTheDark);
  else attack(world, hero, isFromTheDark);
}

/** An attack or an ability. It lands at once, unless the mode has heroes wind up; a shield is always raised at once. */
export function beginBlow(world: World, hero: Hero, isAbility: boolean, reach: number): void {
  const isShield = isAbility && CLASSES[hero.role].ability === "shield";
  const ticks = isShield ? 0 : MODE_RULES[world.mode].windupTicks;
  // An ability takes over an attack's wind-up, and begins it anew.
  if (ticks > 0 && hero.windup && (!isAbility || hero.windup.isAbility)) return;
  if (isAbility) hero.abilityTicks = hero.traits.abilityTicks;
  else hero.attackTicks = hero.traits.attackTicks + (ticks >> 1);
  if (ticks === 0) landBlow(world, hero, isAbility, reach, false);
  else
    hero.windup = {
      ticks: ticks + 1,
      reach,
      isAbility,
      isFromTheDark: world.tick - hero.darkAt <= DUEL.fromTheDarkTicks,
    };
}

export function throwFlare(world: World, hero: Hero, reach: number): void {
  if (hero.flares === 0) return;
  hero.flares--;
  loose(world, hero, headingOf(hero.facing), {
    kind: "flare",
    rangeCells: Math.min(reach || THROW_CELLS, THROW_CELLS),
    hero: hero.id,
    flame: "flare",
  });
}
