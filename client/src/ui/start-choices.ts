// The start page's choices: a class, and the rules of a new party.
import { DIFFICULTIES, type JoinOptions, ROLES, type Role } from "@lanternfall/shared/protocol/messages.ts";
import { drawPortrait } from "../render/portrait.ts";
import { changeSettings, settings } from "../settings.ts";
import { byId, capitalised, element } from "./dom.ts";
import { portrait } from "./portrait.ts";

const PORTRAIT_EVERY_MS = 70;

const BLURBS: Record<Role, string> = {
  warden: "A wide swing, and a shield that covers friends",
  ranger: "A long bow, and an arrow that lights the dark",
  lamplighter: "A short bolt, and a flash that stuns and heals",
};

const MODES: { value: string; name: string; blurb: string; options: JoinOptions }[] = [
  { value: "coop", name: "Co-op", blurb: "One to eight go down six floors together.", options: { mode: "coop" } },
  {
    value: "rivals",
    name: "Rivals",
    blurb: "Two to eight fight in the dark, each alone.",
    options: { mode: "rivals" },
  },
  {
    value: "teams",
    name: "Teams",
    blurb: "Rivals in two teams that share sight.",
    options: { mode: "rivals", teams: true },
  },
];

let [mode] = MODES;
let animation = 0;

function choice(
  name: string,
  value: string,
  checked: boolean,
  onchange: () => void,
  ...face: (Node | string)[]
): HTMLElement {
  return element("label", {}, element("input", { type: "radio", name, value, checked, onchange }), ...face);
}

function fill(id: string, title: string, choices: HTMLElement[]): void {
  byId(id).replaceChildren(element("legend", {}, title), ...choices);
}

export function listClasses(): void {
  const portraits = ROLES.map((role, index) => portrait(role, index, 120));
  const cards = ROLES.map((role, index) => {
    const words = [element("b", {}, capitalised(role)), element("small", {}, BLURBS[role])];
    return choice("class", role, role === settings.role, () => changeSettings({ role }), portraits[index], ...words);
  });
  fill("classes", "Class", cards);
  document.body.classList.toggle("still", settings.reducedMotion);
  clearInterval(animation);
  animation = window.setInterval(() => {
    const index = ROLES.indexOf(settings.role);
    if (byId("start").hidden || settings.reducedMotion || index < 0) clearInterval(animation);
    else drawPortrait(portraits[index], settings.role, index, performance.now());
  }, PORTRAIT_EVERY_MS);
}

export function listRules(): void {
  const choose = (chosen: typeof mode): void => {
    mode = chosen;
    byId("mode-line").textContent = mode.blurb;
    byId("sight-row").hidden = mode.value !== "coop";
  };
  choose(mode);
  fill(
    "modes",
    "Mode",
    MODES.map((each) => choice("mode", each.value, each === mode, () => choose(each), each.name)),
  );
  const levels = DIFFICULTIES.map((difficulty) =>
    choice(
      "difficulty",
      difficulty,
      difficulty === settings.difficulty,
      () => changeSettings({ difficulty }),
      capitalised(difficulty),
    ),
  );
  fill("difficulties", "Difficulty", levels);
}

export function chosenRules(): JoinOptions {
  const sharedSight = mode.value === "coop" && byId<HTMLInputElement>("shared-sight").checked;
  return { ...mode.options, difficulty: settings.difficulty, sharedSight };
}
