import { ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { Bot } from "../bot/bot.ts";
import type { WorldOptions } from "../game/runs.ts";
import { Run } from "../party/run.ts";

/** A party that spends this long on one floor counts as stuck. */
const STUCK_TICKS = 20 * 60 * TICKS_PER_SECOND;

export interface Outcome {
  result: "won" | "lost" | "stuck";
  minutes: number;
  depth: number;
  /** Each hero's mean, on the floors that the party left by their stairs. */
  damageEachFloor: number;
}

export interface Cast {
  size: number;
  /** Which class the first hero takes; the others follow in turn. */
  firstRole: number;
  usesLight?: boolean;
}

export function defaultOptions(seed: string): WorldOptions {
  return { seed, sharedSight: false, optics: { algorithm: "symmetric", shape: "disc" }, campaign: [] };
}

export function seatBots(run: Run, { size, firstRole, usesLight }: Cast): Map<number, Bot> {
  const bots = new Map<number, Bot>();
  for (let i = 0; i < size; i++) {
    bots.set(
      run.join(`Bot ${i + 1}`, ROLES[(firstRole + i) % ROLES.length]).id,
      new Bot({ seed: `${run.world.seed} ${i}`, usesLight }),
    );
  }
  return bots;
}

/** Lets each bot decide from its percept in `seen`, and gives the decision to every one of `runs`. */
export function consultBots(bots: Map<number, Bot>, seen: Run, runs: Run[] = [seen]): void {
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
  let damageTaken = 0;
  for (let floor = world.floor, ticks = 0; world.phase === "playing" && ticks < STUCK_TICKS; ticks++) {
    run.tick();
    consultBots(bots, run);
    if (floor === world.floor) continue;
    [floor, ticks] = [world.floor, 0];
    damageTaken = world.heroes.reduce((sum, { story }) => sum + story.damageTaken, 0);
  }
  return {
    result: world.phase === "playing" ? "stuck" : world.phase,
    minutes: world.tick / TICKS_PER_SECOND / 60,
    depth: world.floor.depth,
    damageEachFloor: damageTaken / cast.size / Math.max(1, world.floor.depth - 1),
  };
}
