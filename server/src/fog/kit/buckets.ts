/** In cells. */
const SIDE = 8;
/** Up to this many points, looking at all of them is as quick. */
const FEW = 48;

/** Sorts points into squares, so that an eye is tried only against those near it. Points off the map go to its edge. */
export class Buckets {
  private firsts = new Int32Array(0);
  private nexts = new Int32Array(0);
  private columns = 0;
  private rows = 0;
  private count = 0;

  fill(points: readonly { x: number; y: number }[], width: number, height: number): void {
    this.count = points.length;
    if (this.count <= FEW) return;
    this.columns = Math.ceil(width / SIDE);
    this.rows = Math.ceil(height / SIDE);
    if (this.firsts.length !== this.columns * this.rows) this.firsts = new Int32Array(this.columns * this.rows);
    if (this.nexts.length < this.count) this.nexts = new Int32Array(2 * this.count);
    this.firsts.fill(-1);
    for (let i = 0; i < this.count; i++) {
      const bucket = lineOf(points[i].y, this.rows) * this.columns + lineOf(points[i].x, this.columns);
      this.nexts[i] = this.firsts[bucket];
      this.firsts[bucket] = i;
    }
  }

  /** Visits the index of every point within `reach`, and of some others. */
  forEachNear(x: number, y: number, reach: number, visit: (index: number) => void): void {
    const { firsts, nexts, columns, rows, count } = this;
    if (count <= FEW) {
      for (let i = 0; i < count; i++) visit(i);
      return;
    }
    const [left, right] = [lineOf(x - reach, columns), lineOf(x + reach, columns)];
    for (let row = lineOf(y - reach, rows), last = lineOf(y + reach, rows); row <= last; row++) {
      for (let bucket = row * columns + left; bucket <= row * columns + right; bucket++) {
        for (let i = firsts[bucket]; i >= 0; i = nexts[i]) visit(i);
      }
    }
  }
}

function lineOf(place: number, lines: number): number {
  return Math.min(lines - 1, Math.max(0, place / SIDE)) | 0;
}
