// The rule of perception for a whole view at once, where the view is 31 cells across or fewer.
//
//   rows[15 + dy]                     bit 15 + dx is set for each perceived cell
//   lights[(15 + dy) * 32 + 15 + dx]  its light; what is there for other cells is left over from earlier views
import { lowestBit } from "../sight/bits.ts";
import { NARROW_DEPTH as CENTRE } from "../sight/field.ts";
import type { LightMap } from "./light-map.ts";
import { colorAt, sumIndex } from "./sums.ts";

export const WINDOW_ROWS = 31;
/** Bits 14 to 16. Written out, like the sizes here, so that a bundler can drop them. */
const TOUCH = 0x1c000;

// These three have a blank row above and below, so row `r` is at `r + 1`.
const lit = /* @__PURE__ */ new Int32Array(33);
const walls = /* @__PURE__ */ new Int32Array(33);
/** Brightness above colour, less 2³¹ so that it sorts as a signed number. */
const ranks = /* @__PURE__ */ new Int32Array(33 * 32);

export class LightWindow {
  readonly rows: Int32Array = new Int32Array(WINDOW_ROWS);
  readonly lights: Int32Array = new Int32Array(WINDOW_ROWS * 32);

  /** `view` is the whole field of view from the eye, lit or not, in the same layout as `rows`. */
  fill(view: Int32Array, eyeX: number, eyeY: number, { grid, sums }: LightMap, threshold: number): void {
    const { rows, lights } = this;
    const { bits, rowWords, height } = grid;
    const { totals } = sums;
    const left = eyeX - CENTRE;
    const top = eyeY - CENTRE;
    for (let row = 0; row < WINDOW_ROWS; row++) {
      let litHere = 0;
      let opaque = 0;
      if (view[row] !== 0) {
        const word = Math.imul(top + row, rowWords) + ((left + 32) >> 5);
        opaque = view[row] & ((bits[word] >>> left) | ((bits[word + 1] << 1) << ~left));
        for (let clear = view[row] & ~opaque; clear !== 0; clear &= clear - 1) {
          const column = lowestBit(clear);
          const light = colorAt(totals, sumIndex(left + column, top + row, height));
          const brightest = larger(light >> 16, larger((light >> 8) & 255, light & 255));
          lights[(row << 5) + column] = light;
          ranks[((row + 1) << 5) + column] = ((brightest - 128) << 24) | light;
          litHere |= ((threshold - brightest) >>> 31) << column;
        }
      }
      lit[row + 1] = litHere;
      walls[row + 1] = opaque;
    }
    for (let row = 0; row < WINDOW_ROWS; row++) {
      const around = lit[row] | lit[row + 1] | lit[row + 2];
      const touched = Math.abs(row - CENTRE) <= 1 ? view[row] & TOUCH : 0;
      const seenWalls = walls[row + 1] & (around | (around << 1) | (around >> 1) | touched);
      for (let rest = seenWalls; rest !== 0; rest &= rest - 1) {
        const column = lowestBit(rest);
        const beside = column === 0 ? 3 : 7 << (column - 1);
        let best = -0x80000000;
        for (let other = row; other <= row + 2; other++) {
          for (let near = lit[other] & beside; near !== 0; near &= near - 1)
            best = Math.max(best, ranks[(other << 5) + lowestBit(near)]);
        }
        lights[(row << 5) + column] = best & 0xffffff;
      }
      rows[row] = lit[row + 1] | seenWalls | touched;
    }
  }
}

/** Without a branch, since which way it goes is as good as random from one cell to the next. */
function larger(a: number, b: number): number {
  return a - ((a - b) & ((a - b) >> 31));
}
