// Ways to make a twin differ within reach. Each is aimed at what one player does not perceive, but need not succeed.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { LANTERNS, LENSES } from "@lanternfall/shared/protocol/messages.ts";
import { BREEDS } from "../content/breeds.ts";
import { FIXTURES } from "../content/fixtures.ts";
import { MATCH } from "../content/modes.ts";
import { UPGRADES } from "../content/upgrades.ts";
import type { Hero, Monster } from "../game/creatures.ts";
import { startBeacon } from "../game/fixtures/beacons.ts";
import { unseal } from "../game/fixtures/seals.ts";
import { lightFlame } from "../game/lighting.ts";
import { headingOf, loose } from "../game/missiles.ts";
import { traitsOf } from "../game/upgrades.ts";
import type { World } from "../game/world.ts";
import { addMonster, build, findCell, removeMonster, WALKERS } from "./twins.ts";

export interface Scope {
  world: World;
  subject: Hero;
  random: Random;
  /** Heroes who have been altered, and so are not compared. */
  parted: Set<number>;
  perceives(point: Point): boolean;
}

/** Returns whether it changed anything. */
type Mutation = (scope: Scope) => boolean;

const FLOOR = [Terrain.floor];

function hiddenCell({ world, subject, random, perceives }: Scope, terrains: number[]): Point | undefined {
  return findCell(world, random, subject, random.pick([4, 8, 14]), terrains, (at) => !perceives(at));
}

function onCell(terrains: number[], change: (scope: Scope, at: Point) => void): Mutation {
  return (scope) => {
    const at = hiddenCell(scope, terrains);
    if (at) change(scope, at);
    return at !== undefined;
  };
}

function swap(from: number[], to: number[]): Mutation {
  return onCell(from, ({ world, random }, { x, y }) => world.floor.stage.setTerrain(x, y, random.pick(to)));
}

function onMonsters(change: (scope: Scope, monster: Monster) => void, perceived = false): Mutation {
  return (scope) => {
    const fitting = scope.world.floor.stage.awake.filter((monster) => scope.perceives(monster) === perceived);
    for (const monster of scope.random.sample(fitting, scope.random.pick([1, 1, 99]))) change(scope, monster);
    return fitting.length > 0;
  };
}

function onAlly(change: (scope: Scope, ally: Hero) => void): Mutation {
  return (scope) => {
    const ally = scope.world.heroes.find((hero) => hero !== scope.subject);
    if (!ally) return false;
    change(scope, ally);
    scope.parted.add(ally.id);
    return true;
  };
}

/** On the line that the subject would shoot along, and often one blow from death. */
function addTarget({ world, subject, random, perceives }: Scope): boolean {
  const { stage } = world.floor;
  const heading = headingOf(subject.facing);
  const share =
    random.between(2, Math.max(2, Math.min(9, subject.traits.reachCells))) /
    Math.max(Math.abs(heading.x), Math.abs(heading.y));
  const centre = { x: subject.x + Math.round(heading.x * share), y: subject.y + Math.round(heading.y * share) };
  const at = stage.terrainAt(centre.x, centre.y) === Terrain.floor && findCell(world, random, centre, 0, FLOOR);
  if (!at || perceives(at)) return false;
  const monster = addMonster(world, random.pick(["statue", "archer", "hound", "shade"]), at);
  monster.wounds = random.pick([0, BREEDS[monster.kind].health - 1]);
  return true;
}

function workFixtures({ world, random, perceives }: Scope): boolean {
  const { stage } = world.floor;
  const hidden = stage.nearFixtures.filter((fixture) => !perceives(fixture));
  for (const fixture of random.sample(hidden, 3)) {
    const { kind, state } = fixture;
    if (state === "cold") startBeacon(world, fixture);
    else if (kind === "mirror") stage.setFixture(fixture, state === "/" ? "\\" : "/");
    else if (kind === "cask") stage.setFixture(fixture, state === "full" ? "spent" : "full");
    else if (kind === "seal" && state !== "open") unseal(world, fixture);
    else if (kind !== "beacon") fixture.count += 2;
  }
  return hidden.length > 0;
}

