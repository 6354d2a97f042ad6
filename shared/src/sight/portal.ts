// James McNeill's portal casting. A frustum enters a cell, marks it, and is clipped to each far edge.
//
// The plane is taken a quarter at a time, mirrored so that x and y grow away from the eye, and the
// frusta advance together, one step of x + y at a time. They then stay in order of angle, so two
// that meet again in a cell are neighbours in the list and merge. Coordinates are doubled: corners are odd.
//
//   a frustum: [ cell x | from x, from y | to x, to y ]      with `from` the side nearer the x axis
import type { Field } from "./field.ts";
import type { Grid } from "./grid.ts";

const SLOTS = 5;

class Front {
  frusta: Int32Array = new Int32Array(64 * SLOTS);
  end = 0;

  enter(x: number, fromX: number, fromY: number, toX: number, toY: number): void {
    let { frusta, end } = this;
    if (end > 0 && frusta[end - 5] === x && Math.imul(frusta[end - 2], fromY) === Math.imul(frusta[end - 1], fromX)) {
      end -= SLOTS;
    } else {
      if (end === frusta.length) {
        frusta = new Int32Array(end * 2);
        frusta.set(this.frusta);
        this.frusta = frusta;
      }
      frusta[end] = x;
      frusta[end + 1] = fromX;
      frusta[end + 2] = fromY;
    }
    frusta[end + 3] = toX;
    frusta[end + 4] = toY;
    this.end = end + SLOTS;
  }
}

const fronts = [new Front(), new Front()];

export function scanPortal(grid: Grid, eyeX: number, eyeY: number, field: Field): void {
  for (let quarter = 0; quarter < 4; quarter++) {
    scanQuarter(grid, eyeX, eyeY, quarter & 1 ? 1 : -1, quarter & 2 ? 1 : -1, field);
  }
}

function scanQuarter(grid: Grid, eyeX: number, eyeY: number, signX: number, signY: number, field: Field): void {
  const lastX = Math.min(field.depths, signX > 0 ? grid.width - 1 - eyeX : eyeX);
  const lastY = Math.min(field.depths, signY > 0 ? grid.height - 1 - eyeY : eyeY);
  const { reach } = field;
  const { bits, rowWords } = grid;
  const eyeRow = eyeY * rowWords + 1;
  const byRow = signY > 0 ? 1 : 0;
  const byColumn = signX > 0 ? 3 : 2;
  fronts[0].end = 0;
  fronts[0].enter(0, 1, 0, 0, 1);
  for (let steps = 0; fronts[steps & 1].end > 0; steps++) {
    const { frusta, end } = fronts[steps & 1];
    const next = fronts[~steps & 1];
    next.end = 0;
    for (let i = 0; i < end; i += SLOTS) {
      const x = frusta[i];
      const y = steps - x;
      if (steps > 0) {
        // A frustum that has left the shape never comes back into it.
        if (y >= x ? x > reach[y] : y > reach[x]) continue;
        const dx = Math.imul(signX, x);
        const dy = Math.imul(signY, y);
        field.markHeld(y >= x ? byRow : byColumn, Math.max(x, y), y >= x ? dx : dy);
        if (bits[eyeRow + Math.imul(dy, rowWords) + ((eyeX + dx) >> 5)] & (1 << (eyeX + dx))) continue;
      }
      const fromX = frusta[i + 1];
      const fromY = frusta[i + 2];
      const toX = frusta[i + 3];
      const toY = frusta[i + 4];
      const cornerX = 2 * x + 1;
      const cornerY = 2 * y + 1;
      // Signs of perp-dot products. Both are strict, which drops a frustum of no width.
      const leavesByX = Math.imul(fromX, cornerY) > Math.imul(fromY, cornerX);
      const leavesByY = Math.imul(cornerX, toY) > Math.imul(cornerY, toX);
      if (leavesByX && x < lastX) next.enter(x + 1, fromX, fromY, leavesByY ? cornerX : toX, leavesByY ? cornerY : toY);
      if (leavesByY && y < lastY) next.enter(x, leavesByX ? cornerX : fromX, leavesByX ? cornerY : fromY, toX, toY);
    }
  }
}
