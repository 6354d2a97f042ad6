import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { type Budget, COST } from "../source/budget.ts";
import { traceLine } from "./lines.ts";

/** In cells, with fractions. */
export interface Shape {
  outline: Point[];
  /** It is not closed, and has no inside. */
  isLine?: boolean;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Sheet {
  width: number;
  height: number;
  budget: Budget;
}

export function rectangle(x: number, y: number, width: number, height: number): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function emptyBox(): Box {
  return { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
}

export function stretch(box: Box, x: number, y: number): void {
  box.left = Math.min(box.left, x);
  box.top = Math.min(box.top, y);
  box.right = Math.max(box.right, x);
  box.bottom = Math.max(box.bottom, y);
}

export function boxOf(points: readonly Point[]): Box {
  const box = emptyBox();
  for (const { x, y } of points) stretch(box, x, y);
  return box;
}

export function middleOf({ outline }: Shape): Point {
  const mean = (axis: "x" | "y"): number =>
    Math.floor(outline.reduce((sum, point) => sum + point[axis], 0) / outline.length + 1e-9);
  return { x: mean("x"), y: mean("y") };
}

/** Visits the cells whose centres a shape covers, and says whether there were any. */
export function fill(sheet: Sheet, { outline, isLine }: Shape, visit: (x: number, y: number) => void): boolean {
  let covered = false;
  const { top, bottom } = boxOf(outline);
  for (let y = Math.max(0, Math.floor(top)); y < Math.min(sheet.height, bottom) && !isLine; y++) {
    sheet.budget.spend("a shape", COST.record + outline.length * COST.search);
    const crossings = outline
      .flatMap((a, i) => {
        const b = outline[(i + 1) % outline.length];
        return a.y <= y + 0.5 === b.y <= y + 0.5 ? [] : [a.x + ((y + 0.5 - a.y) * (b.x - a.x)) / (b.y - a.y)];
      })
      .sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      const from = Math.max(0, Math.ceil(crossings[i] - 0.5));
      const to = Math.min(sheet.width, crossings[i + 1] - 0.5);
      if (!(from < to)) continue;
      sheet.budget.spend("a shape", (to - from) * COST.tile);
      for (let x = from; x < to; x++) visit(x, y);
      covered = true;
    }
  }
  return covered;
}

/** A hair smaller, so that a side on a line of the grid is not in the cell beyond it. */
function shrunk(outline: readonly Point[]): Point[] {
  const { left, top, right, bottom } = boxOf(outline);
  const inward = (value: number, from: number, to: number): number => value + Math.sign((from + to) / 2 - value) * 1e-6;
  return outline.map(({ x, y }) => ({ x: inward(x, left, right), y: inward(y, top, bottom) }));
}

/** As `fill`, but a shape too thin to cover any centre is traced as a line, or is the one cell at its middle. */
export function cover(sheet: Sheet, shape: Shape, thin: "trace" | "dot", visit: (x: number, y: number) => void): void {
  if (fill(sheet, shape, visit)) return;
  const path = shape.isLine
    ? shape.outline
    : thin === "dot"
      ? [middleOf(shape), middleOf(shape)]
      : shrunk(shape.outline);
  for (let i = 1; i < path.length; i++) traceLine(sheet, path[i - 1], path[i], visit);
}
