import type { Field } from "./field.ts";
import type { Grid } from "./grid.ts";

/** A grid as one quadrant sees it: lines by depth from the eye, and cells by their offset across. */
export class Quadrant {
  index = 0;
  bits: Int32Array = new Int32Array(0);
  /** Where the eye's own line starts in `bits`, and how far on the next depth's does. */
  line = 0;
  lineStep = 0;
  /** The eye's bit within a line. */
  eyeBit = 0;
  /** The last depth and the outermost offsets that are inside the grid. */
  lastDepth = 0;
  least = 0;
  most = 0;

  face(grid: Grid, x: number, y: number, index: number, depths: number): this {
    const byRow = index < 2;
    const along = byRow ? y : x;
    const across = byRow ? x : y;
    const words = byRow ? grid.rowWords : grid.columnWords;
    this.index = index;
    this.bits = grid.bits;
    this.line = (byRow ? 0 : grid.firstColumn) + along * words;
    this.lineStep = index & 1 ? words : -words;
    this.eyeBit = across + 32;
    this.lastDepth = Math.min(depths, index & 1 ? (byRow ? grid.height : grid.width) - 1 - along : along);
    this.least = 0 - across;
    this.most = (byRow ? grid.width : grid.height) - 1 - across;
    return this;
  }

  isOpaque(depth: number, u: number): boolean {
    const bit = this.eyeBit + u;
    return (this.bits[this.line + depth * this.lineStep + (bit >> 5)] & (1 << bit)) !== 0;
  }

  /** Whether sight would pass between two walls to enter a cell off the axis. If `filled`, only a clear cell is shut. */
  isShut(depth: number, u: number, filled: boolean): boolean {
    return (
      this.isOpaque(depth - 1, u) && this.isOpaque(depth, u - Math.sign(u)) && !(filled && this.isOpaque(depth, u))
    );
  }

  /** The opacity of 32 cells from `u` on, with `u` in the low bit. */
  window(depth: number, u: number): number {
    const bit = (this.eyeBit + u) | 0;
    const at = (this.line + Math.imul(depth, this.lineStep) + (bit >> 5)) | 0;
    return (this.bits[at] >>> bit) | ((this.bits[at + 1] << 1) << ~bit);
  }
}

export type Scan = (grid: Grid, x: number, y: number, field: Field) => void;

const quadrant = new Quadrant();

export function byQuadrant(scan: (quadrant: Quadrant, field: Field) => void): Scan {
  return (grid, x, y, field) => {
    for (let index = 0; index < 4; index++) scan(quadrant.face(grid, x, y, index, field.depths), field);
  };
}
