import type { EffectKind } from "@lanternfall/shared/protocol/percept.ts";
import type { Run } from "../party/run.ts";

/** What ends a lull, besides a new floor. Walking, doors, healing and monsters that are only seen or heard do not. */
const HAPPENINGS: ReadonlySet<EffectKind> = new Set([
  "hit",
  "ambush",
  "glance",
  "hurt",
  "block",
  "death",
  "wake",
  "gold",
  "oil",
  "flares",
  "buy",
  "kindle",
  "blaze",
  "unseal",
  "found",
] as const);

/** Notes what the heroes of a run perceive, for the figures of its outcome. */
export class Log {
  longestLullTicks = 0;
  /** In hundredths of a lantern: the least that the heroes held, on average, at any moment. */
  lowestOil = 100;
  flaresThrown = 0;
  /** Each hero's ticks with no oil, and with a burning lantern, added up. */
  dryTicks = 0;
  litTicks = 0;
  private lullTicks = 0;
  private depth = 1;
  private readonly flares: number[] = [];

  /** Call after each tick. */
  note(run: Run): void {
    const { heroes, floor } = run.world;
    let oil = 0;
    this.lullTicks = floor.depth === this.depth ? this.lullTicks + 1 : 0;
    this.depth = floor.depth;
    for (const { id } of heroes) {
      const { self, events } = run.perceptOf(id);
      for (const event of events) if (event.type === "effect" && HAPPENINGS.has(event.kind)) this.lullTicks = 0;
      oil += self.oil;
      if (self.oil === 0) this.dryTicks++;
      else if (self.lantern !== "shuttered") this.litTicks++;
      if (self.flares < this.flares[id]) this.flaresThrown++;
      this.flares[id] = self.flares;
    }
    this.lowestOil = Math.min(this.lowestOil, oil / heroes.length);
    this.longestLullTicks = Math.max(this.longestLullTicks, this.lullTicks);
  }
}
