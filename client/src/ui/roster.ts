import { MOST_PLAYERS } from "@lanternfall/shared/protocol/messages.ts";
import type { Member, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { isAlly } from "../input/targets.ts";
import { heroColor, heroMark } from "../render/palette.ts";
import { settings } from "../settings.ts";
import { byId, changeDetector, element, setText, typed } from "./dom.ts";
import { fillBar } from "./gauges.ts";
import { portrait } from "./portrait.ts";

/** A hero's name in their colour. */
export function nameOf(member: Member | undefined): HTMLElement {
  const name = element("b", {}, member ? heroMark(member.color) : "", typed(member?.name ?? "Someone"));
  if (member) name.style.color = heroColor(member.color);
  return name;
}

/** What follows a bot's name. */
export function botTag(member: Member | undefined): (Node | string)[] {
  return member?.bot ? [" ", element("small", { className: "tag" }, "bot")] : [];
}

/** A rival's health and status are not told, so their row has no place for them. */
function rowOf(member: Member, isRival: boolean): HTMLElement {
  const note = !member.connected ? " (away)" : member.status === "up" || isRival ? "" : ` (${member.status})`;
  const row = element(
    "li",
    { className: member.connected ? "" : "away" },
    portrait(member.role, member.color, 36),
    element("span", {}, nameOf(member), ...botTag(member), note),
    element("div", { className: "bar", hidden: isRival }, element("i")),
    element("data"),
  );
  row.style.setProperty("--fill", heroColor(member.color));
  return row;
}

export class Roster {
  private readonly changed = changeDetector();

  update(percept: Percept): void {
    const { roster, scene } = percept;
    const rank = ({ connected, id }: Member): number => (connected ? 0 : 2) + (isAlly(percept, id) ? 0 : 1);
    const shown = roster.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_PLAYERS);
    const list = byId("roster");
    if (this.changed([settings.safeMarks, shown.map((member) => ({ ...member, health: 0, score: 0 }))]))
      list.replaceChildren(...shown.map((member) => rowOf(member, !isAlly(percept, member.id))));
    // With two sides, both scores are by the clock.
    const showsScores = scene.match === "round" && !scene.teams && roster.length > 2;
    for (const [index, { health, score }] of shown.entries()) {
      const row = list.children[index] as HTMLElement;
      fillBar(row, health / 100);
      setText(row.lastElementChild as Element, showsScores ? String(score) : "");
    }
  }
}
