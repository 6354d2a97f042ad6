// A closed shape among the walls is solid, unless it is drawn round the place where the party starts.
import { cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { type Drawing, holds } from "../drawing/drawing.ts";
import { boxOf, fill, type Shape } from "../drawing/shapes.ts";
import { COST } from "../source/budget.ts";

/** Of the map's box. A smaller shape on the start is a rock that was drawn carelessly. */
const LEAST_SHARE = 0.25;

/** Walls up the cells just outside a shape that holds `start`, and says whether it is such a one. */
export function fenceIn(drawing: Drawing, shape: Shape, start: Point | undefined): boolean {
  const { width, height, terrain, budget } = drawing;
  const { left, top, right, bottom } = boxOf(shape.outline);
  if (!start || !holds(drawing, start.x, start.y) || (right - left) * (bottom - top) < LEAST_SHARE * width * height)
    return false;
  budget.spend("a shape", terrain.length);
  const inside = new Uint8Array(terrain.length);
  fill(drawing, shape, (x, y) => {
    inside[y * width + x] = 1;
  });
  if (!inside[cellAt(drawing, start)]) return false;
  budget.spend("a shape", terrain.length * COST.tile);
  fill(drawing, shape, (x, y) => {
    for (let row = y - 1; row <= y + 1; row++)
      for (let column = x - 1; column <= x + 1; column++)
        if (holds(drawing, column, row) && !inside[row * width + column]) terrain[row * width + column] = Terrain.wall;
  });
  drawing.report.note("a shape that is drawn round the arrival is taken for the outline of the floor");
  return true;
}
