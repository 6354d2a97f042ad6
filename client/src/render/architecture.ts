import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import type { Camera } from "./camera.ts";
import { paletteOf } from "./palette.ts";
import { newPen, noise, type Pen } from "./pen.ts";
import { Side } from "./stonework.ts";
import { paintTile } from "./tiles.ts";

const VARIANTS = 12;
const NEIGHBOURS = [
  [Side.north, 0, -1],
  [Side.east, 1, 0],
  [Side.south, 0, 1],
  [Side.west, -1, 0],
];

const CHUNK_CELLS = 6;

/** A square of cells as one image, with the tile that each was last given. */
interface Chunk {
  pen: Pen;
  tiles: (HTMLCanvasElement | undefined)[];
  version: number;
}

/** The first layer: every remembered cell, as if fully lit. Each look of a tile is painted once, at the screen's own density. */
export class Architecture {
  private readonly tiles = new Map<number, HTMLCanvasElement>();
  private chunks = new Map<number, Chunk>();
  private madeFor: { memory: Memory; cell: number } | undefined;

  draw(pen: Pen, camera: Camera, memory: Memory, depth: number): void {
    const { cell, left, top, columns, rows, originX, originY } = camera;
    if (memory !== this.madeFor?.memory || cell !== this.madeFor.cell) {
      this.madeFor = { memory, cell };
      this.tiles.clear();
      this.chunks.clear();
    }
    const onScreen = new Map<number, Chunk>();
    const start = (coordinate: number): number => Math.floor((coordinate + 1) / CHUNK_CELLS) * CHUNK_CELLS;
    for (let y = start(top); y < top + rows - 1; y += CHUNK_CELLS) {
      for (let x = start(left); x < left + columns - 1; x += CHUNK_CELLS) {
        const chunk = this.chunks.get(keyOf(x, y)) ?? {
          pen: newPen(CHUNK_CELLS * cell, CHUNK_CELLS * cell),
          tiles: [],
          version: -1,
        };
        onScreen.set(keyOf(x, y), chunk);
        if (chunk.version !== memory.version) this.repaint(chunk, memory, x, y, cell, depth);
        if (chunk.tiles.length > 0)
          pen.drawImage(chunk.pen.canvas, originX + (x - 0.5) * cell, originY + (y - 0.5) * cell);
      }
    }
    this.chunks = onScreen;
  }

  private repaint(chunk: Chunk, memory: Memory, left: number, top: number, size: number, depth: number): void {
    chunk.version = memory.version;
    for (let i = 0; i < CHUNK_CELLS ** 2; i++) {
      const [column, row] = [i % CHUNK_CELLS, Math.floor(i / CHUNK_CELLS)];
      const terrain = memory.terrainAt(left + column, top + row);
      if (terrain === Terrain.unknown) continue;
      const tile = this.tileAt(memory, left + column, top + row, terrain, size, depth);
      if (tile !== chunk.tiles[i]) chunk.pen.drawImage(tile, column * size, row * size);
      chunk.tiles[i] = tile;
    }
  }

  private tileAt(
    memory: Memory,
    x: number,
    y: number,
    terrain: number,
    size: number,
    depth: number,
  ): HTMLCanvasElement {
    let sides = 0;
    for (const [side, dx, dy] of NEIGHBOURS) {
      const beside = memory.terrainAt(x + dx, y + dy);
      if (terrain === Terrain.wall ? beside !== Terrain.wall && beside !== Terrain.unknown : beside === Terrain.wall)
        sides |= side;
    }
    const continues = terrain === Terrain.chasm && memory.terrainAt(x, y - 1) === terrain;
    const variant = Math.floor(noise(x, y) * (sides === 0 ? VARIANTS : VARIANTS / 3));
    const key = ((terrain * 16 + sides) * 2 + Number(continues)) * VARIANTS + variant;
    let tile = this.tiles.get(key);
    if (!tile) {
      const pen = newPen(size, size);
      let rolls = 0;
      pen.scale(size, size);
      paintTile(terrain, {
        pen,
        palette: paletteOf(depth),
        sides,
        continues,
        variant,
        roll: (least = 0, most = 1) => least + noise(variant, rolls++) * (most - least),
      });
      tile = pen.canvas;
      this.tiles.set(key, tile);
    }
    return tile;
  }
}
