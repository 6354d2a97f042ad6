import type { Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Action } from "../input/actions.ts";
import type { Controls } from "../input/controls.ts";
import { controlLabel } from "../input/device.ts";
import { allyBeside, isAlly, memberOf, useHere } from "../input/targets.ts";
import { byId, changeDetector, element, setText, typed } from "./dom.ts";
import { icon } from "./icon.ts";
import { type Prompt, promptFor } from "./prompt.ts";

export const ABILITIES: Record<Role, [figure: string, name: string]> = {
  warden: ["shield", "Shield"],
  ranger: ["burning arrow", "Ignite"],
  lamplighter: ["flash", "Flash"],
};

interface Look {
  /** After its name. */
  note?: string;
  /** Hundredths of its wait that are left. */
  wait?: number;
  isOn?: boolean;
  /** It can do nothing now, so a touch screen does without it. */
  isIdle?: boolean;
  /** Nor will it soon. Idle ones keep their place under a mouse, or the belt would shift with every step. */
  isAway?: boolean;
}

/** The buttons that show cooldowns and serve as the touch controls, and the line that says what is within reach. */
export class Belt {
  private readonly controls: Controls;
  private readonly buttons = new Map<Action, HTMLButtonElement>();
  /** Writing to the page is slow even when it changes nothing. */
  private readonly shown = new WeakMap<HTMLButtonElement, string>();
  private readonly roleChanged = changeDetector();
  private readonly promptChanged = changeDetector();

  constructor(controls: Controls) {
    this.controls = controls;
  }

  update(percept: Percept): void {
    const { self, roster } = percept;
    const role = memberOf(percept, self.id)?.role ?? "warden";
    if (this.roleChanged(role)) this.build(role);
    const [use, friend] = [useHere(percept), allyBeside(percept)];
    const isAlone = !roster.some(({ id, connected }) => id !== self.id && connected && isAlly(percept, id));
    const isFallen = self.status !== "up";
    const looks: Partial<Record<Action, Look>> = {
      attack: { wait: self.attackWait, isIdle: isFallen },
      ability: { wait: self.abilityWait, isIdle: isFallen },
      flare: { note: ` ×${self.flares}`, isIdle: isFallen || self.flares === 0 },
      shutter: { isOn: self.lantern === "shuttered", isIdle: self.status === "watching" },
      beam: { isOn: self.lantern === "beam", isIdle: self.status === "watching" },
      creep: { isOn: this.controls.isCreeping(), isIdle: isFallen },
      use: { isIdle: !use },
      lens: { note: self.lens && ` ${self.lens}`, isIdle: isFallen, isAway: self.lenses === 0 },
      pour: { isIdle: !friend, isAway: isAlone },
      call: { isIdle: isAlone || self.status === "watching" },
      ping: { isIdle: isAlone },
    };
    for (const [action, button] of this.buttons) {
      const { note = "", wait = 0, isOn, isIdle = false, isAway = false } = looks[action] ?? {};
      const key = controlLabel(action);
      const shown = `${note} ${wait} ${isOn} ${isIdle} ${isAway} ${key}`;
      if (this.shown.get(button) === shown) continue;
      this.shown.set(button, shown);
      button.style.setProperty("--wait", `${wait}%`);
      button.classList.toggle("idle", isIdle);
      button.hidden = isAway;
      if (isOn !== undefined) button.ariaPressed = String(isOn);
      if (action === "lens") button.dataset.lens = self.lens;
      setText(button.firstElementChild as Element, key);
      setText(button.lastElementChild?.lastElementChild as Element, note);
    }
    this.showPrompt(promptFor(percept));
  }

  private showPrompt({ action, words, name }: Partial<Prompt> = {}): void {
    const key = action && controlLabel(action);
    if (!this.promptChanged([key, words, name])) return;
    const parts = [key !== undefined && element("kbd", {}, key), words, name && typed(name)];
    byId("prompt").replaceChildren(...parts.flatMap((part) => part || []));
  }

  private build(role: Role): void {
    const { controls } = this;
    const entries: [Action, string, string][] = [
      ["attack", "attack", "Attack"],
      ["ability", ...ABILITIES[role]],
      ["flare", "flares", "Flare"],
      ["shutter", "shutter", "Shutter"],
      ["beam", "beam", "Beam"],
      ["lens", "lens", "Lens"],
      ["creep", "creep", "Creep"],
      ["use", "use", "Use"],
      ["pour", "pour", "Pour"],
      ["call", "call", "Call"],
      ["ping", "ping", "Ping"],
    ];
    for (const [action, figure, name] of entries) {
      const button = element(
        "button",
        { type: "button", id: `do-${action}`, tabIndex: -1 },
        element("kbd", { ariaHidden: "true" }),
        icon(figure),
        element("small", {}, name, element("span", { ariaHidden: "true" })),
      );
      button.onpointerdown = (event): void => {
        if (event.button !== 0) return;
        event.preventDefault();
        button.setPointerCapture(event.pointerId);
        // The pointer is on the button and not on a foe, so aim is left to the hero.
        controls.pointer = undefined;
        if (action === "creep") controls.creepsAlways = !controls.creepsAlways;
        controls.press(`belt ${action}`, action);
      };
      button.onlostpointercapture = (): void => controls.release(`belt ${action}`);
      // The button that this replaces may be under a finger.
      controls.release(`belt ${action}`);
      this.buttons.set(action, button);
    }
    byId("actions").replaceChildren(...this.buttons.values());
  }
}
