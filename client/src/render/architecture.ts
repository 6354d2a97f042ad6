import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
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

/** The first layer: every remembered cell, as if fully lit. Each look of a tile is painted once, at the screen's own density. */
export class Architecture {
  private readonly tiles = new Map<number, HTMLCanvasElement>();
  private madeFor = "";

  draw(pen: Pen, camera: Camera, memory: Memory, depth: number): void {
    const { cell, left, top, columns, rows, originX, originY } = camera;
    if (this.madeFor !== `${cell} ${depth}`) this.tiles.clear();
    this.madeFor = `${cell} ${depth}`;
    for (let y = top + 1; y < top + rows - 1; y++) {
      for (let x = left + 1; x < left + columns - 1; x++) {
        const terrain = memory.terrainAt(x, y);
        if (terrain !== Terrain.unknown)
          pen.drawImage(
            this.tileAt(memory, x, y, terrain, cell, depth),
            originX + (x - 0.5) * cell,
            originY + (y - 0.5) * cell,
          );
      }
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
