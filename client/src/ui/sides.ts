// The sides of a match of rivals, and the table of how they stand.
import type { Member, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { heroColor } from "../render/palette.ts";
import { element } from "./dom.ts";
import { nameOf } from "./roster.ts";

const ROUNDS_TO_WIN = 3;
export const TEAM_NAMES = ["", "Team 1", "Team 2"];
const TEAM_COLORS = ["", "#ffcf7a", "#7cc4ff"];

export interface Side extends Pick<Member, "team" | "score" | "rounds"> {
  name: string;
  color: string;
  members: Member[];
  isOwn: boolean;
}

/** The leader first. */
export function sidesOf({ roster, scene, self }: Percept): Side[] {
  // A latecomer is in no team until the next round.
  const teams = [...new Set(roster.map(({ team }) => team))].filter((team) => team > 0);
  const groups = scene.teams
    ? teams.map((team) => roster.filter((other) => other.team === team))
    : roster.map((one) => [one]);
  return groups
    .map((members) => {
      const [{ team, score, rounds, name, color }] = members;
      const look = scene.teams
        ? { name: TEAM_NAMES[team], color: TEAM_COLORS[team] }
        : { name, color: heroColor(color) };
      return { ...look, team, score, rounds, members, isOwn: members.some(({ id }) => id === self.id) };
    })
    .sort((a, b) => b.rounds - a.rounds || b.score - a.score);
}

export function pips(rounds: number): HTMLElement {
  const marks = Array.from({ length: ROUNDS_TO_WIN }, (_, round) =>
    element("i", { className: round < rounds ? "won" : "" }),
  );
  return element(
    "span",
    { className: "pips", role: "img", ariaLabel: `${rounds} of ${ROUNDS_TO_WIN} rounds` },
    ...marks,
  );
}

export function namesOf(members: Member[]): (Node | string)[] {
  return members.flatMap((member, index) => [index > 0 ? ", " : "", nameOf(member)]);
}

export function standings(percept: Percept): HTMLElement {
  const head = element(
    "tr",
    {},
    ...["Side", percept.scene.match === "over" ? "Last round’s points" : "Points", "Rounds"].map((title) =>
      element("th", { scope: "col" }, title),
    ),
  );
  const rows = sidesOf(percept).map(({ name, members, score, rounds, isOwn }) =>
    element(
      "tr",
      { className: isOwn ? "own" : "" },
      element("th", { scope: "row" }, percept.scene.teams ? `${name}: ` : "", ...namesOf(members)),
      element("td", {}, String(score)),
      element("td", {}, pips(rounds)),
    ),
  );
  return element("table", { className: "standings" }, head, ...rows);
}
