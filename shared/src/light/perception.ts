import { refuse } from "../sight/arguments.ts";
import { lowestBit, NARROW_DEPTH } from "../sight/field.ts";
import { Fov } from "../sight/fov.ts";
import { LightMap } from "./light-map.ts";
import { LightWindow, WINDOW_ROWS } from "./light-window.ts";

export interface PerceptionOptions {
  /** A cell is lit when its brightest channel is above this. 16 by default. */
  threshold?: number;
}

/** @internal The brightest channel of a 0xRRGGBB colour. */
export function brightness(light: number): number {
  return Math.max(light >> 16, (light >> 8) & 255, light & 255);
}

const UNPERCEIVED = -1;
const view = new Int32Array(WINDOW_ROWS);

/** What a viewer makes out: the lit part of a field of view, its walls, and what is in touch. Always up to date with both. */
export class Perception {
  private readonly fov: Fov;
  private readonly lights: LightMap;
  private readonly threshold: number;
  private window: LightWindow | undefined;

  constructor(fov: Fov, lights: LightMap, { threshold = 16 }: PerceptionOptions = {}) {
    if (!(fov instanceof Fov)) refuse("fov", "a Fov", fov);
    if (!(lights instanceof LightMap)) refuse("lights", "a LightMap", lights);
    if (!(threshold >= 0 && threshold <= 255)) refuse("threshold", "from 0 to 255", threshold);
    this.fov = fov;
    this.lights = lights;
    this.threshold = Math.floor(threshold);
  }

  has(x: number, y: number): boolean {
    return this.fov.has(x, y) && this.perceive(x, y) !== UNPERCEIVED;
  }

  /** The light in which a cell is perceived, as 0xRRGGBB; 0 if it is not. */
  lightAt(x: number, y: number): number {
    return this.fov.has(x, y) ? Math.max(0, this.perceive(x, y)) : 0;
  }

  /** Visits each perceived cell once, in no promised order. */
  forEach(visit: (x: number, y: number, light: number) => void): void {
    const { eyeX, eyeY, field } = this.fov;
    if (eyeX >= 0 && field.depths <= NARROW_DEPTH) {
      this.window ??= new LightWindow();
      field.rowsInto(view);
      this.window.fill(view, eyeX, eyeY, this.lights, this.threshold);
      const { rows, lights } = this.window;
      for (let row = 0; row < rows.length; row++) {
        for (let bits = rows[row]; bits !== 0; bits &= bits - 1) {
          visit(eyeX - NARROW_DEPTH + lowestBit(bits), eyeY - NARROW_DEPTH + row, lights[(row << 5) + lowestBit(bits)]);
        }
      }
      return;
    }
    const count = this.fov.list();
    const { cells } = this.fov;
    for (let i = 0; i < count; i++) {
      const x = cells[i] & 0xffff;
      const y = cells[i] >> 16;
      const light = this.perceive(x, y);
      if (light !== UNPERCEIVED) visit(x, y, light);
    }
  }

  /** For a cell in the field of view. */
  private perceive(x: number, y: number): number {
    const light = this.lights.grid.isOpaque(x, y) ? this.brightestBeside(x, y) : this.lights.at(x, y);
    if (brightness(light) > this.threshold) return light;
    const inTouch = Math.abs(x - this.fov.eyeX) <= 1 && Math.abs(y - this.fov.eyeY) <= 1;
    return inTouch ? light : UNPERCEIVED;
  }

  /** A wall borrows its light from lit ground that the viewer sees, so a torch behind it never lights its near face. */
  private brightestBeside(x: number, y: number): number {
    // Brightness above colour in one number, so that ties do not depend on the order of looking.
    let best = (this.threshold + 1) * 0x1000000 - 1;
    let found = 0;
    for (let j = y - 1; j <= y + 1; j++) {
      for (let i = x - 1; i <= x + 1; i++) {
        const light = this.lights.at(i, j);
        if (light === 0) continue;
        const rank = brightness(light) * 0x1000000 + light;
        if (rank > best && this.fov.has(i, j)) {
          best = rank;
          found = light;
        }
      }
    }
    return found;
  }
}
