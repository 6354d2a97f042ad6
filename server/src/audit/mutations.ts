// Ways to make a twin world differ, one or more for each kind of secret. Each is aimed at what one player does
// not perceive, but need not succeed: the model says, tick by tick, whether the difference has shown.
import { cellAt, type Point, solidGround } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS } from "../content/breeds.ts";
import type { Hero, Monster } from "../game/creatures.ts";
import { show } from "../game/effects.ts";
import { lightFlame } from "../game/lighting.ts";
import { headingOf, loose } from "../game/missiles.ts";
import { makeNoise } from "../game/noise.ts";
import { restorePlan, type SavedWorld, savePlan } from "../game/save.ts";
import { place, spawn } from "../game/stock.ts";
import type { World } from "../game/world.ts";

export interface Scope {
  world: World;
  subject: Hero;
  random: Random;
  perceives(point: Point): boolean;
}

/** A free cell near the subject that has one of these terrains. */
function findCell(
  { world, subject, random, perceives }: Scope,
  terrains: number[],
  perceived = false,
): Point | undefined {
  const { stage } = world.floor;
  for (let tries = 0; tries < 400; tries++) {
    const at = { x: subject.x + random.between(-14, 14), y: subject.y + random.between(-14, 14) };
    const isInside = at.x > 0 && at.y > 0 && at.x < stage.width - 1 && at.y < stage.height - 1;
    const isFree = !stage.monsterAt(at.x, at.y) && world.heroes.every((hero) => cellsApart(hero, at) > 0);
    if (isInside && isFree && terrains.includes(stage.terrainAt(at.x, at.y)) && perceives(at) === perceived) return at;
  }
  return undefined;
}

type Mutation = (scope: Scope) => boolean;

function onCell(terrains: number[], change: (scope: Scope, at: Point) => void, perceived = false): Mutation {
  return (scope) => {
    const at = findCell(scope, terrains, perceived);
    if (at) change(scope, at);
    return at !== undefined;
  };
}

function swap(from: number[], to: number[], perceived = false): Mutation {
  return onCell(from, ({ world, random }, { x, y }) => world.floor.stage.setTerrain(x, y, random.pick(to)), perceived);
}

function onMonster(change: (scope: Scope, monster: Monster) => void, perceived = false): Mutation {
  return (scope) => {
    const fitting = scope.world.floor.monsters.filter((monster) => scope.perceives(monster) === perceived);
    if (fitting.length > 0) change(scope, scope.random.pick(fitting));
    return fitting.length > 0;
  };
}

/** At the head of the list, so that anything counted along it shifts. */
function addMonster(world: World, kind: string, at: Point): void {
  spawn(world, { kind, ...at }, true);
  world.floor.monsters.unshift(world.floor.monsters.pop() as Monster);
}

const WALKERS = Object.keys(BREEDS).filter((kind) => BREEDS[kind].weights.some(Boolean) && !BREEDS[kind].hidesAsChest);
const FLOOR = [Terrain.floor];

