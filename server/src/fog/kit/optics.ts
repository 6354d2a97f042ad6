// Who sees what. Lengths here are in cells.
import { bodyInSight, type Cone, clearLine, Grid, LightMap } from "@lanternfall/shared/sight.ts";
import { checkLength, refuse } from "./faults.ts";
import type { Terrain } from "./options.ts";

/** As in `Perception`. */
const DARKEST_LIT = 17;
const RADIANS = Math.PI / 180;
/** Where a mover might be next, as fractions of its margin: sixteen ways, at the whole of it and at half. */
const MOVES = [1, 0.5].flatMap((length) =>
  Array.from({ length: 16 }, (_, way) => ({
    x: length * Math.cos((way * Math.PI) / 8),
    y: length * Math.sin((way * Math.PI) / 8),
  })),
);

interface Body {
  x: number;
  y: number;
  /** Its radius. */
  body: number;
}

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

  /** The bodies are passed as objects, since V8 allocates to pass a fraction. */
  sees(gaze: Gaze, thing: Body, margin: number): boolean {
    if (this.lights !== undefined && !isLit(this.lights.at(Math.floor(thing.x), Math.floor(thing.y)))) return false;
    return this.reaches(gaze, thing) || (margin > 0 && this.seesSoon(gaze, thing, margin));
  }

  private seesSoon(gaze: Gaze, { x, y, body }: Body, margin: number): boolean {
    // A wider body alone would stick out through thin walls, so it only rules out what is far from any corner.
    const moved = { x, y, body: body + margin };
    if (!this.reaches(gaze, moved)) return false;
    moved.body = body;
    for (const move of MOVES) {
      moved.x = x + move.x * margin;
      moved.y = y + move.y * margin;
      if (clearLine(this.grid, x, y, moved.x, moved.y) && this.reaches(gaze, moved)) return true;
    }
    return false;
  }

  private reaches(gaze: Gaze, thing: Body): boolean {
    const { x, y, body } = thing;
    if (!((x - gaze.x) ** 2 + (y - gaze.y) ** 2 <= (gaze.radius + body) ** 2)) return false;
    if (gaze.cone !== undefined && !touchesCone(gaze, gaze.cone, thing)) return false;
    return body > 0 ? bodyInSight(this.grid, gaze.x, gaze.y, x, y, body) : clearLine(this.grid, gaze.x, gaze.y, x, y);
  }
}

function touchesCone(eye: Gaze, { direction, angle }: Cone, { x, y, body }: Body): boolean {
  const distance = Math.hypot(x - eye.x, y - eye.y);
  if (distance <= body) return true;
  const turn = Math.abs(Math.atan2(y - eye.y, x - eye.x) / RADIANS - direction) % 360;
  return Math.min(turn, 360 - turn) <= angle / 2 + Math.asin(body / distance) / RADIANS + 1e-9;
}
