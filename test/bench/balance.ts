// Whole runs by bots, on the seeds that `lanternfall simulate` uses.
import { defaultOptions, simulate } from "@lanternfall/server/simulation/simulate.ts";
import { median, table } from "./report.ts";

const RUNS = 50;
const rows = [true, false].flatMap((usesLight) =>
  [1, 2, 4, 8].map((size) => {
    const start = performance.now();
    const outcomes = Array.from({ length: RUNS }, (_, run) =>
      simulate(defaultOptions(`simulate ${run}`), { size, firstRole: run, usesLight }),
    );
    const count = (holds) => outcomes.filter(holds).length;
    const minutes = outcomes.map((outcome) => outcome.minutes);
    return {
      heroes: size,
      "plays with light": usesLight ? "yes" : "no",
      won: count(({ result }) => result === "won"),
      stuck: count(({ result }) => result === "stuck"),
      "lost before the boss": count(({ result, depth }) => result === "lost" && depth < 6),
      "damage a floor before it": median(outcomes.map((outcome) => outcome.damageEachFloor)),
      "median minutes": median(minutes),
      longest: Math.max(...minutes),
      "seconds for 12 runs": ((performance.now() - start) / 1000 / RUNS) * 12,
    };
  }),
);
table(`${RUNS} runs of each`, rows);
