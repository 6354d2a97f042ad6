// The cells that a scan has seen, as bits, in four quadrants round the eye.
//
//        \  0  /       A cell is a quadrant, a depth d ≥ 1 and an offset across, -d ≤ u ≤ d.
//      2   eye   3     u runs along +x in quadrants 0 and 1, and along +y in 2 and 3.
//        /  1  \       A cell on a diagonal is in two quadrants, and is seen if either has it.
//
//   seen[(quadrant * lines + d) * words + (bit >> 5)], where bit = u + centre
//
// Up to depth 15 a line is one word with its centre at bit 15, which the fast scans rely on.
import { bitCount, bitSpan, lowestBit } from "./bits.ts";
import { fillReach, type Shape } from "./shapes.ts";

export const NARROW_DEPTH = 15;

export class Field {
  seen: Int32Array = new Int32Array(0);
  /** For each depth, the largest offset that the shape holds. */
  reach: Int32Array = new Int32Array(0);
  /** `reach` as one-word masks, when the field is narrow. */
  readonly reachMasks: Int32Array = new Int32Array(NARROW_DEPTH + 1);
  /** For each quadrant, the greatest depth that may hold a bit. */
  readonly deepest: Int32Array = new Int32Array(4);
  depths = -1;
  lines = 0;
  words = 1;
  centre = NARROW_DEPTH;
  /**
   * Whether a scan drops each cell whose two neighbours towards the eye are both opaque.
   * Scans compare it with `true`, which V8 tests faster than truth.
   */
  sealed = false;
  /** Whether it keeps the opaque ones among them all the same, which are the inside corners of rooms. */
  filled = false;
  private shape: Shape = "square";
  private radius = -1;

