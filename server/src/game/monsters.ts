// A monster's mind. All that it knows of heroes comes through its sight, through `spreadNoise`, or from being hit.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS, type Breed, GUARD_TICKS, NOTICE_TICKS, SEARCH_TICKS } from "../content/breeds.ts";
import { MODE_RULES } from "../content/modes.ts";
import type { Hero, Monster } from "./creatures.ts";
import { roll } from "./dice.ts";
import { continueWindup, SNUFFING, tryAttack, windUp } from "./monster-attacks.ts";
import { obeyNature } from "./monster-natures.ts";
import {
  afterimage,
  bestPerceived,
  brightestPerceived,
  glowPerceived,
  look,
  remember,
  watch,
} from "./monster-sight.ts";
import { isPerceivedByAHero, stepDownhill, stepToward, tryStep } from "./monster-steps.ts";
import { isStanding } from "./presence.ts";
import type { World } from "./world.ts";

const THINK_TICKS = 4;
const GLOW_EVERY_TICKS = 12;
const STROLL_TICKS = 8;
/** Monsters keep off the arrival until they have a reason to go there. */
const SANCTUARY_CELLS = 13;

export function actMonster(world: World, monster: Monster): void {
  const breed = BREEDS[monster.kind];
  // An earlier monster's burst may have killed it on this tick.
  if (!monster.awake) return;
  if (monster.stunTicks > 0) {
    // At once, so that one held in the light is never seen to recover.
    if (--monster.stunTicks === 0 && breed.cowers) obeyNature(world, monster, breed);
  } else if (!obeyNature(world, monster, breed)) act(world, monster, breed);
}

function act(world: World, monster: Monster, breed: Breed): void {
  // On every tick, whatever it is doing, so that no flash of light or peep round a corner falls between two looks.
  const hero = watch(world, monster, breed);
  if (monster.windup) continueWindup(world, monster);
  else if (hero && isOffGuard(world, monster)) startle(world, monster, hero);
  else if (--monster.waitTicks <= 0) think(world, monster, breed, hero);
  if (hero) remember(world, monster, hero);
}

function think(world: World, monster: Monster, breed: Breed, inView: Hero | undefined): void {
  monster.waitTicks = THINK_TICKS;
  if (breed.seeksLight) {
    seekLight(world, monster, breed);
    return;
  }
  // One that was startled has to see for itself, which leaves a hero the time to go dark.
  const hero = inView ?? (monster.mood === "startled" ? undefined : afterimage(world, monster));
  if (hero) hunt(world, monster, hero);
  if (!hero && monster.mood !== "calm") monster.mood = world.tick < monster.searchUntil ? "searching" : "calm";
  if (!hero && monster.mood !== "startled") lookForGlow(world, monster, breed);
  if (breed.snuffs && world.tick >= monster.snuffAfter && goSnuffing(world, monster, breed, breed.snuffs)) return;
  if (hero && breed.lurksCells && backAway(world, monster, hero, breed.lurksCells)) return;
  if (hero && tryAttack(world, monster, hero)) return;
  if (breed.freezesWhenPerceived && (monster.mood === "calm" || isPerceivedByAHero(world, monster))) return;
  if (monster.mood === "calm") idle(world, monster, breed);
  else if (monster.goal && cellsApart(monster, monster.goal) > 0 && stepToward(world, monster, monster.goal)) return;
  else if (!hero) castAbout(world, monster);
}

/** Light draws: it goes to where it sees a lantern's glow, unless it is still on its way to something else. */
function lookForGlow(world: World, monster: Monster, breed: Breed): void {
  if (world.floor.isClassic || world.isCamped || breed.sightCells <= 1 || breed.livesInTheDark || breed.isBoss) return;
  if (world.tick < monster.glowAfter || (monster.goal && monster.path.length > 2)) return;
  monster.glowAfter = world.tick + GLOW_EVERY_TICKS;
  const glow = glowPerceived(world, monster, breed);
  if (!glow) return;
  monster.mood = "searching";
  monster.goal = glow;
  monster.searchUntil = world.tick + SEARCH_TICKS;
}