export const MUTATIONS: Readonly<Record<string, Mutation>> = {
  "monsters added": onCell(FLOOR, ({ world, random }, at) => void addMonster(world, random.pick(WALKERS), at)),
  "monsters in the line of fire": addTarget,
  "monsters moved": onMonsters((scope, monster) => {
    const to = hiddenCell(scope, FLOOR);
    if (to) scope.world.floor.stage.moveMonster(monster, to.x, to.y);
    monster.path = [];
    monster.windup = null;
  }),
  "monsters removed": onMonsters(({ world }, monster) => removeMonster(world, monster)),
  "hunters and gnawers added": onCell(FLOOR, ({ world, random }, at) => {
    addMonster(world, random.pick(["hunter", "gnawer"]), at).searchUntil = world.tick + 60;
  }),
  "sleepers in the dark": onMonsters(({ random }, monster) => {
    if (!BREEDS[monster.kind].bursts) monster.mood = monster.mood === "asleep" ? "calm" : "asleep";
    Object.assign(monster, { windup: null, usualLight: 0, stir: random.between(0, 300) });
  }),
  "fixtures added": onCell(FLOOR, ({ world, random, subject }, at) => {
    build(world, { kind: random.pick(Object.keys(FIXTURES)), ...at }).bank = { x: subject.x, y: subject.y };
  }),
  "fixtures worked": workFixtures,
  "a seen monster's knowledge": onMonsters(({ random }, monster) => {
    monster.searchUntil += random.between(1, 50);
    monster.guardedUntil += random.between(1, 5);
    monster.snuffAfter += random.between(1, 5);
    monster.glowAfter += random.between(0, 5);
    monster.stir += random.between(0, 50);
    monster.rolls += random.between(0, 1);
    if (monster.goal) monster.goal = { x: monster.goal.x, y: monster.goal.y + Math.sign(monster.y - monster.goal.y) };
  }, true),
  "an ally's belongings": onAlly(({ world, random }, ally) => {
    ally.gold += 7;
    ally.flares = random.between(0, 9);
    ally.oilTicks += ally.oilTicks > 0 ? 90 : 0;
    ally.rolls++;
    ally.abilityTicks++;
    ally.warmTicks = ((ally.warmTicks ?? 0) + 1) % 20;
    ally.story.steps++;
    ally.looted.push(world.floor.plan.width + 1);
    if (ally.upgrades.length < 8 && !ally.upgrades.includes("bandolier")) ally.upgrades.push("bandolier");
    ally.traits = traitsOf(ally);
    ally.offers = random.sample(Object.keys(UPGRADES), 3).filter((key) => !ally.upgrades.includes(key));
    ally.picksOwed++;
    ally.picksBought++;
    ally.lentOilTicks = random.between(0, Math.floor(ally.oilTicks));
    ally.glare = random.pick([0, 74.9, 99.9]);
    ally.dread = random.pick([0, 50, 99.9]);
    const spare = ally.lenses.some((lens) => lens !== ally.lens) ? undefined : random.pick(LENSES);
    ally.lenses = LENSES.filter((lens) => lens === ally.lens || lens === spare);
  }),
  "an unseen ally's doings": onAlly((scope, ally) => {
    const { random } = scope;
    if (scope.perceives(ally)) return;
    Object.assign(ally, hiddenCell(scope, FLOOR), { facing: random.between(0, 255), lantern: random.pick(LANTERNS) });
    ally.lens = random.pick(["", ...LENSES] as const);
    ally.stillTicks = random.between(0, 7);
    if (scope.world.match) {
      ally.lives = ally.lives && random.between(1, MATCH.lives);
      ally.darkAt = ally.guardedUntil = scope.world.tick + random.between(-30, 0);
      if (ally.status === "up")
        ally.windup = { ticks: random.between(1, 5), reach: 3, isAbility: false, isFromTheDark: true };
    }
    ally.attacking = !ally.attacking;
    for (const wait of ["stepTicks", "attackTicks", "shieldTicks", "rescueTicks"] as const) ally[wait]++;
    scope.world.floor.stage.stirred = true;
  }),
  "an unseen rival's state": (scope) => {
    const { world, subject, random, parted, perceives } = scope;
    const rivals = world.heroes.filter(
      (hero) => hero.team !== subject.team && hero.status === "up" && !perceives(hero),
    );
    for (const rival of rivals) {
      if (random.chance(0.3)) Object.assign(rival, hiddenCell(scope, FLOOR));
      rival.health = random.between(1, rival.traits.maxHealth);
      rival.gold += 5;
      rival.flares = random.between(0, 3);
      rival.dread = random.pick([0, 50, 99.9]);
      parted.add(rival.id);
    }
    return rivals.length > 0;
  },
  terrain: swap([Terrain.floor, Terrain.wall], [Terrain.floor, Terrain.wall, Terrain.grass, Terrain.chasm]),
  doors: swap([Terrain.door, Terrain.openDoor], [Terrain.door, Terrain.openDoor]),
  "chests and braziers": swap(FLOOR, [Terrain.chest, Terrain.chest, Terrain.brazier, Terrain.litBrazier]),
  "hidden lights": onCell(FLOOR, ({ world }, at) => lightFlame(world, "fire", at, 0)),
  "hidden missiles": onCell(FLOOR, ({ world, random }, at) =>
    loose(world, at, headingOf(random.between(0, 255)), { kind: "dart", rangeCells: 5, damage: 2, paceTicks: 2 }),
  ),
};
