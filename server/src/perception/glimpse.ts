import { Cells, keyOf, shadeOf } from "@lanternfall/shared/protocol/cells.ts";
import { SIGHT_CELLS } from "@lanternfall/shared/protocol/steps.ts";
import type { Stage } from "../game/stage.ts";
import type { Floor, Hero } from "../game/world.ts";

const SIDE = 2 * SIGHT_CELLS + 1;

// The perceived cells are gathered in a window round the eye, a word of bits for each row, and read out in order.
const rows = new Int32Array(SIDE);
const shades = new Uint16Array(SIDE * 32);
let left = 0;
let top = 0;
let gathered = 0;

function gather(x: number, y: number, light: number): void {
  rows[y - top] |= 1 << (x - left);
  shades[((y - top) << 5) + x - left] = shadeOf(light);
  gathered++;
}

/** The cells that one hero perceives, worked out again only when something near has changed. */
export class Glimpse {
  readonly cells = new Cells();
  private stage: Stage | undefined;
  private x = 0;
  private y = 0;

  /** Makes the next `refresh` look afresh. */
  blink(): void {
    this.stage = undefined;
  }

  /** Must be called on every tick, or `blink` in its place, since the stage lists one tick's changes only. */
  refresh({ stage, plan }: Floor, hero: Hero): void {
    if (stage === this.stage && hero.x === this.x && hero.y === this.y && !this.isDisturbed(stage)) return;
    this.stage = stage;
    this.x = hero.x;
    this.y = hero.y;
    left = hero.x - SIGHT_CELLS;
    top = hero.y - SIGHT_CELLS;
    gathered = 0;
    stage.perceptionOf(hero).forEach(gather);

    const { cells } = this;
    cells.reserve(gathered);
    cells.count = gathered;
    cells.version++;
    for (let row = 0, i = 0; row < SIDE; row++) {
      const firstKey = keyOf(left - plan.arrival.x, top + row - plan.arrival.y);
      for (let bits = rows[row]; bits !== 0; bits &= bits - 1, i++) {
        const column = 31 - Math.clz32(bits & -bits);
        cells.keys[i] = firstKey + column;
        cells.shades[i] = shades[(row << 5) + column];
      }
      rows[row] = 0;
    }
  }

  private isDisturbed({ changed, changedEnd }: Stage): boolean {
    for (let i = 0; i < changedEnd; i += 3) {
      const range = SIGHT_CELLS + changed[i + 2];
      if (Math.abs(changed[i] - this.x) <= range && Math.abs(changed[i + 1] - this.y) <= range) return true;
    }
    return false;
  }
}

const merged = new Cells();

/** Adds `more` to `cells`. A wall that two heroes see in different light takes the higher shade. */
export function unite(cells: Cells, more: Cells): void {
  merged.reserve(cells.count + more.count);
  let count = 0;
  for (let a = 0, b = 0; a < cells.count || b < more.count; count++) {
    const keyA = a < cells.count ? cells.keys[a] : 0x7fffffff;
    const keyB = b < more.count ? more.keys[b] : 0x7fffffff;
    merged.keys[count] = Math.min(keyA, keyB);
    merged.shades[count] = Math.max(keyA <= keyB ? cells.shades[a++] : 0, keyB <= keyA ? more.shades[b++] : 0);
  }
  merged.count = count;
  cells.copy(merged);
}
