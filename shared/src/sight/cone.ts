import { refuse } from "./arguments.ts";

/** In degrees. Direction 0 is along +x and 90 is along +y; `angle` is the whole opening. */
export interface Cone {
  readonly direction: number;
  readonly angle: number;
}

const UNIT = 2 ** 29;

/** Folded into one quarter first, so that mirrored edges round to mirrored whole numbers. */
function cosine(degrees: number): number {
  const turned = Math.abs(degrees) % 360;
  const half = turned > 180 ? 360 - turned : turned;
  const size = Math.round(Math.cos(((half > 90 ? 180 - half : half) * Math.PI) / 180) * UNIT);
  return (half > 90 ? -size : size) | 0;
}

export function checkCone(cone: Cone): void {
  if (!Number.isFinite(cone?.direction)) refuse("cone.direction", "a number of degrees", cone?.direction);
  if (!Number.isFinite(cone.angle) || cone.angle < 0 || cone.angle > 360) {
    refuse("cone.angle", "from 0 to 360 degrees", cone.angle);
  }
}

/** A cone's two edges as whole-number vectors, against which a cell's centre is tested exactly. */
export class ConeEdges {
  private fromX = 0;
  private fromY = 0;
  private toX = 0;
  private toY = 0;
  private aheadX = 0;
  private aheadY = 0;
  private wide = false;

  aim({ direction, angle }: Cone): void {
    this.fromX = cosine(direction - angle / 2);
    this.fromY = cosine(direction - angle / 2 - 90);
    this.toX = cosine(direction + angle / 2);
    this.toY = cosine(direction + angle / 2 - 90);
    this.aheadX = cosine(direction);
    this.aheadY = cosine(direction - 90);
    this.wide = angle >= 180;
  }

  holds(dx: number, dy: number): boolean {
    const pastFrom = this.fromX * dy - this.fromY * dx >= 0;
    const beforeTo = dx * this.toY - dy * this.toX >= 0;
    if (this.wide) return pastFrom || beforeTo;
    // A cone of no width would otherwise hold the ray behind the eye too.
    return pastFrom && beforeTo && this.aheadX * dx + this.aheadY * dy >= 0;
  }
}
