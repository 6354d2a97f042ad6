import outlines from "virtual:icons";
import type { Figure } from "./figure-table.ts";
import { blob, newPen, noise, type Pen, shape } from "./pen.ts";

const MARGIN = 40;
const sprites = new Map<string, HTMLCanvasElement>();
let madeFor = 0;

function cached(key: string, cellPixels: number, size: number, paint: (pen: Pen) => void): HTMLCanvasElement {
  if (madeFor !== cellPixels) sprites.clear();
  madeFor = cellPixels;
  let sprite = sprites.get(key);
  if (!sprite) {
    const pixels = Math.ceil(size * cellPixels);
    const pen = newPen(pixels, pixels);
    pen.scale(pixels, pixels);
    paint(pen);
    sprite = pen.canvas;
    sprites.set(key, sprite);
  }
  return sprite;
}

/** Draws a figure round the origin. It has a dark outline, so that it reads on any ground. */
export function drawFigure(pen: Pen, { icon, size }: Figure, color: string, cellPixels: number): void {
  const side = size * (1 + MARGIN / 256);
  const sprite = cached(`${icon} ${color}`, cellPixels, side, (ink) => {
    const path = new Path2D(outlines[icon]);
    ink.scale(1 / (512 + 2 * MARGIN), 1 / (512 + 2 * MARGIN));
    ink.translate(MARGIN, MARGIN);
    Object.assign(ink, {
      lineJoin: "round",
      lineWidth: 62 / Math.max(size, 0.9),
      strokeStyle: "#0a0810",
      fillStyle: color,
    });
    ink.stroke(path);
    ink.fill(path);
    const relief = ink.createLinearGradient(0, 0, 0, 512);
    for (const [stop, tint] of ["#fff6", "#fff0", "#0005"].entries()) relief.addColorStop(stop / 2, tint);
    ink.fillStyle = relief;
    ink.fill(path);
  });
  pen.drawImage(sprite, -side / 2, -side / 2, side, side);
}

/** A soft halo, added to what is under it. `color` is #rrggbb. */
export function drawHalo(pen: Pen, color: string, x: number, y: number, radius: number, cellPixels: number): void {
  const sprite = cached(`halo ${color}`, cellPixels, 1, (ink) => {
    const fade = ink.createRadialGradient(0.5, 0.5, 0, 0.5, 0.5, 0.5);
    for (const [stop, alpha] of [
      [0, "cc"],
      [0.35, "44"],
      [1, "00"],
    ] as const)
      fade.addColorStop(stop, color + alpha);
    ink.fillStyle = fade;
    ink.fillRect(0, 0, 1, 1);
  });
  pen.globalCompositeOperation = "lighter";
  pen.drawImage(sprite, x - radius, y - radius, 2 * radius, 2 * radius);
  pen.globalCompositeOperation = "source-over";
}

export function drawFlame(
  pen: Pen,
  color: string,
  x: number,
  y: number,
  size: number,
  time: number,
  cellPixels: number,
): void {
  drawHalo(pen, color, x, y - size * 0.3, size * 1.3, cellPixels);
  for (const [tint, share] of [
    [color, 1],
    ["#fff3c4", 0.55],
  ] as const) {
    const [wide, tall] = [size * share * 0.32, size * share * (0.85 + 0.15 * Math.sin(time / 70 + x * 3))];
    blob(pen, tint, x, y - wide * 0.3, wide, wide * 0.8);
    shape(
      pen,
      tint,
      x - wide,
      y - wide * 0.4,
      x + Math.sin(time / 110 + y * 5) * wide * 0.5,
      y - tall,
      x + wide,
      y - wide * 0.4,
    );
  }
  for (let i = 0; i < 3 && time > 0; i++) {
    const age = time / 900 + i / 3;
    blob(
      pen,
      "#ffd98a",
      x + (noise(Math.floor(age), i) - 0.5) * size * (age % 1),
      y - size * (0.5 + (age % 1)),
      0.03 * (1 - (age % 1)),
    );
  }
}
