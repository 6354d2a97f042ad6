// The symmetric scan for depths up to 15, where a line is one word and no slope needs dividing.
//
// A slope is the left edge of some cell, so it is named by that cell's depth and bit. A table gives, for each slope and
// later depth, the cells on the wedge's side of it. From `slope + 4 * d` on, where slope = (depth * 32 + bit) * 64:
//
//   [ as the low slope: cells walked | centres in the wedge | as the high slope: cells walked | centres in the wedge ]
//
// The numbers in the scan are written out, since a bundler turns a named constant into a variable that V8 must load.
import { bitSpan } from "./bits.ts";
import { NARROW_DEPTH as CENTRE, type Field } from "./field.ts";
import type { Grid } from "./grid.ts";
import { halfDown, halfUp } from "./wedges.ts";

/** Its first 256 slots are a stack of wedges as `low << 16 | high`. Wedges never overlap, so that is plenty. */
const TABLE = new Int32Array(16 * 32 * 64);

function tabulate(slope: number, rise: number, run: number): void {
  for (let d = 1; d <= CENTRE; d++) {
    TABLE[slope + 4 * d] = -1 << (CENTRE + halfUp(d, rise, run));
    TABLE[slope + 4 * d + 1] = -1 << (CENTRE + Math.ceil((d * rise) / run));
    TABLE[slope + 4 * d + 2] = ~(-2 << (CENTRE + halfDown(d, rise, run)));
    TABLE[slope + 4 * d + 3] = ~(-2 << (CENTRE + Math.floor((d * rise) / run)));
  }
}

// The quadrant's own edges stand where no cell does.
tabulate(256, -1, 1);
tabulate(320, 1, 1);
for (let d = 1; d <= CENTRE; d++) {
  for (let u = 1 - d; u <= d; u++) tabulate((d * 32 + CENTRE + u) * 64, 2 * u - 1, 2 * d);
}

export function scanSymmetricNarrow(grid: Grid, x: number, y: number, field: Field): void {
  const { depths } = field;
  const { rowWords, columnWords } = grid;
  const row = y * rowWords;
  const column = grid.firstColumn + x * columnWords;
  const inWidth = bitSpan(Math.max(0, CENTRE - x), Math.min(30, CENTRE + grid.width - 1 - x));
  const inHeight = bitSpan(Math.max(0, CENTRE - y), Math.min(30, CENTRE + grid.height - 1 - y));
  scan(grid.bits, row, -rowWords, x, inWidth, Math.min(depths, y), field, 0);
  scan(grid.bits, row, rowWords, x, inWidth, Math.min(depths, grid.height - 1 - y), field, 1);
  scan(grid.bits, column, -columnWords, y, inHeight, Math.min(depths, x), field, 2);
  scan(grid.bits, column, columnWords, y, inHeight, Math.min(depths, grid.width - 1 - x), field, 3);
}

function scan(
  bits: Int32Array,
  line: number,
  step: number,
  across: number,
  inGrid: number,
  last: number,
  field: Field,
  quadrant: number,
): void {
  const { seen, reachMasks } = field;
  const sealed = field.sealed === true;
  const table = TABLE;
  const lineStep = step | 0;
  const lastDepth = last | 0;
  const out = Math.imul(quadrant, field.lines);
  const start = (line + ((across + 17) >> 5)) | 0;
  const shift = (across + 17) & 31;
  // Up to the first wall, the whole of each line is seen.
  let d = 1;
  for (; d <= lastDepth; d++) {
    const at = (start + Math.imul(d, lineStep)) | 0;
    const walked = reachMasks[d] & inGrid;
    if (walked & ((bits[at] >>> shift) | ((bits[(at + 1) | 0] << 1) << ~shift))) break;
    seen[(out + d) | 0] = walked;
  }
  let deepest = d - 1;
  let low = 256 + (d << 2);
  let high = 322 + (d << 2);
  let pending = 0;
  while (d <= lastDepth) {
    const at = (start + Math.imul(d, lineStep)) | 0;
    const walls = (bits[at] >>> shift) | ((bits[(at + 1) | 0] << 1) << ~shift);
    let walked = table[low] & table[high] & reachMasks[d] & inGrid;
    if (sealed) {
      // `Quadrant.isShut`, for the whole line.
      const before = (bits[at - lineStep] >>> shift) | ((bits[at - lineStep + 1] << 1) << ~shift);
      const inward = ((walls << 1) & ~0xffff) | ((walls >> 1) & 0x7fff);
      walked &= ~(before & inward) | (field.filled ? walls : 0);
    }
    seen[(out + d) | 0] |= walked & (walls | (table[low | 1] & table[high | 1]));
    let clear = walked & ~walls;
    if (d < lastDepth && clear !== 0) {
      const edges = ((d << 11) + (d << 2) + 4 + (31 << 6)) | 0;
      d = (d + 1) | 0;
      low = (low + 4) | 0;
      high = (high + 4) | 0;
      if (clear === walked) continue;
      for (;;) {
        // Adding a run's first bit carries through the run, to the bit just past it.
        const first = clear & -clear;
        const carried = (clear + first) | 0;
        const past = carried & ~clear;
        // An end of the run that is a wall, and not the wedge's own, gives a new slope. Masks choose, as branches mispredict.
        low ^= (low ^ (edges - (Math.clz32(first) << 6))) & (-((first >> 1) & walked) >> 31);
        const runHigh = (edges + 2 - (Math.clz32(past) << 6)) | 0;
        clear &= carried;
        if (clear === 0) {
          high ^= (high ^ runHigh) & (-(past & walked) >> 31);
          break;
        }
        table[pending++] = (low << 16) | runHigh;
      }
      continue;
    }
    deepest -= (deepest - d) & ((deepest - d) >> 31);
    if (pending === 0) break;
    const wedge = table[--pending];
    low = wedge >> 16;
    high = wedge & 0xffff;
    d = (low & 63) >> 2;
  }
  field.deepest[quadrant] = deepest;
}
