// What is drawn for a moment on a cell: blows, bursts and their numbers, and the stains that the slain leave.
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { settings } from "../settings.ts";
import { EFFECT_LOOKS } from "./effect-table.ts";
import { figureOf } from "./figures/table.ts";
import { blob, entry, noise, TURN } from "./pen.ts";
import type { Scenery } from "./scenery.ts";
import { drawShock, drawSpecks, type Playing } from "./shocks.ts";
import { cached } from "./sprites.ts";

const LASTS_MS = 900;
const ADDS_UP_MS = 450;
const SHAKE_MS = 260;
const MOST_AT_ONCE = 60;
const MOST_STAINS = 30;
/** These are large, and would hide those whom they hit. */
const UNDERFOOT = ["swing", "sweep", "slam", "burst", "flash", "blaze"];

export class Effects {
  /** When the player's own hero was last hurt. */
  hurtAt = -Infinity;
  private playing: Playing[] = [];
  private stains: { x: number; y: number; color: string }[] = [];
  private count = 0;
  private shaken = { at: -Infinity, cells: 0 };
  private last: Pick<Percept, "memory" | "things"> | undefined;

  onPercept({ events, self, scene, memory, things }: Percept, now: number): void {
    if (memory !== this.last?.memory) this.reset();
    for (const event of events) {
      const look = event.type === "effect" && entry(EFFECT_LOOKS, event.kind);
      if (!look) continue;
      const { kind, x, y, amount } = event;
      const victim = this.last?.things.find((thing) => thing.sort === "monster" && cellsApart(thing, event) === 0);
      const blood = victim && figureOf(victim.kind).blood;
      const fresh = { ...event, look, at: now, seed: this.count++, total: amount || 1, blood };
      for (const old of this.playing) {
        if (old.kind !== kind || cellsApart(old, event) > 0 || (amount > 0 && now - old.at > ADDS_UP_MS)) continue;
        fresh.total += old.total;
        old.total = 0;
      }
      this.playing.push(fresh);
      if (kind === "death" && blood) this.stains = [...this.stains.slice(1 - MOST_STAINS), { x, y, color: blood }];
      // Among rivals, a wound from the dark is an ambush.
      const isOwnWound =
        (kind === "hurt" || (kind === "ambush" && scene.mode === "rivals")) && cellsApart(event, self) === 0;
      if (isOwnWound) this.hurtAt = now;
      const cells = isOwnWound ? 0.11 : kind === "slam" && amount > 0 ? 0.16 : (look.shake ?? 0);
      this.knock(cells * Math.max(0, 1 - cellsApart(event, self) / 9), now);
    }
    this.playing = this.playing.slice(-MOST_AT_ONCE);
    this.last = { memory, things };
  }

  reset(): void {
    this.playing = [];
    this.stains = [];
    this.last = undefined;
    this.hurtAt = -Infinity;
    this.shaken = { at: -Infinity, cells: 0 };
  }

  knock(cells: number, now: number): void {
    if (cells > this.tremor(now)) this.shaken = { at: now, cells };
  }

  /** How far the camera is knocked aside, in cells. */
  shake(now: number): [x: number, y: number] {
    const cells = settings.reducedMotion ? 0 : this.tremor(now);
    return [cells * Math.sin(now / 14), cells * 0.6 * Math.cos(now / 19)];
  }

  drawStains({ pen }: Scenery): void {
    for (const { x, y, color } of this.stains) {
      const seed = (x + 2 * y) & 3;
      const stain = cached(`stain ${color} ${seed}`, 96, (ink) => {
        for (let i = 0; i < 12; i++) {
          const [angle, far] = [noise(seed, i) * TURN, i * 0.035];
          blob(ink, `${color}88`, 0.5 + Math.cos(angle) * far, 0.5 + Math.sin(angle) * far, 0.2 / (1 + i * 0.5));
        }
      });
      pen.drawImage(stain, x - 0.55, y - 0.2, 1.1, 0.75);
    }
  }

  drawUnderfoot({ pen, now, time }: Scenery): void {
    for (const effect of this.playing)
      if (UNDERFOOT.includes(effect.kind)) drawShock(pen, effect, Math.max(0, now - effect.at) / LASTS_MS, time > 0);
    pen.globalAlpha = 1;
  }

  draw(scenery: Scenery): void {
    const { pen, captions, now, time } = scenery;
    this.playing = this.playing.filter(({ at }) => now - at < LASTS_MS);
    for (const effect of this.playing) {
      const { look, x, y, total, seed } = effect;
      const age = Math.max(0, now - effect.at) / LASTS_MS;
      if (!UNDERFOOT.includes(effect.kind)) drawShock(pen, effect, age, time > 0);
      if (time > 0) drawSpecks(pen, effect, age, scenery.lavish ? 1 : 0.3);
      if (!look.text || total === 0) continue;
      captions.say(
        `effect ${seed}`,
        look.text === "#" ? "number" : "word",
        x,
        y - 0.9 - (time && Math.sqrt(age) * 0.45),
        {
          text: look.text.replace("#", String(effect.amount && total)),
          color: look.color,
          size: (look.size ?? (total >= 15 ? 0.56 : 0.44)) * (time > 0 && age < 0.1 && scenery.lavish ? 1.3 : 1),
          alpha: Math.min(1, 4 * (1 - age)),
        },
      );
    }
    pen.globalAlpha = 1;
  }

  private tremor(now: number): number {
    return this.shaken.cells * Math.max(0, Math.min(1, 1 - (now - this.shaken.at) / SHAKE_MS));
  }
}
