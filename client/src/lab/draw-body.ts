import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { bodyInSight, clearLine, type Grid } from "@lanternfall/shared/sight.ts";
import { arc, blob, line, type Pen } from "../render/pen.ts";

/** Draws the body, filled if it shows, with a line from each eye that sees its centre. Returns what to say about it. */
export function drawBody(pen: Pen, grid: Grid, eyes: Point[], { x, y }: Point, radius: number): string {
  const shows = eyes.some((eye) => bodyInSight(grid, eye.x + 0.5, eye.y + 0.5, x, y, radius));
  const facing = eyes.filter((eye) => clearLine(grid, eye.x + 0.5, eye.y + 0.5, x, y));
  for (const eye of facing) line(pen, "#fff8", 0.08, eye.x + 0.5, eye.y + 0.5, x, y);
  if (shows) blob(pen, "#ffe14a", x, y, radius);
  arc(pen, shows ? "#fff" : "#9a93a8", 0.1, x, y, radius);
  const state = facing.length > 0 ? "its centre shows" : shows ? "only its edge shows" : "hidden";
  return `Body at ${x.toFixed(2)},${y.toFixed(2)}: ${state}`;
}
