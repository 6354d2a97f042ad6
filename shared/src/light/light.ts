import { checkCell, checkName, checkOptions, checkRadius, refuse } from "../sight/arguments.ts";
import { type Cone, checkCone } from "../sight/cone.ts";
import type { Grid } from "../sight/grid.ts";
import { FACES, type Face } from "./faces.ts";
import { CHANNEL, Share } from "./sums.ts";

/** Red, green and blue, each from 0 to 255. */
export type Color = readonly [number, number, number];

/** `[a0, a1, a2]`: at a distance `d` the strength is `1 / (a0 + a1·d + a2·d²)`. */
export type Falloff = readonly [number, number, number];

export interface LightOptions {
  x: number;
  y: number;
  radius: number;
  color: Color;
  /** `[1, 0.3, 0]` by default. */
  falloff?: Falloff;
  cone?: Cone | undefined;
  /** Mounts the light on one face of its cell: it shines from the cell in front, and only on that side. */
  face?: Face | undefined;
}

/** A light in a `LightMap`. Changes show after the map's next `update`. */
export interface Light {
  readonly x: number;
  readonly y: number;
  moveTo(x: number, y: number): void;
  /** Changes the options that are given. `cone: undefined` takes the cone away, and so for `face`. */
  set(options: Partial<LightOptions>): void;
  remove(): void;
}

const DEFAULT_FALLOFF: Falloff = [1, 0.3, 0];

function isTriple(value: readonly number[], most: number): boolean {
  if (value?.length !== 3) return false;
  for (let i = 0; i < 3; i++) if (!(Number.isFinite(value[i]) && value[i] >= 0 && value[i] <= most)) return false;
  return true;
}

/** @internal A light with its cache: what it added to the map at its last cast, so that it can be taken back. */
export class CastLight implements Light {
  x = 0;
  y = 0;
  radius = 0;
  cone: Cone | undefined;
  face: Face | undefined;
  removed = false;
  stale = false;
  /** Its place in the map's list. */
  index = 0;
  readonly share: Share = new Share();
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  shadesWidth = 0;
  private readonly color = [0, 0, 0];
  private readonly falloff = [...DEFAULT_FALLOFF];
  private shades: Float64Array = new Float64Array(0);
  private shadesRadius = -1;
  private readonly grid: Grid;
  private readonly onStale: (light: CastLight) => void;

  constructor(grid: Grid, options: LightOptions, onStale: (light: CastLight) => void) {
    this.grid = grid;
    this.onStale = onStale;
    const { x, y, radius, color, falloff, cone, face } = checkOptions(options);
    this.apply(x, y, radius, color, falloff ?? DEFAULT_FALLOFF, cone, face);
  }

  moveTo(x: number, y: number): void {
    checkCell("light", this.grid, x, y);
    if (x === this.x && y === this.y) return;
    this.x = x;
    this.y = y;
    this.touch();
  }

  set(options: Partial<LightOptions>): void {
    checkOptions(options);
    const { x = this.x, y = this.y, radius = this.radius, color = this.color, falloff = this.falloff } = options;
    const cone = "cone" in options ? options.cone : this.cone;
    this.apply(x, y, radius, color, falloff, cone, "face" in options ? options.face : this.face);
  }

  remove(): void {
    this.touch();
    this.removed = true;
  }

  touch(): void {
    if (this.stale || this.removed) return;
    this.stale = true;
    this.onStale(this);
  }

  /** What to add at each depth `d` out to `radius` and offset `u`, by `d * shadesWidth + (shadesWidth >> 1) + u`. */
  shadesTo(radius: number): Float64Array {
    if (radius <= this.shadesRadius) return this.shades;
    const { color, falloff, grid } = this;
    const widest = Math.min(radius, grid.width - 1, grid.height - 1);
    const width = 2 * widest + 1;
    const size = width * (radius + 1);
    this.shadesRadius = radius;
    this.shadesWidth = width;
    if (this.shades.length < size) this.shades = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      const u = (i % width) - widest;
      const d = Math.floor(i / width);
      if (u < 0 || u > d) continue;
      const squared = u * u + d * d;
      const divisor = falloff[0] + falloff[1] * Math.sqrt(squared) + falloff[2] * squared;
      // Capping each light at 255 cannot change a sum that is itself capped there.
      let shade = 0;
      for (let c = 0; c < 3; c++) shade = shade * CHANNEL + Math.min(255, Math.round(color[c] / divisor));
      this.shades[i] = this.shades[i - 2 * u] = shade;
    }
    return this.shades;
  }

  /** Checks everything before it changes anything. */
  private apply(
    x: number,
    y: number,
    radius: number,
    color: readonly number[],
    falloff: readonly number[],
    cone: Cone | undefined,
    face: Face | undefined,
  ): void {
    checkCell("light", this.grid, x, y);
    checkRadius(radius);
    if (!isTriple(color, 255)) refuse("color", "three numbers from 0 to 255", color);
    if (!isTriple(falloff, Infinity) || falloff[0] === 0) {
      refuse("falloff", "three numbers from 0, the first above 0 so that it never divides by zero", falloff);
    }
    if (cone !== undefined) checkCone(cone);
    if (face !== undefined) checkName("face", face, FACES);
    for (let i = 0; i < 3; i++) {
      if (color[i] !== this.color[i] || falloff[i] !== this.falloff[i]) this.shadesRadius = -1;
      this.color[i] = color[i];
      this.falloff[i] = falloff[i];
    }
    const sameCone = cone?.direction === this.cone?.direction && cone?.angle === this.cone?.angle;
    const samePlace = x === this.x && y === this.y && face === this.face;
    if (this.shadesRadius >= 0 && sameCone && samePlace && radius === this.radius) return;
    this.face = face;
    this.x = x;
    this.y = y;
    this.radius = radius;
    if (!sameCone) this.cone = cone && { direction: cone.direction, angle: cone.angle };
    this.touch();
  }
}
