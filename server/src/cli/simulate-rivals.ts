import { Bot, type Player } from "../bot/bot.ts";
import type { WorldOptions } from "../game/runs.ts";
import { Refusal } from "../refusal.ts";
import { type MatchOutcome, playMatch } from "../simulation/match.ts";
import type { Seat } from "../simulation/simulate.ts";
import { rolesOf, tally } from "../simulation/tally.ts";

export interface Series {
  runs: number;
  size: number;
  json: boolean | undefined;
  usesLight: boolean;
  player: ((seat: Seat) => Player) | undefined;
  optionsOf(run: number): WorldOptions;
}

export function simulateRivals({ runs, size, json, usesLight, player, optionsOf }: Series): void {
  if (size < 2) throw new Refusal("a match needs --size 2 or more");
  const outcomes: MatchOutcome[] = [];
  for (let run = 0; run < runs; run++) {
    const options = optionsOf(run);
    const entrants = rolesOf(run, size).map((role, index) => {
      const seed = `${options.seed} ${index}`;
      return { role, player: player?.({ seed, index }) ?? new Bot({ seed, usesLight }) };
    });
    const outcome = playMatch(options, entrants);
    outcomes.push(outcome);
    const winners = outcome.winners.map((seat) => `${seat} (${outcome.roles[seat]})`).join(", ");
    console.error(
      `match ${run + 1} of ${runs}: ${winners ? `won by seat ${winners}` : "stuck"} after ${outcome.roundMinutes.length} rounds`,
    );
  }
  const summary = tally(outcomes);
  if (json) {
    console.log(JSON.stringify(summary));
    return;
  }
  const { stuck, winsBySeat, medianRoundMinutes, classes } = summary;
  console.log(
    `${runs} ${runs === 1 ? "match" : "matches"}: the seats won ${winsBySeat.join(", ")}, and ${stuck} stuck; the median round took ${medianRoundMinutes} minutes`,
  );
  console.log(
    Object.entries(classes)
      .map(([role, { won, played }]) => `the ${role} won ${won} of ${played}`)
      .join(", "),
  );
}
