import { checkOptions, isInside, refuse } from "../sight/arguments.ts";
import { Fov, type FovOptions } from "../sight/fov.ts";
import { CHANGES_KEPT, checkGrid, type Grid } from "../sight/grid.ts";
import { cast } from "./cast.ts";
import { CastLight, type Light, type LightOptions } from "./light.ts";
import { copyRgba } from "./rgba.ts";
import { colorAt, Sums, sumIndex } from "./sums.ts";

export interface LightMapOptions extends Pick<FovOptions, "algorithm" | "shape" | "sealCorners"> {
  /** @internal What to cast with, in place of one of its own. */
  fov?: Fov;
}

/** The sum of any number of coloured lights on a grid. A light is cast again only when it has to be. */
export class LightMap {
  /** @internal */
  readonly grid: Grid;
  /** @internal Told of each rectangle, edges included, in which an update may have changed the light. */
  onChange: ((left: number, top: number, right: number, bottom: number) => void) | undefined;
  /** @internal */
  readonly sums: Sums;
  private readonly fov: Fov;
  private readonly lights: CastLight[] = [];
  private readonly stale: (CastLight | undefined)[] = [];
  private staleCount = 0;
  private changesSeen: number;

  constructor(grid: Grid, options: LightMapOptions = {}) {
    const { algorithm, shape, sealCorners, fov } = checkOptions(options);
    this.grid = checkGrid(grid);
    this.fov = fov ?? new Fov({ algorithm, shape, sealCorners, radius: 0 });
    this.sums = new Sums(grid.width, grid.height);
    this.changesSeen = grid.changeCount;
  }

  add(options: LightOptions): Light {
    const light = new CastLight(this.grid, options, this.noteStale);
    light.index = this.lights.push(light) - 1;
    return light;
  }

  /** Brings the map up to date with its lights and with the grid's opacity. */
  update(): void {
    if (this.changesSeen !== this.grid.changeCount) this.noteOpacityChanges();
    for (let i = 0; i < this.staleCount; i++) {
      const light = this.stale[i] as CastLight;
      this.stale[i] = undefined;
      light.stale = false;
      this.sums.takeBack(light.share);
      this.tell(light);
      if (light.removed) {
        this.forget(light);
        continue;
      }
      cast(light, this.grid, this.fov);
      this.sums.add(light.share);
      this.tell(light);
    }
    this.staleCount = 0;
  }

  /** The light on the cell that holds the point, as 0xRRGGBB. Opaque cells, and those outside the grid, have none. */
  at(x: number, y: number): number {
    const { sums, grid } = this;
    return isInside(grid, x, y) ? colorAt(sums.totals, sumIndex(x | 0, y | 0, grid.height)) : 0;
  }

  /**
   * Copies a rectangle, by default the whole grid, into `bytes` row by row: for each cell the red, green and blue of
   * `at`, and an alpha of 255. That is the layout of `ImageData` and of an RGBA texture.
   */
  copyRgba(
    bytes: Uint8Array | Uint8ClampedArray,
    left = 0,
    top = 0,
    width: number = this.grid.width,
    height: number = this.grid.height,
  ): void {
    if (!Number.isFinite(left)) refuse("left", "a number", left);
    if (!Number.isFinite(top)) refuse("top", "a number", top);
    if (!(Number.isInteger(width) && width >= 0)) refuse("width", "a whole number from 0", width);
    if (!(Number.isInteger(height) && height >= 0)) refuse("height", "a whole number from 0", height);
    if (bytes?.BYTES_PER_ELEMENT !== 1) refuse("bytes", "a Uint8Array or Uint8ClampedArray", bytes?.constructor?.name);
    if (bytes.length < 4 * width * height) refuse("bytes.length", `at least ${4 * width * height}`, bytes.length);
    copyRgba(this.sums, this.grid, bytes, Math.floor(left), Math.floor(top), width, height);
  }

  private readonly noteStale = (light: CastLight): void => {
    this.stale[this.staleCount++] = light;
  };

  private noteOpacityChanges(): void {
    const { changes, changeCount } = this.grid;
    const forgotten = changeCount - this.changesSeen > CHANGES_KEPT;
    for (let i = 0; i < this.lights.length; i++) {
      const light = this.lights[i];
      if (forgotten) light.touch();
      for (let change = this.changesSeen; change < changeCount && !light.stale; change++) {
        const cell = changes[change % CHANGES_KEPT];
        const far = Math.max(Math.abs((cell & 0xffff) - light.x), Math.abs((cell >> 16) - light.y));
        if (far <= light.radius + (light.face ? 1 : 0)) light.touch();
      }
    }
    this.changesSeen = changeCount;
  }

  private tell(light: CastLight): void {
    if (light.share.count > 0) this.onChange?.(light.left, light.top, light.right, light.bottom);
  }

  private forget(light: CastLight): void {
    const last = this.lights.pop() as CastLight;
    if (last === light) return;
    last.index = light.index;
    this.lights[last.index] = last;
  }
}
