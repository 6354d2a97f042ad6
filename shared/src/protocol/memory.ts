// Packed, a memory is a count of chunks, then for each in reading order: its column and row, and its
// 256 cells as runs of [terrain: 5 bits | length - 1: gamma].
import { LOOKS, Terrain } from "../dungeon/terrain.ts";
import { BitReader, BitWriter, DamagedFrame } from "./bits.ts";
import { COORDINATE_LIMIT, keyOf, xOf, yOf } from "./cells.ts";

const CHUNK_CELLS = 256;

/** @internal */
export function readTerrain(reader: BitReader): number {
  const terrain = reader.read(5);
  if (LOOKS[terrain] !== terrain) throw new DamagedFrame(`${terrain} is not a terrain that can be seen`);
  return terrain;
}

/** Terrain as last perceived, in 16×16 chunks, so that it knows nothing of the floor's size. */
export class Memory {
  /** @internal Goes up with every change. */
  version = 0;
  private readonly chunks = new Map<number, Uint8Array>();
  private lastKey = -1;
  private last: Uint8Array | undefined;

  terrainAt(x: number, y: number): number {
    const chunk = this.chunkAt(x, y);
    return chunk === undefined ? Terrain.unknown : chunk[((y & 15) << 4) | (x & 15)];
  }

  /** @internal Returns whether it was news. */
  learn(x: number, y: number, terrain: number): boolean {
    let chunk = this.chunkAt(x, y);
    if (chunk === undefined) {
      chunk = this.last = new Uint8Array(CHUNK_CELLS);
      this.chunks.set(this.lastKey, chunk);
    }
    const cell = ((y & 15) << 4) | (x & 15);
    if (chunk[cell] === terrain) return false;
    chunk[cell] = terrain;
    this.version++;
    return true;
  }

  forEach(visit: (x: number, y: number, terrain: number) => void): void {
    for (const [key, chunk] of this.chunks) {
      for (let cell = 0; cell < CHUNK_CELLS; cell++) {
        if (chunk[cell] !== Terrain.unknown)
          visit(xOf(key) * 16 + (cell & 15), yOf(key) * 16 + (cell >> 4), chunk[cell]);
      }
    }
  }

  /** @internal */
  pack(): Uint8Array {
    const writer = new BitWriter();
    writer.count(this.chunks.size);
    for (const [key, chunk] of [...this.chunks].sort(([a], [b]) => a - b)) {
      writer.signed(xOf(key));
      writer.signed(yOf(key));
      for (let start = 0, end = 1; start < CHUNK_CELLS; start = end++) {
        while (end < CHUNK_CELLS && chunk[end] === chunk[start]) end++;
        writer.write(chunk[start], 5);
        writer.count(end - start - 1);
      }
    }
    return writer.finish();
  }

  /** @internal */
  static unpack(bytes: Uint8Array): Memory {
    const reader = new BitReader(bytes);
    const memory = new Memory();
    for (let left = reader.count(); left > 0; left--) {
      const [column, row] = [reader.signed(), reader.signed()];
      if (Math.max(Math.abs(column), Math.abs(row)) * 16 >= COORDINATE_LIMIT)
        throw new DamagedFrame("a chunk is out of range");
      const chunk = new Uint8Array(CHUNK_CELLS);
      for (let start = 0; start < CHUNK_CELLS; ) {
        const terrain = readTerrain(reader);
        const end = start + reader.count() + 1;
        if (end > CHUNK_CELLS) throw new DamagedFrame("a run leaves its chunk");
        chunk.fill(terrain, start, end);
        start = end;
      }
      memory.chunks.set(keyOf(column, row), chunk);
    }
    return memory;
  }

  private chunkAt(x: number, y: number): Uint8Array | undefined {
    const key = keyOf(x >> 4, y >> 4);
    if (key !== this.lastKey) {
      this.lastKey = key;
      this.last = this.chunks.get(key);
    }
    return this.last;
  }
}
