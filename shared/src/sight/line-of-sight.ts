import { isInside, refuse } from "./arguments.ts";
import { checkGrid, type Grid } from "./grid.ts";
import { Quadrant } from "./quadrant.ts";
import { halfDown, halfUp } from "./wedges.ts";

const quadrant = /* @__PURE__ */ new Quadrant();

/**
 * Whether a `symmetric` field of view of unlimited radius holds the target. Each point stands for the cell that holds
 * it. It costs one step for each cell between.
 */
export function lineOfSight(grid: Grid, eyeX: number, eyeY: number, x: number, y: number): boolean {
  if (!isInside(checkGrid(grid), eyeX, eyeY)) {
    if (!isInside(grid, eyeX, 0)) refuse("eye x", `at least 0 and under ${grid.width}`, eyeX);
    refuse("eye y", `at least 0 and under ${grid.height}`, eyeY);
  }
  return isInside(grid, x, y) && sees(grid, eyeX | 0, eyeY | 0, x | 0, y | 0);
}

function sees(grid: Grid, eyeX: number, eyeY: number, x: number, y: number): boolean {
  const wide = Math.abs(x - eyeX);
  const tall = Math.abs(y - eyeY);
  if (wide === 0 && tall === 0) return true;
  if (tall >= wide && reaches(quadrant.face(grid, eyeX, eyeY, y < eyeY ? 0 : 1, tall), tall, x - eyeX)) return true;
  return wide >= tall && reaches(quadrant.face(grid, eyeX, eyeY, x < eyeX ? 2 : 3, wide), wide, y - eyeY);
}

/** The symmetric scan of the one wedge that the target fills. It is under a cell wide, so it never splits. */
function reaches(view: Quadrant, depth: number, u: number): boolean {
  let lowRise = Math.max(2 * u - 1, -2 * depth);
  let highRise = Math.min(2 * u + 1, 2 * depth);
  let lowRun = 2 * depth;
  let highRun = 2 * depth;
  for (let d = 1; d < depth; d++) {
    const first = halfUp(d, lowRise, lowRun);
    const last = halfDown(d, highRise, highRun);
    if (view.isOpaque(d, first)) {
      if (view.isOpaque(d, last)) return false;
      lowRise = 2 * last - 1;
      lowRun = 2 * d;
    } else if (view.isOpaque(d, last)) {
      highRise = 2 * last - 1;
      highRun = 2 * d;
    }
  }
  return view.isOpaque(depth, u) || (depth * lowRise <= u * lowRun && u * highRun <= depth * highRise);
}
