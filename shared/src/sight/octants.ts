// Eric Lippert's column scan, and Björn Bergström's recursive one as Dirk Kok gives it.
// They split a wedge at walls alike, and differ in where they sample its slopes and in the order of work.
import { lowestBit } from "./bits.ts";
import type { Field } from "./field.ts";
import type { Quadrant } from "./quadrant.ts";
import { Wedges } from "./wedges.ts";

const wedges = new Wedges();

/** Takes in every cell of a column that the wedge touches, from its near side to its far side. */
export function scanColumn(quadrant: Quadrant, field: Field): void {
  for (let side = -1; side <= 1; side += 2) {
    wedges.add(1, 0, 1, 1, 1);
    while (wedges.takeOldest()) walk(quadrant, field, side, 1);
  }
}

/** Takes in the cells that the wedge crosses along a row's middle. */
export function scanRecursive(quadrant: Quadrant, field: Field): void {
  for (let side = -1; side <= 1; side += 2) {
    wedges.add(1, 0, 1, 1, 1);
    while (wedges.takeNewest()) walk(quadrant, field, side, 0);
  }
}

/** Walks the wedge just taken until walls split it. `spread` is how many half cells off the middle it is sampled. */
function walk(quadrant: Quadrant, field: Field, side: number, spread: number): void {
  const { lowRise, lowRun, highRise, highRun } = wedges;
  const { index, lastDepth, least, most } = quadrant;
  const sealed = field.sealed === true;
  // One cell of the solid outside shades all that the rest of it would.
  const outside = (side > 0 ? most : 0 - least) + 1;
  // The wedge's ends, rounded half down and half up, kept as a quotient and a remainder as the depth grows.
  const halves = 2 * wedges.depth;
  let topRest = (halves + spread) * highRise + highRun - 1;
  let bottomRest = (halves - spread) * lowRise + lowRun;
  let reached = (topRest / (2 * highRun)) | 0;
  let bottom = (bottomRest / (2 * lowRun)) | 0;
  topRest -= 2 * highRun * reached;
  bottomRest -= 2 * lowRun * bottom;
  for (let d = wedges.depth; d <= lastDepth; d++) {
    let top = Math.min(reached, outside);
    if (sealed && top > 0 && quadrant.isShut(d, side * top, field.filled)) top--;
    if (top < bottom) return;
    const first = side > 0 ? bottom : 0 - top;
    const last = side > 0 ? top : 0 - bottom;
    field.markSpan(index, d, Math.max(first, least), Math.min(last, most));
    if (d === lastDepth) return;
    if (last - first > 31 || (quadrant.window(d, first) & ~(-2 << (last - first))) !== 0) {
      if (split(quadrant, side, d, first, last)) return;
    }
    topRest = (topRest + (highRise << 1)) | 0;
    bottomRest = (bottomRest + (lowRise << 1)) | 0;
    const topCarry = ((highRun << 1) - 1 - topRest) >> 31;
    const bottomCarry = ((lowRun << 1) - 1 - bottomRest) >> 31;
    reached = (reached - topCarry) | 0;
    bottom = (bottom - bottomCarry) | 0;
    topRest = (topRest - ((highRun << 1) & topCarry)) | 0;
    bottomRest = (bottomRest - ((lowRun << 1) & bottomCarry)) | 0;
  }
}

/** Adds a wedge for each run of clear cells from `first` to `last`, unless they are all clear. */
function split(quadrant: Quadrant, side: number, d: number, first: number, last: number): boolean {
  let inWall = 1;
  let start = first;
  for (let u = first; u <= last + 1; u += 31) {
    // The cell past the end counts as a wall, which closes the last run.
    const walls = quadrant.window(d, u) | (last - u < 30 ? -1 << (last - u + 1) : 0);
    for (let turns = (walls ^ ((walls << 1) | inWall)) & 0x7fffffff; turns !== 0; turns &= turns - 1) {
      const at = u + lowestBit(turns);
      inWall ^= 1;
      if (inWall === 0) {
        start = at;
        continue;
      }
      const keepsLow = side > 0 ? start === first : at > last;
      const keepsHigh = side > 0 ? at > last : start === first;
      if (keepsLow && keepsHigh) return false;
      wedges.add(
        d + 1,
        keepsLow ? wedges.lowRise : side > 0 ? 2 * start - 1 : 1 - 2 * at,
        keepsLow ? wedges.lowRun : 2 * d - 1,
        keepsHigh ? wedges.highRise : side > 0 ? 2 * at - 1 : 1 - 2 * start,
        keepsHigh ? wedges.highRun : 2 * d + 1,
      );
    }
  }
  return true;
}
