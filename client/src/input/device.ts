// Which device the player is using, so that the page names its controls and no other's.
import type { Action } from "./actions.ts";
import { keyFor, keyLabel } from "./bindings.ts";
import { keyCap } from "./key-caps.ts";

const PAD_LABELS: Partial<Record<Action, string>> = {
  attack: "A",
  ability: "B",
  flare: "X",
  use: "Y",
  shutter: "LB",
  beam: "RB",
  call: "L3",
  ping: "R3",
  stay: "↓",
  pause: "Start",
  lens: "←",
  pour: "→",
  pick1: "←",
  pick2: "↑",
  pick3: "→",
};

const coarse = matchMedia("(pointer: coarse)");
let latest: "keys" | "pad" | "touch" | undefined;

export function device(): "keys" | "pad" | "touch" {
  return latest ?? (coarse.matches ? "touch" : "keys");
}

export function notePad(): void {
  latest = "pad";
}

export function watchDevices(): void {
  const options = { capture: true };
  // A phone's own keyboard types only into fields.
  addEventListener("keydown", ({ target }) => (latest = target instanceof HTMLInputElement ? latest : "keys"), options);
  addEventListener("pointerdown", () => (latest = undefined), options);
}

/** What is written on the key or the pad's button; empty on a touch screen. */
export function controlLabel(action: Action): string {
  return { keys: keyLabel(action), pad: PAD_LABELS[action] ?? "", touch: "" }[device()];
}

/** "Press Q", or "Tap Shutter". */
export function press(action: Action, button: string): string {
  return device() === "touch" ? `Tap ${button}` : `Press ${controlLabel(action) || button}`;
}

export function howToCreep(): string {
  return { keys: `Hold ${keyLabel("creep") || "Creep"}`, pad: "Push the stick lightly", touch: "Tap Creep" }[device()];
}

/** It names no letter that may not be on the key. */
export function howToWalk(): string {
  const ways = ["up", "left", "down", "right"] as const;
  if (device() !== "keys") return device() === "pad" ? "Walk with the left stick" : "Drag on the left to walk";
  const isSure = ways.every((way) => keyCap(keyFor(way))?.isKnown !== false);
  return isSure ? `Walk with ${ways.map(keyLabel).join(" ")} or the arrows` : "Walk with the arrow keys";
}