export const MUTATIONS: Readonly<Record<string, Mutation>> = {
  "monsters added": onCell(FLOOR, ({ world, random }, at) => addMonster(world, random.pick(WALKERS), at)),
  "monsters moved": onMonster((scope, monster) => {
    const to = findCell(scope, FLOOR);
    if (to) scope.world.floor.stage.moveMonster(monster, to.x, to.y);
    monster.path = [];
    monster.windup = null;
    if (!monster.awake) scope.world.floor.stage.awake.push(Object.assign(monster, { awake: true }));
  }),
  "monsters removed": onMonster(({ world }, monster) => {
    world.floor.stage.removeMonster(monster);
    world.floor.monsters.splice(world.floor.monsters.indexOf(monster), 1);
  }),
  "a seen monster's knowledge": onMonster(({ random }, monster) => {
    monster.searchUntil += random.between(1, 50);
    monster.guardedUntil += random.between(1, 5);
  }, true),
  "an ally's belongings": ({ world, subject }) => {
    const allies = world.heroes.filter((hero) => hero !== subject);
    for (const ally of allies)
      Object.assign(ally, { gold: ally.gold + 7, oilTicks: ally.oilTicks + (ally.oilTicks > 0 ? 90 : 0) });
    return allies.length > 0;
  },
  terrain: swap([Terrain.floor, Terrain.wall], [Terrain.floor, Terrain.wall, Terrain.grass, Terrain.chasm]),
  doors: swap([Terrain.door, Terrain.openDoor], [Terrain.door, Terrain.openDoor]),
  chests: swap(FLOOR, [Terrain.chest]),
  "hidden lights": onCell(FLOOR, ({ world }, at) => lightFlame(world, "fire", at, 0)),
  "secret doors in view": swap([Terrain.wall], [Terrain.secretDoor, Terrain.rock], true),
  "traps in view": swap(FLOOR, [Terrain.hiddenTrap], true),
  "mimics in view": onCell([Terrain.chest], ({ world }, at) => place(world, { kind: "mimic", ...at }), true),
  "events out of view": onCell(FLOOR, ({ world, random }, at) => {
    show(world, "hit", at, { amount: random.between(1, 9) });
    loose(world, at, headingOf(random.between(0, 255)), { kind: "dart", rangeCells: 3 });
  }),
};

/** The same sound from two cells that are next to each other, one in each world. */
export function shiftSound(scope: Scope, original: World): boolean {
  const at = findCell(scope, FLOOR);
  if (!at || original.floor.depth !== scope.world.floor.depth) return false;
  const [from, to] = [scope.world.floor.plan.arrival, original.floor.plan.arrival];
  const there = { x: at.x - from.x + to.x + 1, y: at.y - from.y + to.y };
  if (original.floor.stage.terrainAt(there.x, there.y) !== Terrain.floor) return false;
  // A roar, since monsters do not come to one.
  makeNoise(scope.world, "roar", at);
  makeNoise(original, "roar", there);
  return true;
}

/** A goblin that paces a cell cut in solid rock. Nothing can ever come of it, so here any difference at all is a leak. */
export function sealVault(scope: Scope): boolean {
  const { stage } = scope.world.floor;
  const square = (at: Point, reach: number): Point[] =>
    Array.from({ length: (2 * reach + 1) ** 2 }, (_, i) => ({
      x: at.x - reach + (i % (2 * reach + 1)),
      y: at.y - reach + Math.floor(i / (2 * reach + 1)),
    }));
  for (let tries = 0; tries < 20; tries++) {
    const at = findCell(scope, [Terrain.wall]);
    if (!at || !square(at, 2).every(({ x, y }) => stage.terrainAt(x, y) === Terrain.wall)) continue;
    for (const { x, y } of square(at, 1)) stage.setTerrain(x, y, Terrain.floor);
    addMonster(scope.world, "goblin", at);
    return true;
  }
  return false;
}

/** The same world on a larger map, and somewhere else in it. */
export function enlarge(saved: SavedWorld, random: Random): SavedWorld {
  const [left, top, right, bottom] = [0, 0, 0, 0].map(() => random.between(1, 40));
  const shifted: SavedWorld = JSON.parse(JSON.stringify(saved), (_, value) =>
    typeof value?.x === "number" && typeof value.y === "number"
      ? { ...value, x: value.x + left, y: value.y + top }
      : value,
  );
  const plan = restorePlan(shifted.floor.plan as NonNullable<SavedWorld["floor"]["plan"]>);
  const ground = solidGround(left + plan.width + right, top + plan.height + bottom);
  const moved = (cell: number): number =>
    cellAt(ground, { x: (cell % plan.width) + left, y: Math.floor(cell / plan.width) + top });
  for (const [cell, terrain] of plan.terrain.entries()) ground.terrain[moved(cell)] = terrain;
  shifted.floor.plan = savePlan({ ...plan, ...ground });
  shifted.floor.changes = Object.fromEntries(
    Object.entries(shifted.floor.changes).map(([cell, terrain]) => [moved(Number(cell)), terrain]),
  );
  for (const hero of shifted.heroes) hero.looted = hero.looted.map(moved);
  return shifted;
}
