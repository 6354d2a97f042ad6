// Who sees what. Lengths here are in cells.
import { bodyInSight, type Cone, clearLine, Grid, LightMap } from "@lanternfall/shared/sight.ts";
import { checkLength, refuse } from "./faults.ts";
import type { Terrain } from "./options.ts";

/** As in `Perception`. */
const DARKEST_LIT = 17;
const RADIANS = Math.PI / 180;
/** Where a mover might be next, as fractions of its margin: sixteen ways, at the whole of it and at half. */
const MOVES = [1, 0.5].flatMap((length) =>
  Array.from({ length: 16 }, (_, way) => [Math.cos, Math.sin].map((part) => length * part((way * Math.PI) / 8))),
);

/** An eye that is on the map. */
export interface Gaze {
  x: number;
  y: number;
  radius: number;
  cone: Cone | undefined;
}

export function isLit(light: number): boolean {
  return Math.max(light >> 16, (light >> 8) & 255, light & 255) >= DARKEST_LIT;
}

export class Optics {
  readonly grid: Grid;
  readonly lights: LightMap | undefined;
  /** These three are in the game's units. */
  readonly cellSize: number;
  readonly radius: number;
  readonly margin: number;

  constructor({ grid, lights, cellSize = 1, radius = Infinity, margin = 0 }: Terrain) {
    if (!(grid instanceof Grid)) refuse("grid", "a Grid from lanternfall/sight", grid);
    if (lights !== undefined && !(lights instanceof LightMap && lights.grid === grid))
      refuse("lights", "a LightMap of the same grid", lights);
    if (!(Number.isFinite(cellSize) && cellSize > 0)) refuse("cellSize", "a number above 0", cellSize);
    this.grid = grid;
    this.lights = lights;
    this.cellSize = cellSize;
    this.radius = radius === Infinity ? radius : checkLength("radius", radius);
    this.margin = checkLength("margin", margin);
  }

  sees(gaze: Gaze, x: number, y: number, body: number, margin: number): boolean {
    const reach = gaze.radius + body + margin;
    if (!((x - gaze.x) ** 2 + (y - gaze.y) ** 2 <= reach * reach)) return false;
    if (this.lights !== undefined && !isLit(this.lights.at(Math.floor(x), Math.floor(y)))) return false;
    if (this.reaches(gaze, x, y, body)) return true;
    // A wider body alone would stick out through thin walls, so it only rules out what is far from any corner.
    if (margin === 0 || !this.reaches(gaze, x, y, body + margin)) return false;
    for (const [across, down] of MOVES) {
      const [nextX, nextY] = [x + across * margin, y + down * margin];
      if (clearLine(this.grid, x, y, nextX, nextY) && this.reaches(gaze, nextX, nextY, body)) return true;
    }
    return false;
  }

  private reaches({ x: eyeX, y: eyeY, radius, cone }: Gaze, x: number, y: number, body: number): boolean {
    const squared = (x - eyeX) ** 2 + (y - eyeY) ** 2;
    if (squared > (radius + body) ** 2) return false;
    if (cone !== undefined && squared > body * body) {
      const turn = Math.abs(Math.atan2(y - eyeY, x - eyeX) / RADIANS - cone.direction) % 360;
      const halfBody = Math.asin(body / Math.sqrt(squared)) / RADIANS;
      if (Math.min(turn, 360 - turn) > cone.angle / 2 + halfBody + 1e-9) return false;
    }
    return body > 0 ? bodyInSight(this.grid, eyeX, eyeY, x, y, body) : clearLine(this.grid, eyeX, eyeY, x, y);
  }
}
