import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Monster } from "./creatures.ts";
import { findBanks } from "./fixtures/bridges.ts";
import { addFixture } from "./fixtures/fixtures.ts";
import { planFloor } from "./floor-plans.ts";
import { floorKind } from "./floor-rules.ts";
import { isPresent } from "./presence.ts";
import { Stage } from "./stage.ts";
import { dropItem, place, stockItems, stockMonsters } from "./stock.ts";
import type { Floor, World } from "./world.ts";

/** Sight, the farthest that a carried light spills into it, and what both sides walk between two wakings. */
const WAKING_CELLS = 20;
export const WAKING_EVERY_TICKS = 10;

type Origin = Pick<World, "seed" | "run" | "campaign" | "optics">;

export function floorName(world: World): string {
  return floorKind(world)?.name ?? `Floor ${world.floor.depth}`;
}

/** Whether other parties may play these floors too, now or later. */
export function isPlayedByOthers({ isSeedOwn, campaign }: World): boolean {
  return !isSeedOwn || campaign.length > 0;
}

export function emptyFloor({ seed, run, campaign, optics }: Origin, depth: number): Floor {
  const plan: Plan = campaign[depth - 1] ?? planFloor(depth, new Random(seed, `floor ${run} ${depth}`, 0, 32));
  const changes = {};
  return {
    depth,
    plan,
    changes,
    monsters: [],
    lurkers: [],
    items: [],
    missiles: [],
    flames: [],
    fixtures: [],
    isClassic: false,
    smoulders: [],
    countdownTicks: 0,
    hopelessTicks: 0,
    stage: new Stage(plan, optics, changes),
  };
}

export function populate(world: World): void {
  const { plan, depth } = world.floor;
  for (const monster of plan.monsters) place(world, monster);
  for (const item of plan.items) dropItem(world, { ...item });
  for (const fixture of plan.fixtures ?? []) addFixture(world, fixture);
  findBanks(world.floor);
  if (plan.monsters.length > 0 && world.campaign.length > 0) return;
  const random = new Random(world.seed, `stock ${world.run} ${depth}`, 0, 8);
  const boss = floorKind(world)?.boss;
  if (boss) place(world, { kind: boss, ...plan.goal });
  else stockMonsters(world, random);
  stockItems(world, random);
}

/** Brings the items, fixtures and lights near heroes into play. */
export function gatherScenery({ floor: { stage }, heroes }: World): void {
  stage.nearItems = [];
  stage.nearFixtures = [];
  for (const hero of heroes) {
    if (!isPresent(hero)) continue;
    stage.itemSectors.gather(hero, WAKING_CELLS, stage.nearItems);
    stage.fixtureSectors.gather(hero, WAKING_CELLS, stage.nearFixtures);
    stage.lightUpAround(hero);
  }
  stage.nearFixtures.sort((a, b) => a.y - b.y || a.x - b.x);
}

/** Wakes the monsters near heroes. The rest are not so much as looked at. */
export function wake(world: World): void {
  const { stage } = world.floor;
  stage.stirred = false;
  const awake: Monster[] = [];
  for (const hero of world.heroes) if (isPresent(hero)) stage.monsterSectors.gather(hero, WAKING_CELLS, awake);
  for (const monster of stage.awake) monster.awake = false;
  for (const monster of awake) monster.awake = true;
  stage.awake = awake.sort((a, b) => a.turn - b.turn);
  gatherScenery(world);
}
