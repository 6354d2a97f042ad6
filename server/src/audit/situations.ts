// Where episodes start. A leak shows only in the rule that it sits in, so the heroes are put in the way of every rule.
import { type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { DIFFICULTIES, LANTERNS, ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { BREEDS } from "../content/breeds.ts";
import { FLOORS } from "../content/floors.ts";
import { DOWN_TICKS, RESCUE_TICKS } from "../content/heroes.ts";
import { ITEMS } from "../content/items.ts";
import { FULL_OIL_TICKS } from "../content/oil.ts";
import { LAST_HOPE_TICKS, LINGER_TICKS } from "../content/rules.ts";
import type { Hero } from "../game/creatures.ts";
import { descend } from "../game/descent.ts";
import type { Optics } from "../game/eye.ts";
import { wake } from "../game/floors.ts";
import { windUp } from "../game/monster-attacks.ts";
import { dropItem, place, reachOf } from "../game/stock.ts";
import { offerUpgrades, pickUpgrade } from "../game/upgrades.ts";
import type { World } from "../game/world.ts";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { putOnTrial } from "./trials.ts";
import { addMonster, findCell, WALKERS } from "./twins.ts";

const EPISODES_EACH_FLOOR = 5;
const FLOOR = [Terrain.floor];
const FURNITURE = [
  Terrain.chest,
  Terrain.chest,
  Terrain.hiddenTrap,
  Terrain.door,
  Terrain.openDoor,
  Terrain.brazier,
  Terrain.litBrazier,
  Terrain.grass,
];

function newRun(seed: string, optics: Optics, index: number, random: Random): Run {
  const difficulty = random.pick(DIFFICULTIES);
  const run = Run.start({
    ...defaultOptions(seed),
    optics,
    difficulty,
    sharedSight: index % 5 === 3,
    isSeedOwn: index % 3 === 2,
  });
  const { world } = run;
  for (let i = 0; i < [2, 1, 3, 2, 1, 4, 2][index % 7]; i++)
    run.join(`Bot ${i + 1}`, random.pick(ROLES), i > 0 && random.chance(0.2));
  if (index % FLOORS.length > 0) {
    world.floor.depth = index % FLOORS.length;
    descend(world);
  }
  world.floor.isClassic = index % 11 === 7;
  world.tick = random.between(0, 5000);
  for (const hero of world.heroes) {
    hero.picksOwed = random.between(0, 5);
    offerUpgrades(world, hero);
    while (hero.offers.length > 0 && random.chance(0.75)) pickUpgrade(world, hero, 0);
  }
  return run;
}

/** Puts the heroes somewhere new, mostly together, and lets them have a look. */
function scatter(run: Run, random: Random, isCamped: boolean): void {
  const { world } = run;
  const { plan } = world.floor;
  const anywhere = (): Point => (isCamped ? plan.arrival : pointOf(plan, random.pick(reachOf(plan))));
  const centre = anywhere();
  for (const hero of world.heroes) {
    const at = findCell(world, random, random.chance(0.75) ? centre : anywhere(), 2, FLOOR);
    Object.assign(hero, at, { status: "up", health: hero.traits.maxHealth, lantern: "open", oilTicks: FULL_OIL_TICKS });
    Object.assign(hero, { glare: 0, dread: 0 });
    run.setConnected(hero, true);
  }
  world.isCamped = isCamped;
  Object.assign(world.floor, { countdownTicks: 0, hopelessTicks: 0 });
  run.tick();
}

export function equip(hero: Hero, random: Random): void {
  hero.health = random.pick([1, 3, 20, 20, hero.traits.maxHealth]);
  hero.oilTicks = random.pick([20, 900, FULL_OIL_TICKS, FULL_OIL_TICKS]);
  hero.lantern = random.pick(LANTERNS);
  hero.flares = random.between(0, 3);
  hero.secondWind = random.chance(0.5);
  // An empty meter would hide any rule that lowers it.
  hero.dread = hero.glare = random.pick([0, 30, 30]);
}

export function furnish(world: World, hero: Hero, random: Random, fits?: (at: Point) => boolean): void {
  const { stage } = world.floor;
  const near = (reach: number, put: (at: Point) => void, terrains: number[] = FLOOR): void => {
    const at = findCell(world, random, hero, reach, terrains, fits);
    if (at) put(at);
  };
  for (let left = random.between(0, 3); left > 0; left--)
    near(random.pick([1, 1, 3]), ({ x, y }) => stage.setTerrain(x, y, random.pick(FURNITURE)));
  if (random.chance(0.4)) near(1, (at) => dropItem(world, { kind: random.pick(Object.keys(ITEMS)), ...at }));
  if (random.chance(0.15)) near(1, (at) => place(world, { kind: "mimic", ...at }));
  if (random.chance(0.3)) near(4, ({ x, y }) => stage.setTerrain(x, y, Terrain.secretDoor), [Terrain.wall]);
  for (let left = random.pick([0, 0, 1, 1, 2]); left > 0; left--) {
    near(random.pick([2, 8]), (at) => {
      const monster = addMonster(world, random.pick(WALKERS), at);
      monster.wounds = random.pick([0, BREEDS[monster.kind].health - 1]);
    });
  }
}

/** A last blow, on its way. */
export function doom(world: World, hero: Hero, random: Random): void {
  const at = findCell(world, random, hero, 1, FLOOR);
  if (!at) return;
  hero.health = 1;
  windUp(addMonster(world, "goblin", at), hero, 0, random.between(1, 3));
}

/** Brings on what takes minutes in play: stairs, rescues, absences and the boss's last blow. */
function hasten(run: Run, random: Random): void {
  const { world } = run;
  const { floor, heroes } = world;
  const [hero, ally] = random.sample(heroes, 2);
  const beside = findCell(world, random, hero, 1, FLOOR);
  const boss = floor.monsters.find(({ kind }) => kind === FLOORS[floor.depth - 1].boss);
  if (boss) {
    boss.wounds = BREEDS[boss.kind].health - 1;
    if (beside && random.chance(0.4)) floor.stage.moveMonster(boss, beside.x, beside.y);
  } else if (beside && random.chance(0.2)) {
    floor.stage.setTerrain(floor.plan.goal.x, floor.plan.goal.y, Terrain.floor);
    floor.stage.setTerrain(beside.x, beside.y, Terrain.stairs);
    floor.plan.goal = beside;
  } else if (random.chance(0.15)) floor.countdownTicks = random.between(5, 40);
  if (random.chance(0.25)) doom(world, hero, random);
  if (!ally || random.chance(0.5)) return;
  ally.status = random.pick(["down", "down", "watching"] as const);
  ally.health = 0;
  ally.downTicks = DOWN_TICKS - random.between(5, 100);
  ally.rescueTicks = random.between(0, RESCUE_TICKS - 1);
  if (random.chance(0.5)) Object.assign(ally, { x: hero.x, y: hero.y });
  floor.hopelessTicks = random.pick([0, 0, LAST_HOPE_TICKS - 20]);
  if (random.chance(0.3)) Object.assign(hero, { connected: false, awayTicks: LINGER_TICKS - random.between(1, 4) });
}

/** An endless supply of saved runs, as text, that goes through every floor and size of party. */
export function* situations(seed: string, optics: Optics, random: Random): Generator<string, never> {
  for (let index = 0; ; index++) {
    const run = newRun(`${seed} ${index}`, optics, index, random);
    const { world } = run;
    const { floor } = world;
    for (let left = EPISODES_EACH_FLOOR; left > 0; left--) {
      scatter(run, random, floor.depth === 1 && left === EPISODES_EACH_FLOOR);
      if (world.phase !== "playing" || world.floor !== floor) break;
      for (const hero of world.heroes) {
        equip(hero, random);
        if (random.chance(0.7)) furnish(world, hero, random);
        putOnTrial(world, hero, random);
      }
      hasten(run, random);
      wake(world);
      yield JSON.stringify(run.save());
    }
  }
}
