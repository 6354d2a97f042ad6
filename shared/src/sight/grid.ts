// Opacity is kept twice, by row and by column, so that a scan in any direction reads along a word.
//
//   bits:   [ row 0 | row 1 | … | column 0 | column 1 | … ]
//   a line: [ 32 ones | cell 0, cell 1, … from the low bit up | ones, 33 or more ]
//
// The ones stand for the solid outside, and let a 32-bit window start anywhere from -32 to the line's end.
import { checkCell, isInside, refuse } from "./arguments.ts";

const LARGEST_SIDE = 16384;

/** @internal How many of the latest changes a grid remembers for its light maps. */
export const CHANGES_KEPT = 64;

function checkSide(name: string, side: number): number {
  if (Number.isInteger(side) && side >= 1 && side <= LARGEST_SIDE) return side;
  return refuse(name, `a whole number from 1 to ${LARGEST_SIDE}`, side);
}

/** Which cells of a rectangle stop sight. Everything outside it does. */
export class Grid {
  readonly width: number;
  readonly height: number;
  /** @internal */ readonly bits: Int32Array;
  /** @internal */ readonly rowWords: number;
  /** @internal */ readonly columnWords: number;
  /** @internal */ readonly firstColumn: number;
  /** @internal A ring of `y << 16 | x`, indexed by the change's number. */
  readonly changes: Int32Array = new Int32Array(CHANGES_KEPT);
  /** @internal */ changeCount = 0;

  private constructor(width: number, height: number) {
    this.width = checkSide("width", width);
    this.height = checkSide("height", height);
    this.rowWords = (width >> 5) + 3;
    this.columnWords = (height >> 5) + 3;
    this.firstColumn = height * this.rowWords;
    this.bits = new Int32Array(this.firstColumn + width * this.columnWords).fill(-1);
  }

  static from(width: number, height: number, isOpaque: (x: number, y: number) => boolean): Grid {
    if (typeof isOpaque !== "function") refuse("isOpaque", "a function", isOpaque);
    const grid = new Grid(width, height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) if (!isOpaque(x, y)) grid.flip(x, y);
    }
    return grid;
  }

  /** For the cell that holds the point. */
  isOpaque(x: number, y: number): boolean {
    if (!isInside(this, x, y)) return true;
    return (this.bits[(y | 0) * this.rowWords + 1 + (x >> 5)] & (1 << x)) !== 0;
  }

  setOpaque(x: number, y: number, opaque: boolean): void {
    checkCell("cell", this, x, y);
    if (this.isOpaque(x, y) === Boolean(opaque)) return;
    this.flip(x, y);
    this.changes[this.changeCount++ % CHANGES_KEPT] = (y << 16) | x;
  }

  /** @internal */
  clone(): Grid {
    const copy = new Grid(this.width, this.height);
    copy.bits.set(this.bits);
    return copy;
  }

  private flip(x: number, y: number): void {
    this.bits[y * this.rowWords + 1 + (x >> 5)] ^= 1 << x;
    this.bits[this.firstColumn + x * this.columnWords + 1 + (y >> 5)] ^= 1 << y;
  }
}

/** @internal */
export function checkGrid(grid: Grid): Grid {
  return grid instanceof Grid ? grid : refuse("grid", "a Grid", grid);
}
