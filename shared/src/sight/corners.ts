import { Field } from "./field.ts";
import type { Grid } from "./grid.ts";
import { scanPortal } from "./portal.ts";
import { byQuadrant } from "./quadrant.ts";

const beams = new Field();
const scanBeams = byQuadrant(scanPortal);

/** Portal casting, plus each opaque cell that closes a corner between two visible walls. */
export function scanPortalWithCorners(grid: Grid, eyeX: number, eyeY: number, field: Field): void {
  // A corner inside the shape can be closed by a wall just outside it.
  const depths = field.depths + 1;
  beams.reset("square", depths, depths);
  scanBeams(grid, eyeX, eyeY, beams);
  for (let y = Math.max(0, eyeY - field.depths); y <= Math.min(grid.height - 1, eyeY + field.depths); y++) {
    for (let x = Math.max(0, eyeX - field.depths); x <= Math.min(grid.width - 1, eyeX + field.depths); x++) {
      const dx = x - eyeX;
      const dy = y - eyeY;
      if (dx === 0 && dy === 0) continue;
      if (beams.has(dx, dy) || (grid.isOpaque(x, y) && closesCorner(grid, eyeX, eyeY, dx, dy))) field.mark(dx, dy);
    }
  }
}

function closesCorner(grid: Grid, eyeX: number, eyeY: number, dx: number, dy: number): boolean {
  for (let corner = 0; corner < 4; corner++) {
    const otherX = dx + (corner & 1 ? 1 : -1);
    const otherY = dy + (corner & 2 ? 1 : -1);
    if (!beams.has(otherX, otherY) || isWall(grid, eyeX, eyeY, otherX, otherY)) continue;
    if (!beams.has(dx, otherY) || !beams.has(otherX, dy)) continue;
    if (isWall(grid, eyeX, eyeY, dx, otherY) && isWall(grid, eyeX, eyeY, otherX, dy)) return true;
  }
  return false;
}

function isWall(grid: Grid, eyeX: number, eyeY: number, dx: number, dy: number): boolean {
  return (dx !== 0 || dy !== 0) && grid.isOpaque(eyeX + dx, eyeY + dy);
}
