// Whole runs by bots, on the seeds of `lanternfall simulate --seed $SEED`. RUNS is how many of each, and PARTS which tables.
import { Bot } from "@lanternfall/server/bot/bot.ts";
import { careless } from "@lanternfall/server/simulation/careless.ts";
import { defaultOptions, simulate } from "@lanternfall/server/simulation/simulate.ts";
import { summarize } from "@lanternfall/server/simulation/summary.ts";
import { ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { table } from "./report.ts";
import { tryUpgrades } from "./upgrades.ts";

const { SEED = "balance", RUNS = "40", PARTS = "stock,habits,classes,upgrades" } = process.env;
const runs = Number(RUNS);
const SIZES = [1, 3, 6];
const HABITS = {
  "Always open": (seat) => careless(new Bot(seat), "open"),
  "Always beam": (seat) => careless(new Bot(seat), "beam"),
  "Always shuttered": (seat) => careless(new Bot(seat), "shuttered"),
  "Straight for the stairs": ({ seed }) => new Bot({ seed, rushes: true }),
  "Open by the clock": byTheClock,
};

/** Its lantern is open for 3.5 seconds of every 10, whatever happens. It throws flares as the stock bot does. */
function byTheClock(seat) {
  const bot = new Bot(seat);
  let tick = 0;
  return {
    decide(percept, mayAct) {
      const { input, command } = bot.decide(percept, mayAct);
      const lantern = ++tick % 200 < 70 ? 1 : 3;
      return { input: input && { ...input, lantern }, command };
    },
  };
}

function play(size, player?, role?) {
  return summarize(
    Array.from({ length: runs }, (_, run) =>
      simulate(defaultOptions(`${SEED} ${run}`), { size, firstRole: role ?? run, player }),
    ),
  );
}

const results = ({ won, stuck, lostOnFloor }) => ({ won, stuck, "lost on floors 1 to 6": lostOnFloor.join(", ") });

const TABLES = {
  stock: () =>
    SIZES.map((size) => {
      const summary = play(size);
      return {
        heroes: size,
        ...results(summary),
        "median minutes": summary.medianMinutes,
        "longest lull, s": summary.longestLullSeconds,
        "oil below a quarter": summary.lowOnOil,
        "a hero ran dry": summary.ranDry,
        "and won": summary.wonAfterRunningDry,
      };
    }),
  habits: () =>
    Object.entries(HABITS).flatMap(([habit, player]) =>
      SIZES.map((size) => ({ habit, heroes: size, ...results(play(size, player)) })),
    ),
  classes: () => ROLES.map((role, index) => ({ alone: role, ...results(play(1, undefined, index)) })),
  // There are 48 pairs of a class and an upgrade, so each gets half the runs.
  upgrades: () => tryUpgrades(SEED, Math.ceil(runs / 2)),
};

const parts = PARTS.split(",");
if (!Number.isInteger(runs) || runs < 1 || !parts.every((part) => Object.hasOwn(TABLES, part))) {
  console.error(`RUNS is a whole number from 1, and PARTS is some of ${Object.keys(TABLES).join(",")}.`);
  process.exit(1);
}
for (const part of parts)
  table(`${part}: ${part === "upgrades" ? Math.ceil(runs / 2) : runs} runs of each, seed "${SEED}"`, TABLES[part]());
