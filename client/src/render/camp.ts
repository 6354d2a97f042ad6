// The party's beds, laid round the first arrival while it is a camp.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BONE, mark, solid, still } from "./figures/parts.ts";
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
const THINGS = [
  [-2, -1, bedroll("#a8504a")],
  [2, -2, bedroll("#4a78a8")],
  [-1, 2, bedroll("#6a9058")],
] as const;

export function drawCamp({ pen, camera, percept }: Scenery): void {
  for (const [x, y, figure] of THINGS) {
    if ([-1, 0, 1].some((dx) => percept.memory.terrainAt(x + dx, y) !== Terrain.floor)) continue;
    drawCostume(pen, stillOf(figure, camera.cell), x, y + 0.25);
  }
}
