import { LOOKS, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { lowestBit } from "@lanternfall/shared/sight/bits.ts";
import type { Hero } from "../game/creatures.ts";
import type { Floor } from "../game/world.ts";
import type { Sight } from "./eyes.ts";
import { Glimpse } from "./glimpse.ts";

/** Enough for any generated floor. A host's huge map is shown round the hero. */
const REVEALED_CELLS = 128;

/**
 * Writes the perceived cells into memory as they look, and notes which were news.
 * Unless `afresh`, neither terrain nor memory has changed, so a cell that was looked at lately needs no second look.
 */
export function perceiveTerrain(percept: Percept, sight: Sight, floor: Floor, hero: Hero, afresh: boolean): void {
  percept.cells = sight.cells;
  sight.cells.newsCount = 0;
  if (!(sight instanceof Glimpse)) {
    sight.cells.forEach((x, y) => void learn(percept, floor, hero, x, y));
    return;
  }
  if (afresh) sight.forgetStudied();
  const { origin } = hero;
  for (let row = sight.firstRow; row <= sight.lastRow; row++) {
    for (let rest = sight.study(row); rest !== 0; rest &= rest - 1)
      learn(percept, floor, hero, sight.left + lowestBit(rest) - origin.x, sight.top + row - origin.y);
  }
}

function learn({ cells, memory }: Percept, { plan, stage }: Floor, hero: Hero, x: number, y: number): void {
  const cell = (hero.origin.y + y) * plan.width + hero.origin.x + x;
  let look = LOOKS[stage.terrain[cell]];
  // A chest is open only to those whom it has paid.
  if (look === Terrain.chest && hero.looted.includes(cell)) look = Terrain.openChest;
  if (memory.learn(x, y, look)) cells.news[cells.newsCount++] = keyOf(x, y);
}

function everyRevealedCell({ plan }: Floor, hero: Hero, visit: (x: number, y: number) => void): void {
  for (let y = Math.max(0, hero.y - REVEALED_CELLS); y < Math.min(plan.height, hero.y + REVEALED_CELLS); y++) {
    for (let x = Math.max(0, hero.x - REVEALED_CELLS); x < Math.min(plan.width, hero.x + REVEALED_CELLS); x++)
      visit(x, y);
  }
}

/** The whole floor, for the end screen. Only once the run is over, and only if nobody else will ever play it. */
export function revealFloor(floor: Floor, hero: Hero): Memory {
  const { stage } = floor;
  const memory = new Memory();
  everyRevealedCell(floor, hero, (x, y) => {
    const terrain = stage.terrainAt(x, y);
    const truth =
      terrain === Terrain.secretDoor ? Terrain.door : terrain === Terrain.hiddenTrap ? Terrain.trap : LOOKS[terrain];
    memory.learn(x - hero.origin.x, y - hero.origin.y, truth);
  });
  return memory;
}

/** Whether a memory is one that `revealFloor` made. No hero sees all the rock of a floor. */
export function isRevealed(memory: Memory, floor: Floor, hero: Hero): boolean {
  const { origin } = hero;
  let isWhole = true;
  everyRevealedCell(floor, hero, (x, y) => {
    isWhole &&= memory.terrainAt(x - origin.x, y - origin.y) !== Terrain.unknown;
  });
  return isWhole;
}
