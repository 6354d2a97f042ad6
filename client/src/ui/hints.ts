import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { changeSettings, settings } from "../settings.ts";
import { byId, changeDetector, setText } from "./dom.ts";
import { CALM, PRESSING } from "./hint-table.ts";

const SHOWN_MS = 7000;
/** Time to read one, before a pressing one takes its place. */
const AT_LEAST_MS = 3000;
/** So that calm ones do not run together into a lecture. */
const REST_MS = 2500;
const LOOK_EVERY_MS = 250;
const HEARD_FOR_MS = 4000;
const HINTS = { ...PRESSING, ...CALM };

/** Each is shown once in a browser, when it first applies. Earlier ones go first. */
export class Hints {
  private shown = { name: "", at: -Infinity };
  private lookedAt = 0;
  private readonly heardAt = new Map<string, number>();
  private readonly floorChanged = changeDetector();

  update(percept: Percept, now: number): void {
    for (const event of percept.events) if (event.type === "sound") this.heardAt.set(event.kind, now);
    if (this.floorChanged(percept.scene.depth)) this.shown.at = -Infinity;
    if (now - this.lookedAt < LOOK_EVERY_MS) return;
    this.lookedAt = now;
    const age = now - this.shown.at;
    // One that nobody could read would be gone for good.
    const isRead = percept.self.status === "up" && !document.hidden && !document.querySelector("dialog[open]");
    // The camp, a shrine and a new floor have words of their own to read.
    const isQuiet =
      age >= SHOWN_MS + REST_MS &&
      !percept.scene.camp &&
      percept.wares.length === 0 &&
      byId("banner").textContent + byId("rule").textContent === "";
    if (isRead && age >= AT_LEAST_MS) this.look(percept, isQuiet ? HINTS : PRESSING, now);
    setText(byId("hint"), now - this.shown.at < SHOWN_MS ? HINTS[this.shown.name][1]() : "");
  }

  private look(percept: Percept, among: typeof HINTS, now: number): void {
    const heard = new Set([...this.heardAt].filter(([, at]) => now - at < HEARD_FOR_MS).map(([kind]) => kind));
    const name = Object.keys(among).find((key) => !settings.hintsSeen.includes(key) && among[key][0](percept, heard));
    if (!name) return;
    this.shown = { name, at: now };
    changeSettings({ hintsSeen: [...settings.hintsSeen, name] });
  }
}
