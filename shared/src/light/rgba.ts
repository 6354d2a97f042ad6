import type { Grid } from "../sight/grid.ts";
import { colorAt, type Sums, sumIndex } from "./sums.ts";

/** The rectangle is in whole cells, and may reach outside the grid. */
export function copyRgba(
  { totals }: Sums,
  grid: Grid,
  target: Uint8Array | Uint8ClampedArray,
  left: number,
  top: number,
  width: number,
  height: number,
): void {
  const bytes = target.subarray(0, 4 * width * height);
  const pixels = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Black first, by doubling, so that only lit cells cost a write of their own.
  if (bytes.length > 0) pixels.setInt32(0, 255);
  for (let done = 4; done < bytes.length; done *= 2) bytes.copyWithin(done, 0, done);
  const pastX = Math.min(grid.width, left + width);
  const pastY = Math.min(grid.height, top + height);
  for (let x = Math.max(0, left); x < pastX; x = (x | 15) + 1) {
    const across = Math.min((x | 15) + 1, pastX) - x;
    for (let y = Math.max(0, top); y < pastY; y++) {
      const first = sumIndex(x, y, grid.height);
      const out = (y - top) * width + (x - left) - first;
      for (let at = first, past = first + across; at < past; at++) {
        if (totals[at] !== 0) pixels.setInt32(4 * (out + at), (colorAt(totals, at) << 8) | 255);
      }
    }
  }
}
