// A light map's sums are red, green and blue for each cell, in upright strips 16 cells wide. The cells round a light
// then share a few pages of memory; row by row, a wide grid would take a page for each row.

export function sumsFor(width: number, height: number): Int32Array {
  return new Int32Array(Math.ceil(width / 16) * 16 * height * 3);
}

/** Where a cell's red is. */
export function sumIndex(x: number, y: number, height: number): number {
  return Math.imul(((Math.imul(x >> 4, height) + y) << 4) | (x & 15), 3);
}
