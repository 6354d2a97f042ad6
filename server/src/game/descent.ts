// How each floor of a co-op run begins.
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import { FLOORS } from "../content/floors.ts";
import { MOST_FLARES, RISEN_HEALTH_SHARE, STAIRS_HEALING_SHARE } from "../content/heroes.ts";
import { OIL } from "../content/oil.ts";
import type { Hero } from "./creatures.ts";
import { planFloor } from "./floor-plans.ts";
import { floorKind } from "./floor-rules.ts";
import { changeFloor, populate, wake } from "./floors.ts";
import { relight } from "./lighting.ts";
import { addOil, shareOfOil } from "./oil.ts";
import { place, stockItems, stockMonsters } from "./stock.ts";
import { bless, offerUpgrades } from "./upgrades.ts";
import type { World } from "./world.ts";

/** Puts a hero at the arrival. Where exactly depends on terrain alone, never on who else is there. */
export function arrive(world: World, hero: Hero): void {
  const { plan, stage } = world.floor;
  const move = [0, 1, 5, 3, 7, 2, 6, 4][hero.color];
  const [x, y] = [plan.arrival.x + MOVE_X[move], plan.arrival.y + MOVE_Y[move]];
  const fits =
    [
      [x, y],
      [x, plan.arrival.y],
      [plan.arrival.x, y],
    ].every(([i, j]) => RULES[stage.terrainAt(i, j)].walkable) &&
    ![Terrain.stairs, Terrain.trap].some((terrain) => terrain === stage.terrainAt(x, y));
  hero.x = fits ? x : plan.arrival.x;
  hero.y = fits ? y : plan.arrival.y;
  hero.flares = Math.min(MOST_FLARES, hero.flares + hero.traits.flaresEachFloor);
  hero.origin = { ...plan.arrival };
  hero.glare = hero.dread = hero.lentOilTicks = 0;
  hero.secondWind = true;
  hero.calledOff = false;
  hero.looted = [];
  offerUpgrades(world, hero);
}

/** Monsters grow as if beacons had been lit, so a run from the first release is given what its floors would have held. */
function blessingsOwed({ floor: { isClassic, depth }, campaign }: World): number {
  return isClassic && campaign.length === 0 ? FLOORS.slice(0, depth).reduce((sum, { beacons }) => sum + beacons, 0) : 0;
}

export function descend(world: World): void {
  if (world.floor.depth === world.campaign.length) {
    world.phase = "won";
    return;
  }
  world.isCamped = false;
  for (const hero of world.heroes) {
    bless(hero, blessingsOwed(world));
    const { maxHealth } = hero.traits;
    const health =
      hero.status === "up" ? hero.health + maxHealth * STAIRS_HEALING_SHARE : maxHealth * RISEN_HEALTH_SHARE;
    hero.health = Math.min(maxHealth, Math.ceil(health));
    hero.status = "up";
    hero.rescueTicks = 0;
    hero.picksOwed++;
    addOil(hero, shareOfOil(world, OIL.atTheStairs));
  }
  enterFloor(world, world.floor.depth + 1);
}

function stock(world: World): void {
  const { plan, depth } = world.floor;
  const random = new Random(world.seed, `stock ${world.run} ${depth}`, 0, 8);
  const boss = floorKind(world)?.boss;
  if (boss) place(world, { kind: boss, ...plan.goal });
  else stockMonsters(world, random);
  stockItems(world, random);
}

export function enterFloor(world: World, depth: number): void {
  const { seed, run, campaign } = world;
  const plan = campaign[depth - 1] ?? planFloor(depth, new Random(seed, `floor ${run} ${depth}`, 0, 32));
  changeFloor(world, plan, depth);
  populate(world);
  if (campaign.length === 0 || plan.monsters.length === 0) stock(world);
  for (const hero of world.heroes) arrive(world, hero);
  wake(world);
  relight(world);
}
