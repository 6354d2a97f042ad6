import type { Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { isAlly } from "../input/targets.ts";
import { changeSettings, settings } from "../settings.ts";
import { CALM, PRESSING, WARY } from "./hint-table.ts";

const SHOWN_MS = 7000;
/** Time to read one. Taken away sooner, it will be shown again. */
const READ_MS = 3000;
/** So that calm ones do not run together into a lecture. */
const REST_MS = 2500;
const HEARD_FOR_MS = 4000;
/** A foe that has slipped out of the light is still there. */
const FIGHT_LINGERS_MS = 4000;
const OUT_OF_A_FIGHT = { ...PRESSING, ...WARY };
const HINTS = { ...OUT_OF_A_FIGHT, ...CALM };

/** What the page knows of the player's attention. */
export interface Attention {
  /** The tab is hidden, or a dialog is open. */
  isAway: boolean;
  /** A headline is showing. */
  isReading: boolean;
  isCreeping: boolean;
}

function isThreat(percept: Percept, { sort, pose, hero }: Thing): boolean {
  if (sort === "monster") return pose === "hunting" || pose === "windup";
  return sort === "hero" && pose !== "down" && !percept.scene.camp && !isAlly(percept, hero);
}

/** Chooses the hint to show. Each is read once in a browser, when it first applies. Earlier ones go first. */
export class Tutor {
  private shown: { name: string; at: number } | undefined;
  private restsUntil = -Infinity;
  private foughtAt = -Infinity;
  private last = { depth: 0, health: 0 };
  private readonly heardAt = new Map<string, number>();

  /** Call with every percept. */
  notice(percept: Percept, now: number): void {
    const { events, things, scene, self } = percept;
    for (const event of events) if (event.type === "sound") this.heardAt.set(event.kind, now);
    const isHurt = self.health < this.last.health && !scene.camp;
    if (isHurt || things.some((thing) => isThreat(percept, thing))) this.foughtAt = now;
    if (scene.depth !== this.last.depth) this.shown = undefined;
    this.last = { depth: scene.depth, health: self.health };
  }

  /** The words to show now, if any. */
  advise(percept: Percept, { isAway, isReading, isCreeping }: Attention, now: number): string {
    const { self, scene, wares } = percept;
    const isFighting = now - this.foughtAt < FIGHT_LINGERS_MS;
    const isHeeded = self.status === "up" && !isAway;
    if (!isHeeded || (isFighting && this.shown && !(this.shown.name in PRESSING))) this.shown = undefined;
    // The camp, a shrine and a new floor have words of their own to read.
    if (wares.length > 0 && this.shown && this.shown.name in CALM) this.shown = undefined;
    this.age(now);
    const isQuiet = !this.shown && now >= this.restsUntil && !scene.camp && wares.length === 0 && !isReading;
    if (isHeeded && (!this.shown || now - this.shown.at >= READ_MS))
      this.look(percept, isFighting ? PRESSING : isQuiet ? HINTS : OUT_OF_A_FIGHT, now);
    return this.shown ? HINTS[this.shown.name][1]({ ...self, isCreeping }) : "";
  }

  private age(now: number): void {
    if (!this.shown) return;
    const { name, at } = this.shown;
    if (now - at >= READ_MS && !settings.hintsSeen.includes(name))
      changeSettings({ hintsSeen: [...settings.hintsSeen, name] });
    if (now - at >= SHOWN_MS) this.shown = undefined;
    this.restsUntil = now + REST_MS;
  }

  private look(percept: Percept, among: typeof HINTS, now: number): void {
    const heard = new Set([...this.heardAt].filter(([, at]) => now - at < HEARD_FOR_MS).map(([kind]) => kind));
    const name = Object.keys(among).find((key) => !settings.hintsSeen.includes(key) && among[key][0](percept, heard));
    if (name) this.shown = { name, at: now };
  }
}
