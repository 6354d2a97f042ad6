import type { Placed, Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Input } from "@lanternfall/shared/protocol/messages.ts";
import { BREEDS } from "../content/breeds.ts";
import { FIXTURES } from "../content/fixtures.ts";
import type { Monster } from "../game/creatures.ts";
import type { Fixture } from "../game/fixtures/fixture.ts";
import { addFixture } from "../game/fixtures/fixtures.ts";
import { isPresent } from "../game/presence.ts";
import { spawn } from "../game/stock.ts";
import type { World } from "../game/world.ts";
import type { Side } from "./side.ts";

export type Sides = readonly [original: Side, twin: Side];

/** Two worlds that differ in one way, and the only grounds on which their players may be sent different bytes. */
export interface Twins {
  readonly name: string;
  readonly worlds: readonly [World, World];
  /** The fields of a hero that may differ with no cause. */
  readonly unheld: readonly string[];
  /** How often the rest are compared. They show a leak before it reaches the wire, which is compared on every tick. */
  readonly holdsEveryTicks: number;
  /** Whether players may come and go. */
  readonly allows: { joins: boolean; drops: boolean };
  /** Heroes who have had a cause, and are no longer compared. */
  readonly parted: Set<number>;
  /** Heroes who are played apart in each world. */
  readonly free?: ReadonlySet<number>;
  /** What a hero has to do for the difference to matter, in place of their player's choice. */
  inputFor?(hero: number): Input | undefined;
  /** What the rules did on this tick, in one world only, that no difference accounts for. */
  objection?(): string | undefined;
  /** Makes its differences, and returns their names. */
  beforeTick(tick: number): string[];
  /** Returns whether the tick can be compared. If not, the episode ends. */
  afterTick(sides: Sides): boolean;
  /** Why this hero or their frames may differ after this tick, if the model can find a reason. */
  causeFor(hero: number, sides: Sides): string | undefined;
}

export const WALKERS: readonly string[] = Object.keys(BREEDS).filter(
  (kind) => BREEDS[kind].weights.some(Boolean) && !BREEDS[kind].hidesAsChest,
);

/** A free cell within `reach` of `centre` that has one of these terrains. */
export function findCell(
  { floor: { stage, items }, heroes }: World,
  random: Random,
  centre: Point,
  reach: number,
  terrains: readonly number[],
  fits: (at: Point) => boolean = () => true,
): Point | undefined {
  for (let tries = 0; tries < 60; tries++) {
    const [x, y] = [centre.x + random.between(-reach, reach), centre.y + random.between(-reach, reach)];
    const isInside = x > 0 && y > 0 && x < stage.width - 1 && y < stage.height - 1;
    if (!isInside || !terrains.includes(stage.terrainAt(x, y)) || stage.monsterAt(x, y) || stage.fixtureAt(x, y))
      continue;
    if ([...heroes, ...items].every((other) => other.x !== x || other.y !== y) && fits({ x, y })) return { x, y };
  }
  return undefined;
}

/** For aiming a difference, never for judging one. */
export function isInView(world: World, { x, y }: Point): boolean {
  return world.heroes.some((hero) => isPresent(hero) && world.floor.stage.perceptionOf(hero).has(x, y));
}

/** At the head of the list, so that anything counted along it shifts. */
export function addMonster(world: World, kind: string, at: Point): Monster {
  const monster = spawn(world, { kind, ...at }, true);
  // In play no two monsters start on one cell. Two that shared a turn would act in an order that follows the map's origin.
  do monster.turn += 1 / 64;
  while (world.floor.monsters.some((other) => other !== monster && other.turn === monster.turn));
  world.floor.stage.awake.sort((a, b) => a.turn - b.turn);
  world.floor.monsters.unshift(world.floor.monsters.pop() as Monster);
  return monster;
}

/** A fixture, with the terrain under it. */
export function build(world: World, placed: Placed): Fixture {
  world.floor.stage.setTerrain(placed.x, placed.y, FIXTURES[placed.kind].terrain);
  return addFixture(world, placed);
}

export function removeMonster({ floor }: World, monster: Monster): void {
  floor.stage.removeMonster(monster);
  floor.monsters.splice(floor.monsters.indexOf(monster), 1);
}
