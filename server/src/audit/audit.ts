// The test of the promise, in memory. A situation is copied into two worlds that differ in what players have not
// perceived. Both get the same intents, and must send the same bytes.
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Optics } from "../game/eye.ts";
import type { SavedRun } from "../party/run.ts";
import { DisguisedTwins } from "./disguised.ts";
import { Episode } from "./episode.ts";
import { LivingTwins } from "./living.ts";
import { matches } from "./matches.ts";
import { emptyReport, type Report } from "./report.ts";
import { RivalTwins, WalledTwins } from "./rivals.ts";
import { SealedTwins } from "./sealed.ts";
import type { Leak } from "./side.ts";
import { situations } from "./situations.ts";

/** Seven, so that each meets every place in a floor's run of situations. */
const TURNS = [SealedTwins, LivingTwins, DisguisedTwins, LivingTwins, SealedTwins, DisguisedTwins, LivingTwins];
const MATCH_TURNS = [WalledTwins, RivalTwins, SealedTwins, RivalTwins, WalledTwins, DisguisedTwins, LivingTwins];
/** Episodes are short at first, so that even a brief audit meets every rule. */
const BRIEF_UNTIL_PLAYER_TICKS = 30_000;

export interface AuditOptions {
  playerTicks: number;
  seed: string;
  optics: Optics;
  leak?: Leak;
  /** Is shown the report as it grows, and ends the audit early by returning true. */
  until?(report: Report): boolean;
}

export function audit({ playerTicks, seed, optics, leak = {}, until }: AuditOptions): Report {
  const report = emptyReport();
  const random = new Random(seed, "audit", 0, 256);
  const coop = { supply: situations(seed, optics, random), turns: TURNS, played: 0 };
  const rivals = { supply: matches(seed, optics, random), turns: MATCH_TURNS, played: 0 };
  for (let turn = 0; report.playerTicks < playerTicks; turn++) {
    const mode = turn % 5 === 1 || turn % 5 === 3 ? rivals : coop;
    const text = mode.supply.next().value;
    const { memories, landmarks }: SavedRun = JSON.parse(text);
    const twins = new mode.turns[mode.played++ % mode.turns.length](() => JSON.parse(text).world, random);
    const ticks = report.playerTicks < BRIEF_UNTIL_PLAYER_TICKS ? 50 : random.pick([60, 150, 300]);
    new Episode(twins, { memories, landmarks }, random, report, leak).play(ticks);
    if (until?.(report)) break;
  }
  return report;
}
