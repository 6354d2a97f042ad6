import type { Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Self } from "@lanternfall/shared/protocol/percept.ts";
import type { Action } from "../input/actions.ts";
import { keyLabel } from "../input/bindings.ts";
import type { Controls } from "../input/controls.ts";
import { byId, element, setText } from "./dom.ts";
import { icon } from "./icon.ts";

const ABILITIES: Record<Role, [figure: string, name: string]> = {
  warden: ["shield", "Shield"],
  ranger: ["burning arrow", "Ignite"],
  lamplighter: ["flash", "Flash"],
};

export function fillBar(bar: HTMLElement, share: number): void {
  bar.style.setProperty("--full", String(share));
}

/** Health, oil, and the buttons that show cooldowns and serve as the touch controls. */
export class Belt {
  private readonly buttons = new Map<Action, HTMLButtonElement>();

  constructor(role: Role, controls: Controls) {
    const entries: [Action, string, string][] = [
      ["attack", "attack", "Attack"],
      ["ability", ...ABILITIES[role]],
      ["flare", "flares", "Flare"],
      ["shutter", "shutter", "Shutter"],
      ["beam", "beam", "Beam"],
      ["use", "use", "Use"],
      ["call", "call", "Call"],
      ["ping", "ping", "Ping"],
    ];
    for (const [action, figure, name] of entries) {
      const button = element(
        "button",
        { type: "button", tabIndex: -1, ariaLabel: name },
        element("kbd"),
        icon(figure),
        element("small", {}, name),
      );
      button.onpointerdown = (event): void => {
        event.preventDefault();
        button.setPointerCapture(event.pointerId);
        // The pointer is on the button and not on a foe, so aim is left to the hero.
        controls.pointer = undefined;
        controls.press(`belt ${action}`, action);
      };
      button.onlostpointercapture = (): void => controls.release(`belt ${action}`);
      button.oncontextmenu = (event): void => event.preventDefault();
      this.buttons.set(action, button);
    }
    byId("actions").replaceChildren(...this.buttons.values());
  }

  update(self: Self): void {
    const bars = [
      ["health", self.health / self.maxHealth, `Health ${self.health} / ${self.maxHealth}`],
      ["oil", self.oil / 100, self.oil > 0 ? `Oil ${self.oil}%` : "Out of oil"],
    ] as const;
    for (const [id, share, text] of bars) {
      fillBar(byId(id), share);
      setText(byId(id).lastElementChild as Element, text);
    }
    const waits: Partial<Record<Action, number>> = {
      attack: self.attackWait,
      ability: self.abilityWait,
      flare: self.flares > 0 ? 0 : 100,
    };
    for (const [action, button] of this.buttons) {
      button.style.setProperty("--wait", `${waits[action] ?? 0}%`);
      setText(button.firstElementChild as Element, keyLabel(action));
      if (action === "flare") setText(button.lastElementChild as Element, `Flare ×${self.flares}`);
      if (action === "shutter" || action === "beam") button.ariaPressed = String(self.lantern.startsWith(action));
    }
  }
}
