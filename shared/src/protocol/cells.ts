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

/** @internal The numbers before a run's shades. */
export const RUN_HEAD = 3;

/** Cells in reading order, each with the shade in which it is perceived. */
export class Cells {
  count = 0;
  /** @internal Each run along a row as its y, its first x, its length, and then a shade for each cell; up to `end`. */
  runs: Int16Array = new Int16Array(256);
  /** @internal */
  end = 0;
  /** @internal On the server: the keys of the cells that were news to the player's memory in this version, in order. */
  readonly news: number[] = [];
  /** @internal */
  newsCount = 0;
  /** @internal Goes up whenever the cells may have changed. */
  version = 0;
  private lastRun = 0;

  /** @internal Makes room for `runs` to be this long. */
  reserve(length: number): void {
    if (length <= this.runs.length) return;
    const larger = new Int16Array(length + (length >> 1));
    larger.set(this.runs);
    this.runs = larger;
  }

  /** @internal */
  clear(): void {
    this.count = this.end = 0;
  }

  /** @internal Cells are added in reading order, after a `clear`. */
  add(x: number, y: number, shade: number): void {
    this.reserve(this.end + RUN_HEAD + 1);
    const { runs, lastRun } = this;
    if (this.end === 0 || runs[lastRun] !== y || runs[lastRun + 1] + runs[lastRun + 2] !== x) {
      this.lastRun = this.end;
      runs[this.end++] = y;
      runs[this.end++] = x;
      runs[this.end++] = 0;
    }
    runs[this.lastRun + 2]++;
    runs[this.end++] = shade;
    this.count++;
  }

  /** @internal */
  copy({ runs: from, end, count }: Cells): void {
    this.reserve(end);
    const { runs } = this;
    for (let i = 0; i < end; i++) runs[i] = from[i];
    this.end = end;
    this.count = count;
  }

  forEach(visit: (x: number, y: number, shade: number) => void): void {
    const { runs, end } = this;
    for (let run = 0; run < end; run += RUN_HEAD + runs[run + 2]) {
      for (let i = 0; i < runs[run + 2]; i++) visit(runs[run + 1] + i, runs[run], runs[run + RUN_HEAD + i]);
    }
  }

  /** The shade of a cell, or -1 if it is not among these. */
  shadeAt(x: number, y: number): number {
    const { runs, end } = this;
    for (let run = 0; run < end && runs[run] <= y; run += RUN_HEAD + runs[run + 2]) {
      const offset = x - runs[run + 1];
      if (runs[run] === y && offset >= 0 && offset < runs[run + 2]) return runs[run + RUN_HEAD + offset] ?? -1;
    }
    return -1;
  }
}
