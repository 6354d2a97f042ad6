import { checkCell, checkName, checkRadius, refuse } from "./arguments.ts";
import { type Cone, ConeEdges, checkCone } from "./cone.ts";
import { scanPortalWithCorners } from "./corners.ts";
import { Field, NARROW_DEPTH } from "./field.ts";
import { Grid } from "./grid.ts";
import { scanColumn, scanRecursive } from "./octants.ts";
import { scanPortal } from "./portal.ts";
import { Quadrant } from "./quadrant.ts";
import { SHAPES, type Shape } from "./shapes.ts";
import { scanSymmetric } from "./symmetric.ts";
import { scanSymmetricNarrow } from "./symmetric-narrow.ts";

export const ALGORITHMS = ["symmetric", "column", "recursive", "portal"] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface FovOptions {
  /** `symmetric` by default. */
  algorithm?: Algorithm;
  /** `disc` by default. */
  shape?: Shape;
  /** In cells; `Infinity`, the default, is the whole grid. */
  radius?: number;
  cone?: Cone;
  /** For `portal` only: also show the inside corners of rooms, which no beam reaches. */
  fillCorners?: boolean;
}

type Scan = (grid: Grid, x: number, y: number, field: Field) => void;

const quadrant = new Quadrant();

function byQuadrant(scan: (quadrant: Quadrant, field: Field) => void): Scan {
  return (grid, x, y, field) => {
    for (let index = 0; index < 4; index++) scan(quadrant.face(grid, x, y, index, field.depths), field);
  };
}

const SCANS: Record<Algorithm, Scan> = {
  symmetric: byQuadrant(scanSymmetric),
  column: byQuadrant(scanColumn),
  recursive: byQuadrant(scanRecursive),
  portal: scanPortal,
};

/** A field of view. Make one and compute it again and again: it reuses its buffers. */
export class Fov {
  /** @internal The eye of the last `compute`; -1 before the first. */
  eyeX = -1;
  /** @internal */
  eyeY = -1;
  /** @internal The visible cells as `y << 16 | x`, after `list`. */
  cells: Int32Array = new Int32Array(0);
  private mostCells = 0;
  /** @internal */
  readonly field: Field = new Field();
  private readonly edges = new ConeEdges();
  private readonly scan: Scan;
  private readonly shape: Shape;
  private currentRadius = 0;
  private currentCone: Cone | undefined;

  constructor({ algorithm = "symmetric", shape = "disc", radius = Infinity, cone, fillCorners }: FovOptions = {}) {
    checkName("algorithm", algorithm, ALGORITHMS);
    if (fillCorners && algorithm !== "portal") refuse("algorithm", '"portal" to use fillCorners', algorithm);
    this.scan = fillCorners ? scanPortalWithCorners : SCANS[algorithm];
    this.shape = checkName("shape", shape, SHAPES);
    this.radius = radius;
    this.cone = cone;
  }

  /** Assigning takes effect at the next `compute`. */
  get radius(): number {
    return this.currentRadius;
  }

  set radius(radius: number) {
    this.currentRadius = checkRadius(radius);
  }

  /** Assigning takes effect at the next `compute`. */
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

  compute(grid: Grid, x: number, y: number): this {
    if (!(grid instanceof Grid)) refuse("grid", "a Grid", grid);
    checkCell("eye", grid, x, y);
    const { field } = this;
    const depths = Math.min(this.currentRadius, Math.max(grid.width, grid.height) - 1) | 0;
    field.reset(this.shape, this.currentRadius, depths);
    this.eyeX = x;
    this.eyeY = y;
    this.mostCells = Math.min(2 * depths + 1, grid.width) * Math.min(2 * depths + 1, grid.height);
    if (depths <= NARROW_DEPTH && this.scan === SCANS.symmetric) scanSymmetricNarrow(grid, x, y, field);
    else this.scan(grid, x, y, field);
    if (this.currentCone !== undefined) field.keep(this.edges);
    return this;
  }

  has(x: number, y: number): boolean {
    return (x | 0) === x && (y | 0) === y && this.field.has(x - this.eyeX, y - this.eyeY);
  }

  /** How many cells are visible, the eye's among them. */
  get size(): number {
    return this.eyeX < 0 ? 0 : this.field.count() + 1;
  }

  /** Visits each visible cell once, in no promised order. */
  forEach(visit: (x: number, y: number) => void): void {
    const count = this.list();
    const { cells } = this;
    for (let i = 0; i < count; i++) visit(cells[i] & 0xffff, cells[i] >> 16);
  }

  /** @internal Fills `cells` and returns how many there are. */
  list(): number {
    if (this.eyeX < 0) return 0;
    if (this.cells.length < this.mostCells) this.cells = new Int32Array(this.mostCells);
    return this.field.list((this.eyeY << 16) | this.eyeX, this.cells);
  }
}
