// The letters on the player's own keys: from the browser where it tells, and otherwise from what has been typed.
import { keep, recall } from "../storage.ts";
import { type Cap, capOf } from "./layouts.ts";

interface LayoutAware {
  keyboard?: { getLayoutMap(): Promise<Map<string, string>> };
}

let typed = recall<Record<string, string>>("key caps", {});

export function keyCap(code: string): Cap | undefined {
  return capOf(code, typed, navigator.language);
}

function learn(code: string, key: string): void {
  const letter = key.toLowerCase();
  // A keyboard for another script has Latin letters on it too, and the digits' row is known by its digits.
  if (!/^[\p{sc=Latin}!-/:-@[-`]$/u.test(letter) || /^(Digit|Numpad|$)/.test(code) || typed[code] === letter) return;
  // A key that types something new, or a letter that has moved, is another layout.
  const isAnother = code in typed || (/\p{L}/u.test(letter) && Object.values(typed).includes(letter));
  typed = { ...(isAnother ? {} : typed), [code]: letter };
  keep("key caps", typed);
}

/** From the start page on, since typing a name tells most layouts apart. */
export function learnKeyCaps(): void {
  (navigator as LayoutAware).keyboard
    ?.getLayoutMap()
    .then((layout) => layout.forEach((cap, code) => void learn(code, cap)))
    .catch(() => {});
  addEventListener(
    "keydown",
    ({ code = "", key = "", shiftKey, altKey, ctrlKey, target }) => {
      const isChanged = altKey || ctrlKey || (shiftKey && !/\p{L}/u.test(key));
      // Which letters are in a password is not to be stored.
      if (!isChanged && (target as HTMLInputElement).type !== "password") learn(code, key);
    },
    { capture: true },
  );
}
