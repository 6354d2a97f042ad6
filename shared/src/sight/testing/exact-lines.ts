// The slow twins of `clearLine` and `bodyInSight`, in whole numbers of any size, one wall at a time.
import type { Scene } from "../slow-twin.ts";

/** x and y, both over `unit`. */
type Point = [x: bigint, y: bigint];
type Fraction = [top: bigint, bottom: bigint];

/** Doubles as whole numbers over one power of two, which comes first. */
function scaled(values: number[]): bigint[] {
  const parts = values.map((value) => {
    let [whole, shift] = [value, 0n];
    for (; !Number.isInteger(whole); shift++) whole *= 2;
    return [BigInt(whole), shift];
  });
  const most = BigInt(Math.max(...parts.map(([, shift]) => Number(shift))));
  return [1n << most, ...parts.map(([whole, shift]) => whole << (most - shift))];
}

const isLess = ([a, b]: Fraction, [c, d]: Fraction): boolean => a * d < c * b;
const over = (top: bigint, bottom: bigint): Fraction => (bottom < 0n ? [-top, -bottom] : [top, bottom]);

/** The least `t` at which the ray `a + t·way` is stopped. `a` is in a clear cell, and `way` is not zero. */
function stop(scene: Scene, unit: bigint, a: Point, way: Point, box: number[]): Fraction {
  let least: Fraction = [1n, 0n];
  for (let y = box[1]; y <= box[3]; y++) {
    for (let x = box[0]; x <= box[2]; x++) {
      if (!scene.isOpaque(x, y)) continue;
      const corner = [BigInt(x) * unit - a[0], BigInt(y) * unit - a[1]];
      let enter: Fraction = [0n, 1n];
      let leave: Fraction = [1n, 0n];
      for (const axis of [0, 1]) {
        const [from, to, speed] = [corner[axis], corner[axis] + unit, way[axis]];
        if (speed === 0n) {
          if (from > 0n || to <= 0n) leave = [-1n, 1n];
          continue;
        }
        const [first, last] = (speed > 0n ? [from, to] : [to, from]).map((side) => over(side, speed));
        if (isLess(enter, first)) enter = first;
        if (isLess(last, leave)) leave = last;
      }
      if (isLess(enter, leave) && isLess(enter, least)) least = enter;
      // A joint with the wall diagonally below, which a slanting ray may pass through.
      for (const side of way[0] * way[1] === 0n ? [] : [way[0] * way[1] > 0n ? -1 : 1]) {
        const joint = [corner[0] + (side > 0 ? unit : 0n), corner[1] + unit];
        if (!scene.isOpaque(x + side, y + 1) || joint[0] * way[1] !== joint[1] * way[0]) continue;
        const at = over(joint[0], way[0]);
        // From the joint itself, only a ray that leaves the cell holding it for the opposite one.
        const isAhead = at[0] > 0n || (at[0] === 0n && way[0] < 0n && way[1] < 0n);
        if (isAhead && isLess(at, least)) least = at;
      }
    }
  }
  return least;
}

export function slowClearLine(scene: Scene, ax: number, ay: number, bx: number, by: number): boolean {
  if (scene.isOpaque(ax, ay) || scene.isOpaque(bx, by)) return false;
  if (ax === bx && ay === by) return true;
  const [unit, x0, y0, x1, y1] = scaled([ax, ay, bx, by]);
  const box = [Math.min(ax, bx) - 1, Math.min(ay, by) - 1, Math.max(ax, bx), Math.max(ay, by)].map(Math.floor);
  const reaches = (from: Point, to: Point): boolean =>
    !isLess(stop(scene, unit, from, [to[0] - from[0], to[1] - from[1]], box), [1n, 1n]);
  return reaches([x0, y0], [x1, y1]) && reaches([x1, y1], [x0, y0]);
}

/**
 * How far (bx, by) is from the nearest point that can be seen from (ax, ay). That point is (bx, by) itself, or the
 * nearest on a wall's face, or on a ray through a corner or just beside it. So those are the rays to try.
 */
export function slowGap(scene: Scene, ax: number, ay: number, bx: number, by: number): number {
  if (scene.isOpaque(ax, ay)) return Infinity;
  const [unit, x0, y0, x1, y1] = scaled([ax, ay, bx, by]);
  const targets: Point[] = [[x1, y1]];
  for (let y = 0n; y <= scene.height; y++) targets.push([x1, y * unit]);
  for (let x = 0n; x <= scene.width; x++) {
    targets.push([x * unit, y1]);
    for (let y = 0n; y <= scene.height; y++) targets.push([x * unit, y * unit]);
  }
  const real = (top: bigint, bottom: bigint): number => Number((top << 40n) / bottom) / 2 ** 40;
  const far = (unit * unit) << 64n;
  let gap = Math.hypot(bx - ax, by - ay);
  for (const [x, y] of targets) {
    if (x === x0 && y === y0) continue;
    for (const nudge of [-1n, 0n, 1n]) {
      const way: Point = [(x - x0) * far - nudge * (y - y0), (y - y0) * far + nudge * (x - x0)];
      const [top, bottom] = stop(scene, unit, [x0, y0], way, [-1, -1, scene.width, scene.height]);
      const [dx, dy] = way.map((part) => real(part * top, bottom * unit));
      const along = Math.max(0, Math.min(1, ((bx - ax) * dx + (by - ay) * dy) / (dx * dx + dy * dy) || 0));
      gap = Math.min(gap, Math.hypot(ax + along * dx - bx, ay + along * dy - by));
    }
  }
  return gap;
}
