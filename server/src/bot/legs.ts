import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart, moveToward, stepOutcome } from "@lanternfall/shared/protocol/steps.ts";
import { type Cost, findRoute, moveOnto } from "./routes.ts";
import { Rut } from "./rut.ts";

/** How long a search that found nothing is not tried again. */
const RETRY_TICKS = 15;
/** How long the errands that kept a hero pacing are left alone, but for those that lead on. */
const RUT_TICKS = 400;
const ONWARD = new Set(["explore", "stairs", "search", "seek", "grope", "tend"]);
const WEARY_TICKS = 7 * 60 * 20;
const OVERDUE_TICKS = 9 * 60 * 20;

/** Follows one errand at a time, and keeps its route while it is good. */
export class Legs {
  tick = 0;
  /** The keys of cells to keep off, where there is another way. */
  readonly shunned = new Set<number>();
  private errand = "";
  private route: Point[] = [];
  private plannedAt = 0;
  private readonly retryAt = new Map<string, number>();
  private readonly rut = new Rut();

  /** After this long on a floor, a bot wants only the stairs. */
  get isWeary(): boolean {
    return this.tick > WEARY_TICKS;
  }

  /** After this long, it stops for nothing on the way to them. */
  get isOverdue(): boolean {
    return this.tick > OVERDUE_TICKS;
  }

  observe(percept: Percept): void {
    const blamed = this.rut.observe(percept, this.tick, this.errand);
    if (blamed) for (const errand of blamed) if (!ONWARD.has(errand)) this.retryAt.set(errand, this.tick + RUT_TICKS);
  }

  /** The next move toward the best place by `cost`: 0 on arrival, and undefined if there is no way. */
  go({ self, memory }: Percept, errand: string, mostSteps: number, cost: Cost, freshTicks = 40): number | undefined {
    if (this.tick < (this.retryAt.get(errand) ?? 0)) return undefined;
    const reached = this.route.findIndex((cell) => cellsApart(cell, self) === 0);
    if (reached >= 0) this.route.length = reached;
    const [end, next] = [this.route[0], this.route.at(-1)];
    const usable =
      next &&
      cellsApart(next, self) === 1 &&
      !this.shunned.has(keyOf(next.x, next.y)) &&
      stepOutcome(memory, self.x, self.y, moveToward(next.x - self.x, next.y - self.y)) !== "blocked";
    if (
      errand !== this.errand ||
      !usable ||
      this.tick - this.plannedAt > freshTicks ||
      cost(end.x, end.y, 0) === Infinity
    ) {
      const route = findRoute(memory, self, mostSteps, cost, false, this.shunned);
      if (!route) {
        this.retryAt.set(errand, this.tick + RETRY_TICKS);
        return undefined;
      }
      [this.errand, this.route, this.plannedAt] = [errand, route, this.tick];
    }
    const [first, second] = [this.route.at(-1), this.route.at(-2)];
    if (!first) return 0;
    const mayCut = second && cellsApart(second, self) === 1 && !this.shunned.has(keyOf(second.x, second.y));
    const shortcut = mayCut ? moveToward(second.x - self.x, second.y - self.y) : 0;
    return stepOutcome(memory, self.x, self.y, shortcut) === "walk"
      ? shortcut
      : moveToward(first.x - self.x, first.y - self.y);
  }

  /** Whether the route in hand ends in unknown ground within some steps. */
  nearsTheUnknown(steps: number): boolean {
    return (this.errand === "explore" || this.errand === "grope") && this.route.length <= steps;
  }

  approach(
    percept: Percept,
    errand: string,
    target: Point,
    withinCells: number,
    mostSteps = Infinity,
  ): number | undefined {
    const near: Cost = (x, y) =>
      Math.max(Math.abs(x - target.x), Math.abs(y - target.y)) <= withinCells ? 0 : Infinity;
    return this.go(percept, errand, mostSteps, near, 20);
  }

  /** As `approach`, but with no known way it makes for the edge of the map that is nearest the target. */
  seek(percept: Percept, target: Point, withinCells: number): number | undefined {
    const toward: Cost = (x, y, steps) =>
      moveOnto(percept.memory, x, y, Terrain.unknown)
        ? 1 + steps + 3 * (Math.abs(x - target.x) + Math.abs(y - target.y))
        : Infinity;
    return this.approach(percept, "seek", target, withinCells) ?? this.go(percept, "grope", Infinity, toward);
  }

  /** Walks up to the nearest fixture of a kind, and into it. */
  work(percept: Percept, terrain: number, mostSteps: number): number | undefined {
    const { memory, self } = percept;
    const move = this.go(percept, `work ${terrain}`, mostSteps, (x, y) =>
      moveOnto(memory, x, y, terrain) ? 0 : Infinity,
    );
    return move === 0 ? moveOnto(memory, self.x, self.y, terrain) : move;
  }

  explore(percept: Percept): number | undefined {
    return this.go(
      percept,
      "explore",
      Infinity,
      (x, y) => (moveOnto(percept.memory, x, y, Terrain.unknown) ? 0 : Infinity),
      200,
    );
  }
}
