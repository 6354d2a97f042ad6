import { LOOKS, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { type Cells, xOf, yOf } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Floor, Hero } from "../game/world.ts";

/** Enough for any generated floor. A host's huge map is shown round the hero. */
const REVEALED_CELLS = 128;

/**
 * Makes `next` the perceived cells, writes them into memory as they look, and notes which were news.
 * Unless `afresh`, terrain has not changed, so cells that were perceived already need no second look.
 */
export function perceiveTerrain(
  { cells, memory }: Percept,
  next: Cells,
  { plan, stage }: Floor,
  hero: Hero,
  afresh: boolean,
): void {
  const origin = plan.arrival.y * plan.width + plan.arrival.x;
  const { keys, count } = next;
  const oldKeys = cells.keys;
  const oldCount = afresh ? 0 : cells.count;
  cells.newsCount = 0;
  for (let i = 0, old = 0; i < count; i++) {
    const key = keys[i];
    while (old < oldCount && oldKeys[old] < key) old++;
    if (old < oldCount && oldKeys[old] === key) {
      old++;
      continue;
    }
    const cell = origin + yOf(key) * plan.width + xOf(key);
    let look = LOOKS[stage.terrain[cell]];
    // A chest is open only to those whom it has paid.
    if (look === Terrain.chest && hero.looted.includes(cell)) look = Terrain.openChest;
    if (memory.learn(xOf(key), yOf(key), look)) cells.news[cells.newsCount++] = i;
  }
  cells.copy(next);
  cells.version++;
}

/** The whole floor, for the end screen. Only once the run is over, when it has nothing left to hide. */
export function revealFloor({ plan, stage }: Floor, hero: Hero): Memory {
  const memory = new Memory();
  for (let y = Math.max(0, hero.y - REVEALED_CELLS); y < Math.min(plan.height, hero.y + REVEALED_CELLS); y++) {
    for (let x = Math.max(0, hero.x - REVEALED_CELLS); x < Math.min(plan.width, hero.x + REVEALED_CELLS); x++) {
      const terrain = stage.terrainAt(x, y);
      const truth =
        terrain === Terrain.secretDoor ? Terrain.door : terrain === Terrain.hiddenTrap ? Terrain.trap : LOOKS[terrain];
      memory.learn(x - plan.arrival.x, y - plan.arrival.y, truth);
    }
  }
  return memory;
}
