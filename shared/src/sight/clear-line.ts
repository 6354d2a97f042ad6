// A segment is followed through the grid's rows or its columns, whichever it crosses fewer of. `v` counts those
// lines and `u` runs along them, so the cells that it crosses in each are one span of bits.
import { checkGrid, type Grid } from "./grid.ts";
import { exactTurn, triangle } from "./turn.ts";

/** Far above the rounding error of a crossing on the largest grid. */
const NEAR_CORNER = 1e-9;

/** @internal `ax, ay, bx, by, radius`. V8 allocates to pass a fraction, except to a function small enough to inline. */
export const given: Float64Array = /* @__PURE__ */ new Float64Array(5);

/**
 * Whether the segment between two points crosses no opaque cell. Cell (x, y) covers x to x + 1 and y to y + 1.
 * It may graze one wall's corner, but never passes between two that touch there.
 */
export function clearLine(grid: Grid, ax: number, ay: number, bx: number, by: number): boolean {
  given[0] = ax;
  given[1] = ay;
  given[2] = bx;
  given[3] = by;
  return isGivenLineClear(grid);
}

/** @internal */
export function isGivenLineClear(grid: Grid): boolean {
  const { bits, width, height } = checkGrid(grid);
  for (let i = 0; i < 4; i += 2) {
    if (!(given[i] >= 0 && given[i] < width && given[i + 1] >= 0 && given[i + 1] < height)) return false;
  }
  const byColumn = +(Math.abs(given[2] - given[0]) < Math.abs(given[3] - given[1]));
  // Always towards greater v, so both directions give one answer.
  const start = byColumn | (+(given[1 ^ byColumn] > given[3 ^ byColumn]) << 1);
  const au = given[start];
  const av = given[start ^ 1];
  const bu = given[start ^ 2];
  const bv = given[start ^ 3];
  const slope = (bu - au) / (bv - av);
  const words = byColumn ? grid.columnWords : grid.rowWords;
  let line = Math.imul(byColumn, grid.firstColumn) + Math.imul(av | 0, words) + 1;
  let from = au | 0;
  for (let v = (av | 0) + 1, last = bv | 0; v <= last; v++, line += words) {
    const crossing = au + (v - av) * slope;
    let to = (crossing + NEAR_CORNER) | 0;
    let next = to;
    if (crossing - to < NEAR_CORNER) {
      triangle[0] = au;
      triangle[1] = av;
      triangle[2] = bu;
      triangle[3] = bv;
      triangle[4] = to;
      triangle[5] = v;
      const turn = exactTurn();
      if (turn < 0 || (turn === 0 && bu > au)) to--;
      if (turn < 0 || (turn === 0 && bu < au && v < bv)) next--;
      if (to !== next && hasWall(bits, line, next, next) && hasWall(bits, line + words, to, to)) return false;
    }
    if (hasWall(bits, line, from, to)) return false;
    from = next;
  }
  return !hasWall(bits, line, from, bu | 0);
}

/** Between two cells of a line, both included, in either order. */
function hasWall(bits: Int32Array, line: number, one: number, other: number): boolean {
  const first = Math.min(one, other);
  const last = Math.max(one, other);
  let mask = -1 << first;
  for (let word = first >> 5; word < last >> 5; word++, mask = -1) if (bits[line + word] & mask) return true;
  return (bits[line + (last >> 5)] & mask & ~(-2 << last)) !== 0;
}
