import { settings } from "../settings.ts";
import { FRAMES } from "./figures/stance.ts";
import { figureOf } from "./figures/table.ts";
import { costumeOf, drawCostume, WHITE } from "./figures/wardrobe.ts";
import { heroColor } from "./palette.ts";
import type { Pen } from "./pen.ts";
import { drawFlame, drawHalo } from "./sprites.ts";

/** Fills a canvas, at the size that it has, with one hero or breed on a clear ground. */
export function drawPortrait(canvas: HTMLCanvasElement, kind: string, colorIndex: number, timeMs: number): void {
  const pen = canvas.getContext("2d") as Pen;
  const figure = figureOf(kind);
  const time = settings.reducedMotion ? 0 : Math.max(0, timeMs);
  const frame = Math.floor(time / 200) % FRAMES.idle;
  const look = { act: "idle" as const, frame, pitch: 0, cloth: heroColor(colorIndex), flags: ["open"] };
  const cell = Math.ceil(Math.min(canvas.width / 1.5, (canvas.height * 86) / Math.max(figure.height, 140)));
  if (cell === 0) return;
  const costume = costumeOf(figure, look, WHITE, cell);
  pen.resetTransform();
  pen.clearRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(cell, 0, 0, cell, canvas.width / 2, (canvas.height + (cell * figure.height) / 95) / 2);
  drawCostume(pen, costume);
  for (const { name, x, y } of costume.frame.spots) {
    if (name === "flame") drawFlame(pen, "#ff8a2a", x, y, 0.4, time);
    else drawHalo(pen, "#ffc060", x, y, 0.24);
  }
}
