import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { byId, changeDetector, clock, element, isolated, typed } from "./dom.ts";
import { fillBar } from "./gauges.ts";
import { pips, type Side, sidesOf, standings } from "./sides.ts";

const LAST_SECONDS = 15;

function plate(side: Side | undefined, goal: number): HTMLElement {
  if (!side) return element("div");
  const made = element(
    "div",
    { className: "side" },
    element("b", {}, side.isOwn && side.members.length === 1 ? "You" : typed(side.name)),
    pips(side.rounds),
    element("div", { className: "bar" }, element("i"), element("span", {}, `${side.score} / ${goal}`)),
  );
  made.style.setProperty("--fill", side.color);
  fillBar(made, Math.min(1, side.score / goal));
  return made;
}

/** A match of rivals in progress: the clock between one's own side and the best of the others, and the table between rounds. */
export class Match {
  /** What the match has to say, if anything. */
  banner = "";
  private readonly changed = changeDetector();
  /** The rounds that each side had when this one was being played. */
  private before: Map<string, number> | undefined;

  update(percept: Percept): void {
    const { match, round, goal, clock: seconds } = percept.scene;
    const sides = match ? sidesOf(percept) : [];
    if (match === "round") this.before = new Map(sides.map(({ name, rounds }) => [name, rounds]));
    this.banner = match === "count" ? `Round ${round}` : match === "between" ? this.verdict(sides, round) : "";
    if (!this.changed([match, seconds, sides.map(({ name, score, rounds }) => [name, score, rounds])])) return;
    byId("count").textContent = match === "count" ? String(seconds) : "";
    // A latecomer to teams has no side, and is shown both.
    const [own, best] = sides.toSorted((a, b) => Number(b.isOwn) - Number(a.isOwn) || b.score - a.score);
    const time = element("time", { className: seconds <= LAST_SECONDS ? "urgent" : "" }, clock(seconds));
    byId("score").replaceChildren(...(match === "round" ? [plate(own, goal), time, plate(best, goal)] : []));
    byId("standings").replaceChildren(
      ...(match === "between" ? [element("h2", {}, `Next round in ${seconds}`), standings(percept)] : []),
    );
  }

  private verdict(sides: Side[], round: number): string {
    const winner = sides.find(({ name, rounds }) => rounds > (this.before?.get(name) ?? rounds));
    if (!winner) return this.before ? `Round ${round} is drawn` : `Round ${round} is over`;
    return winner.isOwn ? `Round ${round} is yours` : `${isolated(winner.name)} takes round ${round}`;
  }
}
