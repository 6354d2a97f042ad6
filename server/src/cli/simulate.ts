import type { Difficulty } from "@lanternfall/shared/protocol/messages.ts";
import { Refusal } from "../refusal.ts";
import { defaultOptions, type Outcome, simulate as play } from "../simulation/simulate.ts";
import { summarize } from "../simulation/summary.ts";

export interface SimulateOptions {
  runs: number;
  size: number;
  seed: string;
  json?: boolean;
  lightPlay: boolean;
  difficulty: Difficulty;
  bot?: string;
}

export async function simulate({ runs, size, seed, json, lightPlay, difficulty, bot }: SimulateOptions): Promise<void> {
  if (bot !== undefined && !lightPlay)
    throw new Refusal("--no-light-play changes the stock bot, so it cannot go with --bot");
  const warn = (text: string): void => console.error(`lanternfall: ${text}`);
  const player = bot === undefined ? undefined : await (await import("./bot-file.ts")).loadBot(bot, warn);
  const outcomes: Outcome[] = [];
  for (let run = 0; run < runs; run++) {
    const options = { ...defaultOptions(`${seed} ${run}`), difficulty };
    const outcome = play(options, { size, firstRole: run, usesLight: lightPlay, player });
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
      : `${runs} runs: ${won} won, ${lost} lost, ${stuck} stuck; the median took ${medianMinutes} minutes`,
  );
}
