// The edges of floors and walls, each painted into a square from 0 to 1, over a piece of a sheet of stone.
import { type Palette, stone } from "./palette.ts";
import { blob, box, line, type Pen, shape } from "./pen.ts";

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

/** Open on all four sides. */
export const isPillar = (sides: number): boolean => (sides & 15) === 15;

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

/** The outline of a pit within its cell: ragged along its shores, and cut across where two of them meet. */
export function tracePit({ pen, shores, roll }: Brush): void {
  const order = [Side.north, Side.east, Side.south, Side.west];
  pen.beginPath();
  for (const [index, side] of order.entries()) {
    const [before, after] = [shores & order[(index + 3) % 4], shores & order[(index + 1) % 4]];
    const cut = shores & side ? 0.34 : 0.07;
    const [from, to] = [before ? cut : -0.2, after ? 1 - cut : 1.2];
    for (let step = 0; step <= 4; step++) {
      const along = from + ((to - from) * step) / 4;
      const depth = shores & side ? (step % 4 ? roll(0.02, 0.14) : 0.07) : -0.2;
      const [x, y] = [
        [along, depth],
        [1 - depth, along],
        [1 - along, 1 - depth],
        [depth, 1 - along],
      ][index];
      pen.lineTo(x, y);
    }
  }
  pen.closePath();
}

/** Moves a coordinate so that something of this size is not cut off by the edge of the cell. */
const inside = (at: number, size: number): number => Math.max(size, Math.min(1 - size, at));

function boulder({ pen, palette, roll }: Brush, x: number, y: number, size: number, tone: number): void {
  const points = [0, 1, 2, 3, 4, 5].map((i) => [i + roll(-0.3, 0.3), size * roll(0.85, 1.2)]);
  for (const [color, grown, lift] of [
    [stone(palette, 9), 0.028, 0],
    [stone(palette, tone - 22), 0, 0],
    [stone(palette, tone), -size * 0.2, size * 0.2],
  ] as const)
    shape(
      pen,
      color,
      ...points.flatMap(([turn, far]) => [
        x + Math.cos(turn * 1.05) * (far + grown),
        y - lift + Math.sin(turn * 1.05) * (far + grown),
      ]),
    );
}

/** A wall that stands alone. */
export function paintPillar(brush: Brush): void {
  const { pen, palette } = brush;
  blob(pen, "#06040e99", 0.5, 0.74, 0.5, 0.26);
  if (!palette.built) {
    for (const [x, y, size] of [
      [0.5, 0.44, 0.38],
      [0.26, 0.74, 0.19],
      [0.72, 0.76, 0.2],
    ])
      boulder(brush, x, y, size, 76);
    return;
  }
  // A round column, broken off at the height of the walls.
  for (const grown of [0.04, 0]) {
    const tone = (lightness: number): string => stone(palette, grown ? 9 : lightness);
    blob(pen, tone(48), 0.5, 0.76, 0.45 + grown, 0.2 + grown);
    blob(pen, tone(66), 0.5, 0.72, 0.44 + grown, 0.18 + grown);
    box(pen, tone(40), 0.16 - grown, 0.22, 0.68 + 2 * grown, 0.48);
    for (const [i, lightness] of [62, 80, 70, 54, 38].entries())
      box(pen, tone(lightness), 0.165 + i * 0.137, 0.22, 0.12, 0.5 + 0.11 * Math.sin(((i + 0.5) * Math.PI) / 5), 0.05);
    blob(pen, tone(86), 0.5, 0.21, 0.39 + grown, 0.17 + grown);
  }
  line(pen, stone(palette, 50), 0.025, 0.3, 0.1, 0.46, 0.2, 0.44, 0.28, 0.6, 0.36);
}

