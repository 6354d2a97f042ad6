// Sheets of stone that repeat without a seam, so that no cell's edge shows in a floor or along a wall.
import { type Bond, type Palette, stone } from "./palette.ts";
import { box, line, newPen, noise, type Pen, shape } from "./pen.ts";
import { drawPuff } from "./sprites.ts";

export const SHEET_CELLS = 12;

const wrap = (value: number, period: number): number => ((value % period) + period) % period;

function lay(pen: Pen, palette: Palette, bond: Bond, rows: number, lightness: number): void {
  const { across, down, rough, zigzag, gap, chequered } = bond;
  const corner = (i: number, j: number): number[] => {
    const [a, b] = [wrap(i, 2 * across), wrap(j, down)];
    return [
      (i * SHEET_CELLS) / across / 2 + (noise(a, b) - 0.5) * 2 * rough,
      (j * SHEET_CELLS) / down + (noise(b + 99, a) - 0.5) * 2 * rough + ((i + j) & 1 ? -zigzag : zigzag),
    ];
  };
  box(pen, palette.mortar, 0, 0, SHEET_CELLS, SHEET_CELLS);
  pen.lineJoin = "round";
  for (let j = -1; j <= (rows * down) / SHEET_CELLS; j++) {
    for (let k = -2; k <= across; k++) {
      const i = 2 * k + (chequered ? 0 : j & 1);
      const roll = (n: number): number => noise(wrap(k, across) + 50 * n, wrap(j, down) + 7);
      const points = [0, 1, 2, 2, 1, 0, 0].flatMap((step, n) => corner(i + step, n > 2 && n < 6 ? j + 1 : j));
      const tone = lightness + (chequered ? ((k + j) & 1) * 11 - 6 + roll(1) * 3 : roll(1) * 11 - 5);
      shape(pen, stone(palette, tone, roll(2) * 24 - 12), ...points);
      // A lit upper edge and a dark lower one make each stone stand proud.
      line(pen, "#ffffff1a", gap, ...points.slice(0, 6).map((value, n) => value + (n & 1) * gap * 0.9));
      line(pen, "#00000018", gap * 1.4, ...points.slice(6, 12).map((value, n) => value - (n & 1) * gap));
      line(pen, palette.mortar + (rows > 1 ? "78" : "ff"), gap, ...points);
    }
  }
}

function weather(pen: Pen, palette: Palette, rows: number): void {
  for (let i = 0; i < 110 * rows; i++) {
    const size = 0.015 + noise(i, 3) * 0.03;
    box(pen, i % 2 ? "#0002" : "#ffffff1c", noise(i, 1) * SHEET_CELLS, noise(i, 2) * rows, size * 1.5, size);
  }
  for (let i = 0; i < 4 * rows; i++) {
    const [x, y, size] = [noise(i, 4) * SHEET_CELLS, noise(i, 5) * rows, 0.5 + noise(i, 6) * 1.3];
    pen.globalAlpha = 0.25 + noise(i, 7) * 0.35;
    for (const dx of [-SHEET_CELLS, 0, SHEET_CELLS])
      for (const dy of [-SHEET_CELLS, 0, SHEET_CELLS]) drawPuff(pen, palette.stain, x + dx, y + dy, size, size * 0.7);
  }
}

/** A square of floor, or one row of a wall's face. */
export function paintSheet(palette: Palette, of: "floor" | "wall", cellPixels: number): HTMLCanvasElement {
  const rows = of === "floor" ? SHEET_CELLS : 1;
  const pen = newPen(SHEET_CELLS * cellPixels, rows * cellPixels);
  pen.scale(cellPixels, cellPixels);
  lay(pen, palette, palette[of], rows, of === "floor" ? 43 : 56);
  weather(pen, palette, rows);
  return pen.canvas;
}
