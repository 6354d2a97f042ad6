// The mouse aims and attacks. On a touch screen the left half is a stick that appears under the thumb, and the right half aims and attacks.
import type { Action } from "./actions.ts";
import type { Controls } from "./controls.ts";

const MOUSE_ACTIONS: Action[] = ["attack", "ping", "ability"];
const STICK_PIXELS = 40;

export function listenToPointer(
  controls: Controls,
  canvas: HTMLCanvasElement,
  stick: HTMLElement,
  signal: AbortSignal,
): void {
  const options = { signal };
  const knob = stick.firstElementChild as HTMLElement;
  let thumb: { id: number; x: number; y: number } | undefined;

  function point({ pointerId, clientX, clientY }: PointerEvent): void {
    if (pointerId !== thumb?.id) {
      controls.pointer = { x: clientX, y: clientY };
      return;
    }
    const [dx, dy] = [clientX - thumb.x, clientY - thumb.y];
    const share = Math.min(1, STICK_PIXELS / Math.hypot(dx, dy));
    knob.style.translate = `${dx * share}px ${dy * share}px`;
    controls.tilt(`finger ${pointerId}`, dx, dy, STICK_PIXELS / 3);
  }

  function lift({ pointerId, pointerType }: PointerEvent): void {
    if (pointerType === "mouse") return;
    controls.release(`finger ${pointerId}`);
    if (pointerId === thumb?.id) thumb = undefined;
    if (pointerId !== thumb?.id) controls.pointer = undefined;
    stick.hidden = thumb === undefined;
  }

  canvas.addEventListener(
    "pointerdown",
    (event) => {
      const { pointerId, pointerType, clientX: x, clientY: y } = event;
      (document.activeElement as HTMLElement | null)?.blur();
      if (pointerType === "mouse") return;
      if (!thumb && x < innerWidth / 2) {
        thumb = { id: pointerId, x, y };
        stick.hidden = false;
        Object.assign(stick.style, { left: `${x}px`, top: `${y}px` });
      }
      point(event);
      if (pointerId !== thumb?.id) controls.press(`finger ${pointerId}`, "attack");
      // No mouse events are to follow from a finger.
      event.preventDefault();
    },
    options,
  );
  canvas.addEventListener("pointermove", point, options);
  addEventListener("pointerup", lift, options);
  addEventListener("pointercancel", lift, options);
  // Mouse events, since a second button makes no pointer event of its own.
  canvas.parentElement?.addEventListener(
    "mousedown",
    (event) => {
      const target = event.target as Element;
      if (target.closest("input")) return;
      // Also on a button, which would keep the focus and take the next Space or Enter.
      event.preventDefault();
      if (target !== canvas && event.button === 0) return;
      controls.pointer = { x: event.clientX, y: event.clientY };
      if (event.button < MOUSE_ACTIONS.length) controls.press(`mouse ${event.button}`, MOUSE_ACTIONS[event.button]);
    },
    options,
  );
  addEventListener("mouseup", ({ button }) => controls.release(`mouse ${button}`), options);
  // On dialogs too, since the end screen opens under a pointer that is still fighting.
  addEventListener(
    "contextmenu",
    (event) => (event.target as Element).closest("input:not([type]), a") ?? event.preventDefault(),
    options,
  );
}
