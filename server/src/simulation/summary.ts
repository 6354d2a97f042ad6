import { ROLES, type Role } from "@lanternfall/shared/protocol/messages.ts";
import { FLOORS } from "../content/floors.ts";
import type { Outcome } from "./simulate.ts";

interface Tally {
  runs: number;
  won: number;
}

export interface Summary extends Tally {
  lost: number;
  stuck: number;
  medianMinutes: number;
  /** From the first floor. */
  lostOnFloor: number[];
  /** Of all the runs, and of the median run. */
  longestLullSeconds: number;
  medianLullSeconds: number;
  /** Runs in which the heroes' oil, on average, fell below a quarter; and in which one of them ran dry. */
  lowOnOil: number;
  ranDry: number;
  /** Of those in which one ran dry. */
  wonAfterRunningDry: number;
  medianBeacons: number;
  medianFlaresThrown: number;
  /** By the class of the first hero, and by each upgrade that the first hero ended with. */
  classes: Record<Role, Tally>;
  upgrades: Record<string, Tally>;
}

function tally(outcomes: Outcome[]): Tally {
  return { runs: outcomes.length, won: outcomes.filter(({ result }) => result === "won").length };
}

export function summarize(outcomes: Outcome[]): Summary {
  const count = (holds: (outcome: Outcome) => boolean): number => outcomes.filter(holds).length;
  const median = (figure: (outcome: Outcome) => number): number => medianOf(outcomes.map(figure));
  const tallies = (keys: readonly string[], has: (hero: Outcome["heroes"][0], key: string) => boolean): object =>
    Object.fromEntries(keys.map((key) => [key, tally(outcomes.filter(({ heroes }) => has(heroes[0], key)))]));
  const taken = [...new Set(outcomes.flatMap(({ heroes }) => heroes[0].upgrades))].sort();
  return {
    ...tally(outcomes),
    lost: count(({ result }) => result === "lost"),
    stuck: count(({ result }) => result === "stuck"),
    medianMinutes: median(({ minutes }) => minutes),
    lostOnFloor: FLOORS.map((_, floor) => count(({ result, depth }) => result === "lost" && depth === floor + 1)),
    longestLullSeconds: outcomes.reduce((most, { longestLullSeconds }) => Math.max(most, longestLullSeconds), 0),
    medianLullSeconds: median(({ longestLullSeconds }) => longestLullSeconds),
    lowOnOil: count(({ lowestOil }) => lowestOil < 25),
    ranDry: count(({ dryShare }) => dryShare > 0),
    wonAfterRunningDry: count(({ dryShare, result }) => dryShare > 0 && result === "won"),
    medianBeacons: median(({ beacons }) => beacons),
    medianFlaresThrown: median(({ flaresThrown }) => flaresThrown),
    classes: tallies(ROLES, ({ role }, key) => role === key) as Summary["classes"],
    upgrades: tallies(taken, ({ upgrades }, key) => upgrades.includes(key)) as Summary["upgrades"],
  };
}

/** To one decimal place. */
export function medianOf(figures: readonly number[]): number {
  const sorted = figures.toSorted((a, b) => a - b);
  return Number(((sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2).toFixed(1));
}
