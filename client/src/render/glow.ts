// The light layer: a tiny image with a sample at each cell's middle, edges and corners, stretched smoothly over the
// architecture. A sample that touches an unknown cell is black, so light fades out inside the cells that are known.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { levelOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { settings } from "../settings.ts";
import type { Camera } from "./camera.ts";
import { newPen, type Pen } from "./pen.ts";

/** Cells are kept by the low seven bits of their coordinates, which is more than a screen shows. */
const SIDE = 128;
const REMEMBERED = [42, 56, 100];
/** What is felt by touch in the dark is grey, and never as blue as what is only remembered. */
const FELT = [84, 78, 76];
const EASE_MS = 70;
/** Where time is short, the image is made about as often as light is sent. */
const SPARING_MS = 45;
/** How strongly each level shows: nearly in proportion in the dark, and flattening out so that no light burns to white. */
const TONES = Array.from({ length: 32 }, (_, level) => 300 * (1 - Math.exp(-3.1 * (level / 31) ** 1.35)));
/** Weakens a light's weaker channels, by their share of its strongest in 255ths, so that colours stay vivid. */
const VIVID = Float32Array.from({ length: 256 }, (_, share) => (share / 255) ** 1.6);
/** Where lights add up to white, it is a warm white. */
const FIRELIGHT = [1, 0.9, 0.78];

const slotOf = (x: number, y: number): number => (((y & (SIDE - 1)) << 7) | (x & (SIDE - 1))) * 3;

export class Glow {
  hasHaze = true;
  isSparing = false;
  private owedMs = 0;
  /** What the image was last made for, besides the light. */
  private framing = "";
  private isPut = false;
  private readonly shown = new Float32Array(SIDE * SIDE * 3);
  private readonly targets = new Float32Array(SIDE * SIDE * 3);
  private readonly shades = new Int16Array(SIDE * SIDE).fill(-1);
  private colors = new Float32Array(0);
  private known = new Uint8Array(0);
  private readonly layers = [newPen(1, 1), newPen(1, 1)];
  private box = { west: 0, north: 0, east: 0, south: 0 };
  private images: ImageData[] = [];
  private percept: Percept | undefined;

  update(camera: Camera, percept: Percept, now: number, elapsedMs: number): void {
    const { columns, rows } = camera;
    const [width, height] = [2 * columns - 1, 2 * rows - 1];
    if (this.images[0]?.width !== width || this.images[0].height !== height) {
      this.images = this.layers.map(
        (layer) => Object.assign(layer.canvas, { width, height }) && layer.createImageData(width, height),
      );
      this.colors = new Float32Array(columns * rows * 3);
      this.known = new Uint8Array(columns * rows);
    }
    const isNewMap = percept.memory !== this.percept?.memory;
    if (isNewMap) this.shown.fill(0);
    if (percept.cells !== this.percept?.cells) this.expose(percept);
    this.percept = percept;
    this.owedMs += elapsedMs;
    const framing = `${camera.left} ${camera.top} ${columns} ${rows} ${this.hasHaze}`;
    if (this.isSparing && this.owedMs < SPARING_MS && framing === this.framing && !isNewMap) return;
    this.easeCells(camera, percept, now, this.owedMs);
    this.sample(columns, width, height);
    this.framing = framing;
    this.owedMs = 0;
    this.isPut = false;
  }

  /** Keeps the pen to the box round the known cells. The rest is black, and slow to paint without a GPU. */
  clip(pen: Pen, { cell, originX, originY }: Camera): void {
    const { west, north, east, south } = this.box;
    pen.beginPath();
    if (west <= east)
      pen.rect(
        originX + (west - 0.5) * cell,
        originY + (north - 0.5) * cell,
        (east - west + 1) * cell,
        (south - north + 1) * cell,
      );
    pen.clip();
  }

  draw(pen: Pen, { left, top, cell, originX, originY }: Camera): void {
    const { width, height } = this.images[0];
    pen.resetTransform();
    for (const [index, operation] of (["multiply", "lighter"] as const).entries()) {
      if (index > 0 && !this.hasHaze) break;
      if (!this.isPut) this.layers[index].putImageData(this.images[index], 0, 0);
      pen.globalCompositeOperation = operation;
      pen.drawImage(
        this.layers[index].canvas,
        originX + (left - 0.25) * cell,
        originY + (top - 0.25) * cell,
        (width * cell) / 2,
        (height * cell) / 2,
      );
    }
    pen.globalCompositeOperation = "source-over";
    this.isPut = true;
  }

  /** How bright a cell is shown, from 0 to 1. */
  brightnessAt(x: number, y: number): number {
    const slot = slotOf(Math.round(x), Math.round(y));
    return Math.min(1, Math.max(this.shown[slot], this.shown[slot + 1], this.shown[slot + 2]) / 255);
  }

  /** A cell's level of light as it was sent, or -1 if it is not perceived. */
  levelAt(x: number, y: number): number {
    const shade = this.shades[slotOf(x, y) / 3];
    return shade < 0 ? -1 : levelOf(shade);
  }

