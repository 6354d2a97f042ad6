import { cellAt, type Placed, type Plan, type Point, pointOf, walkFrom } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart, SIGHT_CELLS } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS } from "../content/breeds.ts";
import { SCALING, STOCK } from "../content/floors.ts";
import { ITEMS } from "../content/items.ts";
import type { Monster } from "./creatures.ts";
import { pickWeighted } from "./dice.ts";
import { countPlaying } from "./presence.ts";
import type { Floor, World } from "./world.ts";

const reaches = new WeakMap<Plan, Map<number, Int32Array>>();

/** The cells that can be walked to from a start, nearest first. */
export function reachOf(plan: Plan, start: Point = plan.arrival): Int32Array {
  const known = reaches.get(plan) ?? new Map<number, Int32Array>();
  const reach = known.get(cellAt(plan, start)) ?? Int32Array.from(walkFrom(plan, cellAt(plan, start)));
  reaches.set(plan, known.set(cellAt(plan, start), reach));
  return reach;
}

export function spawn(world: World, { kind, x, y, asleep }: Placed, awake = false): Monster {
  const { floor } = world;
  // One that comes during play may start where another did.
  const turn = (y - floor.plan.arrival.y) * 8192 + x - floor.plan.arrival.x + (awake ? world.tick * 2 ** 26 : 0);
  const monster: Monster = {
    kind,
    x,
    y,
    turn,
    stream: `monster ${world.run} ${floor.depth} ${turn}`,
    rolls: 0,
    awake,
    facing: 64,
    wounds: 0,
    mood: asleep ? "asleep" : "calm",
    goal: null,
    sighting: null,
    path: [],
    pathEnd: null,
    guardedUntil: 0,
    searchUntil: 0,
    snuffAfter: 0,
    glowAfter: 0,
    waitTicks: 0,
    stunTicks: 0,
    windup: null,
    usualLight: -1,
    stir: 0,
  };
  floor.monsters.push(monster);
  floor.stage.addMonster(monster);
  return monster;
}

export function dismiss({ floor }: World, monster: Monster): void {
  floor.stage.removeMonster(monster);
  floor.monsters.splice(floor.monsters.indexOf(monster), 1);
}

/** Whether a cell is plain floor, outside what holds only that which was drawn in it. */
function isOpenFloor({ plan, stage }: Floor, { x, y }: Point): boolean {
  const isDrawn = plan.drawn?.some(
    (box) => x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height,
  );
  return stage.terrainAt(x, y) === Terrain.floor && !stage.fixtureAt(x, y) && !isDrawn;
}

export function place(world: World, placed: Placed): void {
  if (BREEDS[placed.kind].hidesAsChest) {
    world.floor.lurkers.push({ ...placed });
    world.floor.stage.setTerrain(placed.x, placed.y, Terrain.mimic);
  } else {
    spawn(world, placed);
  }
}

export function dropItem(world: World, item: Placed): void {
  world.floor.items.push(item);
  world.floor.stage.itemSectors.add(item);
  world.floor.stage.stirred = true;
}

export function stockItems(world: World, random: Random): void {
  const { plan, items } = world.floor;
  const reach = reachOf(plan);
  let left = Math.min(STOCK.mostPacks, Math.round(reach.length / STOCK.cellsEachItem));
  for (let tries = left * 10; left > 0 && tries > 0; tries--) {
    const at = pointOf(plan, random.pick(reach));
    if (!isOpenFloor(world.floor, at) || items.some((item) => cellsApart(item, at) === 0)) continue;
    dropItem(world, { kind: pickWeighted(random, ITEMS, ({ weight }) => weight), ...at });
    left--;
  }
}

export function stockMonsters(world: World, random: Random): void {
  const { plan, stage, depth } = world.floor;
  const reach = reachOf(plan);
  const crowd = 1 + SCALING.packsEachHero * Math.max(0, countPlaying(world) - 1);
  const isFree = (x: number, y: number): boolean =>
    isOpenFloor(world.floor, { x, y }) &&
    !stage.monsterAt(x, y) &&
    cellsApart({ x, y }, plan.arrival) > SIGHT_CELLS + 2;
  let packs = Math.min(STOCK.mostPacks, Math.round((reach.length * crowd) / STOCK.cellsEachPack));
  for (let tries = packs * 10; packs > 0 && tries > 0; tries--) {
    const kind = pickWeighted(random, BREEDS, ({ weights }) => weights[Math.min(depth, weights.length) - 1]);
    const { hidesAsChest, packSize = 1, sleeps = 0 } = BREEDS[kind];
    if (hidesAsChest) {
      // In place of a real chest, so that where it stands gives nothing away.
      const chest = stage.terrain.indexOf(Terrain.chest, random.pick(reach));
      if (chest >= 0) place(world, { kind, ...pointOf(plan, chest) });
      packs--;
      continue;
    }
    const { x, y } = pointOf(plan, random.pick(reach));
    if (!isFree(x, y)) continue;
    const asleep = random.chance(sleeps);
    for (let i = 0, size = random.between(1, packSize); i < size && isFree(x + i, y); i++)
      place(world, { kind, x: x + i, y, asleep });
    packs--;
  }
}
