import type { Member, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { heroColor, heroMark } from "../render/palette.ts";
import { settings } from "../settings.ts";
import { fillBar } from "./belt.ts";
import { byId, changeDetector, element, typed } from "./dom.ts";
import { icon } from "./icon.ts";

const MOST_SHOWN = 10;

/** A hero's name in their colour. */
export function nameOf(member: Member | undefined): HTMLElement {
  const name = element("b", {}, member ? heroMark(member.color) : "", typed(member?.name ?? "Someone"));
  if (member) name.style.color = heroColor(member.color);
  return name;
}

function rowOf(member: Member): HTMLElement {
  const note = !member.connected ? " (away)" : member.status === "up" ? "" : ` (${member.status})`;
  const row = element(
    "li",
    { className: member.connected ? "" : "away" },
    icon(member.role),
    element("span", {}, nameOf(member), note),
    element("div", { className: "bar" }, element("i")),
  );
  row.style.setProperty("--fill", heroColor(member.color));
  return row;
}

export class Roster {
  private readonly changed = changeDetector();

  update({ roster }: Percept): void {
    const shown = roster.toSorted((a, b) => Number(b.connected) - Number(a.connected)).slice(0, MOST_SHOWN);
    const list = byId("roster");
    if (this.changed([settings.safeMarks, shown.map((member) => ({ ...member, health: 0 }))]))
      list.replaceChildren(...shown.map(rowOf));
    for (const [index, { health }] of shown.entries()) fillBar(list.children[index] as HTMLElement, health / 100);
  }
}
