import { aimToward } from "@lanternfall/shared/protocol/steps.ts";
import type { Action } from "./actions.ts";
import type { Controls } from "./controls.ts";

/** By the buttons of the standard layout. The pad's left, up and right pick an upgrade, and its down asks the party to wait. */
const BUTTONS: Action[] = [
  "attack",
  "ability",
  "flare",
  "use",
  "shutter",
  "beam",
  "ability",
  "attack",
  "map",
  "pause",
  "call",
  "ping",
  "pick2",
  "stay",
  "pick1",
  "pick3",
];
const DEAD_ZONE = 0.4;

export function pollGamepad(controls: Controls): void {
  // Some browsers withhold gamepads over plain HTTP.
  const pad = document.hasFocus() ? navigator.getGamepads?.().find((found) => found?.connected) : undefined;
  const [moveX = 0, moveY = 0, aimX = 0, aimY = 0] = pad?.axes ?? [];
  controls.tilt("pad stick", moveX, moveY, DEAD_ZONE);
  controls.stickAim = Math.hypot(aimX, aimY) > DEAD_ZONE ? aimToward(aimX, aimY) : undefined;
  if (controls.stickAim !== undefined || Math.hypot(moveX, moveY) > DEAD_ZONE) controls.pointer = undefined;
  for (const [index, action] of BUTTONS.entries()) {
    if (pad?.buttons[index]?.pressed) controls.press(`pad ${index}`, action);
    else controls.release(`pad ${index}`);
  }
}
