// Everything that stands on a floor, painted into a square from 0 to 1.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BARS, BRAZIER, CHEST, CRYSTAL, DOOR, SIDE_DOOR, STAIRS, TRAP } from "./figures/furniture.ts";
import type { Figure } from "./figures/parts.ts";
import { drawCostume, stillOf } from "./figures/wardrobe.ts";
import { stone } from "./palette.ts";
import { arc, blob, box, line, shape, TURN } from "./pen.ts";
import { drawPuff } from "./sprites.ts";
import { type Brush, isPillar, paintPillar, paintWall, Side, shadeFloor, tracePit } from "./stonework.ts";

function door(brush: Brush, open: boolean): void {
  const { sides } = brush;
  // In a wall that runs north to south, it is seen edge on.
  const isEdgeOn = sides & (Side.north | Side.south) && !(sides & (Side.east | Side.west));
  furniture(isEdgeOn ? SIDE_DOOR : DOOR, open ? "open" : "", false)(brush);
}

function furniture(figure: Figure, flag = "", shaded = true): (brush: Brush) => void {
  return ({ pen }) => {
    if (shaded) blob(pen, "#0007", 0.5, 0.87, 0.45, 0.12);
    pen.translate(0.5, 0.9);
    drawCostume(pen, stillOf(figure, pen.canvas.width, [flag]));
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
  [Terrain.bars]: furniture(BARS, "", false),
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
  [Terrain.trap]: furniture(TRAP, "", false),
  [Terrain.stairs]: furniture(STAIRS, "", false),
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
    const [count, turn] = [Math.floor(roll(2, 5.5)), roll(0, TURN)];
    const caps = Array.from({ length: count }, (_, i) => [
      0.5 + Math.cos(turn + i * 2.4) * 0.13 * Math.sqrt(i + 0.5),
      0.46 + Math.sin(turn + i * 2.4) * 0.15 * Math.sqrt(i + 0.5),
      roll(0.16, 0.25) / (1 + i * 0.45),
    ]);
    for (const [x, y, size] of caps.sort((a, b) => a[1] - b[1])) {
      blob(pen, "#0005", x, y + size * 1.1, size, size * 0.35);
      line(pen, "#1a2420", size * 0.45 + 0.04, x, y, x, y + size * 1.15);
      line(pen, "#c8d5cc", size * 0.45, x, y, x, y + size * 1.1);
      blob(pen, "#1a2420", x, y - size * 0.1, size + 0.025, size * 0.6 + 0.025);
      blob(pen, "#b8c8c4", x, y - size * 0.1, size, size * 0.6);
      blob(pen, "#fff", x - size * 0.1, y - size * 0.25, size * 0.82, size * 0.42);
    }
  },
  [Terrain.lava]: pit("#ff8a24", "#1c0a08", ({ pen, roll }) => {
    drawPuff(pen, "#fff0a0", roll(0.4, 0.6), roll(0.4, 0.6), 0.42);
    for (let i = 0; i < 3; i++) drawPuff(pen, "#a02408", roll(0.25, 0.75), roll(0.2, 0.8), 0.26, roll(0.1, 0.2));
    arc(pen, "#ffe8a0", 0.025, roll(0.25, 0.75), roll(0.25, 0.75), roll(0.03, 0.08));
  }),
};

/** Whatever lies over a cell's stone. */
export function paintTile(terrain: number, brush: Brush): void {
  if (terrain === Terrain.wall) (isPillar(brush.sides) ? paintPillar : paintWall)(brush);
  else shadeFloor(brush);
  PAINTERS[terrain]?.(brush);
}
