// A key is `(y + 4096) << 13 | (x + 4096)`, so keys sort in reading order and a run along a row counts up by one.
// A shade is `red << 10 | green << 5 | blue`, each a level from 0 to 31 on a square-root scale, which is finer in the dark where the eye is.

export const COORDINATE_LIMIT = 4096;

export function keyOf(x: number, y: number): number {
  return ((y + COORDINATE_LIMIT) << 13) | (x + COORDINATE_LIMIT);
}

export function xOf(key: number): number {
  return (key & 8191) - COORDINATE_LIMIT;
}

export function yOf(key: number): number {
  return (key >> 13) - COORDINATE_LIMIT;
}

const LEVELS = Uint8Array.from({ length: 256 }, (_, channel) => Math.round(31 * Math.sqrt(channel / 255)));

export function shadeOf(light: number): number {
  return (LEVELS[light >> 16] << 10) | (LEVELS[(light >> 8) & 255] << 5) | LEVELS[light & 255];
}

/** The brightest channel of a shade, from 0 to 31. */
export function levelOf(shade: number): number {
  return Math.max(shade >> 10, (shade >> 5) & 31, shade & 31);
}

/** Cells in reading order, each with the shade in which it is perceived. */
export class Cells {
  count = 0;
  /** @internal */
  keys: Int32Array = new Int32Array(256);
  /** @internal */
  shades: Uint16Array = new Uint16Array(256);
  /** @internal On the server: the indexes of the cells that were news to the player's memory in this version. */
  readonly news: number[] = [];
  /** @internal */
  newsCount = 0;
  /** @internal Goes up whenever the cells may have changed. */
  version = 0;

  /** @internal Makes room, and may forget what was there. */
  reserve(count: number): void {
    if (count <= this.keys.length) return;
    this.keys = new Int32Array(count + (count >> 1));
    this.shades = new Uint16Array(this.keys.length);
  }

  /** @internal */
  copy(other: Cells): void {
    const { count } = other;
    this.reserve(count);
    const { keys, shades } = this;
    for (let i = 0; i < count; i++) {
      keys[i] = other.keys[i];
      shades[i] = other.shades[i];
    }
    this.count = count;
  }

  forEach(visit: (x: number, y: number, shade: number) => void): void {
    for (let i = 0; i < this.count; i++) visit(xOf(this.keys[i]), yOf(this.keys[i]), this.shades[i]);
  }

  /** The shade of a cell, or -1 if it is not among these. */
  shadeAt(x: number, y: number): number {
    const key = keyOf(x, y);
    for (let low = 0, high = this.count - 1; low <= high; ) {
      const middle = (low + high) >> 1;
      if (this.keys[middle] === key) return this.shades[middle];
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle - 1;
    }
    return -1;
  }
}
