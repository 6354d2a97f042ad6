import { ROLES, type Role } from "@lanternfall/shared/protocol/messages.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { Bot, type Player } from "../bot/bot.ts";
import { isReadyToStep } from "../game/heroes.ts";
import type { WorldOptions } from "../game/runs.ts";
import type { World } from "../game/world.ts";
import { Run } from "../party/run.ts";
import { Line } from "./line.ts";
import { Log } from "./log.ts";

/** A party that spends this long on one floor counts as stuck. */
const STUCK_TICKS = 20 * 60 * TICKS_PER_SECOND;

export interface Outcome {
  result: "won" | "lost" | "stuck";
  minutes: number;
  depth: number;
  /** Each hero's mean, on the floors that the party left by their stairs. */
  damageEachFloor: number;
  beacons: number;
  /** The longest time without a blow, a find, a purchase, a lighting or a new floor. */
  longestLullSeconds: number;
  /** In hundredths of a lantern: the least that the heroes held, on average, at any moment. */
  lowestOil: number;
  /** The shares of the heroes' time with a burning lantern, and with no oil. */
  litShare: number;
  dryShare: number;
  flaresThrown: number;
  heroes: { role: Role; upgrades: string[] }[];
}

export interface Seat {
  /** Differs for each hero of each run, and is the same each time that the run is played. */
  seed: string;
  index: number;
}

export interface Cast {
  size: number;
  /** Which class the first hero takes; the others follow in turn. */
  firstRole: number;
  usesLight?: boolean;
  /** Makes the player of each hero, counted from 0. The stock bot, if left out. */
  player?: (seat: Seat) => Player;
  /** Changes the world before play, for a trial that starts part of the way down. */
  prepare?: (world: World) => void;
}

export function defaultOptions(seed: string): WorldOptions {
  return { seed, sharedSight: false, optics: { algorithm: "symmetric", shape: "disc" }, campaign: [] };
}

export function seatBots(run: Run, { size, firstRole, usesLight, player }: Cast): Map<number, Player> {
  const bots = new Map<number, Player>();
  for (let index = 0; index < size; index++) {
    const seed = `${run.world.seed} ${index}`;
    bots.set(
      run.join(`Bot ${index + 1}`, ROLES[(firstRole + index) % ROLES.length]).id,
      player ? player({ seed, index }) : new Bot({ seed, usesLight }),
    );
  }
  return bots;
}

/** Lets each bot decide from its percept in `seen`, and gives the decision to every one of `runs`. */
export function consultBots(bots: Map<number, Player>, seen: Run, runs: Run[] = [seen]): void {
  for (const [hero, bot] of bots) {
    const { input, command } = bot.decide(seen.perceptOf(hero));
    for (const run of runs) {
      run.input(hero, input);
      if (command) run.command(hero, command);
    }
  }
}

/** Plays one whole run in memory. */
export function simulate(options: WorldOptions, cast: Cast): Outcome {
  const run = Run.start(options);
  const bots = seatBots(run, cast);
  const { world } = run;
  cast.prepare?.(world);
  const seats = world.heroes.map((hero) => ({ hero, bot: bots.get(hero.id) as Player, line: new Line() }));
  const log = new Log();
  let damageTaken = 0;
  for (let floor = world.floor, ticks = 0; ticks < STUCK_TICKS; ticks++) {
    run.tick();
    log.note(run);
    if (floor !== world.floor) {
      [floor, ticks] = [world.floor, 0];
      damageTaken = world.heroes.reduce((sum, { story }) => sum + story.damageTaken, 0);
    }
    if (world.phase !== "playing") break;
    for (const { hero, bot, line } of seats) {
      const { input, command } = bot.decide(run.perceptOf(hero.id), line.isEmpty);
      if (input) line.send(input);
      run.input(hero.id, line.take(isReadyToStep(hero) || hero.status === "watching" || world.paused));
      if (command) run.command(hero.id, command);
    }
  }
  const heroTicks = Math.max(1, world.tick * cast.size);
  return {
    result: world.phase === "playing" ? "stuck" : world.phase,
    minutes: world.tick / TICKS_PER_SECOND / 60,
    depth: world.floor.depth,
    damageEachFloor: damageTaken / cast.size / Math.max(1, world.floor.depth - 1),
    beacons: world.heroes[0].blessings,
    longestLullSeconds: log.longestLullTicks / TICKS_PER_SECOND,
    lowestOil: log.lowestOil,
    litShare: log.litTicks / heroTicks,
    dryShare: log.dryTicks / heroTicks,
    flaresThrown: log.flaresThrown,
    heroes: world.heroes.map(({ role, upgrades }) => ({ role, upgrades })),
  };
}
