// The sum of the lights on each cell, unclamped so that taking a light away restores it exactly. It is one whole number
// in a double, which makes adding a light one addition:
//
//   [ 16 bits of red | 16 of green | 16 of blue ]
//
// A channel rests below 2¹⁵, which is 128 lights at their brightest. Beyond that, lots of 2¹⁴ are set aside.
//
// Cells are in upright strips 16 wide. Those round a light then share a few pages of memory; row by row, a wide grid
// would take a page for each row.

export const CHANNEL = 0x10000;
const LOT = 0x4000;

export function sumIndex(x: number, y: number, height: number): number {
  return ((Math.imul(x >> 4, height) + y) << 4) | (x & 15);
}

/** The light at an index as 0xRRGGBB. */
export function colorAt(totals: Float64Array, at: number): number {
  const sum = totals[at];
  return (capped((sum / 0x100000000) | 0) << 16) | (capped(sum >> 16) << 8) | capped(sum & 0xffff);
}

/** Without a branch, since which way it goes is as good as random from one cell to the next. */
function capped(sum: number): number {
  return (sum | ((255 - sum) >> 31)) & 255;
}

/** What one light added to the sums: to `cells[i]`, `shades[i]`, for each `i` below `count`. */
export class Share {
  cells: Int32Array = new Int32Array(0);
  shades: Float64Array = new Float64Array(0);
  count = 0;

  /** The first cast takes only what it needs, as many lights never move. A small one then takes the `most` it could. */
  reserve(count: number, most: number): void {
    const had = this.cells.length;
    const length = had === 0 ? count : most < 1024 ? most : count > had ? Math.min(most, 2 * count) : had;
    if (length <= had) return;
    this.cells = new Int32Array(length);
    this.shades = new Float64Array(length);
  }
}

export class Sums {
  readonly totals: Float64Array;
  /** How many lots are set aside, by `3 * index + channel`. */
  private readonly lots = new Map<number, number>();

  constructor(width: number, height: number) {
    this.totals = new Float64Array(Math.ceil(width / 16) * 16 * height);
  }

  add(share: Share): void {
    const { totals } = this;
    const { cells, shades, count } = share;
    let overflow = 0;
    for (let i = 0; i < count; i++) {
      const at = cells[i];
      const sum = totals[at] + shades[i];
      totals[at] = sum;
      overflow |= sum < 0x800000000000 ? sum : -1;
    }
    if (overflow & 0x80008000) this.settle(share);
  }

  takeBack(share: Share): void {
    const { totals } = this;
    const { cells, shades, count } = share;
    for (let i = 0; i < count; i++) totals[cells[i]] -= shades[i];
    if (this.lots.size > 0) this.settle(share);
  }

  /** Sets a lot aside from each channel that is about to overflow, and gives one back to each that runs low. */
  private settle({ cells, count }: Share): void {
    const { totals, lots } = this;
    for (let i = 0; i < count; i++) {
      for (let key = 3 * cells[i], unit = 1; unit <= CHANNEL * CHANNEL; key++, unit *= CHANNEL) {
        const sum = (totals[cells[i]] / unit) & 0xffff;
        const change = sum >= 2 * LOT ? 1 : sum < LOT / 2 && lots.has(key) ? -1 : 0;
        if (change === 0) continue;
        totals[cells[i]] -= change * LOT * unit;
        const kept = (lots.get(key) ?? 0) + change;
        if (kept > 0) lots.set(key, kept);
        else lots.delete(key);
      }
    }
  }
}
