// James McNeill's portal casting: a cell is seen if a beam of some width reaches it.
//
// His frusta pass from cell to cell. Here a whole run of clear cells is one room, which gives the same cells and never
// splits a beam that would meet again. Slopes are on doubled coordinates, where corners are odd.
import type { Field } from "./field.ts";
import type { Quadrant } from "./quadrant.ts";
import { nextUnlike } from "./runs.ts";
import { Wedges } from "./wedges.ts";

const wedges = new Wedges();

export function scanPortal(quadrant: Quadrant, field: Field): void {
  const { index, lastDepth, bits, eyeBit } = quadrant;
  wedges.add(1, -1, 1, 1, 1);
  while (wedges.takeNewest()) {
    const { depth, lowRise, lowRun, highRise, highRun } = wedges;
    let low = entered(depth, lowRise, lowRun);
    let high = 0 - entered(depth, 0 - highRise, highRun);
    for (let d = depth; d <= lastDepth; d++) {
      // A beam that has left the grid or the shape never comes back into it.
      const least = Math.max(quadrant.least, 0 - field.reach[d]);
      const most = Math.min(quadrant.most, field.reach[d]);
      let first = Math.max(low, least);
      let last = Math.min(high, most);
      if (first > last) break;
      // An edge of the beam that enters a clear cell may leave it by the side.
      low = entered(d + 1, lowRise, lowRun);
      high = 0 - entered(d + 1, 0 - highRise, highRun);
      if (low < first && first > least && !quadrant.isOpaque(d, first)) first--;
      if (high > last && last < most && !quadrant.isOpaque(d, last)) last++;
      field.markSpan(index, d, first, last);
      if (d === lastDepth) break;

      const line = quadrant.line + Math.imul(d, quadrant.lineStep);
      const past = eyeBit + last + 1;
      if (nextUnlike(bits, line, eyeBit + first, past, 0) === past) continue;
      for (let bit = nextUnlike(bits, line, eyeBit + first, past, -1); bit < past; ) {
        const from = bit - eyeBit;
        bit = nextUnlike(bits, line, bit, past, 0);
        const to = bit - eyeBit - 1;
        // A wall shades from whichever of its two corners stands farther into the beam.
        const fromRise = from === first ? lowRise : 2 * from - 1;
        const fromRun = from === first ? lowRun : 2 * d + (from > 0 ? -1 : 1);
        const toRise = to === last ? highRise : 2 * to + 1;
        const toRun = to === last ? highRun : 2 * d + (to < 0 ? -1 : 1);
        if (Math.imul(fromRise, toRun) < Math.imul(toRise, fromRun))
          wedges.add(d + 1, fromRise, fromRun, toRise, toRun);
        bit = nextUnlike(bits, line, bit, past, -1);
      }
      break;
    }
  }
}

/** The cell by which a beam's low edge enters a line. Adding `depth` first lets truncating floor. */
function entered(depth: number, rise: number, run: number): number {
  return ((((2 * depth - 1) * rise + (2 * depth + 1) * run) / (2 * run)) | 0) - depth;
}
