// A tile frame turns the cells that a client perceives into those that it perceives next.
//
//   mask      1 bit: whether it changed. If so, each run along a row as [1 | rows down | start | end],
//             the last three against the run before; then a 0.
//   terrain   each cell that differs from the player's memory, as [1 | cells skipped | terrain: 5]; then a 0.
//   light     for each cell, against its last shade, or against the cell before it if it is new:
//               0                        the same
//               1 0 | sign | mask: 3     one level up or down in those channels
//               1 1 0 | 3 × 3 bits       -4 to 3 levels in each channel
//               1 1 1 | shade: 15        anything else
import { BitReader, BitWriter, DamagedFrame } from "./bits.ts";
import { Cells, COORDINATE_LIMIT, keyOf, RUN_HEAD, xOf, yOf } from "./cells.ts";
import { type Memory, readTerrain } from "./memory.ts";

/** Eight heroes who share their sight, each with a square of 25 cells. */
const MOST_CELLS = 5000;

const writer = new BitWriter();

export class TileEncoder {
  private readonly sent = new Cells();

  /** The frame, good until the next call on any encoder; undefined if the client has nothing to learn. */
  encode(cells: Cells, memory: Memory, withTerrain: boolean): Uint8Array | undefined {
    const { sent } = this;
    const newsCount = withTerrain ? cells.newsCount : 0;
    const moved = !haveSameMask(cells, sent);
    if (!moved && newsCount === 0 && haveSameShades(cells, sent)) return undefined;

    writer.restart();
    writer.write(moved ? 1 : 0, 1);
    if (moved) writeMask(cells);
    if (newsCount > 0) writeNews(cells, memory);
    writer.write(0, 1);
    writeShades(cells, sent);
    sent.copy(cells);
    return writer.finish();
  }
}

function haveSameMask({ runs, end }: Cells, { runs: others, end: otherEnd }: Cells): boolean {
  if (end !== otherEnd) return false;
  for (let run = 0; run < end; run += RUN_HEAD + runs[run + 2]) {
    if (runs[run] !== others[run] || runs[run + 1] !== others[run + 1] || runs[run + 2] !== others[run + 2])
      return false;
  }
  return true;
}

function haveSameShades({ runs, end }: Cells, { runs: others }: Cells): boolean {
  for (let i = 0; i < end; i++) if (runs[i] !== others[i]) return false;
  return true;
}

function writeMask({ runs, end }: Cells): void {
  for (let run = 0, y = 0, first = 0, last = 0; run < end; run += RUN_HEAD + runs[run + 2]) {
    writer.write(1, 1);
    writer.signed(y + 1 - runs[run]);
    writer.signed(runs[run + 1] - first);
    writer.signed(runs[run + 1] + runs[run + 2] - 1 - last);
    y = runs[run];
    first = runs[run + 1];
    last = first + runs[run + 2] - 1;
  }
  writer.write(0, 1);
}

function writeNews({ runs, news, newsCount }: Cells, memory: Memory): void {
  for (let i = 0, run = 0, before = 0, next = 0; i < newsCount; i++) {
    const x = xOf(news[i]);
    const y = yOf(news[i]);
    for (; runs[run] < y || runs[run + 1] + runs[run + 2] <= x; run += RUN_HEAD + runs[run + 2])
      before += runs[run + 2];
    const index = before + x - runs[run + 1];
    writer.write(1, 1);
    writer.count(index - next);
    writer.write(memory.terrainAt(x, y), 5);
    next = index + 1;
  }
}

/** `code << 5 | bits` for each small change of shade, by its three channels' changes plus 4. A table has no branch to mispredict. */
const SMALL_CHANGES = Int32Array.from({ length: 512 }, (_, index) => {
  const [red, green, blue] = [index & 7, (index >> 3) & 7, index >> 6].map((change) => change - 4);
  const [least, most] = [Math.min(red, green, blue, 0), Math.max(red, green, blue, 0)];
  if (least === most) return 1;
  if (most - least > 1) return ((0b011 | (index << 3)) << 5) | 12;
  return ((0b01 | (most << 2) | ((red & 1) << 3) | ((green & 1) << 4) | ((blue & 1) << 5)) << 5) | 6;
});

