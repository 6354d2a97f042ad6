// The party's things, strewn round the first arrival while it is a camp.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BONE, IRON, LEATHER, limb, mark, oval, solid, still, WOOD } from "./figures/parts.ts";
import { costumeOf, drawCostume, WHITE } from "./figures/wardrobe.ts";
import type { Scenery } from "./scenery.ts";

export const CAMP_CELLS = 4;

const bedroll = (color: string): ReturnType<typeof still> =>
  still(
    44,
    solid("#8a7a60", "M-46 2L-42 38 44 38 47 2Z"),
    solid(color, "M-18 0L-16 40Q14 46 45 39L48 0Q14 -5 -18 0Z"),
    mark(BONE, "M-9 2L-8 39M36 2L34 39", 3),
    solid(BONE, oval(-33, 21, 9, 15)),
  );
const HEARTH = still(
  44,
  mark("#1c1818", oval(0, 18, 34, 18)),
  limb("#4a3628", 7, "M-18 12L16 26M18 12L-14 26"),
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((i) =>
    solid("#a09ca4", oval(Math.round(34 * Math.cos(i * 0.785)), Math.round(18 + 19 * Math.sin(i * 0.785)), 9, 7)),
  ),
);
const KIT = still(
  44,
  limb(WOOD, 4, "M-42 8L30 40"),
  solid(LEATHER, oval(-8, 18, 22, 14)),
  mark(IRON, "M-14 6L-16 31M2 6L0 31", 3),
  limb("#c8b888", 4, oval(30, 10, 11, 6)),
);
const THINGS = [
  [-2, -1, bedroll("#a8504a")],
  [2, -2, bedroll("#4a78a8")],
  [-1, 2, bedroll("#6a9058")],
  [2, 1, HEARTH],
  [-1, -2, KIT],
  [3, -1, KIT],
] as const;

export function drawCamp({ pen, camera, percept }: Scenery): void {
  for (const [x, y, figure] of THINGS) {
    if (percept.memory.terrainAt(x, y) !== Terrain.floor) continue;
    pen.translate(x, y + 0.25);
    drawCostume(pen, costumeOf(figure, { act: "idle", frame: 0, pitch: 0, cloth: "", flags: [] }, WHITE, camera.cell));
    camera.apply(pen);
  }
}
