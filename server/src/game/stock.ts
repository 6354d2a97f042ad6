import { cellAt, type Placed, type Plan, pointOf, walkFrom } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart, SIGHT_CELLS } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS } from "../content/breeds.ts";
import { SCALING, STOCK } from "../content/floors.ts";
import { ITEMS } from "../content/items.ts";
import type { Monster } from "./creatures.ts";
import { pickWeighted } from "./dice.ts";
import { countPlaying } from "./presence.ts";
import type { World } from "./world.ts";

const reaches = new WeakMap<Plan, Int32Array>();

/** The cells that can be walked to from the arrival, nearest first. */
export function reachOf(plan: Plan): Int32Array {
  let reach = reaches.get(plan);
  if (reach === undefined) {
    reach = Int32Array.from(walkFrom(plan, cellAt(plan, plan.arrival)));
    reaches.set(plan, reach);
  }
  return reach;
}

export function spawn(world: World, { kind, x, y }: Placed, awake = false): Monster {
  const { floor } = world;
  const turn = (y - floor.plan.arrival.y) * 8192 + x - floor.plan.arrival.x;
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
    mood: "calm",
    goal: null,
    sighting: null,
    path: [],
    pathEnd: null,
    guardedUntil: 0,
    searchUntil: 0,
    snuffAfter: 0,
    waitTicks: 0,
    stunTicks: 0,
    windup: null,
  };
  floor.monsters.push(monster);
  floor.stage.addMonster(monster);
  return monster;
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
  for (let left = Math.min(STOCK.mostPacks, Math.round(reach.length / STOCK.cellsEachItem)); left > 0; left--) {
    const cell = random.pick(reach);
    const kind = pickWeighted(random, ITEMS, ({ weight }) => weight);
    if (plan.terrain[cell] === Terrain.floor && !items.some((item) => cellAt(plan, item) === cell))
      dropItem(world, { kind, ...pointOf(plan, cell) });
  }
}

export function stockMonsters(world: World, random: Random): void {
  const { plan, stage, depth } = world.floor;
  const reach = reachOf(plan);
  const crowd = 1 + SCALING.packsEachHero * Math.max(0, countPlaying(world) - 1);
  const isFree = (x: number, y: number): boolean =>
    stage.terrainAt(x, y) === Terrain.floor &&
    !stage.monsterAt(x, y) &&
    cellsApart({ x, y }, plan.arrival) > SIGHT_CELLS + 2;
  let packs = Math.min(STOCK.mostPacks, Math.round((reach.length * crowd) / STOCK.cellsEachPack));
  for (let tries = packs * 10; packs > 0 && tries > 0; tries--) {
    const kind = pickWeighted(random, BREEDS, ({ weights }) => weights[Math.min(depth, weights.length) - 1]);
    const { hidesAsChest, packSize = 1 } = BREEDS[kind];
    if (hidesAsChest) {
      // In place of a real chest, so that where it stands gives nothing away.
      const chest = stage.terrain.indexOf(Terrain.chest, random.pick(reach));
      if (chest >= 0) place(world, { kind, ...pointOf(plan, chest) });
      packs--;
      continue;
    }
    const { x, y } = pointOf(plan, random.pick(reach));
    if (!isFree(x, y)) continue;
    for (let i = 0, size = random.between(1, packSize); i < size && isFree(x + i, y); i++)
      place(world, { kind, x: x + i, y });
    packs--;
  }
}
