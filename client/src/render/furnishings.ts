// Chests, braziers, traps and stairs are part of the ground. While they are perceived they are drawn again as figures are, so that
// what matters stands out from what only decorates.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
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

const spots = new WeakMap<Percept["cells"], { x: number; y: number }[]>();

/** Looked for once in each view, and not on each frame. */
function spotsIn({ cells, memory }: Percept): { x: number; y: number }[] {
  const found = spots.get(cells) ?? [];
  if (!spots.has(cells)) cells.forEach((x, y) => void (FURNISHINGS[memory.terrainAt(x, y)] && found.push({ x, y })));
  spots.set(cells, found);
  return found;
}

export function drawFurnishings({ pen, camera, glow, percept, time, lavish }: Scenery): void {
  for (const spot of spotsIn(percept)) {
    const { x, y } = spot;
    const furnishing = FURNISHINGS[percept.memory.terrainAt(x, y)];
    if (!furnishing || !camera.shows(spot)) continue;
    const [figure, flag] = furnishing;
    // One look, where there is no time to follow the light.
    drawCostume(pen, stillOf(figure, camera.cell, [flag], lavish ? glow.colorAt(x, y) : "#ddd"), x, y + 0.4);
    if (flag === "lit") drawFlame(pen, "#ff8a2a", x, y - 0.12, 0.75, time, lavish);
  }
}
