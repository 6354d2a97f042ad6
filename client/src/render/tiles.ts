// Everything that stands on a floor, painted into a square from 0 to 1.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { stone } from "./palette.ts";
import { arc, blob, box, line, shape, TURN } from "./pen.ts";
import { type Brush, paintFloor, paintWall, Side } from "./stonework.ts";

const IRON = "#4a4d59";
const BRASS = "#ffd970";

function door(brush: Brush, open: boolean): void {
  const { pen, sides, roll } = brush;
  // In a wall that runs north to south, it is seen edge on.
  if (sides & (Side.north | Side.south) && !(sides & (Side.east | Side.west))) {
    if (open) box(pen, "#c98a4b", 0.4, 0, 0.6, 0.16, 0.03);
    else
      for (const [color, x, width] of [
        ["#3b2412", 0.3, 0.4],
        ["#d6975a", 0.34, 0.32],
      ] as const)
        box(pen, color, x, 0, width, 1);
    for (const y of open ? [] : [0.2, 0.72]) box(pen, IRON, 0.28, y, 0.44, 0.09);
    return;
  }
  box(pen, "#3b2412", 0, 0.05, open ? 0.2 : 1, 0.92);
  for (let x = 0.03; x < (open ? 0.1 : 0.9); x += 0.19)
    box(pen, `hsl(29 58% ${roll(54, 63)}%)`, x, 0.08, 0.165, 0.86, 0.02);
  if (open) return;
  for (const y of [0.24, 0.7]) box(pen, IRON, 0, y, 1, 0.08);
  arc(pen, BRASS, 0.035, 0.74, 0.52, 0.06);
}

function brazier({ pen }: Brush, coals: string): void {
  blob(pen, "#0006", 0.5, 0.86, 0.34, 0.1);
  for (const foot of [0.24, 0.5, 0.76]) line(pen, "#33343d", 0.07, 0.5, 0.55, foot, 0.88);
  shape(pen, "#7d8090", 0.13, 0.42, 0.87, 0.42, 0.68, 0.68, 0.32, 0.68);
  blob(pen, "#c4c6d2", 0.5, 0.42, 0.38, 0.14);
  blob(pen, coals, 0.5, 0.42, 0.31, 0.1);
}

function chest({ pen }: Brush, open: boolean): void {
  blob(pen, "#0006", 0.5, 0.85, 0.44, 0.1);
  box(pen, "#2e1a0b", 0.09, open ? 0.1 : 0.22, 0.82, open ? 0.78 : 0.66, 0.09);
  box(pen, open ? "#6a4322" : "#e09a4e", 0.12, open ? 0.13 : 0.25, 0.76, 0.24, 0.07);
  box(pen, "#bd7733", 0.12, 0.53, 0.76, 0.32, 0.03);
  for (const x of [0.2, 0.72]) box(pen, open ? "#a88a45" : BRASS, x, open ? 0.53 : 0.25, 0.08, open ? 0.32 : 0.6);
  if (!open) box(pen, BRASS, 0.43, 0.43, 0.14, 0.18, 0.03);
}

