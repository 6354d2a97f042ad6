import { LightWindow, WINDOW_ROWS } from "@lanternfall/shared/light/light-window.ts";
import { Cells, RUN_HEAD, shadeOf } from "@lanternfall/shared/protocol/cells.ts";
import { lowestBit } from "@lanternfall/shared/sight/bits.ts";
import { NARROW_DEPTH } from "@lanternfall/shared/sight/field.ts";
import { LIT_ABOVE } from "../content/lights.ts";
import type { Hero } from "../game/creatures.ts";
import type { Stage } from "../game/stage.ts";
import type { Floor } from "../game/world.ts";

/** Every other cell of a row as a run of its own. */
const LONGEST_ROW = 16 * (RUN_HEAD + 1);
const PERCEIVED = WINDOW_ROWS;
const STUDIED = 2 * WINDOW_ROWS;
const window = new LightWindow();

/** The cells that one hero perceives, worked out again only after a move, a change of terrain, or a change of light in view. */
export class Glimpse {
  /** The window's corner, and the box round the field of view from there. */
  left = 0;
  top = 0;
  firstRow = 0;
  lastRow = 0;
  private firstColumn = 0;
  private lastColumn = 0;
  private stage: Stage | undefined;
  private terrainVersion = 0;
  /** The rows of the field of view, of the perceived cells, and of the cells that `study` has given. */
  private readonly bits = new Int32Array(3 * WINDOW_ROWS);
  /** Whether the last `refresh` had anything to work out. */
  changed = false;
  readonly cells = new Cells();

  /** Makes the next `refresh` look afresh. */
  blink(): void {
    this.stage = undefined;
  }

  /** A row's perceived cells as bits, less those that it has given before and still has in its window. */
  study(row: number): number {
    const { bits } = this;
    const fresh = bits[PERCEIVED + row] & ~bits[STUDIED + row];
    bits[STUDIED + row] |= fresh;
    return fresh;
  }

  forgetStudied(): void {
    this.bits.fill(0, STUDIED);
  }

  /** By the floor's own coordinates. */
  has(x: number, y: number): boolean {
    const column = x - this.left;
    const row = y - this.top;
    if (row < this.firstRow || row > this.lastRow || column < this.firstColumn || column > this.lastColumn)
      return false;
    return (this.bits[PERCEIVED + row] & (1 << column)) !== 0;
  }

  /** Must be called on every tick, or `blink` in its place, since the stage lists one tick's changes only. */
  refresh(floor: Floor, hero: Hero): void {
    const { stage } = floor;
    const isSameView =
      stage === this.stage &&
      hero.x - NARROW_DEPTH === this.left &&
      hero.y - NARROW_DEPTH === this.top &&
      stage.terrainVersion === this.terrainVersion;
    if (!isSameView) this.look(stage, hero);
    this.changed = !isSameView || this.isRelit(stage);
    if (!this.changed) return;
    window.fill(this.bits, hero.x, hero.y, stage.lights, LIT_ABOVE);
    this.listCells(this.left - hero.origin.x, this.top - hero.origin.y);
  }

  private look(stage: Stage, hero: Hero): void {
    const { bits } = this;
    stage.fovOf(hero).field.rowsInto(bits);
    this.slideStudied(hero.x - NARROW_DEPTH - this.left, hero.y - NARROW_DEPTH - this.top);
    let rows = 0;
    let columns = 0;
    for (let row = 0; row < WINDOW_ROWS; row++) {
      rows |= Math.min(1, bits[row]) << row;
      columns |= bits[row];
    }
    this.stage = stage;
    this.terrainVersion = stage.terrainVersion;
    this.left = hero.x - NARROW_DEPTH;
    this.top = hero.y - NARROW_DEPTH;
    this.firstRow = lowestBit(rows);
    this.lastRow = 31 - Math.clz32(rows);
    this.firstColumn = lowestBit(columns);
    this.lastColumn = 31 - Math.clz32(columns);
  }

  private slideStudied(dx: number, dy: number): void {
    const { bits } = this;
    if (Math.abs(dx) > 1 || Math.abs(dy) > 1) this.forgetStudied();
    for (let i = 0; i < WINDOW_ROWS; i++) {
      const row = dy < 0 ? WINDOW_ROWS - 1 - i : i;
      const studied = row + dy >= 0 && row + dy < WINDOW_ROWS ? bits[STUDIED + row + dy] : 0;
      bits[STUDIED + row] = dx < 0 ? studied << 1 : studied >>> dx;
    }
  }

  private listCells(left: number, top: number): void {
    const { cells, bits } = this;
    const { rows, lights } = window;
    let end = 0;
    let count = 0;
    for (let row = this.firstRow; row <= this.lastRow; row++) {
      bits[PERCEIVED + row] = rows[row];
      cells.reserve(end + LONGEST_ROW);
      const { runs } = cells;
      for (let rest = rows[row]; rest !== 0; ) {
        // Adding a run's first bit carries through the run, to the bit just past it.
        const carried = (rest + (rest & -rest)) | 0;
        const first = lowestBit(rest);
        const past = lowestBit(carried);
        rest &= carried;
        runs[end++] = top + row;
        runs[end++] = left + first;
        runs[end++] = past - first;
        count += past - first;
        for (let column = first; column < past; column++) runs[end++] = shadeOf(lights[(row << 5) + column]);
      }
    }
    cells.end = end;
    cells.count = count;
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
