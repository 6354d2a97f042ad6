import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import { MODE_RULES } from "../content/modes.ts";
import type { Monster } from "./creatures.ts";
import type { Optics } from "./eye.ts";
import { findBanks } from "./fixtures/bridges.ts";
import { addFixture } from "./fixtures/fixtures.ts";
import { isPresent } from "./presence.ts";
import { Stage } from "./stage.ts";
import { dropItem, place } from "./stock.ts";
import type { Floor, World } from "./world.ts";

/** Sight, the farthest that a carried light spills into it, and what both sides walk between two wakings. */
const WAKING_CELLS = 20;
export const WAKING_EVERY_TICKS = 10;

/** Whether other parties may play these floors too, now or later. */
export function isPlayedByOthers({ isSeedOwn, campaign }: World): boolean {
  return !isSeedOwn || campaign.length > 0;
}

export function emptyFloor(plan: Plan, depth: number, optics: Optics): Floor {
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

/** Puts on a floor what its plan lists. */
export function populate(world: World, mostMonsters = Infinity): void {
  const { plan } = world.floor;
  for (const monster of plan.monsters.slice(0, mostMonsters)) place(world, monster);
  for (const item of plan.items) dropItem(world, { ...item });
  for (const fixture of plan.fixtures ?? []) addFixture(world, fixture);
  findBanks(world.floor);
}

/** Leaves the present floor for an empty one. */
export function changeFloor(world: World, plan: Plan, depth: number): void {
  world.floor = emptyFloor(plan, depth, world.optics);
  // What happened on the old floor would be placed on the new one.
  world.effects.length = world.noises.length = world.heard.length = 0;
  world.said = world.said.filter(({ event }) => event.type !== "ping" && event.type !== "call");
}

/** Brings the items, fixtures and lights near heroes into play. */
export function gatherScenery({ floor, heroes, mode }: World): void {
  const { stage } = floor;
  const { rests } = MODE_RULES[mode];
  stage.nearItems = rests ? [] : [...floor.items];
  // A beacon is heard from farther off than anything wakes, so its hum would tell that someone was near it.
  stage.nearFixtures = floor.fixtures.filter(({ kind }) => !rests || kind === "beacon");
  for (const hero of heroes) {
    if (!isPresent(hero)) continue;
    stage.lightUpAround(hero);
    if (!rests) continue;
    stage.itemSectors.gather(hero, WAKING_CELLS, stage.nearItems);
    stage.fixtureSectors.gather(hero, WAKING_CELLS, stage.nearFixtures);
  }
  stage.nearFixtures.sort((a, b) => a.y - b.y || a.x - b.x);
}

/** Wakes the monsters near heroes. The rest are not so much as looked at. */
export function wake(world: World): void {
  const { stage } = world.floor;
  stage.stirred = false;
  const { rests } = MODE_RULES[world.mode];
  const awake: Monster[] = rests ? [] : [...world.floor.monsters];
  for (const hero of world.heroes) if (rests && isPresent(hero)) stage.monsterSectors.gather(hero, WAKING_CELLS, awake);
  for (const monster of stage.awake) monster.awake = false;
  for (const monster of awake) monster.awake = true;
  stage.awake = awake.sort((a, b) => a.turn - b.turn);
  gatherScenery(world);
}
