import { areasOf, type Ground, type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { isPassable } from "@lanternfall/shared/dungeon/terrain.ts";
import { type Drawing, holds } from "../drawing/drawing.ts";
import { COST } from "../source/budget.ts";
import { cellOf, rasterise, type Sketch, sideAt } from "./raster.ts";

/** The last stands for the truth. A gap too narrow for it is taken for a slip of the pen. */
const SCALES = [2, 3, 4, 5, 6];

function isOpen(ground: Ground, { x, y }: Point): boolean {
  return holds(ground, x, y) && isPassable(ground.terrain[y * ground.width + x]);
}

/** Whether there is a walk between two points that stays within `margin` squares of them. */
function joins(ground: Drawing, scale: number, a: Point, b: Point, margin: number): boolean {
  const [from, to] = [cellOf(a, scale), cellOf(b, scale)];
  const reach = Math.ceil(margin * scale);
  const isNear = (axis: "x" | "y", value: number): boolean =>
    value >= Math.min(from[axis], to[axis]) - reach && value <= Math.max(from[axis], to[axis]) + reach;
  const seen = new Set<number>();
  for (const stack = [from]; stack.length > 0; ) {
    const { x, y } = stack.pop() as Point;
    if (!isOpen(ground, { x, y }) || !isNear("x", x) || !isNear("y", y) || seen.has(y * ground.width + x)) continue;
    if (x === to.x && y === to.y) return true;
    ground.budget.spend("line_of_sight", COST.search);
    seen.add(y * ground.width + x);
    // The steps toward the goal go on top, so open ground is crossed in a straight line.
    const [dx, dy] = [Math.sign(to.x - x) || 1, Math.sign(to.y - y) || 1];
    const ahead = [
      { x, y: y + dy },
      { x: x + dx, y },
    ];
    stack.push({ x: x - dx, y }, { x, y: y - dy }, ...(x === to.x ? ahead.reverse() : ahead));
  }
  return false;
}

/** The middles of neighbouring squares, and the two sides of each door. */
function neighbours({ width, height, doors }: Sketch): [Point, Point, isDoor: boolean][] {
  const pairs: [Point, Point, boolean][] = doors
    .filter(({ terrain }) => isPassable(terrain))
    .map(({ from, to }) => {
      const length = 2 * Math.hypot(to.x - from.x, to.y - from.y) || 1;
      const side = (sign: number): Point => ({
        x: (from.x + to.x) / 2 + (sign * (to.y - from.y)) / length,
        y: (from.y + to.y) / 2 - (sign * (to.x - from.x)) / length,
      });
      return [side(1), side(-1), true];
    });
  for (let y = 0.5; y < height; y++)
    for (let x = 0.5; x < width; x++)
      pairs.push([{ x, y }, { x: x + 1, y }, false], [{ x, y }, { x, y: y + 1 }, false]);
  return pairs;
}

/** Whether any area of half a square or more has been cut off from one that it is joined to in truth. */
function splitsAnArea(drawing: Drawing, scale: number, trueAreas: Int32Array, truth: Drawing, finest: number): boolean {
  const met = new Set<number>();
  return areasOf(drawing)
    .filter((area) => area.length * 2 >= scale * scale)
    .some((area) => {
      const labels = new Set(
        area.map((cell) => {
          const { x, y } = pointOf(drawing, cell);
          const fine = cellOf({ x: x / scale, y: y / scale }, finest);
          return holds(truth, fine.x, fine.y) ? trueAreas[fine.y * truth.width + fine.x] : 0;
        }),
      );
      labels.delete(0);
      const splits = !labels.isDisjointFrom(met);
      for (const label of labels) met.add(label);
      return splits;
    });
}

function fittingScales({ width, height, budget }: Sketch): number[] {
  return SCALES.filter((scale) => sideAt(Math.max(width, height), scale) <= budget.side);
}

export function finestScale(sketch: Sketch): number {
  return fittingScales(sketch).at(-1) ?? SCALES[0];
}

/** The smallest scale that keeps every way open. Smaller is better, since a lantern reaches 7 cells. */
export function bestScale(sketch: Sketch): number {
  const fitting = fittingScales(sketch);
  const finest = finestScale(sketch);
  if (fitting.length < 2) return finest;
  const truth = rasterise(sketch, finest);
  const trueAreas = new Int32Array(truth.terrain.length);
  for (const [index, area] of areasOf(truth).entries()) for (const cell of area) trueAreas[cell] = index + 1;
  const ways = neighbours(sketch).filter(([a, b]) => joins(truth, finest, a, b, 0.3));
  for (const scale of fitting.slice(0, -1)) {
    const drawing = rasterise(sketch, scale);
    const isKept = ([a, b, isDoor]: [Point, Point, boolean]): boolean =>
      (!isDoor && !(isOpen(drawing, cellOf(a, scale)) && isOpen(drawing, cellOf(b, scale)))) ||
      joins(drawing, scale, a, b, 1.5);
    if (ways.every(isKept) && !splitsAnArea(drawing, scale, trueAreas, truth, finest)) return scale;
  }
  return finest;
}
