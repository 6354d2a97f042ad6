// How a monster gets about. It knows the floor's ways, as one who lives there would, but not who is on them.

import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart, isDiagonal, MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS, type Breed } from "../content/breeds.ts";
import type { Monster } from "./creatures.ts";
import { isGloomy } from "./darkness.ts";
import { flood, stepsTo } from "./flood.ts";
import { swingDoor } from "./furniture.ts";
import { lanternMode, shinesOn } from "./lighting.ts";
import { WALKING } from "./noise.ts";
import { isPresent, standingHeroAt } from "./presence.ts";
import type { Stage } from "./stage.ts";
import { isWarded } from "./wards.ts";
import type { World } from "./world.ts";

const FARTHEST_STEPS = 24;
const DOOR_TICKS = 12;
const FLYING = Uint8Array.from(RULES, ({ airy, worked }) => (airy && !worked ? 1 : 0));
const PADDING = Uint8Array.from(RULES, ({ walkable }) => (walkable ? 1 : 0));

function waysOf({ flies, opensDoors }: Breed): Uint8Array {
  return flies ? FLYING : opensDoors ? WALKING : PADDING;
}

function leadsOn(stage: Stage, ways: Uint8Array, x: number, y: number, move: number): boolean {
  const toX = x + MOVE_X[move];
  const toY = y + MOVE_Y[move];
  if (ways[stage.terrainAt(toX, toY)] !== 1) return false;
  const flanks = ways === FLYING ? FLYING : PADDING;
  return !isDiagonal(move) || (flanks[stage.terrainAt(toX, y)] === 1 && flanks[stage.terrainAt(x, toY)] === 1);
}

function canStep(world: World, monster: Monster, move: number): boolean {
  const { stage } = world.floor;
  const x = monster.x + MOVE_X[move];
  const y = monster.y + MOVE_Y[move];
  const breed = BREEDS[monster.kind];
  if (
    !leadsOn(stage, waysOf(breed), monster.x, monster.y, move) ||
    stage.monsterAt(x, y) ||
    standingHeroAt(world, x, y)
  )
    return false;
  if (breed.livesInTheDark && !isGloomy(world, { x, y }) && isGloomy(world, monster)) return false;
  return (
    stage.litBeacons.length === 0 || breed.isBoss === true || !isWarded(world, { x, y }) || isWarded(world, monster)
  );
}

/** Takes a step, or opens the door that is in the way of it. Returns whether it could. */
export function tryStep(world: World, monster: Monster, move: number): boolean {
  if (!canStep(world, monster, move)) return false;
  const { stage } = world.floor;
  const x = monster.x + MOVE_X[move];
  const y = monster.y + MOVE_Y[move];
  monster.facing = (move - 1) * 32;
  if (stage.terrainAt(x, y) === Terrain.door) {
    swingDoor(world, { x, y }, Terrain.openDoor);
    monster.waitTicks = DOOR_TICKS;
  } else {
    const { stepTicks } = BREEDS[monster.kind];
    stage.moveMonster(monster, x, y);
    monster.waitTicks = (isDiagonal(move) ? Math.round((stepTicks * 4) / 3) : stepTicks) + glareTicks(world, monster);
  }
  monster.path.length = 0;
  return true;
}

function glareTicks(world: World, monster: Monster): number {
  for (const hero of world.heroes) {
    if (hero.traits.beamSlowTicks === 0 || lanternMode(hero) !== "beam") continue;
    if (shinesOn(world, hero, monster.x, monster.y)) return hero.traits.beamSlowTicks;
  }
  return 0;
}

/** Steps to the free neighbour that scores lowest, if that is lower than where it stands. */
export function stepDownhill(world: World, monster: Monster, score: (x: number, y: number) => number): boolean {
  let best = 0;
  let lowest = score(monster.x, monster.y);
  for (let move = 1; move <= 8; move++) {
    const here = score(monster.x + MOVE_X[move], monster.y + MOVE_Y[move]);
    if (here < lowest && canStep(world, monster, move)) {
      lowest = here;
      best = move;
    }
  }
  return best !== 0 && tryStep(world, monster, best);
}

function findPath(stage: Stage, monster: Monster, goal: Point): number[] {
  const ways = waysOf(BREEDS[monster.kind]);
  flood(stage, goal, FARTHEST_STEPS, ways, monster);
  const path: number[] = [];
  for (let { x, y } = monster; stepsTo(x, y) > 0 && stepsTo(x, y) < Infinity; ) {
    let best = 0;
    for (let move = 1; move <= 8; move++) {
      const nearer = stepsTo(x + MOVE_X[move], y + MOVE_Y[move]) < stepsTo(x + MOVE_X[best], y + MOVE_Y[best]);
      if (nearer && leadsOn(stage, ways, x, y, move)) best = move;
    }
    if (best === 0) break;
    path.push(best);
    x += MOVE_X[best];
    y += MOVE_Y[best];
  }
  return path.reverse();
}

/** Returns whether it got any nearer. */
export function stepToward(world: World, monster: Monster, goal: Point): boolean {
  if (
    monster.path.length === 0 ||
    monster.pathEnd === null ||
    cellsApart(monster.pathEnd, goal) > monster.path.length >> 2
  ) {
    monster.path = findPath(world.floor.stage, monster, goal);
    monster.pathEnd = { x: goal.x, y: goal.y };
  }
  const { path, x, y } = monster;
  if (path.length === 0) return false;
  monster.path = [];
  if (tryStep(world, monster, path[path.length - 1])) {
    if (monster.x !== x || monster.y !== y) path.pop();
    monster.path = path;
    return true;
  }
  // Someone is in the way: go round, which is also how a pack comes to surround a hero.
  if (stepDownhill(world, monster, (i, j) => (i - goal.x) ** 2 + (j - goal.y) ** 2)) return true;
  monster.path = path;
  return false;
}

export function isPerceivedByAHero(world: World, { x, y }: Point): boolean {
  return world.heroes.some((hero) => isPresent(hero) && world.floor.stage.perceptionOf(hero).has(x, y));
}
