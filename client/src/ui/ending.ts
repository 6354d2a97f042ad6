import type { GameEvent, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { Chart } from "../render/chart.ts";
import { byId, clock, element } from "./dom.ts";
import { nameOf } from "./roster.ts";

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

export function updateEnding(percept: Percept): void {
  const { events, scene, roster } = percept;
  const dialog = byId<HTMLDialogElement>("ending");
  const ending = events.find((event) => event.type === "ending");
  // It stays for as long as the run is over, since there is nothing to do behind it.
  if (scene.phase === "playing" && dialog.open) dialog.close();
  if (scene.phase !== "playing" && !dialog.open) {
    dialog.showModal();
    // A key that was being hammered in the last fight must not start the next run.
    (document.activeElement as HTMLElement | null)?.blur();
  }
  if (!ending) return;
  byId("ending-title").textContent = scene.phase === "won" ? "The light holds" : "The dark takes you";
  byId("ending-line").textContent =
    `${scene.floorName}: you ${scene.phase === "won" ? "won" : "fell"} after ${clock(ending.seconds)}.`;
  const head = element(
    "tr",
    {},
    element("th"),
    ...ending.heroes.map(({ hero }) => element("th", {}, nameOf(roster.find(({ id }) => id === hero)))),
  );
  const rows = FIGURES.map(([title, figure]) =>
    element(
      "tr",
      {},
      element("th", {}, title),
      ...ending.heroes.map((story) => element("td", {}, String(figure(story)))),
    ),
  );
  byId("stories").replaceChildren(element("table", {}, head, ...rows));
  new Chart(byId("ending-map")).draw(percept, byId("ending-map").clientWidth);
}
