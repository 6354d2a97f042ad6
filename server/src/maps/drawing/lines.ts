import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { type Budget, COST } from "../source/budget.ts";

/**
 * Visits the cells that a segment passes through, where a cell runs from its own coordinates up to the next.
 * Each shares a side with the one before, so a wall drawn this way lets no light through. (Amanatides and Woo.)
 */
export function traceLine(
  size: { width: number; height: number; budget: Budget },
  from: Point,
  to: Point,
  visit: (x: number, y: number) => void,
): void {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  // Cut to a cell outside the map first, so that a far-off end costs nothing.
  let [enter, leave] = [0, 1];
  for (const [start, change, most] of [
    [from.x, dx, size.width],
    [from.y, dy, size.height],
  ]) {
    if (change === 0 && (start < -1 || start > most + 1)) return;
    if (change === 0) continue;
    const ends = [(-1 - start) / change, (most + 1 - start) / change];
    [enter, leave] = [Math.max(enter, Math.min(...ends)), Math.min(leave, Math.max(...ends))];
  }
  if (!(enter <= leave)) return;
  const cellAt = (share: number): number[] =>
    (share === 1 ? [to.x, to.y] : [from.x + dx * share, from.y + dy * share]).map(
      (value, axis) => Math.max(-2, Math.min((axis === 0 ? size.width : size.height) + 2, Math.floor(value))) || 0,
    );
  let [x, y] = cellAt(enter);
  const [lastX, lastY] = cellAt(leave);
  size.budget.spend("a line", (Math.abs(lastX - x) + Math.abs(lastY - y) + 1) * COST.tile);
  for (;;) {
    if (x >= 0 && y >= 0 && x < size.width && y < size.height) visit(x, y);
    if (x === lastX && y === lastY) return;
    const acrossX = (x + (dx > 0 ? 1 : 0) - from.x) / dx;
    const acrossY = (y + (dy > 0 ? 1 : 0) - from.y) / dy;
    if (y === lastY || (x !== lastX && acrossX <= acrossY)) x += Math.sign(lastX - x);
    else y += Math.sign(lastY - y);
  }
}
