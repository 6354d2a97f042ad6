import { aimToward } from "@lanternfall/shared/protocol/steps.ts";
import type { Action } from "./actions.ts";
import type { Controls } from "./controls.ts";
import { notePad } from "./device.ts";

/** By the buttons of the standard layout. */
const BUTTONS: Record<number, Action> = {
  0: "attack",
  1: "ability",
  2: "flare",
  3: "use",
  4: "shutter",
  5: "beam",
  6: "ability",
  7: "attack",
  8: "map",
  9: "pause",
  10: "call",
  11: "ping",
  13: "stay",
};
/** The pad's left, up and right, whose work depends on what the page is offering. */
const ARROWS = [14, 12, 15];
const DEAD_ZONE = 0.3;
const LIGHT_PUSH = 0.7;

const arrowsDown = ARROWS.map(() => false);

/** `onArrow` gets -1 for left, 0 for up and 1 for right. */
export function pollGamepad(controls: Controls, onArrow: (way: number) => void): void {
  // Some browsers withhold gamepads over plain HTTP.
  const pad = document.hasFocus() ? navigator.getGamepads?.().find((found) => found?.connected) : undefined;
  const [moveX = 0, moveY = 0, aimX = 0, aimY = 0] = pad?.axes ?? [];
  const push = Math.hypot(moveX, moveY);
  controls.tilt("pad stick", moveX, moveY, DEAD_ZONE);
  controls.creepsByStick = push >= DEAD_ZONE && push < LIGHT_PUSH;
  controls.stickAim = Math.hypot(aimX, aimY) > DEAD_ZONE ? aimToward(aimX, aimY) : undefined;
  if (controls.stickAim !== undefined || push > DEAD_ZONE) controls.pointer = undefined;
  if (push > DEAD_ZONE || pad?.buttons.some(({ pressed }) => pressed)) notePad();
  for (const [index, action] of Object.entries(BUTTONS)) {
    if (pad?.buttons[Number(index)]?.pressed) controls.press(`pad ${index}`, action);
    else controls.release(`pad ${index}`);
  }
  for (const [arrow, index] of ARROWS.entries()) {
    const isDown = pad?.buttons[index]?.pressed ?? false;
    if (isDown && !arrowsDown[arrow]) onArrow(arrow - 1);
    arrowsDown[arrow] = isDown;
  }
}
