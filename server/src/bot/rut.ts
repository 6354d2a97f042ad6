import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { EffectKind, Percept } from "@lanternfall/shared/protocol/percept.ts";

const RETRODDEN_TICKS = 200;
const MOST_STEPS = 40;
const BLOWS: ReadonlySet<EffectKind> = new Set(["hit", "ambush", "glance", "hurt", "block"] as const);

/** Notices a hero who paces between errands, each of which undoes the last. */
export class Rut {
  private readonly troddenAt = new Map<number, number>();
  private readonly errands = new Set<string>();
  private cell = -1;
  private steps = 0;

  /** The errands to blame, once the hero has taken many steps with no blow and no fresh ground. */
  observe({ self, events }: Percept, tick: number, errand: string): string[] | undefined {
    for (const event of events) if (event.type === "effect" && BLOWS.has(event.kind)) this.leave();
    const cell = keyOf(self.x, self.y);
    if (cell === this.cell) return undefined;
    if (tick - (this.troddenAt.get(cell) ?? -Infinity) > RETRODDEN_TICKS) this.leave();
    this.cell = cell;
    this.troddenAt.set(cell, tick);
    this.errands.add(errand);
    if (++this.steps < MOST_STEPS) return undefined;
    const blamed = [...this.errands];
    this.leave();
    return blamed;
  }

  private leave(): void {
    this.steps = 0;
    this.errands.clear();
  }
}
