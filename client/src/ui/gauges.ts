import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { byId, capitalised, changeDetector, element, setText } from "./dom.ts";
import { icon } from "./icon.ts";

export const GLARE_WARNING = 75;
export const DREAD_WARNING = 70;
export const LOW_OIL = 25;

const filled = new WeakMap<HTMLElement, number>();

export function fillBar(bar: HTMLElement, share: number): void {
  if (filled.get(bar) === share) return;
  filled.set(bar, share);
  bar.style.setProperty("--full", String(share));
}

function warningFor({ self, scene }: Percept): string {
  if (self.status !== "up" || scene.phase !== "playing") return "";
  const isBurning = self.lantern !== "shuttered" && self.oil > 0;
  if (self.dread >= DREAD_WARNING) return "Teeth gather in the dark. Find light.";
  return self.glare >= GLARE_WARNING && isBurning ? "A hunter smells your lantern. Shutter it." : "";
}

/** The hero's four meters, their warnings, and what has been won. */
export class Gauges {
  private readonly tallyChanged = changeDetector();

  update(percept: Percept): void {
    const { self, scene } = percept;
    const health = self.health / self.maxHealth;
    const bars = [
      ["health", health, `Health ${self.health} / ${self.maxHealth}`, health <= 0.25],
      ["oil", self.oil / 100, self.oil > 0 ? `Oil ${self.oil}%` : "Out of oil", self.oil < LOW_OIL],
      ["glare", self.glare / 100, "Glare", self.glare >= GLARE_WARNING],
      ["dread", self.dread / 100, "Dread", self.dread >= DREAD_WARNING],
    ] as const;
    for (const [id, share, text, isUrgent] of bars) {
      const bar = byId(id);
      if (filled.get(bar) === share && id !== "health") continue;
      fillBar(bar, share);
      setText(bar.lastElementChild as Element, text);
      Object.assign(bar, { role: "meter", ariaLabel: capitalised(id), ariaValueNow: String(Math.round(share * 100)) });
      bar.classList.toggle("urgent", isUrgent);
      bar.classList.toggle("empty", share === 0);
    }
    byId("gauges").hidden = self.status === "watching";
    // No hunter comes for a rival.
    byId("glare").hidden = scene.mode === "rivals";
    setText(byId("warning"), warningFor(percept));
    setText(byId("floor-name"), scene.floorName);
    setText(byId("watchers"), scene.watchers > 0 ? `${scene.watchers} watching` : "");
    const beacons = scene.mostBeacons > 0 ? `${scene.beacons}/${scene.mostBeacons}` : String(scene.beacons);
    const tally = [
      ["beacon", beacons, "beacons lit", beacons !== "0"],
      ["blessing", String(self.blessings), self.blessings === 1 ? "blessing" : "blessings", self.blessings > 0],
      ["lives", String(self.lives), self.lives === 1 ? "life" : "lives", self.lives > 0],
      ["gold", String(self.gold), "gold", scene.mode === "coop"],
    ] as const;
    if (!this.tallyChanged(tally)) return;
    byId("tally").replaceChildren(
      ...tally
        .filter(([, , , isShown]) => isShown)
        .map(([name, figure, title]) =>
          element("li", { title }, icon(name), figure, element("span", { className: "unseen" }, ` ${title}`)),
        ),
    );
  }
}
