import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Fixture, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { aimGap, aimToward, cellsApart, MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import type { Legs } from "../legs.ts";

/** A little over half of the turn between two bearings. */
const BEARING_SLACK = 20;
const HOLD_CELLS = 3;
const STALLED_TICKS = 25;
const GUESS_CELLS = 12;

/** Works out which beacon is the live one, from what has been seen and from its hum, and finds the way there. */
export class Seeker {
  /** The live one, as far as is known. */
  beacon: Fixture | undefined;
  private readonly legs: Legs;
  private readonly ruledOut = new Set<number>();
  private readonly random: Random;
  private score = 0;
  private stalledTicks = 0;
  private corner: Point | undefined;
  private hum: { from: Point; bearing: number } | undefined;

  constructor(legs: Legs, random: Random) {
    this.random = random;
    this.legs = legs;
  }

  observe({ self, events, fixtures, cells, roster }: Percept): void {
    const score = roster.find(({ id }) => id === self.id)?.score ?? 0;
    const isThere = this.beacon?.state === "lit" && cellsApart(self, this.beacon) <= HOLD_CELLS;
    this.stalledTicks = isThere && score === this.score ? this.stalledTicks + 1 : 0;
    this.score = score;
    for (const event of events) {
      if (event.type === "sound" && event.kind === "hum")
        this.hum = { from: { x: self.x, y: self.y }, bearing: event.bearing };
      if (event.type !== "notice" || !event.text.includes("beacon's turn is over")) continue;
      this.ruledOut.clear();
      this.hum = this.beacon = undefined;
    }
    let likely: Fixture | undefined;
    for (const fixture of fixtures) {
      if (fixture.kind !== "beacon") continue;
      const isInView = cells.shadeAt(fixture.x, fixture.y) >= 0;
      if (isInView && fixture.state === "dormant") this.ruledOut.add(fixture.key);
      else if (isInView || (fixture.key === this.beacon?.key && fixture.state !== "dormant" && !this.hum)) {
        this.beacon = fixture;
        this.hum = undefined;
        return;
      } else if (!this.ruledOut.has(fixture.key) && this.fitsHum(fixture)) likely = fixture;
    }
    this.beacon = likely;
  }

  /** At a lit beacon that pays nothing, a rival is hiding, or something is in the way: it looks round it. */
  search(percept: Percept): number | undefined {
    const { beacon, random } = this;
    if (!beacon || this.stalledTicks < STALLED_TICKS) return undefined;
    this.corner ??= { x: beacon.x + random.between(-2, 2), y: beacon.y + random.between(-2, 2) };
    const move = this.legs.approach(percept, "search", this.corner, 0, 10);
    if (!move) this.corner = undefined;
    return move ?? 0;
  }

  /** The next move toward it: 0 once within `cells`. */
  go(percept: Percept, cells: number): number | undefined {
    const { legs, beacon, hum } = this;
    if (beacon) return legs.seek(percept, beacon, cells);
    const guess = hum && {
      x: hum.from.x + GUESS_CELLS * MOVE_X[hum.bearing],
      y: hum.from.y + GUESS_CELLS * MOVE_Y[hum.bearing],
    };
    if (guess && cellsApart(percept.self, guess) <= 2) this.hum = undefined;
    return (guess && legs.seek(percept, guess, 2)) || legs.explore(percept);
  }

  private fitsHum({ x, y }: Point): boolean {
    const { hum } = this;
    return !hum || aimGap(aimToward(x - hum.from.x, y - hum.from.y), (hum.bearing - 1) * 32) <= BEARING_SLACK;
  }
}
