import { defaultOptions, type Outcome, simulate as play } from "../simulation/simulate.ts";

export interface SimulateOptions {
  runs: number;
  size: number;
  seed: string;
  json?: boolean;
  lightPlay: boolean;
}

export function simulate({ runs, size, seed, json, lightPlay }: SimulateOptions): void {
  const outcomes: Outcome[] = [];
  for (let run = 0; run < runs; run++) {
    const outcome = play(defaultOptions(`${seed} ${run}`), { size, firstRole: run, usesLight: lightPlay });
    outcomes.push(outcome);
    console.error(
      `run ${run + 1} of ${runs}: ${outcome.result} on floor ${outcome.depth} after ${outcome.minutes.toFixed(1)} minutes`,
    );
  }
  const [won, lost, stuck] = ["won", "lost", "stuck"].map(
    (result) => outcomes.filter((outcome) => outcome.result === result).length,
  );
  const minutes = outcomes.map((outcome) => outcome.minutes).sort((a, b) => a - b);
  const medianMinutes = Number(((minutes[(runs - 1) >> 1] + minutes[runs >> 1]) / 2).toFixed(1));
  console.log(
    json
      ? JSON.stringify({ runs, won, lost, stuck, medianMinutes })
      : `${runs} runs: ${won} won, ${lost} lost, ${stuck} stuck; the median took ${medianMinutes} minutes`,
  );
}
