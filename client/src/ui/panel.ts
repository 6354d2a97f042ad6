import type { Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { byId } from "./dom.ts";

const FIGHT_LINGERS_MS = 2000;
/** Measuring the page makes it lay itself out, so it is done seldom. */
const MEASURE_EVERY_MS = 500;
/** Round the hero, of the screen's shorter side: room for an attacker, or for its badge. */
const CLEAR_SHARE = 0.12;
const LEAST_CLEAR_CSS = 60;

const attacks = ({ sort, pose }: Thing): boolean => sort === "monster" && (pose === "hunting" || pose === "windup");

function crowdsTheHero(part: HTMLElement): boolean {
  const { top, bottom } = part.getBoundingClientRect();
  const clear = Math.max(LEAST_CLEAR_CSS, CLEAR_SHARE * Math.min(innerWidth, innerHeight));
  return top < innerHeight / 2 + clear && bottom > innerHeight / 2 - clear;
}

function fold(isFolded: boolean): void {
  byId("panel").classList.toggle("folded", isFolded);
  byId("fold").ariaExpanded = String(!isFolded);
}

/** The box that holds every choice. Where a screen is too small for both, it can be folded, and makes way for a fight. */
export class Panel {
  private health = 0;
  private fightsUntil = 0;
  private measuredAt = -Infinity;
  private isMakingWay = false;
  private shown: Element | null = null;

  constructor() {
    fold(false);
    byId("fold").onclick = (): void => fold(byId("fold").ariaExpanded === "true");
  }

  /** Call after whatever fills it. */
  update({ self, things }: Percept, now: number): void {
    const panel = byId("panel");
    if (self.health < this.health || things.some(attacks)) {
      // The large map would hide the attacker. It may be opened again while the fight lasts.
      if (now >= this.fightsUntil) byId("corner").classList.remove("large");
      this.fightsUntil = now + FIGHT_LINGERS_MS;
    }
    this.health = self.health;
    const isFight = now < this.fightsUntil;
    this.isMakingWay &&= isFight;
    // Not left to the styles, since WebKit does not look at `:has(:empty)` again when a list fills.
    const shown = panel.querySelector("section:not(:empty, [hidden])");
    if (shown !== this.shown) fold(false);
    this.shown = shown;
    panel.hidden = this.isMakingWay || !shown;
    byId("fold").hidden = shown?.id === "standings";
    // A match's table is shown only while nothing can attack.
    const mayHide = isFight && !panel.hidden && shown?.id !== "standings";
    if (mayHide && now - this.measuredAt >= MEASURE_EVERY_MS) {
      this.measuredAt = now;
      panel.hidden = this.isMakingWay = [panel, byId("headlines")].some(crowdsTheHero);
    }
    byId("game").classList.toggle("choosing", !panel.hidden);
  }
}
