// Chests, braziers and traps are part of the ground. While they are perceived they are drawn again as figures are, so that
// what matters stands out from what only decorates.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BRAZIER, CHEST, TRAP } from "./figures/furniture.ts";
import type { Figure } from "./figures/parts.ts";
import { drawCostume, stillOf } from "./figures/wardrobe.ts";
import type { Scenery } from "./scenery.ts";
import { drawFlame } from "./sprites.ts";

const FURNISHINGS: Record<number, [Figure, flag: string]> = {
  [Terrain.trap]: [TRAP, ""],
  [Terrain.chest]: [CHEST, ""],
  [Terrain.brazier]: [BRAZIER, ""],
  [Terrain.litBrazier]: [BRAZIER, "lit"],
  [Terrain.smoulderingBrazier]: [BRAZIER, "smouldering"],
};

export function drawFurnishings({ pen, camera, glow, percept, time }: Scenery): void {
  percept.cells.forEach((x, y) => {
    const furnishing = FURNISHINGS[percept.memory.terrainAt(x, y)];
    if (!furnishing || !camera.shows({ x, y })) return;
    drawCostume(pen, stillOf(furnishing[0], camera.cell, [furnishing[1]], glow.colorAt(x, y)), x, y + 0.4);
    if (furnishing[1] === "lit") drawFlame(pen, "#ff8a2a", x, y - 0.12, 0.75, time);
  });
}
