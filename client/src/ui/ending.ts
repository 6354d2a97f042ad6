import type { GameEvent, Percept, Scene } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { memberOf } from "../input/targets.ts";
import { Chart } from "../render/chart.ts";
import { replayButtons } from "../replay/hooks.ts";
import { byId, changeDetector, clock, element, isolated } from "./dom.ts";
import { portrait } from "./portrait.ts";
import { botTag, nameOf } from "./roster.ts";
import { sidesOf, standings } from "./sides.ts";

type Ending = Extract<GameEvent, { type: "ending" }>;

const FIGURES: [string, (story: Ending["heroes"][number]) => number | string][] = [
  ["Monsters slain", ({ kills }) => kills],
  ["Ambushes", ({ ambushes }) => ambushes],
  ["Damage dealt", ({ damageDealt }) => damageDealt],
  ["Damage taken", ({ damageTaken }) => damageTaken],
  ["Falls", ({ falls }) => falls],
  ["Friends raised", ({ rescues }) => rescues],
  ["Braziers lit", ({ braziersLit }) => braziersLit],
  ["Secrets found", ({ secretsFound }) => secretsFound],
  ["Steps", ({ steps }) => steps],
  ["Time in the dark", ({ ticksInTheDark }) => clock(Math.round(ticksInTheDark / TICKS_PER_SECOND))],
  ["Gold", ({ gold }) => gold],
  ["Upgrades", ({ upgrades }) => upgrades.join(", ") || "none"],
];

const matchChanged = changeDetector();

/** The narrowest phone has room for this many heroes' columns. */
const SURELY_SHOWN = 2;

function storyTable(percept: Percept, ending: Ending): HTMLElement {
  const heroes = [...ending.heroes];
  const own = heroes.findIndex(({ hero }) => hero === percept.self.id);
  if (own >= SURELY_SHOWN) heroes.unshift(...heroes.splice(own, 1));
  const heads = heroes.map(({ hero }) => {
    const member = memberOf(percept, hero);
    return element(
      "th",
      { scope: "col" },
      member ? portrait(member.role, member.color, 52) : "",
      nameOf(member),
      ...botTag(member),
    );
  });
  const rows = FIGURES.map(([title, figure]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, title),
      ...heroes.map((story) => element("td", {}, String(figure(story)))),
    ),
  );
  return element("table", {}, element("tr", {}, element("td"), ...heads), ...rows);
}

export function onDifficulty({ difficulty }: Scene): string {
  return difficulty === "normal" ? "" : `, on ${difficulty}`;
}

function tellOfRun(percept: Percept, ending: Ending): void {
  const { scene, self } = percept;
  const isWon = scene.phase === "won";
  const blessed = self.blessings > 0 ? `, blessed by ${self.blessings} beacon${self.blessings > 1 ? "s" : ""}` : "";
  byId("ending-title").textContent = isWon ? "The light holds" : "The dark takes you";
  byId("ending-line").textContent =
    `${scene.floorName}: you ${isWon ? "won" : "fell"} after ${clock(ending.seconds)}${onDifficulty(scene)}${blessed}.`;
  byId("story-table").replaceChildren(storyTable(percept, ending));
  new Chart(byId("ending-map")).draw(percept, byId("ending-map").clientWidth);
}

function tellOfMatch(percept: Percept): void {
  const [first] = sidesOf(percept);
  const { phase, round } = percept.scene;
  byId("ending-title").textContent = phase === "won" ? "The match is yours" : `${isolated(first.name)} wins the match`;
  byId("ending-line").textContent = `After ${round} ${round === 1 ? "round" : "rounds"}.`;
  byId("story-table").replaceChildren(standings(percept));
}

export function updateEnding(percept: Percept, code: string): void {
  const { events, scene, roster } = percept;
  const dialog = byId<HTMLDialogElement>("ending");
  const isMatch = scene.mode === "rivals";
  // It stays for as long as the run is over, since there is nothing to do behind it.
  if (scene.phase === "playing" && dialog.open) dialog.close();
  const opens = scene.phase !== "playing" && !dialog.open;
  if (opens) {
    dialog.className = `${scene.phase} ${scene.mode}`;
    byId("again").textContent = isMatch ? "Rematch" : "Another run";
    byId("ending-replay").replaceChildren(replayButtons(code));
    // Anyone can begin again, which closes this screen for all.
    byId("menu-replay").replaceChildren(replayButtons(code, "The last replay"));
    dialog.showModal();
    // A key that was being hammered in the last fight must not start the next run.
    (document.activeElement as HTMLElement | null)?.blur();
  }
  const ending = events.find((event) => event.type === "ending");
  if (ending && !isMatch) tellOfRun(percept, ending);
  if (isMatch && dialog.open && (matchChanged(roster) || opens)) tellOfMatch(percept);
}