  /** Empties the field and makes it ready for a scan of `depths` lines. */
  reset(shape: Shape, radius: number, depths: number): void {
    const { seen, deepest, lines, words } = this;
    // A narrow field is cleared whole, since a loop of fixed length is never mispredicted.
    if (words === 1) for (let i = 0; i < 4 * lines; i += 4) seen[i] = seen[i + 1] = seen[i + 2] = seen[i + 3] = 0;
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      const first = (quadrant * lines + 1) * words;
      if (words > 1) seen.fill(0, first, first + deepest[quadrant] * words);
      deepest[quadrant] = 0;
    }
    if (depths !== this.depths || radius !== this.radius || shape !== this.shape) this.resize(shape, radius, depths);
  }

  private resize(shape: Shape, radius: number, depths: number): void {
    this.shape = shape;
    this.radius = radius;
    this.depths = depths;
    this.lines = depths + 1;
    this.centre = Math.max(depths, NARROW_DEPTH);
    this.words = (this.centre >> 4) + 1;
    if (this.seen.length < 4 * this.lines * this.words) this.seen = new Int32Array(4 * this.lines * this.words);
    if (this.reach.length < this.lines) this.reach = new Int32Array(this.lines);
    fillReach(this.reach, shape, radius, depths);
    if (depths > NARROW_DEPTH) return;
    for (let d = 1; d <= depths; d++) {
      this.reachMasks[d] = bitSpan(NARROW_DEPTH - this.reach[d], NARROW_DEPTH + this.reach[d]);
    }
  }

  /** Marks the offsets `from` to `to` of one line, as far as the shape holds them. */
  markSpan(quadrant: number, depth: number, from: number, to: number): void {
    const { seen, deepest, centre } = this;
    const reach = this.reach[depth];
    const first = (Math.max(from, (0 - reach) | 0) + centre) | 0;
    const last = (Math.min(to, reach) + centre) | 0;
    if (first > last) return;
    if (depth > deepest[quadrant]) deepest[quadrant] = depth;
    const line = Math.imul((Math.imul(quadrant, this.lines) + depth) | 0, this.words);
    const lastWord = (line + (last >> 5)) | 0;
    let mask = -1 << first;
    for (let word = (line + (first >> 5)) | 0; word < lastWord; word++, mask = -1) seen[word] |= mask;
    seen[lastWord] |= mask & ~(-2 << last);
  }

  /** Marks one cell, given by its offset from the eye. */
  mark(dx: number, dy: number): void {
    if (Math.abs(dy) >= Math.abs(dx)) this.markSpan(dy < 0 ? 0 : 1, Math.abs(dy), dx, dx);
    else this.markSpan(dx < 0 ? 2 : 3, Math.abs(dx), dy, dy);
  }

  has(dx: number, dy: number): boolean {
    const wide = Math.abs(dx);
    const tall = Math.abs(dy);
    if (wide > this.depths || tall > this.depths) return false;
    if (tall >= wide && (tall === 0 || this.bit(dy < 0 ? 0 : 1, tall, dx))) return true;
    return wide >= tall && this.bit(dx < 0 ? 2 : 3, wide, dy);
  }

  /** Writes each marked cell once, as `y << 16 | x` with the eye's cell first, and returns how many there are. */
  list(eye: number, out: Int32Array): number {
    this.foldDiagonals();
    const { seen, lines, words, centre } = this;
    let count = 0;
    out[count++] = eye;
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      const acrossShift = quadrant < 2 ? 0 : 16;
      const alongStep = (quadrant & 1 ? 1 : -1) << (16 - acrossShift);
      const deepest = this.deepest[quadrant];
      for (let word = 0; word < words; word++) {
        // The cell of the word's top bit, from which leading zeros count back.
        let top = (eye + (((word << 5) + 31 - centre) << acrossShift)) | 0;
        for (let d = deepest, i = quadrant * lines * words + word; d > 0; d--) {
          top = (top + alongStep) | 0;
          i = (i + words) | 0;
          for (let bits = seen[i]; bits !== 0; bits &= bits - 1) {
            out[count] = top - (Math.clz32(bits & -bits) << acrossShift);
            count = (count + 1) | 0;
          }
        }
      }
    }
    return count;
  }

  /** Writes `value` for each marked cell and the eye's, in rows of `width` where the eye is at `eye`. */
  paint(out: Record<number, number>, value: number, eye: number, width: number): void {
    const { seen, lines, words, centre, deepest } = this;
    out[eye] = value;
    for (let word = 0; word < words; word++) {
      // The offset of the word's top bit, from which leading zeros count back.
      const top = (word << 5) + 31 - centre;
      for (let half = 0; half < 2; half++) {
        const sign = 2 * half - 1;
        let at = (eye + top) | 0;
        for (let d = deepest[half], i = half * lines * words + word; d > 0; d--) {
          at = (at + Math.imul(sign, width)) | 0;
          i = (i + words) | 0;
          for (let bits = seen[i]; bits !== 0; bits &= bits - 1) out[(at - Math.clz32(bits & -bits)) | 0] = value;
        }
        at = (eye + Math.imul(top, width)) | 0;
        for (let d = deepest[2 + half], i = (2 + half) * lines * words + word; d > 0; d--) {
          at = (at + sign) | 0;
          i = (i + words) | 0;
          for (let bits = seen[i]; bits !== 0; bits &= bits - 1) {
            out[(at - Math.imul(Math.clz32(bits & -bits), width)) | 0] = value;
          }
        }
      }
    }
  }

  /** For a narrow field: the marked cells and the eye's as one word for each row, with the eye at bit 15 of row 15. */
  rowsInto(rows: Int32Array): void {
    const { seen, lines, deepest } = this;
    for (let row = 0; row <= 2 * NARROW_DEPTH; row++) rows[row] = 0;
    rows[NARROW_DEPTH] = 1 << NARROW_DEPTH;
    for (let half = 0; half < 2; half++) {
      const sign = 2 * half - 1;
      for (let d = deepest[half]; d > 0; d--) rows[NARROW_DEPTH + sign * d] |= seen[half * lines + d];
      for (let d = deepest[2 + half]; d > 0; d--) {
        const column = 1 << (NARROW_DEPTH + sign * d);
        for (let word = seen[(2 + half) * lines + d]; word !== 0; word &= word - 1) rows[lowestBit(word)] |= column;
      }
    }
  }

  count(): number {
    this.foldDiagonals();
    let count = 0;
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      const first = (quadrant * this.lines + 1) * this.words;
      for (let i = 0; i < this.deepest[quadrant] * this.words; i++) count += bitCount(this.seen[first + i]);
    }
    return count;
  }

  /** Unmarks every cell that `area` does not hold. */
  keep(area: { holds(dx: number, dy: number): boolean }): void {
    const { seen, lines, words, centre } = this;
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      for (let d = 1; d <= this.deepest[quadrant]; d++) {
        const along = quadrant & 1 ? d : -d;
        for (let w = 0, i = (quadrant * lines + d) * words; w < words; w++, i++) {
          for (let word = seen[i]; word !== 0; word &= word - 1) {
            const u = (w << 5) - centre + lowestBit(word);
            if (!(quadrant < 2 ? area.holds(u, along) : area.holds(along, u))) seen[i] ^= word & -word;
          }
        }
      }
    }
  }

  private bit(quadrant: number, depth: number, u: number): boolean {
    const bit = u + this.centre;
    return (this.seen[(quadrant * this.lines + depth) * this.words + (bit >> 5)] & (1 << bit)) !== 0;
  }

  /** Leaves each diagonal cell in one quadrant only. Lookups do not need it, so a scan does not pay for it. */
  foldDiagonals(): void {
    const { seen, words, centre, deepest } = this;
    const size = Math.imul(this.lines, words);
    for (let d = Math.max(deepest[2], deepest[3]); d > 0; d--) {
      const low = centre - d;
      const high = centre + d;
      const lows = Math.imul(d, words) + (low >> 5);
      const highs = Math.imul(d, words) + (high >> 5);
      seen[2 * size + lows] &= ~(seen[lows] & (1 << low));
      seen[2 * size + highs] &= ~(((seen[size + lows] >> low) & 1) << high);
      seen[3 * size + lows] &= ~(((seen[highs] >> high) & 1) << low);
      seen[3 * size + highs] &= ~(seen[size + highs] & (1 << high));
    }
  }
}
