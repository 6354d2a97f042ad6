import { refuse } from "./arguments.ts";

/** In degrees. Direction 0 is along +x and 90 is along +y; `angle` is the whole opening. */
export interface Cone {
  readonly direction: number;
  readonly angle: number;
}

/** In degrees: far more than rounding can move an edge, and far less than the angle between any two cells' centres. */
const MARGIN = 1e-9;
const RADIANS = Math.PI / 180;

export function checkCone(cone: Cone): void {
  if (!cone || !Number.isFinite(cone.direction)) refuse("cone.direction", "a number of degrees", cone?.direction);
  if (!Number.isFinite(cone.angle) || cone.angle < 0 || cone.angle > 360) {
    refuse("cone.angle", "from 0 to 360 degrees", cone.angle);
  }
}

/** A cone made ready to test cells' centres against. */
export class ConeEdges {
  /** The cosine and sine of the direction, then of half the angle. */
  private readonly parts = new Float64Array(4);

  aim({ direction, angle }: Cone): void {
    const { parts } = this;
    const half = angle / 2 + MARGIN;
    parts[0] = Math.cos((direction % 360) * RADIANS);
    parts[1] = Math.sin((direction % 360) * RADIANS);
    parts[2] = Math.cos(half * RADIANS);
    parts[3] = half < 180 ? Math.sin(half * RADIANS) : 0;
  }

  holds(dx: number, dy: number): boolean {
    const { parts } = this;
    return Math.abs(parts[0] * dy - parts[1] * dx) * parts[2] <= (parts[0] * dx + parts[1] * dy) * parts[3];
  }
}
