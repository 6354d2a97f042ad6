// Chests, braziers, traps and stairs are part of the ground. While they are perceived they are drawn again as figures are, so that
// what matters stands out from what only decorates.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BRAZIER, CHEST, STAIRS, TRAP } from "./figures/furniture.ts";
import type { Figure } from "./figures/parts.ts";
import { drawCostume, stillOf } from "./figures/wardrobe.ts";
import type { Scenery } from "./scenery.ts";
import { drawFlame } from "./sprites.ts";

const FURNISHINGS: Record<number, [Figure, flag: string]> = {
  [Terrain.trap]: [TRAP, ""],
  [Terrain.stairs]: [STAIRS, ""],
  [Terrain.chest]: [CHEST, ""],
  [Terrain.brazier]: [BRAZIER, ""],
  [Terrain.litBrazier]: [BRAZIER, "lit"],
  [Terrain.smoulderingBrazier]: [BRAZIER, "smouldering"],
};

export function drawFurnishings({ pen, camera, glow, percept, time, lavish }: Scenery): void {
  percept.cells.forEach((x, y) => {
    const terrain = percept.memory.terrainAt(x, y);
    const furnishing = terrain > Terrain.floor && FURNISHINGS[terrain];
    if (!furnishing || !camera.shows({ x, y })) return;
    const [figure, flag] = furnishing;
    // One look, where there is no time to follow the light.
    drawCostume(pen, stillOf(figure, camera.cell, [flag], lavish ? glow.colorAt(x, y) : "#ddd"), x, y + 0.4);
    if (flag === "lit") drawFlame(pen, "#ff8a2a", x, y - 0.12, 0.75, time, lavish);
  });
}
