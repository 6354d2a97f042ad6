import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Action } from "../input/actions.ts";
import { keyLabel } from "../input/bindings.ts";
import { changeSettings, settings } from "../settings.ts";
import { byId, changeDetector, setText } from "./dom.ts";

const SHOWN_MS = 6500;
export const isTouch = (): boolean => matchMedia("(pointer: coarse)").matches;
const press = (action: Action, button: string): string => (isTouch() ? `Tap ${button}` : `Press ${keyLabel(action)}`);
const meets =
  (kind: string) =>
  ({ things }: Percept): boolean =>
    things.some((thing) => thing.kind === kind);

function sees(terrain: number): (percept: Percept) => boolean {
  return ({ cells, memory }) => {
    let found = false;
    cells.forEach((x, y) => {
      found ||= memory.terrainAt(x, y) === terrain;
    });
    return found;
  };
}

/** Each is shown once in a browser, when it first applies. Earlier ones go first. */
const HINTS: Record<string, [applies: (percept: Percept) => boolean, text: () => string]> = {
  move: [
    () => true,
    () =>
      isTouch()
        ? "Drag on the left to walk. Find the stairs."
        : `Walk with ${(["up", "left", "down", "right"] as const).map(keyLabel).join(" ")} or the arrows. Find the stairs.`,
  ],
  fight: [
    ({ things }) => things.some(({ sort }) => sort === "monster"),
    () =>
      `${isTouch() ? "Hold Attack" : `Click, or press ${keyLabel("attack")},`} to fight. Step off red ground to dodge.`,
  ],
  rescue: [
    ({ things }) => things.some(({ pose }) => pose === "down"),
    () => "Stand beside a fallen friend for 3 seconds to raise them.",
  ],
  snuffer: [meets("snuffer"), () => "It can be hurt only in a brazier's light. Keep them burning."],
  shade: [meets("shade"), () => `Only bright light makes a shade solid. ${press("beam", "Beam")}, or throw a flare.`],
  moths: [meets("moths"), () => `Moths drink oil. ${press("flare", "Flare")} to throw them a brighter light.`],
  statue: [meets("statue"), () => "It moves only while nobody sees it."],
  hound: [meets("hound"), () => "Hounds are blind. They hear your steps."],
  shutter: [
    ({ self }) => self.oil < 97,
    () => `${press("shutter", "Shutter")} to go dark: unseen, you strike for triple damage.`,
  ],
  brazier: [sees(Terrain.brazier), () => "Walk into a brazier to light it. You heal beside its fire."],
  beam: [
    ({ self }) => self.oil < 85,
    () => `${press("beam", "Beam")} for a long beam. It shows traps and secret doors up close.`,
  ],
  stairs: [
    sees(Terrain.stairs),
    () => `Gather at the stairs to go down. ${press("use", "Use")} there to hurry the others.`,
  ],
};

export class Hints {
  private until = 0;
  private readonly floorChanged = changeDetector();

  update(percept: Percept, now: number): void {
    if (!this.floorChanged(percept.scene.depth) && now < this.until) return;
    const unseen =
      percept.self.status === "up" ? Object.keys(HINTS).filter((key) => !settings.hintsSeen.includes(key)) : [];
    const name = unseen.find((key) => HINTS[key][0](percept));
    setText(byId("hint"), name ? HINTS[name][1]() : "");
    this.until = now + (name ? SHOWN_MS : 300);
    if (name) changeSettings({ hintsSeen: [...settings.hintsSeen, name] });
  }
}
