import type { Difficulty, ModeName } from "@lanternfall/shared/protocol/messages.ts";
import type { WorldOptions } from "../game/runs.ts";
import { Refusal } from "../refusal.ts";
import { defaultOptions, type Outcome, simulate as play } from "../simulation/simulate.ts";
import { summarize } from "../simulation/summary.ts";
import { simulateRivals } from "./simulate-rivals.ts";

export interface SimulateOptions {
  runs: number;
  size?: number;
  mode: ModeName;
  teams?: boolean;
  seed: string;
  json?: boolean;
  lightPlay: boolean;
  difficulty: Difficulty;
  bot?: string;
}

export async function simulate(options: SimulateOptions): Promise<void> {
  const { runs, mode, size = mode === "rivals" ? 2 : 4, teams, seed, json, lightPlay, difficulty, bot } = options;
  if (teams && mode !== "rivals") throw new Refusal("--teams goes with --mode rivals");
  if (bot !== undefined && !lightPlay)
    throw new Refusal("--no-light-play changes the stock bot, so it cannot go with --bot");
  const warn = (text: string): void => console.error(`lanternfall: ${text}`);
  const player = bot === undefined ? undefined : await (await import("./bot-file.ts")).loadBot(bot, warn);
  const optionsOf = (run: number): WorldOptions => ({ ...defaultOptions(`${seed} ${run}`), difficulty, teams });
  if (mode === "rivals") return simulateRivals({ runs, size, json, usesLight: lightPlay, player, optionsOf });
  const outcomes: Outcome[] = [];
  for (let run = 0; run < runs; run++) {
    const outcome = play(optionsOf(run), { size, firstRole: run, usesLight: lightPlay, player });
    outcomes.push(outcome);
    console.error(
      `run ${run + 1} of ${runs}: ${outcome.result} on floor ${outcome.depth} after ${outcome.minutes.toFixed(1)} minutes`,
    );
  }
  const summary = summarize(outcomes);
  const { won, lost, stuck, medianMinutes } = summary;
  console.log(
    json
      ? JSON.stringify(summary)
      : `${runs} ${runs === 1 ? "run" : "runs"}: ${won} won, ${lost} lost, ${stuck} stuck; the median took ${medianMinutes} minutes`,
  );
}
