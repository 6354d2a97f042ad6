const MOST_DRIFT_PIXELS = 24;

/** A browser makes no click of a tap while another finger is down, as one on the stick always is. This makes it. */
export function listenToFingers(): void {
  const fingers = new Map<number, { x: number; y: number; isAlone: boolean }>();
  addEventListener("touchstart", ({ changedTouches, touches }) => {
    if (touches.length === changedTouches.length) fingers.clear();
    for (const { identifier, clientX: x, clientY: y } of changedTouches)
      fingers.set(identifier, { x, y, isAlone: true });
    if (touches.length > 1) for (const finger of fingers.values()) finger.isAlone = false;
  });
  addEventListener(
    "touchend",
    (event) => {
      for (const { identifier, target, clientX, clientY } of event.changedTouches) {
        const finger = fingers.get(identifier);
        const control = (target as Element).closest<HTMLElement>("button, input, label, summary, a");
        fingers.delete(identifier);
        if (!control || !finger || finger.isAlone) continue;
        if (Math.hypot(clientX - finger.x, clientY - finger.y) > MOST_DRIFT_PIXELS) continue;
        // In case this browser would have clicked after all.
        if (event.cancelable) event.preventDefault();
        if (control instanceof HTMLInputElement) control.focus();
        control.click();
      }
    },
    { passive: false },
  );
}
