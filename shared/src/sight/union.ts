// What several eyes see, as patches of 32×32 cells, kept only where something is seen.
//
//   a patch: [ 32 rows of bits | place | next | layer | eye | eye's cell ]
//
// A place, `y << 16 | x` of the first cell, has one patch for all eyes, whose `eye` is 0. `next` leads from it to
// other places in its bucket, and `layer` through a patch for each eye that sees any of it. Patch 0 is blank, and
// stands for none.
import { bitCount, lowestBit } from "./bits.ts";
import type { Field } from "./field.ts";

const PLACE = 32;
const NEXT = 33;
const LAYER = 34;
const EYE = 35;
const EYE_CELL = 36;
const SIZE = 37;

function placeOf(x: number, y: number): number {
  return ((y << 16) | x) & ~0x1f001f;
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
  private eyeCell = 0;

  clear(): void {
    for (let at = SIZE; at < this.end; at += SIZE) this.buckets[bucketOf(this.patches[at + PLACE])] = 0;
    this.patches.fill(0, 0, this.end);
    this.end = SIZE;
    this.eyes = 0;
  }

  add(field: Field, x: number, y: number): void {
    const { seen, lines, words, centre, deepest } = field;
    this.eyes++;
    this.eyeCell = (y << 16) | x;
    this.write(x, y, 1 << x);
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      let i = (quadrant * lines + 1) * words;
      for (let d = 1; d <= deepest[quadrant]; d++) {
        const along = quadrant & 1 ? d : -d;
        for (let u = -centre; u <= centre; u += 32) {
          let word = seen[i++];
          if (quadrant < 2) {
            this.write(x + u, y + along, word << (x + u));
            this.write(x + u + 32, y + along, (word >>> 1) >>> ~(x + u));
          } else for (; word !== 0; word &= word - 1) this.write(x + along, y + u + lowestBit(word), 1 << (x + along));
        }
      }
    }
  }

  /** The patch for all eyes that holds a cell of the grid. */
  find(x: number, y: number): number {
    const place = placeOf(x, y);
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

  /** Writes each cell once, as `y << 16 | x`. */
  list(out: Int32Array): void {
    const { patches } = this;
    for (let at = SIZE, count = 0; at < this.end; at += SIZE) {
      if (patches[at + EYE] !== 0) continue;
      for (let row = 0; row < 32; row++) {
        const first = patches[at + PLACE] + (row << 16);
        for (let word = patches[at + row]; word !== 0; word &= word - 1) out[count++] = first + lowestBit(word);
      }
    }
  }

  /** Sets bits in one row of the patches that hold a cell. */
  private write(x: number, y: number, word: number): void {
    if (word === 0) return;
    let all = this.find(x, y);
    if (all === 0) {
      const bucket = bucketOf(placeOf(x, y));
      all = this.take(x, y);
      this.patches[all + NEXT] = this.buckets[bucket];
      this.buckets[bucket] = all;
    }
    let own = this.patches[all + LAYER];
    if (this.patches[own + EYE] !== this.eyes) {
      const older = own;
      own = this.take(x, y);
      this.patches[all + LAYER] = own;
      this.patches[own + LAYER] = older;
      this.patches[own + EYE] = this.eyes;
      this.patches[own + EYE_CELL] = this.eyeCell;
    }
    this.patches[all + (y & 31)] |= word;
    this.patches[own + (y & 31)] |= word;
  }

  private take(x: number, y: number): number {
    const { patches, end } = this;
    if (end === patches.length) {
      this.patches = new Int32Array(2 * end);
      this.patches.set(patches);
    }
    this.patches[end + PLACE] = placeOf(x, y);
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
  if (patches[layer + PLACE] === placeOf(x, y)) return union.holds(layer, x, y);
  let other = layerAfter(union, union.find(x, y));
  while (other !== 0 && patches[other + EYE] !== patches[layer + EYE]) other = layerAfter(union, other);
  return union.holds(other, x, y);
}