function writeShades(cells: Cells, sent: Cells): void {
  const { runs, end } = cells;
  const was = lineUp(cells, sent);
  for (let run = 0, before = 0; run < end; run += RUN_HEAD + runs[run + 2]) {
    for (let i = run + RUN_HEAD, stop = i + runs[run + 2]; i < stop; before = runs[i++]) {
      const shade = runs[i];
      const isNew = was[i] >> 31;
      const guess = (before & isNew) | (was[i] & ~isNew);
      const red = (shade >> 10) - (guess >> 10) + 4;
      const green = ((shade >> 5) & 31) - ((guess >> 5) & 31) + 4;
      const blue = (shade & 31) - (guess & 31) + 4;
      if (((red | green | blue) & ~7) === 0) {
        const entry = SMALL_CHANGES[red | (green << 3) | (blue << 6)];
        writer.write(entry >> 5, entry & 31);
      } else {
        writer.write(0b111, 3);
        writer.write(shade, 15);
      }
    }
  }
}

const lined = new Int16Array((RUN_HEAD + 1) * MOST_CELLS);

/** The shade that each of `cells` had in `old`, or -1, at that cell's place in its runs. Good until the next call. */
function lineUp({ runs, end }: Cells, { runs: olds, end: oldEnd }: Cells): Int16Array {
  lined.fill(-1, 0, end);
  for (let run = 0, old = 0; run < end && old < oldEnd; ) {
    const rowsAhead = runs[run] - olds[old];
    const past = runs[run + 1] + runs[run + 2];
    const oldPast = olds[old + 1] + olds[old + 2];
    if (rowsAhead === 0) {
      const to = run + RUN_HEAD - runs[run + 1];
      const from = old + RUN_HEAD - olds[old + 1];
      for (let x = Math.max(runs[run + 1], olds[old + 1]), stop = Math.min(past, oldPast); x < stop; x++)
        lined[to + x] = olds[from + x];
    }
    if ((rowsAhead || past - oldPast) < 0) run += RUN_HEAD + runs[run + 2];
    else old += RUN_HEAD + olds[old + 2];
  }
  return lined;
}

/** Returns the cells that follow `old`, and teaches `memory` their terrain. A damaged frame throws and changes nothing. */
export function decodeTiles(frame: Uint8Array, old: Cells, memory: Memory): Cells {
  const reader = new BitReader(frame);
  const cells = new Cells();
  cells.version = old.version + 1;
  if (reader.read(1) === 1) readMask(reader, cells);
  else cells.copy(old);
  const { runs, end, count } = cells;
  const news: [x: number, y: number, terrain: number][] = [];
  for (let index = 0, run = 0, before = 0; reader.read(1) === 1; index++) {
    index += reader.count();
    if (index >= count) throw new DamagedFrame("terrain is outside the mask");
    for (; before + runs[run + 2] <= index; run += RUN_HEAD + runs[run + 2]) before += runs[run + 2];
    news.push([runs[run + 1] + index - before, runs[run], readTerrain(reader)]);
  }
  const was = lineUp(cells, old);
  for (let run = 0, before = 0; run < end; run += RUN_HEAD + runs[run + 2]) {
    for (let i = run + RUN_HEAD, stop = i + runs[run + 2]; i < stop; before = runs[i++])
      runs[i] = readShade(reader, was[i] < 0 ? before : was[i]) & 0x7fff;
  }
  for (const [x, y, terrain] of news) memory.learn(x, y, terrain);
  return cells;
}

function readMask(reader: BitReader, cells: Cells): void {
  for (let y = 0, first = 0, last = 0, lastKey = -1; reader.read(1) === 1; lastKey = keyOf(last, y)) {
    y += 1 - reader.signed();
    first += reader.signed();
    last += reader.signed();
    const inRange = Math.max(Math.abs(y), Math.abs(first), Math.abs(last)) < COORDINATE_LIMIT;
    if (!inRange || last < first || keyOf(first, y) <= lastKey || cells.count + last - first >= MOST_CELLS) {
      throw new DamagedFrame("a run of the mask is impossible");
    }
    for (let x = first; x <= last; x++) cells.add(x, y, 0);
  }
}

function readShade(reader: BitReader, guess: number): number {
  if (reader.read(1) === 0) return guess;
  if (reader.read(1) === 0) {
    const sign = reader.read(1) === 1 ? 1 : -1;
    return guess + sign * ((reader.read(1) << 10) + (reader.read(1) << 5) + reader.read(1));
  }
  if (reader.read(1) === 1) return reader.read(15);
  return guess + (reader.read(3) - 4) * 1024 + (reader.read(3) - 4) * 32 + reader.read(3) - 4;
}
