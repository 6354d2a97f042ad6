import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import type { Fixture, Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Camera } from "./camera.ts";
import { type Palette, paletteOf } from "./palette.ts";
import { paintSheet, SHEET_CELLS } from "./paving.ts";
import { entry, newPen, noise, type Pen } from "./pen.ts";
import { HANGINGS, LITTER, paintCobweb } from "./props.ts";
import { type Brush, isPillar, Side } from "./stonework.ts";
import { paintTile } from "./tiles.ts";

const VARIANTS = 4;
const NEIGHBOURS = [
  [Side.north, 0, -1],
  [Side.east, 1, 0],
  [Side.south, 0, 1],
  [Side.west, -1, 0],
  [Side.northEast, 1, -1],
  [Side.southEast, 1, 1],
  [Side.southWest, -1, 1],
  [Side.northWest, -1, -1],
];
const CHUNK_CELLS = 6;

/** What is drawn under a fixture, in place of the terrain that it is sent as. */
export const UNDER: Readonly<Record<Fixture["kind"], number>> = {
  beacon: Terrain.floor,
  shrine: Terrain.floor,
  mirror: Terrain.floor,
  cask: Terrain.floor,
  seal: Terrain.floor,
  vent: Terrain.floor,
  bridge: Terrain.chasm,
};

/** A square of cells as one image, with the look that each was last given. */
interface Chunk {
  pen: Pen | undefined;
  looks: number[];
  version: number;
}

/** All that is painted for one floor at one size. */
interface Kit {
  size: number;
  palette: Palette;
  floor: HTMLCanvasElement;
  wall: HTMLCanvasElement;
  tiles: Map<number, HTMLCanvasElement>;
}

function dice(seed: number): Brush["roll"] {
  let rolls = 0;
  return (least = 0, most = 1) => least + noise(seed, rolls++) * (most - least);
}

/** A column is round, so the floor beside it has no straight shadow. */
function standsAlone(memory: Memory, x: number, y: number): boolean {
  return NEIGHBOURS.every(([side, dx, dy]) => side > Side.west || memory.terrainAt(x + dx, y + dy) > Terrain.wall);
}

/** The first layer: every remembered cell, as if fully lit, at the screen's own density. */
export class Architecture {
  private chunks = new Map<number, Chunk>();
  private kit: Kit | undefined;
  private memory: Memory | undefined;
  private fixtures: Fixture[] = [];
  private under = new Map<number, number | undefined>();
  private fixtureChanges = 0;

  draw(pen: Pen, camera: Camera, { memory, fixtures, scene }: Percept): void {
    const { cell: size, left, top, columns, rows, originX, originY } = camera;
    const palette = paletteOf(scene.depth);
    if (this.kit?.size !== size || this.kit.palette !== palette) {
      const [floor, wall] = [paintSheet(palette, "floor", size), paintSheet(palette, "wall", size)];
      this.kit = { size, palette, floor, wall, tiles: new Map() };
      this.chunks.clear();
    }
    if (memory !== this.memory) this.chunks.clear();
    this.memory = memory;
    if (fixtures !== this.fixtures) {
      this.fixtures = fixtures;
      this.under = new Map(fixtures.map(({ kind, x, y }) => [keyOf(x, y), entry(UNDER, kind)]));
      this.fixtureChanges++;
    }
    const version = memory.version + this.fixtureChanges;
    const onScreen = new Map<number, Chunk>();
    const start = (coordinate: number): number => Math.floor((coordinate + 1) / CHUNK_CELLS) * CHUNK_CELLS;
    for (let y = start(top); y < top + rows - 1; y += CHUNK_CELLS) {
      for (let x = start(left); x < left + columns - 1; x += CHUNK_CELLS) {
        const chunk = this.chunks.get(keyOf(x, y)) ?? { pen: undefined, looks: [], version: -1 };
        onScreen.set(keyOf(x, y), chunk);
        for (let i = 0; i < CHUNK_CELLS ** 2 && chunk.version !== version; i++)
          this.repaint(this.kit, memory, chunk, i, x + (i % CHUNK_CELLS), y + Math.floor(i / CHUNK_CELLS));
        chunk.version = version;
        if (chunk.pen) pen.drawImage(chunk.pen.canvas, originX + (x - 0.5) * size, originY + (y - 0.5) * size);
      }
    }
    this.chunks = onScreen;
  }

