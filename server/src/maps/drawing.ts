import type { Glow, Ground, Placed, Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Color } from "@lanternfall/shared/light/light.ts";

export const LARGEST_SIDE = 2048;
export const LARGEST_LIGHT_CELLS = 24;

/** A map as its file has it: no border, and perhaps no arrival or stairs. */
export interface Drawing extends Ground {
  arrival?: Point;
  stairs?: Point;
  /** A cell of the area that a missing arrival belongs in, where the file shows that better than size does. */
  heart?: Point;
  monsters: Placed[];
  items: Placed[];
  glows: Glow[];
  warnings: string[];
}

/** What is wrong with a map, and where in its file. */
export class MapFault extends Error {
  constructor(place: string, cause: string) {
    super(`${place}: ${cause}`);
  }
}

export function checkSize(place: string, width: number, height: number): void {
  if (!(Number.isInteger(width) && Number.isInteger(height) && width >= 1 && height >= 1))
    throw new MapFault(place, `${width}x${height} is not a size`);
  if (width > LARGEST_SIDE || height > LARGEST_SIDE)
    throw new MapFault(place, `${width}x${height} cells is larger than the limit of ${LARGEST_SIDE}x${LARGEST_SIDE}`);
}

export function blankDrawing(place: string, width: number, height: number, terrain: Terrain): Drawing {
  checkSize(place, width, height);
  return {
    width,
    height,
    terrain: new Uint8Array(width * height).fill(terrain),
    monsters: [],
    items: [],
    glows: [],
    warnings: [],
  };
}

export function holds({ width, height }: Ground, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

/** A floor has one arrival and one stairway: the first of each. */
export function markEnd(drawing: Drawing, end: "arrival" | "stairs", at: Point, place: string): void {
  if (drawing[end])
    drawing.warnings.push(
      `${place}: a floor has one ${end === "arrival" ? "arrival" : "stairway"}, so this one is plain floor`,
    );
  drawing.terrain[at.y * drawing.width + at.x] = drawing[end] ? Terrain.floor : Terrain[end];
  drawing[end] ??= at;
}

/** From RRGGBB or AARRGGBB, with or without a #. */
export function readColor(text: string): Color | undefined {
  const digits = /^#?(?:[\da-f]{2})?([\da-f]{6})$/i.exec(text.trim())?.[1];
  const value = Number.parseInt(digits ?? "", 16);
  return digits ? [value >> 16, (value >> 8) & 255, value & 255] : undefined;
}
