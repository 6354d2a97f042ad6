import type { Point } from "./options.ts";

/** In cells, at the least. Where points are few, buckets are larger. */
const SIDE = 8;
/** Up to this many points, one bucket is as quick. */
const FEW = 48;

/** Sorts points into squares, so that an eye is tried only against those near it. Points off the map go to its edge. */
export class Buckets {
  /** The indexes that `findNear` found. */
  near: Int32Array = new Int32Array(0);
  /** Where each bucket starts in the three below, row by row. */
  private starts = new Int32Array(0);
  private indexes = new Int32Array(0);
  private xs = new Float64Array(0);
  private ys = new Float64Array(0);
  private columns = 1;
  private rows = 1;
  private side = SIDE;

  fill(points: readonly Point[], width: number, height: number): void {
    const count = points.length;
    const side = Math.max(SIDE, Math.sqrt((width * height) / count));
    const columns = count <= FEW ? 1 : Math.ceil(width / side);
    const rows = count <= FEW ? 1 : Math.ceil(height / side);
    this.columns = columns;
    this.rows = rows;
    this.side = side;
    if (this.starts.length <= columns * rows) this.starts = new Int32Array(2 * columns * rows);
    if (this.near.length < count) {
      [this.near, this.indexes] = [new Int32Array(2 * count), new Int32Array(2 * count)];
      [this.xs, this.ys] = [new Float64Array(2 * count), new Float64Array(2 * count)];
    }
    const { starts, indexes, xs, ys, near: bucketOf } = this;
    starts.fill(0);
    for (let i = 0; i < count; i++) {
      bucketOf[i] = lineOf(points[i].y / side, rows) * columns + lineOf(points[i].x / side, columns);
      starts[bucketOf[i]]++;
    }
    for (let bucket = 1; bucket <= columns * rows; bucket++) starts[bucket] += starts[bucket - 1];
    for (let i = 0; i < count; i++) {
      const at = --starts[bucketOf[i]];
      indexes[at] = i;
      xs[at] = points[i].x;
      ys[at] = points[i].y;
    }
  }

  /** Fills `near` with the points within `reach`, and returns how many there are. */
  findNear({ x, y }: Point, reach: number): number {
    const { starts, indexes, xs, ys, near, columns, rows, side } = this;
    const left = lineOf((x - reach) / side, columns);
    const right = lineOf((x + reach) / side, columns);
    const bottom = lineOf((y + reach) / side, rows);
    let count = 0;
    for (let row = lineOf((y - reach) / side, rows); row <= bottom; row++) {
      for (let at = starts[row * columns + left], end = starts[row * columns + right + 1]; at < end; at++) {
        near[count] = indexes[at];
        count += Number((xs[at] - x) ** 2 + (ys[at] - y) ** 2 <= reach * reach);
      }
    }
    return count;
  }
}

function lineOf(place: number, lines: number): number {
  return Math.min(lines - 1, Math.max(0, place)) | 0;
}