  private terrainAt(memory: Memory, x: number, y: number): number {
    const terrain = memory.terrainAt(x, y);
    return terrain <= Terrain.wall ? terrain : (this.under.get(keyOf(x, y)) ?? terrain);
  }

  private repaint(kit: Kit, memory: Memory, chunk: Chunk, index: number, x: number, y: number): void {
    const terrain = this.terrainAt(memory, x, y);
    if (terrain === Terrain.unknown) return;
    const [isWall, isPit] = [terrain === Terrain.wall, terrain === Terrain.chasm || terrain === Terrain.lava];
    let [sides, shores] = [0, 0];
    for (const [side, dx, dy] of NEIGHBOURS) {
      const beside = memory.terrainAt(x + dx, y + dy);
      if (isWall ? beside > Terrain.wall : beside === Terrain.wall && !standsAlone(memory, x + dx, y + dy))
        sides |= side;
      if (
        isPit &&
        side <= Side.west &&
        beside !== Terrain.unknown &&
        this.terrainAt(memory, x + dx, y + dy) !== terrain
      )
        shores |= side;
    }
    const variant = Math.floor(noise(x, y) * VARIANTS * (sides === 0 ? 3 : 1));
    const look = ((terrain * 256 + sides) * 16 + shores) * 3 * VARIANTS + variant;
    if (chunk.looks[index] === look) return;
    chunk.looks[index] = look;

    const { size, palette, tiles } = kit;
    let tile = tiles.get(look);
    if (!tile) {
      const ink = newPen(size, size);
      ink.scale(size, size);
      paintTile(terrain, { pen: ink, palette, sides, shores, roll: dice(variant) });
      tile = ink.canvas;
      tiles.set(look, tile);
    }
    chunk.pen ??= newPen(CHUNK_CELLS * size, CHUNK_CELLS * size);
    const { pen } = chunk;
    const inSheet = (coordinate: number): number => (((coordinate % SHEET_CELLS) + SHEET_CELLS) % SHEET_CELLS) * size;
    pen.setTransform(size, 0, 0, size, (index % CHUNK_CELLS) * size, Math.floor(index / CHUNK_CELLS) * size);
    const isFace = isWall && !isPillar(sides);
    pen.drawImage(isFace ? kit.wall : kit.floor, inSheet(x), isFace ? 0 : inSheet(y), size, size, 0, 0, 1, 1);
    pen.drawImage(tile, 0, 0, 1, 1);
    if (isFace ? sides & Side.south : terrain === Terrain.floor && !this.under.has(keyOf(x, y)))
      decorate({ pen, palette, sides, shores, roll: dice(keyOf(x, y)) }, isWall);
  }
}

/** Chosen by where a cell is and how it is remembered, so a secret door or a hidden trap is decorated like any other. */
function decorate(brush: Brush, isWall: boolean): void {
  const { pen, palette, sides, roll } = brush;
  const [names, props] = isWall ? [palette.hangings, HANGINGS] : [palette.litter, LITTER];
  const [chance, name] = [roll(), names[Math.floor(roll() * names.length)]];
  const isCorner = !isWall && sides & Side.north && sides & (Side.west | Side.east);
  const prop = chance < (isWall ? 0.4 : 0.11) ? props[name] : isCorner && palette.built && chance > 0.45 && paintCobweb;
  if (!prop) return;
  pen.save();
  pen.beginPath();
  pen.rect(0, 0, 1, 1);
  pen.clip();
  prop(brush);
  pen.restore();
}
