import outlines from "virtual:icons";
import type { Figure } from "./figure-table.ts";
import { blob, newPen, noise, type Pen, shape, TURN } from "./pen.ts";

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

const MOTHS = 4;
const SWARM_FRAMES = 32;
const SWARM_FRAME_MS = 50;

/** A swarm round the origin, each moth beating its wings. Its frames make a loop. */
export function drawMoths(pen: Pen, color: string, time: number, cellPixels: number): void {
  const frame = Math.floor(time / SWARM_FRAME_MS) % SWARM_FRAMES;
  const sprite = cached(`moths ${color} ${frame}`, cellPixels, 1.2, (ink) => {
    const turn = (frame / SWARM_FRAMES) * TURN;
    for (let i = 0; i < MOTHS; i++) {
      ink.save();
      ink.translate(0.5 + Math.cos(turn + i * 1.6) * 0.3, 0.5 + Math.sin(turn + i * 1.6) * (0.2 + 0.07 * (i % 2)));
      ink.scale(0.38 * (0.75 + 0.25 * Math.cos(7 * turn + i)), 0.38);
      paintMoth(ink, color);
      ink.restore();
    }
  });
  pen.drawImage(sprite, -0.6, -0.6, 1.2, 1.2);
}

function paintMoth(ink: Pen, color: string): void {
  for (const [tint, grown] of [
    ["#0a0810", 0.05],
    [color, 0],
  ] as const) {
    for (const side of [-1, 1]) {
      blob(ink, tint, side * 0.23, -0.12, 0.21 + grown, 0.19 + grown);
      blob(ink, tint, side * 0.16, 0.16, 0.13 + grown, 0.15 + grown);
    }
  }
  for (const x of [-0.25, 0.25]) blob(ink, "#5a3d22", x, -0.13, 0.06);
  blob(ink, "#2a1c10", 0, 0, 0.06, 0.3);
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

const FLAME_FRAMES = 16;
const FLAME_FRAME_MS = 55;

/** A flame that stands on `x`, `y`, with its sparks. Its frames make a loop. */
export function drawFlame(
  pen: Pen,
  color: string,
  x: number,
  y: number,
  size: number,
  time: number,
  cellPixels: number,
): void {
  const frame = Math.floor(time / FLAME_FRAME_MS + noise(Math.round(x), Math.round(y)) * FLAME_FRAMES) % FLAME_FRAMES;
  const sprite = cached(`flame ${color} ${frame}`, cellPixels, 1.4, (ink) => {
    const turn = (frame / FLAME_FRAMES) * TURN;
    for (const [tint, share] of [
      [color, 0.5],
      ["#fff3c4", 0.28],
    ] as const) {
      const [wide, tall] = [share * 0.32, share * (0.85 + 0.15 * Math.sin(2 * turn))];
      blob(ink, tint, 0.5, 0.9 - wide * 0.3, wide, wide * 0.8);
      shape(
        ink,
        tint,
        0.5 - wide,
        0.9 - wide * 0.4,
        0.5 + Math.sin(turn) * wide * 0.5,
        0.9 - tall,
        0.5 + wide,
        0.9 - wide * 0.4,
      );
    }
    for (let i = 0; i < 3; i++) {
      const age = (frame / FLAME_FRAMES + i / 3) % 1;
      blob(ink, "#ffd98a", 0.5 + (i - 1) * 0.18 * age, 0.62 - age * 0.55, 0.022 * (1 - age));
    }
  });
  drawHalo(pen, color, x, y - size * 0.3, size * 1.3, cellPixels);
  pen.drawImage(sprite, x - size, y - 1.8 * size, 2 * size, 2 * size);
}
