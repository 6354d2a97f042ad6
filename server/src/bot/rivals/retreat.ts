import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { levelOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import type { Legs } from "../legs.ts";
import { hasClearShot } from "../routes.ts";

const DARK_LEVEL = 4;
const HEALTH = { flees: 0.5, returns: 0.9 };
const HIDING_CELLS = 13;
/** It gives up a retreat that has closed no wound for this long, and then fights on for a while. */
const PATIENCE_TICKS = 100;
const RESOLVE_TICKS = 400;

/** Takes a hurt hero to a dark cell, where wounds close, for as long as that works. */
export class Retreat {
  /** What it is running from. */
  danger: Point | undefined;
  private readonly legs: Legs;
  private health = 0;
  private hopefulUntil = 0;
  private resolvedUntil = 0;

  constructor(legs: Legs) {
    this.legs = legs;
  }

  observe({ self }: Percept, rival: Point | undefined, beacon: Point | undefined): void {
    const { tick } = this.legs;
    if (!this.danger || self.health > this.health) this.hopefulUntil = tick + PATIENCE_TICKS;
    this.health = self.health;
    if (tick > this.hopefulUntil) this.resolvedUntil = tick + RESOLVE_TICKS;
    // With a life to spare, falling is a quicker cure than hiding.
    const isHurt = self.lives <= 1 && self.health < self.maxHealth * (this.danger ? HEALTH.returns : HEALTH.flees);
    this.danger = isHurt && tick >= this.resolvedUntil ? (rival ?? this.danger ?? beacon) : undefined;
  }

  /** The next move: 0 once hidden, and undefined if it has nothing to run from or nowhere to go. */
  go(percept: Percept): number | undefined {
    const { danger, legs } = this;
    const { self, cells, memory } = percept;
    if (!danger) return undefined;
    // Tall grass hides, but does not heal.
    const isSafe = (at: Point): boolean =>
      memory.terrainAt(at.x, at.y) !== Terrain.grass &&
      cellsApart(at, danger) >= (hasClearShot(memory, at, danger) ? HIDING_CELLS : HIDING_CELLS / 2) &&
      (self.lantern !== "shuttered" || levelOf(Math.max(0, cells.shadeAt(at.x, at.y))) <= DARK_LEVEL);
    return isSafe(self) ? 0 : legs.go(percept, "hide", 30, (x, y) => (isSafe({ x, y }) ? 0 : Infinity), 10);
  }
}