  /** The colour, as #rgb, of what stands on a cell. It is coarse so that sprites are shared, and never too dark to read. */
  colorAt(x: number, y: number): string {
    const slot = slotOf(x, y);
    const { targets } = this;
    if (this.shades[slot / 3] < 0) return "#679";
    const strongest = Math.max(1, targets[slot], targets[slot + 1], targets[slot + 2]);
    const strength = Math.min(1, 0.52 + strongest / 330);
    let color = "#";
    for (let i = slot; i < slot + 3; i++)
      color += (2 * Math.round(7 * strength * (0.58 + (0.42 * targets[i]) / strongest)) + 1).toString(16);
    return color;
  }

  /** The way in which the light that was sent grows, in levels for each cell. */
  slopeAt(x: number, y: number): [x: number, y: number] {
    const here = this.levelAt(x, y);
    let [towardX, towardY] = [0, 0];
    for (let j = -1; j <= 1 && here > 0; j++) {
      for (let i = -1; i <= 1; i++) {
        // Only what is brighter counts, so that the edge of a shadow or of a beam does not pass for a lamp.
        const rise = Math.max(0, this.levelAt(x + i, y + j) - here) / (i && j ? 2 : 1);
        towardX += i * rise;
        towardY += j * rise;
      }
    }
    return [towardX / 2, towardY / 2];
  }

  /** Works out the colour that each perceived cell is heading for. */
  private expose({ cells, self }: Percept): void {
    const { shades, targets } = this;
    // With shared sight, a far-off ally's cells would land on the same slots as those on the screen.
    const isNear = (x: number, y: number): boolean =>
      Math.abs(x - self.x) < SIDE / 2 && Math.abs(y - self.y) < SIDE / 2;
    shades.fill(-1);
    cells.forEach((x, y, shade) => {
      if (isNear(x, y)) shades[slotOf(x, y) / 3] = shade;
    });
    cells.forEach((x, y, shade) => {
      if (!isNear(x, y)) return;
      // So few levels would mottle, so a cell keeps its own strength but takes its hue from those round it too.
      let red = 0;
      let green = 0;
      let blue = 0;
      for (let j = y - 1; j <= y + 1; j++) {
        for (let i = x - 1; i <= x + 1; i++) {
          const beside = Math.max(0, shades[slotOf(i, j) / 3]);
          red += beside >> 10;
          green += (beside >> 5) & 31;
          blue += beside & 31;
        }
      }
      const strength = TONES[levelOf(shade)];
      const strongest = Math.max(1, red, green, blue);
      for (let channel = 0; channel < 3; channel++) {
        const hue = channel === 0 ? red : channel === 1 ? green : blue;
        targets[slotOf(x, y) + channel] =
          strength * VIVID[Math.round((255 * hue) / strongest)] * FIRELIGHT[channel] +
          FELT[channel] * Math.max(0, 1 - strength / 110);
      }
    });
  }

  private easeCells({ left, top, columns, rows }: Camera, { memory }: Percept, now: number, elapsedMs: number): void {
    const { shown, shades, targets, colors, known } = this;
    const ease = 1 - Math.exp(-elapsedMs / EASE_MS);
    const flicker = settings.reducedMotion ? 0 : 0.025;
    const { brightness } = settings;
    const across = Array.from({ length: columns }, (_, column) => Math.sin(now / 83 + (left + column) * 0.35));
    const box = { west: left + columns, north: top + rows, east: left, south: top };
    this.box = box;
    for (let y = top, i = 0; y < top + rows; y++) {
      const down = Math.sin(now / 197 + y * 0.45);
      for (let x = left; x < left + columns; x++, i++) {
        const slot = slotOf(x, y);
        const shade = shades[slot / 3];
        known[i] = memory.terrainAt(x, y) === Terrain.unknown ? 0 : 1;
        if (known[i] === 1) {
          box.west = Math.min(box.west, x);
          box.east = Math.max(box.east, x);
          box.north = Math.min(box.north, y);
          box.south = y;
        }
        const gain = brightness * (shade > 0 ? 1 + flicker * (across[x - left] + down) : 1);
        for (let channel = 0; channel < 3; channel++) {
          const target = known[i] === 0 ? 0 : shade < 0 ? REMEMBERED[channel] : targets[slot + channel];
          shown[slot + channel] += (target - shown[slot + channel]) * ease;
          colors[i * 3 + channel] = shown[slot + channel] * gain;
        }
      }
    }
  }

  private sample(columns: number, width: number, height: number): void {
    const { colors, known, hasHaze } = this;
    const light = this.images[0].data;
    const bloom = this.images[1].data;
    for (let row = 0, out = 0; row < height; row++) {
      for (let column = 0; column < width; column++, out += 4) {
        const a = (row >> 1) * columns + (column >> 1);
        const b = a + (column & 1);
        const c = a + (row & 1) * columns;
        const d = c + (column & 1);
        const share = (known[a] & known[b] & known[c] & known[d]) / 4;
        for (let channel = 0; channel < 3; channel++) {
          const value =
            share === 0
              ? 0
              : (colors[a * 3 + channel] +
                  colors[b * 3 + channel] +
                  colors[c * 3 + channel] +
                  colors[d * 3 + channel]) *
                share;
          light[out + channel] = value;
        }
        light[out + 3] = 255;
        if (!hasHaze) continue;
        // Multiplying can only darken, so strong light adds a haze of its own colour. White would only wash the ground out.
        const grey = 0.65 * Math.min(light[out], light[out + 1], light[out + 2]);
        for (let i = out; i < out + 3; i++) bloom[i] = (light[i] * (light[i] - grey)) / 2100;
        bloom[out + 3] = 255;
      }
    }
  }
}
