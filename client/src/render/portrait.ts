import { figureOf } from "./figure-table.ts";
import { heroColor } from "./palette.ts";
import type { Pen } from "./pen.ts";
import { drawFigure } from "./sprites.ts";

/** Fills a canvas, at the size that it has, with one hero or breed on a clear ground. */
export function drawPortrait(canvas: HTMLCanvasElement, kind: string, colorIndex: number, timeMs: number): void {
  const pen = canvas.getContext("2d") as Pen;
  const figure = figureOf(kind, "monster");
  const cell = Math.min(canvas.width, canvas.height) / (figure.size * 1.2);
  pen.resetTransform();
  pen.clearRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(cell, 0, 0, cell, canvas.width / 2, canvas.height / 2 + Math.sin(timeMs / 400));
  drawFigure(pen, figure, heroColor(colorIndex), cell);
}