export function shadeFloor(brush: Brush): void {
  const { pen, palette, sides, roll } = brush;
  if (sides & Side.north) shadow(pen, 0, 0, 0, 0.6, 0.65);
  if (sides & Side.west) shadow(pen, 0, 0, 0.45, 0, 0.7);
  if (sides & Side.east) shadow(pen, 1, 0, 0.55, 0, 0.7);
  if (sides & Side.south) shadow(pen, 0, 1, 0, 0.7, 0.6);
  // Round the corner of a wall, so that its shadow does not end in a step.
  for (const [corner, beside, x, y, tall] of [
    [Side.northWest, Side.north | Side.west, 0, 0, 0.6],
    [Side.northEast, Side.north | Side.east, 1, 0, 0.6],
    [Side.southWest, Side.south | Side.west, 0, 1, 0.3],
    [Side.southEast, Side.south | Side.east, 1, 1, 0.3],
  ]) {
    if (!(sides & corner) || sides & beside) continue;
    pen.save();
    pen.transform(0.45, 0, 0, tall, x, y);
    const fade = pen.createRadialGradient(0, 0, 0, 0, 0, 1);
    fade.addColorStop(0, "rgb(6 4 14 / 0.66)");
    fade.addColorStop(1, "rgb(6 4 14 / 0)");
    pen.fillStyle = fade;
    pen.fillRect(-1, -1, 2, 2);
    pen.restore();
  }
  if (palette.built) return;
  // Fallen rock hides the straight edge of a cave's cells.
  along(sides, 2, (x, y) => {
    const size = roll(0.04, 0.15);
    boulder(brush, inside(x + roll(-0.1, 0.1), size), inside(y + roll(-0.1, 0.1), size), size, roll(40, 54));
  });
  for (const [x, beside] of [
    [0.05, Side.west],
    [0.95, Side.east],
  ])
    for (const [y, end] of [
      [0.05, Side.north],
      [0.95, Side.south],
    ])
      if (sides & beside && sides & end) boulder(brush, inside(x, 0.19), inside(y, 0.19), roll(0.19, 0.24), 54);
}

/** Seen from above and a little from the south, so a wall with open ground below it shows its face. */
export function paintWall(brush: Brush): void {
  const { pen, palette, sides, roll } = brush;
  const foot = sides & Side.south ? FACE_TOP : 1;
  if (foot < 1) {
    shadow(pen, 0, 1, 0, 0.3, 0.62);
    box(pen, "#06040e", 0, 0.96, 1, 0.04);
    shadow(pen, 0, FACE_TOP, 0, FACE_TOP + 0.16, 0.5);
    if (sides & Side.west) shadow(pen, 0, 0, 0.12, 0, 1);
    if (sides & Side.east) shadow(pen, 1, 0, 0.88, 0, 1);
  }
  box(pen, stone(palette, 15), 0, 0, 1, foot);
  for (let i = 0; i < 6 && foot === 1; i++)
    blob(pen, stone(palette, roll(12, 20)), roll(0.15, 0.85), roll(0.15, 0.85), roll(0.08, 0.15), roll(0.05, 0.1));
  const rim = (x: number, y: number, width: number, height: number): void => {
    const pieces = Math.max(width, height) > 0.5 ? (palette.built ? 2 : 3) : 1;
    const [w, h] = width > height ? [width / pieces, height] : [width, height / pieces];
    for (let i = 0; i < pieces; i++) {
      const [left, top] = width > height ? [x + i * w, y] : [x, y + i * h];
      const tone = roll(76, 88);
      if (!palette.built) {
        const size = roll(0.15, 0.25);
        boulder(brush, inside(left + w / 2, size * 0.85), inside(top + h / 2, size * 0.8), size, tone - 12);
        continue;
      }
      for (const [color, inset, lift] of [
        [stone(palette, 9), -0.022, 0],
        [stone(palette, tone - 18), 0.012, 0],
        [stone(palette, tone), 0.012, 0.045],
      ] as const)
        box(pen, color, left + inset, top + inset, w - 2 * inset, h - 2 * inset - lift, 0.03);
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
