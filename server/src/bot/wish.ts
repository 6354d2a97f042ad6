import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Lantern } from "@lanternfall/shared/protocol/messages.ts";
import { aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";

/** What a bot means to do on this tick. */
export interface Wish {
  move?: number;
  aim?: number;
  reach?: number;
  buttons: number;
  /** What the business in hand asks of the lantern, if anything. The lamp has the last word. */
  lantern?: Lantern;
}

export function aimAt(wish: Wish, self: Point, target: Point): void {
  wish.aim = aimToward(target.x - self.x, target.y - self.y);
  wish.reach = Math.max(1, cellsApart(self, target));
}
