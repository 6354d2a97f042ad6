import { isInside, refuse } from "../sight/arguments.ts";
import { Fov, type FovOptions } from "../sight/fov.ts";
import { CHANGES_KEPT, Grid } from "../sight/grid.ts";
import { CastLight, type Light, type LightOptions } from "./light.ts";
import { sumIndex, sumsFor } from "./sums.ts";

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
  /** @internal Unclamped, so that taking a light away restores them exactly. */
  readonly sums: Int32Array;
  private readonly fov: Fov;
  private readonly lights: CastLight[] = [];
  private readonly stale: (CastLight | undefined)[] = [];
  private staleCount = 0;
  private changesSeen: number;

  constructor(grid: Grid, options: LightMapOptions = {}) {
    const { algorithm, shape, sealCorners, fov } = options;
    if (!(grid instanceof Grid)) refuse("grid", "a Grid", grid);
    this.grid = grid;
    this.fov = fov ?? new Fov({ algorithm, shape, sealCorners, radius: 0 });
    this.sums = sumsFor(grid.width, grid.height);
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
      this.takeBack(light);
      if (light.removed) this.forget(light);
      else this.cast(light);
    }
    this.staleCount = 0;
  }

  /** The light on the cell that holds the point, as 0xRRGGBB. Opaque cells, and those outside the grid, have none. */
  at(x: number, y: number): number {
    const { sums, grid } = this;
    if (!isInside(grid, x, y)) return 0;
    const i = sumIndex(x | 0, y | 0, grid.height);
    return (Math.min(sums[i], 255) << 16) | (Math.min(sums[i + 1], 255) << 8) | Math.min(sums[i + 2], 255);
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
        if (far <= light.radius) light.touch();
      }
    }
    this.changesSeen = changeCount;
  }

  private takeBack(light: CastLight): void {
    const { sums } = this;
    const { cast, castEnd } = light;
    for (let i = 0; i < castEnd; i += 2) {
      const cell = cast[i];
      const shade = cast[i + 1];
      sums[cell] -= shade >> 16;
      sums[cell + 1] -= (shade >> 8) & 255;
      sums[cell + 2] -= shade & 255;
    }
    if (castEnd > 0) this.onChange?.(light.left, light.top, light.right, light.bottom);
    light.castEnd = 0;
  }

  private forget(light: CastLight): void {
    const last = this.lights.pop() as CastLight;
    if (last === light) return;
    last.index = light.index;
    this.lights[last.index] = last;
  }

  private cast(light: CastLight): void {
    const { fov, grid, sums } = this;
    const { bits, rowWords, width, height } = grid;
    const { x: lightX, y: lightY } = light;
    fov.radius = light.radius;
    fov.cone = light.cone;
    const count = fov.compute(grid, lightX, lightY).list();
    const radius = Math.min(light.radius, Math.max(width, height) - 1);
    const shades = light.shadesTo(radius);
    if (light.cast.length < 2 * count) light.cast = new Int32Array(Math.max(2 * count, 2 * light.cast.length));
    const { cast } = light;
    const { cells } = fov;
    let end = 0;
    let left = lightX;
    let right = lightX;
    let top = lightY;
    let bottom = lightY;
    for (let i = 0; i < count; i++) {
      const x = cells[i] & 0xffff;
      const y = cells[i] >> 16;
      if (bits[Math.imul(y, rowWords) + 1 + (x >> 5)] & (1 << x)) continue;
      const shade = shades[Math.imul(Math.abs(y - lightY), light.shadesSide) + Math.abs(x - lightX)];
      const cell = sumIndex(x, y, height);
      sums[cell] += shade >> 16;
      sums[cell + 1] += (shade >> 8) & 255;
      sums[cell + 2] += shade & 255;
      cast[end++] = cell;
      cast[end++] = shade;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
    light.castEnd = end;
    light.left = left;
    light.top = top;
    light.right = right;
    light.bottom = bottom;
    this.onChange?.(left, top, right, bottom);
  }
}
