// Who is in the party, and how a run and each of its floors begins for them.
import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES } from "@lanternfall/shared/dungeon/terrain.ts";
import { type Difficulty, MOST_PLAYERS, type ModeName, type Role } from "@lanternfall/shared/protocol/messages.ts";
import { MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import { FLOORS } from "../content/floors.ts";
import { MOST_FLARES, RISEN_HEALTH_SHARE, STAIRS_HEALING_SHARE } from "../content/heroes.ts";
import { OIL } from "../content/oil.ts";
import { LINGER_TICKS } from "../content/rules.ts";
import { shareOutOil } from "./camp.ts";
import type { Hero } from "./creatures.ts";
import { announce } from "./effects.ts";
import type { Optics } from "./eye.ts";
import { emptyFloor, populate, wake } from "./floors.ts";
import { putOutLantern, relight } from "./lighting.ts";
import { newHero } from "./new-hero.ts";
import { addOil, shareOfOil } from "./oil.ts";
import { isAttended, isPlaying } from "./presence.ts";
import { bless, offerUpgrades } from "./upgrades.ts";
import type { World } from "./world.ts";

export interface WorldOptions {
  seed: string;
  /** Whether no other party is given this seed. */
  isSeedOwn?: boolean;
  sharedSight: boolean;
  optics: Optics;
  campaign: readonly Plan[];
  difficulty?: Difficulty;
  mode?: ModeName;
  teams?: boolean;
}

export function createWorld(options: WorldOptions): World {
  const { seed, isSeedOwn = false, sharedSight, optics, campaign, difficulty = "normal", mode = "coop" } = options;
  const world: World = {
    seed,
    isSeedOwn,
    run: 1,
    tick: 0,
    phase: "playing",
    paused: false,
    sharedSight,
    difficulty,
    mode,
    isCamped: true,
    optics,
    campaign,
    founder: 0,
    nextHeroId: 1,
    heroes: [],
    floor: emptyFloor({ seed, run: 1, campaign, optics }, 1),
    effects: [],
    noises: [],
    heard: [],
    said: [],
  };
  populate(world);
  return world;
}

/** Puts a hero at the arrival. Where exactly depends on terrain alone, never on who else is there. */
function arrive(world: World, hero: Hero): void {
  const { plan, stage } = world.floor;
  const move = [0, 1, 5, 3, 7, 2, 6, 4][hero.color];
  const [x, y] = [plan.arrival.x + MOVE_X[move], plan.arrival.y + MOVE_Y[move]];
  const fits = [
    [x, y],
    [x, plan.arrival.y],
    [plan.arrival.x, y],
  ].every(([i, j]) => RULES[stage.terrainAt(i, j)].walkable);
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

export function addHero(world: World, name: string, role: Role, isBot = false): Hero {
  const users = (color: number): number =>
    world.heroes.reduce((sum, hero) => sum + (hero.color === color ? (hero.connected ? 100 : 1) : 0), 0);
  const [color] = Array.from({ length: MOST_PLAYERS }, (_, i) => i).sort((a, b) => users(a) - users(b));
  const blessings = Math.max(0, ...world.heroes.map((other) => other.blessings));
  const hero = newHero(world.run, { id: world.nextHeroId++, name, role, color, isBot, team: 0 }, blessings);
  hero.picksOwed = world.floor.depth - 1;
  world.heroes.push(hero);
  arrive(world, hero);
  shareOutOil(world);
  announce(world, `${name} joins the party.`);
  setConnected(world, hero, true);
  return hero;
}

export function removeHero(world: World, hero: Hero): void {
  world.heroes = world.heroes.filter((other) => other !== hero);
  putOutLantern(world, hero);
  shareOutOil(world);
  world.floor.stage.stirred = true;
  passOnFounding(world);
}

export function setConnected(world: World, hero: Hero, connected: boolean): void {
  hero.connected = connected;
  hero.attacking = false;
  if (!connected) return;
  hero.awayTicks = 0;
  if (world.heroes.some((other) => isAttended(other) && !other.isStranger))
    for (const other of world.heroes) if (other.connected && other.isStranger) other.isStranger = false;
  if (world.heroes.some((other) => other !== hero && isAttended(other))) world.paused = false;
  passOnFounding(world);
  wake(world);
}

/** For a player who turns out to have been gone for a while. The hero still leaves on a tick, and not between two. */
export function backdateAbsence(hero: Hero, ticks: number): void {
  hero.awayTicks = Math.max(hero.awayTicks, Math.min(ticks, LINGER_TICKS - 1));
}

/** The role is with whoever has been in the party longest, of those who are here. So a founder who returns has it back. */
export function passOnFounding(world: World): void {
  for (const hero of world.heroes) {
    if (!isAttended(hero) && !(hero.id === world.founder && isPlaying(hero))) continue;
    world.founder = hero.id;
    return;
  }
}

export function descend(world: World): void {
  if (world.floor.depth === world.campaign.length) {
    world.phase = "won";
    return;
  }
  world.isCamped = false;
  // A run from the first release had no beacons to light, so it is given what its floors would have held.
  const owed = world.floor.isClassic && world.campaign.length === 0 ? FLOORS.slice(0, world.floor.depth) : [];
  for (const hero of world.heroes)
    bless(
      hero,
      owed.reduce((sum, { beacons }) => sum + beacons, 0),
    );
  for (const hero of world.heroes) {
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

export function startAnotherRun(world: World): void {
  world.run++;
  world.tick = 0;
  world.phase = "playing";
  world.heroes = world.heroes.map((hero) => ({
    ...newHero(world.run, hero),
    connected: hero.connected,
    awayTicks: hero.awayTicks,
  }));
  world.isCamped = true;
  shareOutOil(world);
  enterFloor(world, 1);
}

function enterFloor(world: World, depth: number): void {
  world.floor = emptyFloor(world, depth);
  // What happened on the old floor would be placed on the new one.
  world.effects.length = world.noises.length = world.heard.length = 0;
  world.said = world.said.filter(({ event }) => event.type !== "ping" && event.type !== "call");
  populate(world);
  for (const hero of world.heroes) arrive(world, hero);
  wake(world);
  relight(world);
}
