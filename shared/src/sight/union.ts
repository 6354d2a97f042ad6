// What several eyes see, as patches of 32×32 cells, kept only where something is seen.
//
//   a patch: [ 32 rows of bits | place | next | layer | eye | eye's cell ]
//
// A place, `y << 16 | x` of the first cell, has one patch for all eyes, whose `eye` is 0. `next` leads from it to
// other places in its bucket, and `layer` through a patch for each eye that sees any of it. Patch 0 is blank, and
// stands for none.
import { bitCount, lowestBit } from "./bits.ts";

const PLACE = 32;
const NEXT = 33;
const LAYER = 34;
const EYE = 35;
const EYE_CELL = 36;
const SIZE = 37;

function placeOf(cell: number): number {
  return cell & ~0x1f001f;
}

/** Places share a bucket only when they are a multiple of 2,048 cells apart both ways. */
function bucketOf(place: number): number {
  return ((place >> 15) & 0xfc0) | ((place >> 5) & 63);
}

export class Union {
  patches: Int32Array = new Int32Array(16 * SIZE);
  private readonly buckets = new Int32Array(4096);
  private end = SIZE;
  private eyes = 0;

  clear(): void {
    for (let at = SIZE; at < this.end; at += SIZE) this.buckets[bucketOf(this.patches[at + PLACE])] = 0;
    this.patches.fill(0, 0, this.end);
    this.end = SIZE;
    this.eyes = 0;
  }

  /** Takes in one eye's cells, as `y << 16 | x` with its own first. */
  add(cells: Int32Array, count: number): void {
    const eye = ++this.eyes;
    for (let i = 0; i < count; ) {
      const place = placeOf(cells[i]);
      let all = this.find(place & 0xffff, place >> 16);
      if (all === 0) {
        all = this.take(place);
        this.patches[all + NEXT] = this.buckets[bucketOf(place)];
        this.buckets[bucketOf(place)] = all;
      }
      const newest = this.patches[all + LAYER];
      const own = this.patches[newest + EYE] === eye ? newest : this.take(place);
      const { patches } = this;
      if (own !== newest) {
        patches[all + LAYER] = own;
        patches[own + LAYER] = newest;
        patches[own + EYE] = eye;
        patches[own + EYE_CELL] = cells[0];
      }
      for (; i < count && placeOf(cells[i]) === place; i++) {
        const row = (cells[i] >> 16) & 31;
        const bit = 1 << cells[i];
        patches[all + row] |= bit;
        patches[own + row] |= bit;
      }
    }
  }

  /** The patch for all eyes that holds a cell of the grid. */
  find(x: number, y: number): number {
    const place = placeOf((y << 16) | x);
    let at = this.buckets[bucketOf(place)];
    while (at !== 0 && this.patches[at + PLACE] !== place) at = this.patches[at + NEXT];
    return at;
  }

  holds(patch: number, x: number, y: number): boolean {
    return (this.patches[patch + (y & 31)] & (1 << x)) !== 0;
  }

  count(): number {
    const { patches } = this;
    let count = 0;
    for (let at = SIZE; at < this.end; at += SIZE) {
      if (patches[at + EYE] === 0) for (let row = 0; row < 32; row++) count += bitCount(patches[at + row]);
    }
    return count;
  }

  /** Writes each cell once, as `y << 16 | x`, and returns how many there are. */
  list(out: Int32Array): number {
    const { patches } = this;
    let count = 0;
    for (let at = SIZE; at < this.end; at += SIZE) {
      if (patches[at + EYE] !== 0) continue;
      for (let row = 0; row < 32; row++) {
        const first = patches[at + PLACE] + (row << 16);
        for (let word = patches[at + row]; word !== 0; word &= word - 1) out[count++] = first + lowestBit(word);
      }
    }
    return count;
  }

  private take(place: number): number {
    const { patches, end } = this;
    if (end === patches.length) {
      this.patches = new Int32Array(2 * end);
      this.patches.set(patches);
    }
    this.patches[end + PLACE] = place;
    this.end += SIZE;
    return end;
  }
}

/** The next eye's own patch at the same place, or 0. */
export function layerAfter({ patches }: Union, patch: number): number {
  return patches[patch + LAYER];
}

/** Where a layer's eye is, as `y << 16 | x`. */
export function eyeOf({ patches }: Union, layer: number): number {
  return patches[layer + EYE_CELL];
}

/** Whether a layer's eye sees a cell of the grid, which may be at another place. */
export function eyeSees(union: Union, layer: number, x: number, y: number): boolean {
  const { patches } = union;
  if (patches[layer + PLACE] === placeOf((y << 16) | x)) return union.holds(layer, x, y);
  let other = layerAfter(union, union.find(x, y));
  while (other !== 0 && patches[other + EYE] !== patches[layer + EYE]) other = layerAfter(union, other);
  return union.holds(other, x, y);
}
