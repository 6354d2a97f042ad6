import { actionFor } from "./bindings.ts";
import type { Controls } from "./controls.ts";

/** Whether a key belongs to the page: to a dialog, a text field, or a button that has the focus. */
function isForThePage({ target, code }: KeyboardEvent): boolean {
  if (document.querySelector("dialog[open]")) return true;
  // A dialog that has just closed keeps the focus until the next frame.
  if (target instanceof Element && target.closest("dialog")) return false;
  if (target instanceof HTMLInputElement) return true;
  return target instanceof HTMLButtonElement && (code === "Enter" || code === "Space");
}

export function listenToKeyboard(controls: Controls, signal: AbortSignal): void {
  addEventListener(
    "keydown",
    (event) => {
      // macOS sends no key-up for a key that is let go while Command is down.
      if (event.metaKey) controls.releaseAll();
      const action = actionFor(event.code);
      if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isForThePage(event))
        return;
      event.preventDefault();
      if (!event.repeat) controls.press(event.code, action);
    },
    { signal },
  );
  addEventListener("keyup", ({ code }) => controls.release(code), { signal });
}
