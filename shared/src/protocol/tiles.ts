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
import { Cells, COORDINATE_LIMIT, keyOf, xOf, yOf } from "./cells.ts";
import { type Memory, readTerrain } from "./memory.ts";

/** Eight heroes who share their sight, each with a square of 25 cells. */
const MOST_CELLS = 5000;

const writer = new BitWriter();

export class TileEncoder {
  private readonly sent = new Cells();

  /** The frame, good until the next call on any encoder; undefined if the client has nothing to learn. */
  encode(cells: Cells, memory: Memory, withTerrain: boolean): Uint8Array | undefined {
    const { sent } = this;
    const { count, keys, shades, news } = cells;
    const newsCount = withTerrain ? cells.newsCount : 0;
    let moved = count !== sent.count;
    let relit = false;
    for (let i = 0; i < count && !moved; i++) {
      moved = keys[i] !== sent.keys[i];
      relit ||= shades[i] !== sent.shades[i];
    }
    if (!moved && !relit && newsCount === 0) return undefined;

    writer.restart();
    writer.write(moved ? 1 : 0, 1);
    if (moved) writeMask(cells);
    for (let i = 0, next = 0; i < newsCount; next = news[i++] + 1) {
      const key = keys[news[i]];
      writer.write(1, 1);
      writer.count(news[i] - next);
      writer.write(memory.terrainAt(xOf(key), yOf(key)), 5);
    }
    writer.write(0, 1);
    writeShades(cells, sent);
    sent.copy(cells);
    return writer.finish();
  }
}

function writeMask({ count, keys }: Cells): void {
  for (let first = 0, y = 0, start = 0, end = 0; first < count; ) {
    let last = first;
    while (last + 1 < count && keys[last + 1] === keys[last] + 1) last++;
    writer.write(1, 1);
    writer.signed(y + 1 - yOf(keys[first]));
    writer.signed(xOf(keys[first]) - start);
    writer.signed(xOf(keys[last]) - end);
    y = yOf(keys[first]);
    start = xOf(keys[first]);
    end = xOf(keys[last]);
    first = last + 1;
  }
  writer.write(0, 1);
}

/** `code << 5 | bits` for each small change of shade, by its three channels' changes plus 4. A table has no branch to mispredict. */
const SMALL_CHANGES = Int32Array.from({ length: 512 }, (_, index) => {
  const [red, green, blue] = [index & 7, (index >> 3) & 7, index >> 6].map((change) => change - 4);
  const [least, most] = [Math.min(red, green, blue, 0), Math.max(red, green, blue, 0)];
  if (least === most) return 1;
  if (most - least > 1) return ((0b011 | (index << 3)) << 5) | 12;
  return ((0b01 | (most << 2) | ((red & 1) << 3) | ((green & 1) << 4) | ((blue & 1) << 5)) << 5) | 6;
});

function writeShades({ count, keys, shades }: Cells, sent: Cells): void {
  const { count: oldCount, keys: oldKeys, shades: oldShades } = sent;
  for (let i = 0, old = 0, guess = 0; i < count; i++) {
    const shade = shades[i];
    while (old < oldCount && oldKeys[old] < keys[i]) old++;
    if (old < oldCount && oldKeys[old] === keys[i]) guess = oldShades[old++];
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
    guess = shade;
  }
}

/** Returns the cells that follow `old`, and teaches `memory` their terrain. A damaged frame throws and changes nothing. */
export function decodeTiles(frame: Uint8Array, old: Cells, memory: Memory): Cells {
  const reader = new BitReader(frame);
  const cells = new Cells();
  cells.version = old.version + 1;
  if (reader.read(1) === 1) readMask(reader, cells);
  else cells.copy(old);
  const { count, keys, shades } = cells;
  const news: [key: number, terrain: number][] = [];
  for (let index = 0; reader.read(1) === 1; index++) {
    index += reader.count();
    if (index >= count) throw new DamagedFrame("terrain is outside the mask");
    news.push([keys[index], readTerrain(reader)]);
  }
  for (let i = 0, was = 0, before = 0; i < count; before = shades[i++]) {
    while (was < old.count && old.keys[was] < keys[i]) was++;
    shades[i] = readShade(reader, was < old.count && old.keys[was] === keys[i] ? old.shades[was] : before) & 0x7fff;
  }
  for (const [key, terrain] of news) memory.learn(xOf(key), yOf(key), terrain);
  return cells;
}

function readMask(reader: BitReader, cells: Cells): void {
  const keys: number[] = [];
  for (let y = 0, start = 0, end = 0; reader.read(1) === 1; ) {
    y += 1 - reader.signed();
    start += reader.signed();
    end += reader.signed();
    const inRange = Math.max(Math.abs(y), Math.abs(start), Math.abs(end)) < COORDINATE_LIMIT;
    if (!inRange || end < start || keyOf(start, y) <= (keys.at(-1) ?? -1) || keys.length + end - start >= MOST_CELLS) {
      throw new DamagedFrame("a run of the mask is impossible");
    }
    for (let x = start; x <= end; x++) keys.push(keyOf(x, y));
  }
  cells.reserve(keys.length);
  cells.keys.set(keys);
  cells.count = keys.length;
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
