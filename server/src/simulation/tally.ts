import { ROLES, type Role } from "@lanternfall/shared/protocol/messages.ts";
import type { MatchOutcome } from "./match.ts";
import { medianOf } from "./summary.ts";

export interface Tally {
  runs: number;
  stuck: number;
  medianMinutes: number;
  medianRoundMinutes: number;
  /** By seat, in the order of joining. */
  winsBySeat: number[];
  /** Of the matches in which a class met another. */
  classes: Record<Role, { played: number; won: number }>;
}

/** So that every seat has every class, and every pair of classes meets in both orders. */
export function rolesOf(match: number, size: number): Role[] {
  const stride = Math.floor(match / ROLES.length) % 2 === 0 ? 1 : ROLES.length - 1;
  // Of four heroes two share a class, so the line-up turns, or those would always be the same two seats.
  const turn = Math.floor(match / (2 * ROLES.length));
  return Array.from({ length: size }, (_, seat) => ROLES[(match + ((seat + turn) % size) * stride) % ROLES.length]);
}

export function tally(outcomes: readonly MatchOutcome[]): Tally {
  const classes = ROLES.map((role) => {
    const met = outcomes.filter(({ roles }) => roles.includes(role) && roles.some((other) => other !== role));
    return [
      role,
      {
        played: met.length,
        won: met.filter(({ roles, winners }) => winners.some((seat) => roles[seat] === role)).length,
      },
    ];
  });
  return {
    runs: outcomes.length,
    stuck: outcomes.filter(({ winners }) => winners.length === 0).length,
    medianMinutes: medianOf(outcomes.map(({ minutes }) => minutes)),
    medianRoundMinutes: medianOf(outcomes.flatMap(({ roundMinutes }) => roundMinutes)),
    winsBySeat: outcomes[0].roles.map((_, seat) => outcomes.filter(({ winners }) => winners.includes(seat)).length),
    classes: Object.fromEntries(classes),
  };
}
