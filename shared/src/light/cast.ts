import { lowestBit } from "../sight/bits.ts";
import type { Fov } from "../sight/fov.ts";
import type { Grid } from "../sight/grid.ts";
import { Quadrant } from "../sight/quadrant.ts";
import { OUTWARD } from "./faces.ts";
import type { CastLight } from "./light.ts";
import { sumIndex } from "./sums.ts";

const view = /* @__PURE__ */ new Quadrant();

/** Works out what a light adds to each cell, and the rectangle round those cells, and leaves both in the light. */
export function cast(light: CastLight, grid: Grid, fov: Fov): void {
  const outward = light.face && OUTWARD[light.face];
  const x = light.x + (outward?.x ?? 0);
  const y = light.y + (outward?.y ?? 0);
  const isBuried = grid.isOpaque(x, y);
  const { share } = light;
  share.count = 0;
  if (outward && isBuried) return;
  fov.radius = light.radius;
  fov.cone = light.cone;
  const { field } = fov.compute(grid, x, y);
  if (outward) field.keep(outward);
  const { deepest, depths } = field;
  const most = (2 * depths + 1) * (2 * depths + 1);
  field.foldDiagonals();
  if (share.cells.length < most) share.reserve(fov.size, most);
  const shades = light.shadesTo(Math.max(deepest[0], deepest[1], deepest[2], deepest[3]));
  light.left = light.right = x;
  light.top = light.bottom = y;
  share.cells[0] = sumIndex(x, y, grid.height);
  share.shades[0] = shades[light.shadesWidth >> 1];
  share.count = isBuried ? 0 : 1;
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    view.face(grid, x, y, quadrant, depths);
    castQuadrant(light, fov, shades);
  }
}

function castQuadrant(light: CastLight, fov: Fov, table: Float64Array): void {
  const { field, eyeX, eyeY, height } = fov;
  const { seen, words, centre } = field;
  const { index } = view;
  const { share, shadesWidth } = light;
  const byRow = index < 2;
  const deepest = field.deepest[index];
  const sign = index & 1 ? 1 : -1;
  const { cells, shades } = share;
  let { count } = share;
  // `sumIndex` is linear but for a jump at each strip, so one formula serves rows and columns.
  const shift = byRow ? 0 : 4;
  const jump = byRow ? (height - 1) << 4 : 0;
  for (let word = 0; word < words; word++) {
    const first = (word << 5) - centre;
    // Leading zeros count back from the word's top bit.
    const top = (byRow ? eyeX : eyeY) + first + 31;
    let all = 0;
    let last = 0;
    for (let d = 1; d <= deepest; d++) {
      let lit = seen[(Math.imul(Math.imul(index, field.lines) + d, words) + word) | 0];
      if (lit !== 0) lit &= ~view.window(d, first);
      if (lit === 0) continue;
      all |= lit;
      last = Math.imul(d, sign);
      const line = byRow ? (eyeY + last) << 4 : sumIndex((eyeX + last) | 0, 0, height);
      const shadeTop = (Math.imul(d, shadesWidth) + (shadesWidth >> 1) + first + 31) | 0;
      do {
        const back = Math.clz32(lit & -lit);
        const across = (top - back) | 0;
        cells[count] = line + (across << shift) + Math.imul(across >> 4, jump);
        shades[count] = table[(shadeTop - back) | 0];
        count = (count + 1) | 0;
        lit &= lit - 1;
      } while (lit !== 0);
    }
    if (all === 0) continue;
    const least = first + lowestBit(all);
    const most = first + 31 - Math.clz32(all);
    light.left = Math.min(light.left, eyeX + (byRow ? least : last));
    light.right = Math.max(light.right, eyeX + (byRow ? most : last));
    light.top = Math.min(light.top, eyeY + (byRow ? last : least));
    light.bottom = Math.max(light.bottom, eyeY + (byRow ? last : most));
  }
  share.count = count;
}
