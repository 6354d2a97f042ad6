// The edges of floors and walls, each painted into a square from 0 to 1, over a piece of a sheet of stone.
import { type Palette, stone } from "./palette.ts";
import { blob, box, type Pen } from "./pen.ts";

/** Which neighbours matter to a tile's look. */
export const Side = {
  north: 1,
  east: 2,
  south: 4,
  west: 8,
  northEast: 16,
  southEast: 32,
  southWest: 64,
  northWest: 128,
} as const;

export interface Brush {
  pen: Pen;
  palette: Palette;
  /** For a wall, the sides that are known to be open; for anything else, those that are wall. */
  sides: number;
  /** For a chasm or lava, the sides on which it is known to end. */
  shores: number;
  roll(least?: number, most?: number): number;
}

/** Where a wall's top ends and its face begins. */
export const FACE_TOP = 0.24;
const RIM = 0.2;

function shadow(pen: Pen, fromX: number, fromY: number, toX: number, toY: number, strength: number): void {
  const fade = pen.createLinearGradient(fromX, fromY, toX, toY);
  fade.addColorStop(0, `rgb(6 4 14 / ${strength})`);
  fade.addColorStop(1, "rgb(6 4 14 / 0)");
  pen.fillStyle = fade;
  pen.fillRect(0, 0, 1, 1);
}

/** Calls back with points along each of the given sides. */
function along(sides: number, count: number, visit: (x: number, y: number) => void): void {
  for (let i = 0; i < count; i++) {
    const share = (i + 0.5) / count;
    if (sides & Side.north) visit(share, 0);
    if (sides & Side.south) visit(share, 1);
    if (sides & Side.west) visit(0, share);
    if (sides & Side.east) visit(1, share);
  }
}

/** Ragged edges for a pit. */
export function banks(pen: Pen, shores: number, color: string, roll: Brush["roll"]): void {
  along(shores, 5, (x, y) => {
    const [wide, tall] = [roll(0.09, 0.17), roll(0.07, 0.15)];
    blob(pen, "#0009", x, y + 0.02, wide + 0.02, tall + 0.02);
    blob(pen, color, x, y, wide, tall);
  });
}

export function shadeFloor({ pen, palette, sides, roll }: Brush): void {
  if (sides & Side.north) shadow(pen, 0, 0, 0, 0.6, 0.65);
  if (sides & Side.west) shadow(pen, 0, 0, 0.4, 0, 0.55);
  if (sides & Side.east) shadow(pen, 1, 0, 0.6, 0, 0.55);
  if (sides & Side.south) shadow(pen, 0, 1, 0, 0.8, 0.4);
  if (palette.built) return;
  // Fallen rock hides the straight edge of a cave's cells.
  along(sides, 3, (x, y) => {
    const size = roll(0.06, 0.17);
    blob(pen, stone(palette, 14), x, y + 0.02, size + 0.035, size + 0.02);
    blob(pen, stone(palette, roll(40, 52)), x, y, size + 0.01, size - 0.01);
    blob(pen, "#fff2", x, y - size * 0.35, size * 0.7, size * 0.45);
  });
}

/** Seen from above and a little from the south, so a wall with open ground below it shows its face. */
export function paintWall({ pen, palette, sides, roll }: Brush): void {
  const foot = sides & Side.south ? FACE_TOP : 1;
  if (foot < 1) {
    shadow(pen, 0, 1, 0, 0.55, 0.5);
    shadow(pen, 0, FACE_TOP, 0, FACE_TOP + 0.16, 0.5);
    if (sides & Side.west) shadow(pen, 0, 0, 0.14, 0, 0.7);
    if (sides & Side.east) shadow(pen, 1, 0, 0.86, 0, 0.7);
  }
  box(pen, stone(palette, 15), 0, 0, 1, foot);
  for (let i = 0; i < 6 && foot === 1; i++)
    blob(pen, stone(palette, roll(12, 20)), roll(0.15, 0.85), roll(0.15, 0.85), roll(0.08, 0.15), roll(0.05, 0.1));
  const rim = (x: number, y: number, width: number, height: number): void => {
    const pieces = Math.max(width, height) > 0.5 ? (palette.built ? 2 : 3) : 1;
    const [w, h] = width > height ? [width / pieces, height] : [width, height / pieces];
    for (let i = 0; i < pieces; i++) {
      const [left, top] = width > height ? [x + i * w, y] : [x, y + i * h];
      const [grown, round] = palette.built ? [0, 0.03] : [roll(0, 0.09), 0.14];
      const [growX, growY] = width > height ? [0, grown] : [grown, 0];
      const tone = roll(60, 72) - (palette.built ? 0 : 8);
      for (const [color, inset, lift] of [
        [stone(palette, 9), -0.022, 0],
        [stone(palette, tone - 18), 0.012, 0],
        [stone(palette, tone), 0.012, 0.045],
      ] as const)
        box(
          pen,
          color,
          left - growX + inset,
          top - growY + inset,
          w + 2 * (growX - inset),
          h + 2 * (growY - inset) - lift,
          round,
        );
    }
  };
  for (const [x, beside, above, below] of [
    [0, Side.west, Side.northWest, Side.southWest],
    [1 - RIM, Side.east, Side.northEast, Side.southEast],
  ]) {
    // The rim goes on round a corner that only touches the open ground.
    if (sides & beside || (sides & below && foot === 1)) rim(x, 0, RIM, foot);
    else if (sides & above) rim(x, 0, RIM, RIM);
  }
  if (sides & Side.north || foot < 1) rim(0, 0, 1, FACE_TOP);
}
