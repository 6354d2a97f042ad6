import { checkOptions, refuse } from "../sight/arguments.ts";
import { lowestBit } from "../sight/bits.ts";
import { NARROW_DEPTH } from "../sight/field.ts";
import { Fov } from "../sight/fov.ts";
import { eyeOf, eyeSees, layerAfter } from "../sight/union.ts";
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
const view = /* @__PURE__ */ new Int32Array(WINDOW_ROWS);

/** What a viewer makes out: the lit part of a field of view, its walls, and what is in touch. Always up to date with both. */
export class Perception {
  private readonly fov: Fov;
  private readonly lights: LightMap;
  private readonly threshold: number;
  private window: LightWindow | undefined;

  constructor(fov: Fov, lights: LightMap, options: PerceptionOptions = {}) {
    const { threshold = 16 } = checkOptions(options);
    if (!(fov instanceof Fov)) refuse("fov", "a Fov", fov);
    if (!(lights instanceof LightMap)) refuse("lights", "a LightMap", lights);
    if (!(threshold >= 0 && threshold <= 255)) refuse("threshold", "from 0 to 255", threshold);
    this.fov = fov;
    this.lights = lights;
    this.threshold = Math.floor(threshold);
  }

  has(x: number, y: number): boolean {
    return this.fov.has(x, y) && this.perceive(x | 0, y | 0) !== UNPERCEIVED;
  }

  /** The light in which a cell is perceived, as 0xRRGGBB; 0 if it is not. */
  lightAt(x: number, y: number): number {
    return this.fov.has(x, y) ? Math.max(0, this.perceive(x | 0, y | 0)) : 0;
  }

  /** Visits each perceived cell once, in no promised order. */
  forEach(visit: (x: number, y: number, light: number) => void): void {
    const { eyeX, eyeY, field, union, width, height } = this.fov;
    const { grid } = this.lights;
    // The window reads the lights' grid unchecked, so the whole view must lie in it.
    if (eyeX >= 0 && !union && width <= grid.width && height <= grid.height && field.depths <= NARROW_DEPTH) {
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

  /** For a cell in the field of view. Each eye perceives by itself, and the brightest that any makes out counts. */
  private perceive(x: number, y: number): number {
    const { union, eyeX, eyeY } = this.fov;
    if (!union) return this.perceiveFrom((eyeY << 16) | eyeX, 0, x, y);
    const own = this.lights.at(x, y);
    if (brightness(own) > this.threshold && !this.lights.grid.isOpaque(x, y)) return own;
    let best = UNPERCEIVED;
    for (let layer = layerAfter(union, union.find(x, y)); layer !== 0; layer = layerAfter(union, layer)) {
      const light = union.holds(layer, x, y) ? this.perceiveFrom(eyeOf(union, layer), layer, x, y) : UNPERCEIVED;
      if (light !== UNPERCEIVED && (best === UNPERCEIVED || outshines(light, best))) best = light;
    }
    return best;
  }

  /** `eye` is `y << 16 | x`, and `layer` its patch in the union, if there is one. */
  private perceiveFrom(eye: number, layer: number, x: number, y: number): number {
    const light = this.lights.grid.isOpaque(x, y) ? this.brightestBeside(layer, x, y) : this.lights.at(x, y);
    if (brightness(light) > this.threshold) return light;
    const inTouch = Math.abs(x - (eye & 0xffff)) <= 1 && Math.abs(y - (eye >> 16)) <= 1;
    return inTouch ? light : UNPERCEIVED;
  }

  /** A wall borrows its light from lit ground that the eye sees, so a torch behind it never lights its near face. */
  private brightestBeside(layer: number, x: number, y: number): number {
    const { union } = this.fov;
    let best = 0;
    for (let j = y - 1; j <= y + 1; j++) {
      for (let i = x - 1; i <= x + 1; i++) {
        const light = this.lights.at(i, j);
        if (brightness(light) <= this.threshold || !outshines(light, best)) continue;
        if (union ? eyeSees(union, layer, i, j) : this.fov.has(i, j)) best = light;
      }
    }
    return best;
  }
}

/** By brightness and then by colour, so that ties do not depend on the order of looking. */
function outshines(light: number, other: number): boolean {
  return (brightness(light) - brightness(other) || light - other) > 0;
}
