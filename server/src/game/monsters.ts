// A monster's mind. All that it knows of heroes comes through `look` here, through `spreadNoise`, or from being hit.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { brightness, type Perception } from "@lanternfall/shared/light/perception.ts";
import { aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS, type Breed, GUARD_TICKS, NOTICE_TICKS, SEARCH_TICKS } from "../content/breeds.ts";
import type { Hero, Monster } from "./creatures.ts";
import { roll } from "./dice.ts";
import { continueWindup, SNUFFING, tryAttack, windUp } from "./monster-attacks.ts";
import { isPerceivedByAHero, stepDownhill, stepToward, tryStep } from "./monster-steps.ts";
import { isStanding } from "./presence.ts";
import type { World } from "./world.ts";

const THINK_TICKS = 4;
const STROLL_TICKS = 8;
/** Monsters keep off the arrival until they have a reason to go there. */
const SANCTUARY_CELLS = 13;

export function actMonster(world: World, monster: Monster): void {
  if (monster.stunTicks > 0) monster.stunTicks--;
  else if (monster.windup) continueWindup(world, monster);
  else if (--monster.waitTicks <= 0) think(world, monster, BREEDS[monster.kind]);
}

function think(world: World, monster: Monster, breed: Breed): void {
  monster.waitTicks = THINK_TICKS;
  if (breed.seeksLight) {
    seekLight(world, monster, breed);
    return;
  }
  const hero = nearestPerceivedHero(world, monster, breed);
  if (hero && !notices(world, monster, hero)) return;
  if (!hero && monster.mood !== "calm") monster.mood = world.tick < monster.searchUntil ? "searching" : "calm";
  if (breed.snuffs && world.tick >= monster.snuffAfter && goSnuffing(world, monster, breed, breed.snuffs)) return;
  if (hero && breed.lurksCells && backAway(world, monster, hero, breed.lurksCells)) return;
  if (hero && tryAttack(world, monster, hero)) return;
  if (breed.freezesWhenPerceived && (monster.mood === "calm" || isPerceivedByAHero(world, monster))) return;
  if (monster.mood === "calm") idle(world, monster, breed);
  else if (monster.goal && cellsApart(monster, monster.goal) > 0 && stepToward(world, monster, monster.goal)) return;
  else if (!hero) castAbout(world, monster);
}

function look(world: World, monster: Monster, breed: Breed): Perception {
  return world.floor.stage.monsterEye.from(monster.x, monster.y, breed.sightCells);
}

function nearestPerceivedHero(world: World, monster: Monster, breed: Breed): Hero | undefined {
  let nearest: Hero | undefined;
  let least = breed.sightCells + 1;
  for (const hero of world.heroes) {
    const apart = cellsApart(monster, hero);
    if (apart >= least || !isStanding(hero) || !look(world, monster, breed).has(hero.x, hero.y)) continue;
    nearest = hero;
    least = apart;
  }
  return nearest;
}

/** A monster that is off its guard takes a moment to believe its eyes. Returns whether that moment is over. */
function notices(world: World, monster: Monster, hero: Hero): boolean {
  monster.goal = { x: hero.x, y: hero.y };
  monster.searchUntil = world.tick + SEARCH_TICKS;
  if (monster.mood !== "startled" && world.tick >= monster.guardedUntil) {
    monster.mood = "startled";
    monster.facing = aimToward(hero.x - monster.x, hero.y - monster.y);
    monster.waitTicks = NOTICE_TICKS;
    return false;
  }
  monster.mood = "hunting";
  monster.guardedUntil = world.tick + GUARD_TICKS;
  return true;
}

/** The perceived cell that scores highest above 0. Ties go to the nearest, then to reading order. */
function bestPerceived(
  world: World,
  monster: Monster,
  breed: Breed,
  score: (x: number, y: number, light: number) => number,
): Point | undefined {
  let best: Point | undefined;
  let highest = 0;
  look(world, monster, breed).forEach((x, y, light) => {
    const [dx, dy] = [x - monster.x, y - monster.y];
    const rank = (score(x, y, light) * 512 - (dx * dx + dy * dy) - 1) * 1024 - dy * 32 - dx;
    if (rank <= highest) return;
    highest = rank;
    best = { x, y };
  });
  return best;
}

function seekLight(world: World, monster: Monster, breed: Breed): void {
  const { stage } = world.floor;
  const { flames } = world.floor;
  // A naked flame draws them more than any number of lanterns.
  const target = bestPerceived(world, monster, breed, (x, y, light) =>
    stage.grid.isOpaque(x, y)
      ? 0
      : brightness(light) + (light !== 0 && flames.some((flame) => flame.x === x && flame.y === y) ? 255 : 0),
  );
  const hero =
    target &&
    world.heroes.find((other) => isStanding(other) && other.lantern !== "shuttered" && cellsApart(other, target) <= 1);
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

function backAway(world: World, monster: Monster, hero: Hero, lurksCells: number): boolean {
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
  const homeward = cellsApart(monster, plan.arrival) <= SANCTUARY_CELLS;
  if (homeward) stepDownhill(world, monster, (x, y) => -Math.abs(x - plan.arrival.x) - Math.abs(y - plan.arrival.y));
  else tryStep(world, monster, move);
  monster.waitTicks += STROLL_TICKS;
}
