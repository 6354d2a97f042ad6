import { settings } from "../settings.ts";
import { ACTION_NAMES, ACTIONS, type Action } from "./actions.ts";

export function keyFor(action: Action): string {
  return settings.keys[action] ?? ACTIONS[action].keys[0];
}

export function actionFor(code: string): Action | undefined {
  return (
    ACTION_NAMES.find((action) => keyFor(action) === code) ??
    ACTION_NAMES.find((action) => ACTIONS[action].keys.slice(1).some((key) => key === code))
  );
}

/** The letters on the player's own keys: from the browser where it tells, and otherwise as they are pressed. */
export const keyCaps = new Map<string, string>();

export function keyLabel(action: Action): string {
  const code = keyFor(action);
  return (code.startsWith("Key") && keyCaps.get(code)?.toUpperCase()) || code.replace(/^(Key|Digit)/, "");
}
