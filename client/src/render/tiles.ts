// Everything that stands on a floor, painted into a square from 0 to 1.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BRAZIER, CHEST, CRYSTAL } from "./figures/furniture.ts";
import type { Figure } from "./figures/parts.ts";
import { costumeOf, drawCostume, WHITE } from "./figures/wardrobe.ts";
import { stone } from "./palette.ts";
import { arc, blob, box, line, shape, TURN } from "./pen.ts";
import { type Brush, isPillar, paintPillar, paintWall, Side, shadeFloor, tracePit } from "./stonework.ts";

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

function furniture(figure: Figure, flag = ""): (brush: Brush) => void {
  return ({ pen }) => {
    blob(pen, "#0007", 0.5, 0.87, 0.45, 0.12);
    pen.translate(0.5, 0.9);
    const look = { act: "idle" as const, frame: 0, pitch: 0, cloth: "", flags: [flag] };
    drawCostume(pen, costumeOf(figure, look, WHITE, pen.canvas.width));
  };
}

function pit(color: string, lip: string, fill: (brush: Brush) => void): (brush: Brush) => void {
  return (brush) => {
    const { pen } = brush;
    tracePit(brush);
    Object.assign(pen, { strokeStyle: lip, lineWidth: 0.1, lineJoin: "round" }).stroke();
    pen.clip();
    box(pen, color, 0, 0, 1, 1);
    fill(brush);
  };
}

const PAINTERS: Record<number, (brush: Brush) => void> = {
  [Terrain.door]: (brush) => door(brush, false),
  [Terrain.openDoor]: (brush) => door(brush, true),
  [Terrain.brazier]: furniture(BRAZIER),
  [Terrain.litBrazier]: furniture(BRAZIER, "lit"),
  [Terrain.smoulderingBrazier]: furniture(BRAZIER, "smouldering"),
  [Terrain.chest]: furniture(CHEST),
  [Terrain.openChest]: furniture(CHEST, "open"),
  [Terrain.crystal]: furniture(CRYSTAL),
  [Terrain.bars]: ({ pen }) => {
    for (let x = 0.125; x < 1; x += 0.25)
      for (const [color, width] of [
        ["#15151b", 0.12],
        ["#c9cedb", 0.05],
      ] as const)
        line(pen, color, width, x, 0.04, x, 0.96);
    for (const y of [0.2, 0.76]) box(pen, IRON, 0, y, 1, 0.08);
  },
  [Terrain.chasm]: pit("#05060d", "#ffffff44", ({ pen, palette, shores, roll }) => {
    for (let x = 0; x < 1 && shores & Side.north; x += 0.2)
      shape(
        pen,
        stone(palette, roll(16, 28)),
        x,
        0,
        x + 0.21,
        0,
        x + 0.19,
        roll(0.35, 0.55),
        x + 0.05,
        roll(0.45, 0.8),
      );
  }),
  [Terrain.grass]: ({ pen, roll }) => {
    blob(pen, "#14240f88", 0.5, 0.68, 0.5, 0.32);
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
      const [x, y, size] = [
        0.28 + (i & 1) * 0.42 + roll(-0.08, 0.08),
        0.2 + i * 0.17 + roll(-0.04, 0.04),
        roll(0.06, 0.18),
      ];
      blob(pen, "#0005", x, y + size * 1.1, size, size * 0.35);
      line(pen, "#1a2420", size * 0.45 + 0.04, x, y, x, y + size * 1.15);
      line(pen, "#c8d5cc", size * 0.45, x, y, x, y + size * 1.1);
      blob(pen, "#1a2420", x, y - size * 0.1, size + 0.025, size * 0.6 + 0.025);
      blob(pen, "#b8c8c4", x, y - size * 0.1, size, size * 0.6);
      blob(pen, "#fff", x - size * 0.1, y - size * 0.25, size * 0.82, size * 0.42);
    }
  },
  [Terrain.lava]: pit("#ff9a2e", "#1c0a08", ({ pen, roll }) => {
    blob(pen, "#ffd878", roll(0.35, 0.65), roll(0.35, 0.65), 0.3, 0.2);
    // Plates of crust.
    for (let i = 0; i < 4; i++) {
      const [x, y, size] = [
        0.25 + (i & 1) * 0.5 + roll(-0.08, 0.08),
        0.25 + (i >> 1) * 0.5 + roll(-0.08, 0.08),
        roll(0.04, 0.2),
      ];
      const points = [0, 1, 2, 3, 4].flatMap((n) => [
        x + Math.cos(n * 1.26 + i) * size * roll(0.8, 1.2),
        y + Math.sin(n * 1.26 + i) * size * 0.8,
      ]);
      line(pen, "#d8480e", 0.08, ...points, ...points.slice(0, 4));
      shape(pen, "#58180c", ...points);
    }
  }),
};

/** Whatever lies over a cell's stone. */
export function paintTile(terrain: number, brush: Brush): void {
  if (terrain === Terrain.wall) (isPillar(brush.sides) ? paintPillar : paintWall)(brush);
  else shadeFloor(brush);
  PAINTERS[terrain]?.(brush);
}
