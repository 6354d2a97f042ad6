import { Cells, keyOf, RUN_HEAD } from "@lanternfall/shared/protocol/cells.ts";
import type { Glimpse } from "./glimpse.ts";

/** What one player sees through: nearly always their hero's own glimpse. */
export type Sight = Glimpse | Eyes;

/** The glimpses of a player who watches an ally or shares their sight, as one. */
export class Eyes {
  private glimpses: Glimpse[] = [];
  changed = false;
  readonly cells = new Cells();

  /** Call on every tick, with glimpses that are fresh. */
  use(glimpses: Glimpse[], afresh: boolean): void {
    this.changed =
      afresh ||
      glimpses.length !== this.glimpses.length ||
      glimpses.some((glimpse, i) => glimpse.changed || glimpse !== this.glimpses[i]);
    this.glimpses = glimpses;
    if (this.changed) unite(glimpses, this.cells);
  }

  has(x: number, y: number): boolean {
    return this.glimpses.some((glimpse) => glimpse.has(x, y));
  }
}

/** A wall that two heroes see in different light takes the higher shade. */
function unite(glimpses: Glimpse[], union: Cells): void {
  const all: { key: number; runs: Int16Array; run: number }[] = [];
  for (const { cells } of glimpses) {
    const { runs, end } = cells;
    for (let run = 0; run < end; run += RUN_HEAD + runs[run + 2])
      all.push({ key: keyOf(runs[run + 1], runs[run]), runs, run });
  }
  union.clear();
  let lastKey = -1;
  for (const { key, runs, run } of all.sort((a, b) => a.key - b.key)) {
    for (let i = 0; i < runs[run + 2]; i++) {
      const shade = runs[run + RUN_HEAD + i];
      const known = union.end - 1 - (lastKey - key - i);
      if (key + i <= lastKey) union.runs[known] = Math.max(union.runs[known], shade);
      else union.add(runs[run + 1] + i, runs[run], shade);
      lastKey = Math.max(lastKey, key + i);
    }
  }
}
