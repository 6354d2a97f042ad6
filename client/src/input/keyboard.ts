import { actionFor, keyCaps } from "./bindings.ts";
import type { Controls } from "./controls.ts";

interface LayoutAware {
  keyboard?: { getLayoutMap(): Promise<Map<string, string>> };
}

/** Whether a key belongs to the page: to a dialog, a text field, or a button that has the focus. */
function isForThePage({ target, code }: KeyboardEvent): boolean {
  if (document.querySelector("dialog[open]")) return true;
  // A dialog that has just closed keeps the focus until the next frame.
  if (target instanceof Element && target.closest("dialog")) return false;
  if (target instanceof HTMLInputElement) return true;
  return target instanceof HTMLButtonElement && (code === "Enter" || code === "Space");
}

export function listenToKeyboard(controls: Controls, signal: AbortSignal): void {
  (navigator as LayoutAware).keyboard
    ?.getLayoutMap()
    .then((layout) => layout.forEach((cap, code) => void keyCaps.set(code, cap)))
    .catch(() => {});
  addEventListener(
    "keydown",
    (event) => {
      // macOS sends no key-up for a key that is let go while Command is down.
      if (event.metaKey) controls.releaseAll();
      const action = actionFor(event.code);
      if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isForThePage(event))
        return;
      event.preventDefault();
      if (event.key.length === 1) keyCaps.set(event.code, event.key);
      if (!event.repeat) controls.press(event.code, action);
    },
    { signal },
  );
  addEventListener("keyup", ({ code }) => controls.release(code), { signal });
}
