import { byId } from "./dom.ts";

/** Lets a gamepad's arrows choose among the buttons of the panel. */
export class PadCursor {
  private index = -1;

  /** Returns whether there was anything to choose among. `way` is -1 or 1 to move, and 0 to press. */
  push(way: number): boolean {
    const buttons = this.buttons();
    if (way === 0 && this.index >= 0) buttons[this.index]?.click();
    else if (buttons.length > 0) this.index = this.index < 0 ? 0 : (this.index + way + buttons.length) % buttons.length;
    this.update();
    buttons[this.index]?.scrollIntoView({ block: "nearest" });
    return buttons.length > 0;
  }

  /** The buttons are made anew whenever one changes. */
  update(): void {
    if (this.index < 0) return;
    const buttons = this.buttons();
    this.index = Math.min(this.index, buttons.length - 1);
    for (const [index, button] of buttons.entries()) button.classList.toggle("chosen", index === this.index);
  }

  private buttons(): HTMLButtonElement[] {
    return [...byId("panel").querySelectorAll<HTMLButtonElement>("section button")].filter(
      (button) => !button.closest("[hidden]"),
    );
  }
}
