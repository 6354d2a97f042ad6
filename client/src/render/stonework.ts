// Floors and walls, each painted into a square from 0 to 1.
import { type Palette, stone } from "./palette.ts";
import { blob, box, line, type Pen, shape } from "./pen.ts";

/** Which neighbours matter to a tile's look. */
export const Side = { north: 1, east: 2, south: 4, west: 8 } as const;

export interface Brush {
  pen: Pen;
  palette: Palette;
  /** For a wall, the sides that are known to be open; for anything else, those that are wall. */
  sides: number;
  /** Whether the cell above has the same terrain. */
  continues: boolean;
  variant: number;
  roll(least?: number, most?: number): number;
}

const FLAGSTONES = [
  [0, 0, 1, 1],
  [0, 0, 1, 0.5, 0, 0.5, 1, 0.5],
  [0, 0, 0.5, 1, 0.5, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5],
  [0, 0, 0.6, 0.5, 0.6, 0, 0.4, 0.5, 0, 0.5, 1, 0.5],
];

function shadow(pen: Pen, fromX: number, fromY: number, toX: number, toY: number, strength: number): void {
  const fade = pen.createLinearGradient(fromX, fromY, toX, toY);
  fade.addColorStop(0, `rgb(0 0 0 / ${strength})`);
  fade.addColorStop(1, "transparent");
  pen.fillStyle = fade;
  pen.fillRect(0, 0, 1, 1);
}

export function paintFloor({ pen, palette, sides, variant, roll }: Brush): void {
  box(pen, stone(palette, palette.built ? 25 : 44), 0, 0, 1, 1);
  if (palette.built) {
    const flags = FLAGSTONES[variant % FLAGSTONES.length];
    for (let i = 0; i < flags.length; i += 4) {
      const [x, y, width, height] = flags.slice(i, i + 4);
      const lightness = roll(41, 54);
      box(pen, stone(palette, lightness + 6), x + 0.015, y + 0.015, width - 0.03, height - 0.03, 0.05);
      box(pen, stone(palette, lightness, roll(-10, 10)), x + 0.025, y + 0.04, width - 0.04, height - 0.055, 0.05);
    }
    if (variant % 5 === 0)
      line(
        pen,
        stone(palette, 28),
        0.018,
        roll(0.1, 0.4),
        0.08,
        roll(0.3, 0.6),
        roll(0.25, 0.4),
        roll(0.3, 0.7),
        roll(0.45, 0.7),
      );
  } else {
    for (let i = 0; i < 7; i++)
      blob(
        pen,
        stone(palette, roll(36, 53), roll(-14, 14)),
        roll(0.2, 0.8),
        roll(0.15, 0.85),
        roll(0.1, 0.22),
        roll(0.06, 0.14),
      );
    for (let i = 0; i < variant % 3; i++) {
      const [x, y, size] = [roll(0.15, 0.85), roll(0.15, 0.85), roll(0.04, 0.08)];
      blob(pen, stone(palette, 26), x + 0.01, y + 0.025, size * 1.3, size);
      blob(pen, stone(palette, 62), x, y, size * 1.2, size * 0.85);
    }
  }
  for (let i = 0; i < 14; i++) blob(pen, i % 2 ? "#0002" : "#fff2", roll(), roll(), roll(0.008, 0.02));
  if (sides & Side.north) shadow(pen, 0, 0, 0, 0.42, 0.55);
  if (sides & Side.west) shadow(pen, 0, 0, 0.25, 0, 0.4);
  if (sides & Side.east) shadow(pen, 1, 0, 0.75, 0, 0.4);
}

/** Seen from above and a little from the south, so a wall with open ground below it shows its face. */
export function paintWall({ pen, palette, sides, roll }: Brush): void {
  const faceTop = sides & Side.south ? 0.3 : 1;
  box(pen, stone(palette, 27), 0, 0, 1, 1);
  for (let i = 0; i < 6; i++)
    blob(pen, stone(palette, roll(23, 32)), roll(0.15, 0.85), roll(0.15, 0.85), roll(0.08, 0.15), roll(0.05, 0.1));
  const rim = (x: number, y: number, width: number, height: number): void => {
    box(pen, stone(palette, 14), x - 0.025, y - 0.025, width + 0.05, height + 0.05);
    const pieces = Math.max(width, height) > 0.5 ? 3 : 1;
    for (let i = 0; i < pieces; i++) {
      const [w, h] = width > height ? [width / pieces, height] : [width, height / pieces];
      box(
        pen,
        stone(palette, roll(78, 90)),
        x + (width > height ? i * w : 0) + 0.008,
        y + (width > height ? 0 : i * h) + 0.008,
        w - 0.016,
        h - 0.016,
        palette.built ? 0.03 : 0.1,
      );
    }
  };
  if (sides & Side.west) rim(0, 0, 0.22, faceTop);
  if (sides & Side.east) rim(0.78, 0, 0.22, faceTop);
  if (sides & Side.north) rim(0, 0, 1, 0.22);
  if (faceTop === 1) return;
  box(pen, stone(palette, 26), 0, faceTop, 1, 1);
  if (palette.built) {
    for (let course = 0; course < 3; course++) {
      for (let x = course % 2 ? -0.25 : 0; x < 1; x += 0.5)
        box(
          pen,
          stone(palette, roll(74, 84) - course * 8, roll(-8, 8)),
          x + 0.015,
          faceTop + course * 0.233 + 0.02,
          0.47,
          0.2,
          0.025,
        );
    }
  } else {
    for (let x = -0.1; x < 1; x += 0.22) {
      shape(
        pen,
        stone(palette, roll(56, 80), roll(-10, 10)),
        x,
        faceTop,
        x + 0.25,
        faceTop,
        x + roll(0.22, 0.3),
        roll(0.55, 0.75),
        x + 0.2,
        roll(0.94, 1),
        x + 0.03,
        1,
        x + roll(-0.02, 0.05),
        0.7,
      );
    }
  }
  shadow(pen, 0, 1, 0, 0.7, 0.35);
  rim(0, faceTop - 0.2, 1, 0.2);
}