const PAINTERS: Record<number, (brush: Brush) => void> = {
  [Terrain.door]: (brush) => door(brush, false),
  [Terrain.openDoor]: (brush) => door(brush, true),
  [Terrain.brazier]: (brush) => brazier(brush, "#1c1a1f"),
  [Terrain.litBrazier]: (brush) => brazier(brush, "#ffb347"),
  [Terrain.smoulderingBrazier]: (brush) => brazier(brush, "#8a4fd1"),
  [Terrain.chest]: (brush) => chest(brush, false),
  [Terrain.openChest]: (brush) => chest(brush, true),
  [Terrain.bars]: ({ pen }) => {
    for (let x = 0.125; x < 1; x += 0.25)
      for (const [color, width] of [
        ["#15151b", 0.12],
        ["#c9cedb", 0.05],
      ] as const)
        line(pen, color, width, x, 0.04, x, 0.96);
    for (const y of [0.2, 0.76]) box(pen, IRON, 0, y, 1, 0.08);
  },
  [Terrain.chasm]: ({ pen, palette, continues, roll }) => {
    box(pen, "#05060d", 0, 0, 1, 1);
    for (let x = 0; x < 1 && !continues; x += 0.2)
      shape(pen, stone(palette, roll(22, 38)), x, 0, x + 0.21, 0, x + 0.17, roll(0.2, 0.4), x + 0.08, roll(0.4, 0.75));
    for (let i = 0; i < 3; i++) blob(pen, "#2a3560", roll(), roll(), 0.015);
  },
  [Terrain.grass]: ({ pen, roll }) => {
    blob(pen, "#2c4a25aa", 0.5, 0.6, 0.5, 0.42);
    for (let i = 0; i < 26; i++) {
      const [x, y] = [roll(0.08, 0.92), 0.45 + i * 0.021];
      shape(
        pen,
        `hsl(${roll(75, 115)} 55% ${roll(38, 66)}%)`,
        x - 0.04,
        y,
        x + roll(-0.12, 0.12),
        y - roll(0.3, 0.45),
        x + 0.04,
        y,
      );
    }
  },
  [Terrain.trap]: ({ pen }) => {
    box(pen, "#4d1f1f", 0.1, 0.1, 0.8, 0.8, 0.06);
    for (const y of [0.42, 0.8])
      for (const x of [0.27, 0.5, 0.73]) shape(pen, "#f2f2f7", x - 0.07, y, x, y - 0.27, x + 0.07, y);
  },
  [Terrain.stairs]: ({ pen, palette }) => {
    box(pen, stone(palette, 92), 0, 0, 1, 1, 0.06);
    box(pen, "#000", 0.07, 0.07, 0.86, 0.86);
    for (let step = 0; step < 5; step++)
      box(pen, stone(palette, 88 - step * 17), 0.09 + step * 0.04, 0.77 - step * 0.165, 0.82 - step * 0.08, 0.135);
  },
  [Terrain.arrival]: ({ pen }) => {
    for (const radius of [0.44, 0.34]) arc(pen, "#eaf3ffcc", 0.03, 0.5, 0.5, radius);
    line(
      pen,
      "#eaf3ffcc",
      0.025,
      ...[0, 1, 2, 3, 4, 5].flatMap((i) => [
        0.5 + 0.34 * Math.sin((i * 2 * TURN) / 5),
        0.5 - 0.34 * Math.cos((i * 2 * TURN) / 5),
      ]),
    );
  },
  [Terrain.fungus]: ({ pen, roll }) => {
    for (let i = 0; i < 4; i++) {
      const [x, y, size] = [roll(0.18, 0.82), 0.3 + i * 0.17, roll(0.07, 0.15)];
      blob(pen, "#0005", x, y + size * 0.9, size, size * 0.35);
      line(pen, "#e8f5ec", size * 0.45, x, y, x, y + size);
      blob(pen, "#fff", x, y, size, size * 0.6);
    }
  },
  [Terrain.crystal]: ({ pen, roll }) => {
    blob(pen, "#0006", 0.5, 0.86, 0.38, 0.1);
    for (const [x, lean, tip] of [
      [0.3, -0.17, 0.33],
      [0.7, 0.17, 0.28],
      [0.5, roll(-0.05, 0.05), 0.02],
    ]) {
      shape(
        pen,
        "#b9b9d6",
        x - 0.1,
        0.88,
        x - 0.14 + lean,
        tip + 0.2,
        x + lean,
        tip,
        x + 0.14 + lean,
        tip + 0.2,
        x + 0.1,
        0.88,
      );
      shape(pen, "#fff", x - 0.1, 0.88, x - 0.14 + lean, tip + 0.2, x + lean, tip, x, 0.88);
    }
  },
  [Terrain.lava]: ({ pen, roll }) => {
    box(pen, "#ff8a2a", -0.04, -0.04, 1.08, 1.08, 0.3);
    for (let i = 0; i < 7; i++)
      blob(pen, i < 4 ? "#ffe08a" : "#7a2410", roll(0.2, 0.8), roll(0.2, 0.8), roll(0.07, 0.2), roll(0.04, 0.09));
  },
};

export function paintTile(terrain: number, brush: Brush): void {
  if (terrain === Terrain.wall) paintWall(brush);
  else paintFloor(brush);
  PAINTERS[terrain]?.(brush);
}
