import { checkCell, checkName, checkOptions, checkRadius, isInside, refuse } from "./arguments.ts";
import { type Cone, ConeEdges, checkCone } from "./cone.ts";
import { scanPortalWithCorners } from "./corners.ts";
import { Field, NARROW_DEPTH } from "./field.ts";
import { checkGrid, type Grid } from "./grid.ts";
import { scanColumn, scanRecursive } from "./octants.ts";
import { scanPortal } from "./portal.ts";
import { byQuadrant, type Scan } from "./quadrant.ts";
import { SHAPES, type Shape } from "./shapes.ts";
import { scanSymmetric } from "./symmetric.ts";
import { scanSymmetricNarrow } from "./symmetric-narrow.ts";
import { Union } from "./union.ts";

export const ALGORITHMS = ["symmetric", "column", "recursive", "portal"] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface FovOptions {
  /** `symmetric` by default. */
  algorithm?: Algorithm;
  /** `disc` by default. */
  shape?: Shape;
  /** In cells; `Infinity`, the default, is the whole grid. */
  radius?: number;
  cone?: Cone | undefined;
  /** No sight between two walls that touch at a corner. */
  sealCorners?: boolean;
  /** Also show the inside corners of rooms, which `portal` and `sealCorners` hide. */
  fillCorners?: boolean;
}

const SCANS: Record<Algorithm, Scan> = {
  symmetric: byQuadrant(scanSymmetric),
  column: byQuadrant(scanColumn),
  recursive: byQuadrant(scanRecursive),
  portal: byQuadrant(scanPortal),
};

const NO_CELLS = /* @__PURE__ */ new Int32Array(0);

/** A field of view. Make one and compute it again and again: it reuses its buffers. */
export class Fov {
  /** @internal The last eye; -1 before the first. */
  eyeX = -1;
  /** @internal */
  eyeY = -1;
  /** @internal The visible cells as `y << 16 | x`, after `list`. */
  cells: Int32Array = NO_CELLS;
  /** @internal */
  readonly field: Field = new Field();
  /** @internal What all the eyes see, while there is more than one. `field` then holds the last one's only. */
  union: Union | undefined;
  private spareUnion: Union | undefined;
  /** @internal The size of the grid that the result is for. */
  width = 0;
  /** @internal */
  height = 0;
  private readonly edges = new ConeEdges();
  private readonly scan: Scan;
  private readonly shape: Shape;
  private currentRadius = 0;
  private currentCone: Cone | undefined;

  constructor(options: FovOptions = {}) {
    checkOptions(options);
    const { algorithm = "symmetric", shape = "disc", radius = Infinity, cone, sealCorners, fillCorners } = options;
    checkName("algorithm", algorithm, ALGORITHMS);
    if (fillCorners && !sealCorners && algorithm !== "portal") {
      refuse("algorithm", '"portal" to use fillCorners without sealCorners', algorithm);
    }
    this.scan = fillCorners && algorithm === "portal" ? scanPortalWithCorners : SCANS[algorithm];
    this.field.sealed = Boolean(sealCorners);
    this.field.filled = Boolean(fillCorners);
    this.shape = checkName("shape", shape, SHAPES);
    this.radius = radius;
    this.cone = cone;
  }

  /** Assigning takes effect at the next `compute` or `add`. */
  get radius(): number {
    return this.currentRadius;
  }

  set radius(radius: number) {
    this.currentRadius = checkRadius(radius);
  }

  /** Assigning takes effect at the next `compute` or `add`. */
  get cone(): Cone | undefined {
    return this.currentCone;
  }

  set cone(cone: Cone | undefined) {
    if (cone !== undefined) {
      checkCone(cone);
      this.edges.aim(cone);
    }
    this.currentCone = cone;
  }

