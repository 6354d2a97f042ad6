// Albert Ford's symmetric shadowcasting, a run of clear cells at a time.
import { lowestBit } from "./bits.ts";
import type { Field } from "./field.ts";
import type { Quadrant } from "./quadrant.ts";
import { halfDown, halfUp, Wedges } from "./wedges.ts";

const wedges = new Wedges();

export function scanSymmetric(quadrant: Quadrant, field: Field): void {
  const { index, lastDepth, least, most } = quadrant;
  const sealed = field.sealed === true;
  wedges.add(1, -1, 1, 1, 1);
  while (wedges.takeNewest()) {
    let { lowRise, lowRun } = wedges;
    const { highRise, highRun } = wedges;
    for (let d = wedges.depth; d <= lastDepth; d++) {
      // Cells outside the grid or the shape could only shade others that are outside too.
      const reach = field.reach[d];
      let first = Math.max(halfUp(d, lowRise, lowRun), least, 0 - reach);
      let last = Math.min(halfDown(d, highRise, highRun), most, reach);
      if (sealed) {
        if (first < 0 && quadrant.isShut(d, first, field.filled)) first++;
        if (last > 0 && quadrant.isShut(d, last, field.filled)) last--;
      }
      if (first > last) break;

      // Each bit of `turns` is a cell whose opacity differs from that of the cell before it.
      let walls = quadrant.window(d, first);
      const firstIsWall = walls & 1;
      let inWall = firstIsWall;
      const firstCentreIsOut = Math.imul(first, lowRun) < Math.imul(d, lowRise);
      for (let u = first; ; walls = quadrant.window(d, u)) {
        let turns = (walls ^ ((walls << 1) | inWall)) & ~(-2 << Math.min(last - u, 31));
        for (; turns !== 0; turns &= turns - 1) {
          const edge = 2 * (u + lowestBit(turns)) - 1;
          if (inWall === 0) wedges.add(d + 1, lowRise, lowRun, edge, 2 * d);
          lowRise = edge;
          lowRun = 2 * d;
          inWall ^= 1;
        }
        u += 32;
        if (u > last) break;
      }

      // Only the end cells can have their centres outside the wedge.
      const from = firstIsWall === 0 && firstCentreIsOut ? first + 1 : first;
      const to = inWall === 0 && Math.imul(last, highRun) > Math.imul(d, highRise) ? last - 1 : last;
      field.markSpan(index, d, from, to);
      if (inWall === 1) break;
    }
  }
}
