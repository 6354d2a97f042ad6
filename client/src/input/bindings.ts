import { settings } from "../settings.ts";
import { ACTION_NAMES, ACTIONS, type Action } from "./actions.ts";
import { keyCap } from "./key-caps.ts";

/** Empty if the player gave its key to something else before a release brought this action. */
export function keyFor(action: Action): string {
  const [usual] = ACTIONS[action].keys;
  return settings.keys[action] ?? (Object.values(settings.keys).includes(usual) ? "" : usual);
}

export function actionFor(code: string): Action | undefined {
  if (!code) return undefined;
  return (
    ACTION_NAMES.find((action) => keyFor(action) === code) ??
    ACTION_NAMES.find((action) => ACTIONS[action].keys.slice(1).some((key) => key === code))
  );
}

export function keyLabel(action: Action): string {
  const code = keyFor(action);
  return keyCap(code)?.letter.toUpperCase() ?? code.replace(/^(Key|Digit)/, "").replace("ShiftLeft", "Shift");
}
