// Fire and haloes. They are soft, so one size of each serves every screen.
import { blob, newPen, noise, type Pen, TURN } from "./pen.ts";

const sprites = new Map<string, HTMLCanvasElement>();

/** An image that is painted once, into a square from 0 to 1. */
export function cached(key: string, pixels: number, paint: (pen: Pen) => void): HTMLCanvasElement {
  let sprite = sprites.get(key);
  if (!sprite) {
    const pen = newPen(pixels, pixels);
    pen.scale(pixels, pixels);
    paint(pen);
    sprite = pen.canvas;
    sprites.set(key, sprite);
  }
  return sprite;
}

/** A soft round patch. `color` is #rrggbb. */
export function drawPuff(pen: Pen, color: string, x: number, y: number, wide: number, tall = wide): void {
  const sprite = cached(color, 64, (ink) => {
    const fade = ink.createRadialGradient(0.5, 0.5, 0, 0.5, 0.5, 0.5);
    for (const [stop, alpha] of ["cc", "66", "20", "00"].entries()) fade.addColorStop(stop / 3, color + alpha);
    ink.fillStyle = fade;
    ink.fillRect(0, 0, 1, 1);
  });
  pen.drawImage(sprite, x - wide, y - tall, 2 * wide, 2 * tall);
}

/** The same, added to what is under it. */
export function drawHalo(pen: Pen, color: string, x: number, y: number, radius: number): void {
  pen.globalCompositeOperation = "lighter";
  drawPuff(pen, color, x, y, radius);
  pen.globalCompositeOperation = "source-over";
}

/** The items that are nothing but a flame. */
export const FLAMES = { flare: "#ff4d6d", fire: "#ff8a2a" };
const FLAME_FRAMES = 12;
const FLAME_FRAME_MS = 65;

function tongue(ink: Pen, color: string, x: number, wide: number, tall: number, sway: number): void {
  ink.fillStyle = color;
  ink.beginPath();
  ink.moveTo(x, 0.95);
  ink.bezierCurveTo(x - wide * 2, 0.92, x - wide * 0.6 - sway, 0.95 - tall * 0.55, x + sway, 0.95 - tall);
  ink.bezierCurveTo(x + wide * 0.3 - sway, 0.95 - tall * 0.55, x + wide * 2, 0.92, x, 0.95);
  ink.fill();
}

/** A flame that stands on `x`, `y`, with its sparks. Its frames make a loop. */
export function drawFlame(
  pen: Pen,
  color: string,
  x: number,
  y: number,
  size: number,
  time: number,
  withHalo = true,
): void {
  const frame = Math.floor(time / FLAME_FRAME_MS + noise(Math.round(x), Math.round(y)) * FLAME_FRAMES) % FLAME_FRAMES;
  const sprite = cached(`flame ${color} ${frame}`, 128, (ink) => {
    const turn = (frame / FLAME_FRAMES) * TURN;
    for (const [tint, share] of [
      ["#7a1408aa", 1.1],
      [color, 1],
      ["#ffd45a", 0.68],
      ["#fffbe6", 0.4],
    ] as const) {
      for (const side of [-1, 1, 0]) {
        const tall = share * (side ? 0.42 : 0.66) * (1 + 0.16 * Math.sin(2 * turn + side * 2));
        tongue(
          ink,
          tint,
          0.5 + side * 0.09 * share,
          share * (side ? 0.09 : 0.14),
          tall,
          share * (0.05 * Math.sin(turn + side) + side * 0.07),
        );
      }
    }
    for (let i = 0; i < 3; i++) {
      const age = (frame / FLAME_FRAMES + i / 3) % 1;
      blob(ink, "#ffd98a", 0.5 + (i - 1) * 0.22 * age, 0.5 - age * 0.47, 0.022 * (1 - age));
    }
  });
  if (withHalo) drawHalo(pen, color, x, y - size * 0.35, size * 1.1);
  pen.drawImage(sprite, x - size * 0.75, y - 1.4 * size, 1.5 * size, 1.5 * size);
}
