import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Controls } from "../input/controls.ts";
import { byId, setText } from "./dom.ts";
import { Tutor } from "./tutor.ts";

const LOOK_EVERY_MS = 250;

/** The line of advice above the hero. */
export class Hints {
  private readonly tutor = new Tutor();
  private readonly controls: Controls;
  private lookedAt = -Infinity;

  constructor(controls: Controls) {
    this.controls = controls;
  }

  update(percept: Percept, now: number): void {
    this.tutor.notice(percept, now);
    if (now - this.lookedAt < LOOK_EVERY_MS) return;
    this.lookedAt = now;
    const attention = {
      isAway: document.hidden || document.querySelector("dialog[open]") !== null,
      isReading: byId("banner").textContent + byId("rule").textContent !== "",
      isCreeping: this.controls.isCreeping(),
    };
    setText(byId("hint"), this.tutor.advise(percept, attention, now));
  }
}