  /** Replaces the result with what one eye sees. */
  compute(grid: Grid, x: number, y: number): this {
    checkCell("eye", checkGrid(grid), x, y);
    const { field } = this;
    // Enough for any grid, and passed without the allocation that Infinity would take.
    const radius = Math.min(this.currentRadius, 0x8000) | 0;
    const depths = Math.min(radius, Math.max(grid.width, grid.height) - 1);
    field.reset(this.shape, radius, depths);
    this.union = undefined;
    this.eyeX = x | 0;
    this.eyeY = y | 0;
    this.width = grid.width;
    this.height = grid.height;
    if (depths <= NARROW_DEPTH && this.scan === SCANS.symmetric) scanSymmetricNarrow(grid, x, y, field);
    else this.scan(grid, x, y, field);
    if (this.currentCone !== undefined) field.keep(this.edges);
    return this;
  }

  /** Adds what another eye sees to the result, with the radius and cone as they are now. */
  add(grid: Grid, x: number, y: number): this {
    if (this.eyeX < 0) return this.compute(grid, x, y);
    if (checkGrid(grid).width !== this.width || grid.height !== this.height) {
      refuse("grid", `${this.width}×${this.height}, as for the first eye`, `${grid.width}×${grid.height}`);
    }
    checkCell("eye", grid, x, y);
    let { union } = this;
    if (union === undefined) {
      union = this.spareUnion ??= new Union();
      union.clear();
      this.addTo(union);
    }
    this.compute(grid, x, y).addTo(union);
    this.union = union;
    return this;
  }

  /** Empties the result, so that the next `add` is the first eye. */
  clear(): this {
    this.union = undefined;
    this.eyeX = this.eyeY = -1;
    this.width = this.height = 0;
    return this;
  }

  /** For the cell that holds the point. */
  has(x: number, y: number): boolean {
    if (!isInside(this, x, y)) return false;
    const { union } = this;
    return union ? union.holds(union.find(x, y), x, y) : this.field.has((x | 0) - this.eyeX, (y | 0) - this.eyeY);
  }

  /** How many cells are visible, the eyes' own among them. */
  get size(): number {
    return this.eyeX < 0 ? 0 : (this.union?.count() ?? this.field.count() + 1);
  }

  /** Writes `value` at `y * width + x` for each visible cell, and leaves the rest of the array as it is. */
  mark(array: { readonly length: number; [index: number]: number }, value?: number): void;
  mark<A extends unknown[]>(array: A, value: A[number]): void;
  mark(array: { readonly length: number; [index: number]: number }, value = 1): void {
    const { width, height } = this;
    if (!(array?.length >= width * height)) refuse("array.length", `at least ${width * height}`, array?.length);
    if (this.union) {
      const count = this.list();
      const { cells } = this;
      for (let i = 0; i < count; i++) array[(cells[i] >> 16) * width + (cells[i] & 0xffff)] = value;
    } else if (this.eyeX >= 0) this.field.paint(array, value, this.eyeY * width + this.eyeX, width);
  }

  /** Visits once each cell that is visible when the call starts, in no promised order. */
  forEach(visit: (x: number, y: number) => void): void {
    const count = this.list();
    const { cells } = this;
    // The list is taken away meanwhile, so that a `visit` that looks again cannot write over it.
    this.cells = NO_CELLS;
    for (let i = 0; i < count; i++) visit(cells[i] & 0xffff, cells[i] >> 16);
    this.cells = cells;
  }

  /** The cells of `forEach`, as they are when the loop starts. */
  *[Symbol.iterator](): IterableIterator<[x: number, y: number]> {
    const count = this.list();
    for (const cell of this.cells.slice(0, count)) yield [cell & 0xffff, cell >> 16];
  }

  /** @internal Fills `cells` and returns how many there are. */
  list(): number {
    if (this.eyeX < 0) return 0;
    const { union, field } = this;
    const side = 2 * field.depths + 1;
    const most = union ? this.width * this.height : side * side;
    if (this.cells.length < most) {
      const { size } = this;
      if (this.cells.length < size) this.cells = new Int32Array(Math.min(most, 2 * size + 1024));
    }
    return union ? union.list(this.cells) : field.list((this.eyeY << 16) | this.eyeX, this.cells);
  }

  private addTo(union: Union): void {
    const count = this.list();
    union.add(this.cells, count);
  }
}
