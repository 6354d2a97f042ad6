// Puts a hero a few ticks from each rule of light, which in play takes minutes to meet.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { LENSES } from "@lanternfall/shared/protocol/messages.ts";
import { aimToward } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS } from "../content/breeds.ts";
import { BEACON, BRIDGE } from "../content/fixture-rules.ts";
import { FIXTURES } from "../content/fixtures.ts";
import { FULL_OIL_TICKS } from "../content/oil.ts";
import { GLARE } from "../content/rules.ts";
import type { Hero } from "../game/creatures.ts";
import type { Fixture } from "../game/fixtures/fixture.ts";
import { floorKind } from "../game/floor-rules.ts";
import { lightFlame } from "../game/lighting.ts";
import { loose } from "../game/missiles.ts";
import { windUp } from "../game/monster-attacks.ts";
import type { World } from "../game/world.ts";
import { addMonster, build, findCell, WALKERS } from "./twins.ts";

interface Scope {
  world: World;
  hero: Hero;
  random: Random;
  /** Given where all has to stay inside a hollow. */
  fits?: (at: Point) => boolean;
}

const SEALS = Object.keys(FIXTURES).filter((name) => FIXTURES[name].kind === "seal");
const MIRRORS = Object.keys(FIXTURES).filter((name) => FIXTURES[name].kind === "mirror");

function near({ world, hero, random, fits }: Scope, reach: number, centre: Point = hero): Point | undefined {
  return findCell(world, random, centre, reach, [Terrain.floor], fits);
}

function buildNear(scope: Scope, kind: string, reach: number, centre?: Point): Fixture | undefined {
  const at = near(scope, reach, centre);
  return at && build(scope.world, { kind, ...at });
}

/** With a beam, or with a flare beside it. */
function lightUp(scope: Scope, at: Point): void {
  const { world, hero, random } = scope;
  const beside = random.chance(0.5) && near(scope, 2, at);
  Object.assign(hero, { lantern: beside ? "shuttered" : "beam", facing: aimToward(at.x - hero.x, at.y - hero.y) });
  if (!beside) return;
  lightFlame(world, "flare", beside, hero.id);
  world.floor.flames[world.floor.flames.length - 1].ticks = random.between(5, 80);
}

function beacon(scope: Scope): void {
  const { world, random } = scope;
  const state = random.pick(["cold", "kindling", "kindling", "kindling", "lit"] as const);
  const built = buildNear(scope, "beacon", random.pick([1, 1, 3, 9]));
  if (!built) return;
  world.floor.stage.setFixture(built, state);
  if (state === "cold") return;
  const soon = random.between(1, 25);
  const count = random.pick([soon, BEACON.waveEveryTicks - soon, BEACON.kindleTicks - soon]);
  built.count = state === "lit" ? BEACON.kindleTicks : count;
  built.waves = Math.ceil(built.count / BEACON.waveEveryTicks);
}

function mirrors(scope: Scope): void {
  const { random } = scope;
  const first = buildNear(scope, random.pick(MIRRORS), random.pick([1, 3]));
  if (!first) return;
  for (const [dx, dy] of [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ]) {
    const cells = random.between(1, 3);
    const centre = { x: first.x + cells * dx, y: first.y + cells * dy };
    if (random.chance(0.5)) buildNear(scope, random.pick([...MIRRORS, "sunSeal"]), 0, centre);
  }
  lightUp(scope, first);
}

function bridge(scope: Scope): void {
  const { world, hero, random } = scope;
  const built = buildNear(scope, "bridge", 1);
  if (!built) return;
  built.bank = { x: hero.x, y: hero.y };
  lightUp(scope, built);
  if (random.chance(0.4)) return;
  world.floor.stage.setFixture(built, "solid");
  world.floor.stage.setTerrain(built.x, built.y, Terrain.floor);
  built.count = random.between(1, BRIDGE.holdsTicks);
  Object.assign(hero, { x: built.x, y: built.y, lantern: "shuttered", stepTicks: built.count });
}

function cask(scope: Scope): void {
  const { world, hero, random } = scope;
  const built = buildNear(scope, "cask", random.pick([1, 1, 4]));
  if (!built || random.chance(0.5)) return;
  const shot = { kind: "arrow", rangeCells: 6, damage: 3, paceTicks: 3, hero: hero.id };
  loose(world, hero, { x: built.x - hero.x, y: built.y - hero.y }, shot);
}

function breed(scope: Scope, kinds: readonly string[], asleep = false): void {
  const { world, random } = scope;
  const at = near(scope, random.pick([2, 5, 9]));
  if (!at) return;
  const monster = addMonster(world, random.pick(kinds), at);
  monster.usualLight = random.pick([0, 0, 255]);
  monster.searchUntil = world.tick + random.between(1, 40);
  monster.wounds = random.pick([0, BREEDS[monster.kind].health - 1]);
  if (asleep) monster.mood = "asleep";
  if (BREEDS[monster.kind].bursts) windUp(monster, monster, 0, random.between(2, 20));
}

export const TRIALS: Readonly<Record<string, (scope: Scope) => void>> = {
  beacon,
  mirrors,
  bridge,
  cask,
  glare: ({ hero, random }) => {
    hero.glare = random.pick([GLARE.warning, 100, 100]) - GLARE.burning * random.between(1, 20);
    Object.assign(hero, { lantern: "open", oilTicks: FULL_OIL_TICKS });
  },
  dread: ({ hero, random }) => {
    Object.assign(
      hero,
      { dread: 100 - 3 * random.fraction() },
      random.pick([{ lantern: "shuttered" }, { oilTicks: 0 }]),
    );
  },
  seal: (scope) => {
    const built = buildNear(scope, scope.random.pick(SEALS), 3);
    if (built) lightUp(scope, built);
  },
  vent: (scope) => {
    for (const reach of [1, 2, 6]) buildNear(scope, "vent", reach);
  },
  shrine: (scope) => {
    const { hero, random } = scope;
    const built = buildNear(scope, "shrine", 2);
    if (built) built.count = random.between(0, 2);
    hero.gold = random.pick([40, 900, 900]);
  },
  lenses: ({ hero, random }) => {
    hero.lenses = random.sample(LENSES, random.between(1, LENSES.length));
    hero.lens = random.pick(hero.lenses);
  },
  sleepers: (scope) => breed(scope, WALKERS, true),
  "what light or dark draws": (scope) => {
    const isWinning = (kind: string): boolean => kind === floorKind(scope.world)?.boss;
    const kinds = Object.keys(BREEDS).filter((kind) => !WALKERS.includes(kind) && !BREEDS[kind].hidesAsChest);
    breed(scope, [...kinds.filter((kind) => !isWinning(kind)), "puffball", "glassback"]);
  },
  fungus: (scope) => {
    for (let left = 4; left > 0; left--) {
      const at = near(scope, 1);
      if (at) scope.world.floor.stage.setTerrain(at.x, at.y, Terrain.fungus);
    }
  },
};

export function putOnTrial(world: World, hero: Hero, random: Random, fits?: Scope["fits"]): void {
  // A match has its own beacons, whose turns follow from how many there are.
  for (const name of random.sample(Object.keys(TRIALS), random.pick([0, 1, 2, 2, 3])))
    if (name !== "beacon" || !world.match) TRIALS[name]({ world, hero, random, fits });
}
