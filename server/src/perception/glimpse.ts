import { LightWindow, WINDOW_ROWS } from "@lanternfall/shared/light/light-window.ts";
import { Cells, keyOf, shadeOf } from "@lanternfall/shared/protocol/cells.ts";
import { SIGHT_CELLS } from "@lanternfall/shared/protocol/steps.ts";
import { lowestBit, NARROW_DEPTH } from "@lanternfall/shared/sight/field.ts";
import type { Stage } from "../game/stage.ts";
import type { Floor, Hero } from "../game/world.ts";

const MOST_CELLS = (2 * SIGHT_CELLS + 1) ** 2;
const window = new LightWindow();

/** The cells that one hero perceives, worked out again only after a move, a change of terrain, or a change of light in view. */
export class Glimpse {
  readonly cells = new Cells();
  /** The perceived cells as bits, and the box round the field of view, all from the window's corner. */
  private readonly rows = new Int32Array(WINDOW_ROWS);
  private firstColumn = 0;
  private lastColumn = 0;
  private firstRow = 0;
  private lastRow = 0;
  private left = 0;
  private top = 0;
  private stage: Stage | undefined;
  private terrainVersion = 0;

  /** Makes the next `refresh` look afresh. */
  blink(): void {
    this.stage = undefined;
  }

  /** By the floor's own coordinates. */
  has(x: number, y: number): boolean {
    const column = x - this.left;
    const row = y - this.top;
    return column >>> 0 < WINDOW_ROWS && row >>> 0 < WINDOW_ROWS && (this.rows[row] & (1 << column)) !== 0;
  }

  /** Must be called on every tick, or `blink` in its place, since the stage lists one tick's changes only. */
  refresh({ stage, plan }: Floor, hero: Hero): void {
    const left = hero.x - NARROW_DEPTH;
    const top = hero.y - NARROW_DEPTH;
    if (
      stage === this.stage &&
      left === this.left &&
      top === this.top &&
      stage.terrainVersion === this.terrainVersion &&
      !this.isRelit(stage)
    )
      return;
    this.stage = stage;
    this.left = left;
    this.top = top;
    this.terrainVersion = stage.terrainVersion;
    const { view, rows, lights } = stage.perceptionOf(hero).fill(window);
    const { cells } = this;
    cells.reserve(MOST_CELLS);
    const { keys, shades } = cells;
    let count = 0;
    let columns = 0;
    this.firstRow = -1;
    for (let row = 0; row < WINDOW_ROWS; row++) {
      this.rows[row] = rows[row];
      if (view[row] === 0) continue;
      if (this.firstRow < 0) this.firstRow = row;
      this.lastRow = row;
      columns |= view[row];
      const firstKey = keyOf(left - plan.arrival.x, top + row - plan.arrival.y);
      for (let bits = rows[row]; bits !== 0; bits &= bits - 1, count++) {
        const column = lowestBit(bits);
        keys[count] = firstKey + column;
        shades[count] = shadeOf(lights[(row << 5) + column]);
      }
    }
    this.firstColumn = lowestBit(columns);
    this.lastColumn = 31 - Math.clz32(columns);
    cells.count = count;
    cells.version++;
  }

  private isRelit({ relit, relitEnd }: Stage): boolean {
    const { left, top } = this;
    for (let i = 0; i < relitEnd; i += 4) {
      if (
        relit[i] <= left + this.lastColumn &&
        relit[i + 2] >= left + this.firstColumn &&
        relit[i + 1] <= top + this.lastRow &&
        relit[i + 3] >= top + this.firstRow
      )
        return true;
    }
    return false;
  }
}

/** The glimpses that one player sees through: one hero's, or with shared sight all. */
export class Eyes {
  private readonly glimpses: Glimpse[] = [];
  private readonly versions: number[] = [];
  private count = 0;
  private listed = 0;
  private changed = false;

  /** Call for each glimpse, then `settle`. */
  add(glimpse: Glimpse): void {
    this.changed ||= this.glimpses[this.listed] !== glimpse || this.versions[this.listed] !== glimpse.cells.version;
    this.glimpses[this.listed] = glimpse;
    this.versions[this.listed++] = glimpse.cells.version;
  }

  /** Returns whether they may show anything other than they did. */
  settle(): boolean {
    const changed = this.changed || this.listed !== this.count;
    this.count = this.listed;
    this.listed = 0;
    this.changed = false;
    return changed;
  }

  has(x: number, y: number): boolean {
    for (let i = 0; i < this.count; i++) if (this.glimpses[i].has(x, y)) return true;
    return false;
  }

  /** Good until the next call. */
  cells(): Cells {
    if (this.count === 1) return this.glimpses[0].cells;
    union.count = 0;
    for (let i = 0; i < this.count; i++) unite(union, this.glimpses[i].cells);
    return union;
  }
}

const union = new Cells();
const merged = new Cells();

/** Adds `more` to `cells`. A wall that two heroes see in different light takes the higher shade. */
function unite(cells: Cells, more: Cells): void {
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