/** No monster is startled twice by one hero who keeps showing and hiding. */
function isOffGuard({ tick }: World, { mood, guardedUntil, sighting }: Monster): boolean {
  return mood !== "startled" && tick >= guardedUntil && (!sighting || tick >= sighting.tick + GUARD_TICKS);
}

/** It takes a moment to believe its eyes. */
function startle(world: World, monster: Monster, hero: Point): void {
  monster.mood = "startled";
  monster.goal = { x: hero.x, y: hero.y };
  monster.searchUntil = world.tick + SEARCH_TICKS;
  monster.facing = aimToward(hero.x - monster.x, hero.y - monster.y);
  monster.waitTicks = NOTICE_TICKS;
}

function hunt(world: World, monster: Monster, hero: Point): void {
  monster.mood = "hunting";
  monster.goal = { x: hero.x, y: hero.y };
  monster.searchUntil = world.tick + SEARCH_TICKS;
  monster.guardedUntil = world.tick + GUARD_TICKS;
}

function seekLight(world: World, monster: Monster, breed: Breed): void {
  const { flames } = world.floor;
  const flash = afterimage(world, monster);
  const target = flash ?? brightestPerceived(world, monster, breed);
  const hero =
    target &&
    world.heroes.find(
      (other) => isStanding(other) && (flash || other.lantern !== "shuttered") && cellsApart(other, target) <= 1,
    );
  const onFlame = target && flames.some((flame) => cellsApart(flame, target) === 0);
  monster.mood = hero && !onFlame ? "hunting" : "calm";
  if (hero && !onFlame && look(world, monster, breed).has(hero.x, hero.y)) {
    monster.guardedUntil = world.tick + GUARD_TICKS;
    if (tryAttack(world, monster, hero)) return;
  }
  if (!target || cellsApart(monster, target) === 0 || !stepToward(world, monster, target))
    monster.waitTicks = 3 * THINK_TICKS;
}

function goSnuffing(world: World, monster: Monster, breed: Breed, snuffs: NonNullable<Breed["snuffs"]>): boolean {
  const { stage } = world.floor;
  const fire = bestPerceived(world, monster, breed, (x, y) => (stage.terrainAt(x, y) === Terrain.litBrazier ? 1 : 0));
  if (fire && cellsApart(monster, fire) <= snuffs.reachCells) windUp(monster, fire, SNUFFING, snuffs.windupTicks);
  else if (!fire || !stepToward(world, monster, fire)) {
    monster.snuffAfter = world.tick + 4 * THINK_TICKS;
    return false;
  }
  return true;
}

function backAway(world: World, monster: Monster, hero: Point, lurksCells: number): boolean {
  if (cellsApart(monster, hero) >= lurksCells || roll(world, monster, (random) => random.chance(0.4))) return false;
  return stepDownhill(world, monster, (x, y) => -((x - hero.x) ** 2 + (y - hero.y) ** 2));
}

/** At the end of a trail: looks about at random until the search is given up. */
function castAbout(world: World, monster: Monster): void {
  if (monster.goal && cellsApart(monster, monster.goal) <= 1) monster.goal = null;
  if (!monster.goal)
    tryStep(
      world,
      monster,
      roll(world, monster, (random) => random.between(1, 8)),
    );
  monster.waitTicks += THINK_TICKS;
}

function idle(world: World, monster: Monster, breed: Breed): void {
  const { stage, plan } = world.floor;
  monster.goal = null;
  if (breed.lurksCells) stepDownhill(world, monster, (x, y) => stage.brightnessAt(x, y));
  if (!breed.wanders) return;
  // Mostly straight on, so that it patrols rather than shuffles.
  const move = roll(world, monster, (random) =>
    random.chance(0.75) ? (((monster.facing + 16) >> 5) & 7) + 1 : random.between(1, 8),
  );
  const homeward = MODE_RULES[world.mode].hasSanctuary && cellsApart(monster, plan.arrival) <= SANCTUARY_CELLS;
  if (homeward) stepDownhill(world, monster, (x, y) => -Math.abs(x - plan.arrival.x) - Math.abs(y - plan.arrival.y));
  else tryStep(world, monster, move);
  monster.waitTicks += STROLL_TICKS;
}
