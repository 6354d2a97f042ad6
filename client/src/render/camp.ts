// The party's things, strewn round the first arrival while it is a camp.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BONE, limb, mark, oval, solid, still } from "./figures/parts.ts";
import { drawCostume, stillOf } from "./figures/wardrobe.ts";
import type { Scenery } from "./scenery.ts";

export const CAMP_CELLS = 4;

const bedroll = (color: string): ReturnType<typeof still> =>
  still(
    60,
    solid("#8a7a60", "M-74 -4L-66 52 68 54 76 -6Z"),
    mark("#5c5040", "M-70 4L-78 4M-69 18L-77 19M-67 32L-76 34M-66 46L-74 48", 3),
    solid(color, "M-26 -8Q-34 24 -22 56Q20 62 70 52L80 20 72 -10Q20 0 -26 -8Z"),
    mark("#00000033", "M0 44Q20 24 12 6M40 48Q58 30 48 8", 3),
    solid("#c8bca0", "M-26 -8Q-34 24 -22 56L-8 56Q-20 24 -10 -7Z"),
    solid(BONE, "M-58 8Q-64 24 -56 42L-38 42Q-34 24 -40 8Z"),
  );
const HEARTH = still(
  44,
  mark("#1c1818", oval(0, 18, 34, 18)),
  limb("#4a3628", 7, "M-18 12L16 26M18 12L-14 26"),
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((i) =>
    solid("#a09ca4", oval(Math.round(34 * Math.cos(i * 0.785)), Math.round(18 + 19 * Math.sin(i * 0.785)), 9, 7)),
  ),
);
const THINGS = [
  [-2, -1, bedroll("#a8504a")],
  [2, -2, bedroll("#4a78a8")],
  [-1, 2, bedroll("#6a9058")],
  [2, 1, HEARTH],
] as const;

export function drawCamp({ pen, camera, percept }: Scenery): void {
  for (const [x, y, figure] of THINGS) {
    if ([-1, 0, 1].some((dx) => percept.memory.terrainAt(x + dx, y) !== Terrain.floor)) continue;
    drawCostume(pen, stillOf(figure, camera.cell), x, y + 0.25);
  }
}
