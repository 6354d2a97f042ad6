// What each class does with its two buttons.

import { THROW_CELLS } from "@lanternfall/shared/protocol/messages.ts";
import { aimGap, aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS } from "../content/breeds.ts";
import { BURNING_ARROW_TIMES, CLASSES, FLASH, type HeroClass, SHIELD } from "../content/heroes.ts";
import { heal, hurtMonster } from "./combat.ts";
import type { Hero } from "./creatures.ts";
import { show } from "./effects.ts";
import { lightFlame } from "./lighting.ts";
import { FAN_GAP, headingOf, loose } from "./missiles.ts";
import { isStanding } from "./presence.ts";
import type { World } from "./world.ts";

export function attack(world: World, hero: Hero): void {
  const { missile } = CLASSES[hero.role];
  const { attackTicks, damage, reachCells, arc, pierces, sideShots } = hero.traits;
  hero.attackTicks = attackTicks;
  if (missile) {
    for (let side = -sideShots; side <= sideShots; side++) {
      const shot = {
        kind: missile,
        rangeCells: reachCells,
        damage: side === 0 ? damage : damage / 2,
        pierces,
        hero: hero.id,
      };
      loose(world, hero, headingOf(hero.facing + side * FAN_GAP), shot);
    }
    return;
  }
  const { stage } = world.floor;
  show(world, arc >= 128 ? "sweep" : "swing", hero, { facing: hero.facing, amount: reachCells });
  for (const monster of stage.awake) {
    const apart = cellsApart(hero, monster);
    if (
      apart > reachCells ||
      (apart > 0 && aimGap(hero.facing, aimToward(monster.x - hero.x, monster.y - hero.y)) > arc)
    )
      continue;
    if (stage.fovOf(hero).has(monster.x, monster.y)) hurtMonster(world, monster, damage, hero, hero);
  }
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
  for (const ally of world.heroes) {
    if (isStanding(ally) && cellsApart(hero, ally) <= FLASH.reachCells && stage.fovOf(ally).has(hero.x, hero.y))
      heal(world, ally, FLASH.healing);
  }
}

const ABILITIES: Record<HeroClass["ability"], (world: World, hero: Hero, reach: number) => void> = {
  shield: (_, hero) => {
    hero.shieldTicks = SHIELD.lastsTicks;
  },
  "burning arrow": (world, hero, reach) => {
    const { damage, reachCells } = hero.traits;
    const rangeCells = Math.min(reach || reachCells, reachCells);
    loose(world, hero, headingOf(hero.facing), {
      kind: "burning arrow",
      rangeCells,
      damage: damage * BURNING_ARROW_TIMES,
      hero: hero.id,
      flame: "fire",
    });
  },
  flash,
};

export function useAbility(world: World, hero: Hero, reach: number): void {
  if (hero.abilityTicks > 0) return;
  hero.abilityTicks = hero.traits.abilityTicks;
  ABILITIES[CLASSES[hero.role].ability](world, hero, reach);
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
