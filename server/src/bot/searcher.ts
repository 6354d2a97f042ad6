import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import type { Legs } from "./legs.ts";
import { findRoute } from "./routes.ts";
import type { Wish } from "./wish.ts";

const PATCH_CELLS = 6;
/** A patch is worth one more step of walking for each of these since the hero was in it. */
const TICKS_EACH_STEP = 20;
const LOST_TICKS = 60;

const patchOf = (x: number, y: number): number => keyOf(Math.floor(x / PATCH_CELLS), Math.floor(y / PATCH_CELLS));

/** Combs ground that is already known: for the boss, or for a secret door when there is no other way on. */
export class Searcher {
  metBoss = false;
  private readonly legs: Legs;
  private readonly visitedAt = new Map<number, number>();
  private bossSeenAt = -Infinity;
  private bossTrail: Point | undefined;
  private goal: Point | undefined;

  constructor(legs: Legs) {
    this.legs = legs;
  }

  observe({ self, things }: Percept): void {
    const { tick } = this.legs;
    this.visitedAt.set(patchOf(self.x, self.y), tick);
    for (const { kind, x, y } of things) {
      if (kind !== "snuffer") continue;
      this.metBoss = true;
      this.bossSeenAt = tick;
      this.bossTrail = { x, y };
    }
  }

  search(percept: Percept, wish: Wish): number | undefined {
    const { self } = percept;
    const { legs } = this;
    const isLost = legs.tick - this.bossSeenAt > LOST_TICKS;
    // A beam shows secret doors, and an open lantern draws the boss.
    if (isLost) wish.lantern ??= this.metBoss ? "open" : "beam";
    if (isLost && this.bossTrail) [this.goal, this.bossTrail] = [this.bossTrail, undefined];
    if (!this.goal || cellsApart(self, this.goal) <= 1) this.goal = this.stalest(percept);
    const move = this.goal && legs.approach(percept, "search", this.goal, 1);
    if (move === undefined) this.goal = undefined;
    return move;
  }

  private stalest({ self, memory }: Percept): Point | undefined {
    const cost = (x: number, y: number, steps: number): number =>
      steps < PATCH_CELLS ? Infinity : steps + (this.visitedAt.get(patchOf(x, y)) ?? 0) / TICKS_EACH_STEP;
    const goal = findRoute(memory, self, Infinity, cost, false, this.legs.shunned)?.[0];
    // Now, since the hero stops beside the goal, which may be in the next patch.
    if (goal) this.visitedAt.set(patchOf(goal.x, goal.y), this.legs.tick);
    return goal;
  }
}
