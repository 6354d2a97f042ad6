// What a stranger's map may cost. The host's own files have the readers' wider limits.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Floor } from "../finish.ts";

export const MAP_LIMITS = {
  sideCells: 512,
  floors: 20,
  /** Of all the floors together, which a running party keeps in memory. */
  cells: 4 * 512 * 512,
  /** Each of monsters, items and lights, on one floor. */
  things: 500,
  /** The squares round a floor's lights, added up. All of them may be cast on one tick. */
  litCells: 500_000,
  /** Monsters near a hero act on every tick, so it is a crowd of them that costs. */
  crowd: 100,
  crowdSideCells: 41,
  storedBytes: 512 << 10,
  /** Of all the pictures together. */
  pictureBytes: 4 << 20,
} as const;

/** Counts in the square that has each monster at its middle. */
function largestCrowd({ monsters }: Floor): number {
  const reach = MAP_LIMITS.crowdSideCells >> 1;
  const crowds = monsters.map(
    ({ x, y }) => monsters.filter((other) => Math.abs(other.x - x) <= reach && Math.abs(other.y - y) <= reach).length,
  );
  return Math.max(0, ...crowds);
}

/** Why playing this floor could make other parties' ticks late, if it could. */
export function excessOf(floor: Floor): string | undefined {
  const { things, litCells, crowd, crowdSideCells: side } = MAP_LIMITS;
  const fires = floor.terrain.reduce((count, cell) => count + Number(cell === Terrain.litBrazier), 0);
  const counts = { monsters: floor.monsters.length, items: floor.items.length, lights: floor.glows.length + fires };
  for (const [what, count] of Object.entries(counts))
    if (count > things) return `a floor has ${count} ${what}, and a dropped map can have ${things}`;
  if (floor.glows.reduce((sum, { radius }) => sum + (2 * radius + 1) ** 2, 0) > litCells)
    return `its ${floor.glows.length} lights reach too far for a dropped map. Use fewer, or shorten their range`;
  const largest = largestCrowd(floor);
  if (largest <= crowd) return undefined;
  return `${largest} monsters stand within ${side}x${side} cells, and a dropped map can have ${crowd} so close together`;
}
