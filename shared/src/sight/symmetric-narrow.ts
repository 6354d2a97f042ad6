// The symmetric scan for depths up to 15, where a line is one word and no slope needs dividing.
//
// A slope is the left edge of some cell, so it is named by that cell's depth and bit. A table gives,
// for each slope and later depth, the cells on the wedge's side of it:
//
//   LOWS[slope + 2 * d]      walked cells           HIGHS[slope + 2 * d]      walked cells
//   LOWS[slope + 2 * d + 1]  centres in the wedge   HIGHS[slope + 2 * d + 1]  centres in the wedge
//
//   slope = (depth * 32 + bit) * 32; depth 0 holds the quadrant's own edges, -1 and 1.
import { bitSpan } from "./bits.ts";
import { NARROW_DEPTH as CENTRE, type Field } from "./field.ts";
import type { Grid } from "./grid.ts";
import { halfDown, halfUp } from "./wedges.ts";

const LOWS = new Int32Array(16 * 32 * 32);
const HIGHS = new Int32Array(16 * 32 * 32);
const LEFT_EDGE = 0;
const RIGHT_EDGE = 32;

function tabulate(slope: number, rise: number, run: number): void {
  for (let d = 1; d <= CENTRE; d++) {
    LOWS[slope + 2 * d] = -1 << (CENTRE + halfUp(d, rise, run));
    LOWS[slope + 2 * d + 1] = -1 << (CENTRE + Math.ceil((d * rise) / run));
    HIGHS[slope + 2 * d] = ~(-2 << (CENTRE + halfDown(d, rise, run)));
    HIGHS[slope + 2 * d + 1] = ~(-2 << (CENTRE + Math.floor((d * rise) / run)));
  }
}

tabulate(LEFT_EDGE, -1, 1);
tabulate(RIGHT_EDGE, 1, 1);
for (let d = 1; d <= CENTRE; d++) {
  for (let u = 1 - d; u <= d; u++) tabulate((d * 32 + CENTRE + u) * 32, 2 * u - 1, 2 * d);
}

// Each entry is `(low + 2 * depth) << 16 | (high + 2 * depth)`. Wedges never overlap, so 256 is plenty.
const stack = new Int32Array(256);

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
  lineStep: number,
  across: number,
  inGrid: number,
  lastDepth: number,
  field: Field,
  quadrant: number,
): void {
  if (lastDepth < 1) return;
  const { seen, reachMasks, sealed } = field;
  const out = quadrant * field.lines;
  const start = line + ((across + 32 - CENTRE) >> 5);
  const shift = (across - CENTRE) & 31;
  let low = LEFT_EDGE + 2;
  let high = RIGHT_EDGE + 2;
  let pending = 0;
  let deepest = 0;
  for (;;) {
    const d = (low & 31) >> 1;
    const at = (start + Math.imul(d, lineStep)) | 0;
    const walls = (bits[at] >>> shift) | ((bits[at + 1] << 1) << (31 - shift));
    let walked = LOWS[low] & HIGHS[high] & reachMasks[d] & inGrid;
    if (sealed) {
      // `Quadrant.isShut`, for the whole line.
      const before = (bits[at - lineStep] >>> shift) | ((bits[at - lineStep + 1] << 1) << (31 - shift));
      const inward = ((walls << 1) & (-2 << CENTRE)) | ((walls >> 1) & ~(-1 << CENTRE));
      walked &= ~(before & inward) | (field.filled ? walls : 0);
    }
    seen[out + d] |= walked & (walls | (LOWS[low + 1] & HIGHS[high + 1]));
    let clear = walked & ~walls;
    if (d < lastDepth && clear !== 0) {
      low += 2;
      high += 2;
      if (clear === walked) continue;
      const edges = (d << 10) + 2 * d + 2 + (31 << 5);
      for (;;) {
        // Adding a run's first bit carries through the run, to the bit just past it.
        const first = clear & -clear;
        const carried = (clear + first) | 0;
        const past = carried & ~clear;
        if ((first >> 1) & walked) low = edges - (Math.clz32(first) << 5);
        const runHigh = edges - (Math.clz32(past) << 5);
        clear &= carried;
        if (clear === 0) {
          if (past & walked) high = runHigh;
          break;
        }
        stack[pending++] = (low << 16) | runHigh;
      }
      continue;
    }
    deepest = Math.max(deepest, d);
    if (pending === 0) break;
    const wedge = stack[--pending];
    low = wedge >> 16;
    high = wedge & 0xffff;
  }
  field.deepest[quadrant] = deepest;
}
