import type { Glow, Ground, Placed, Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Color } from "@lanternfall/shared/light/light.ts";
import { type Budget, COST } from "../source/budget.ts";
import { MapFault } from "../source/fault.ts";
import { Report } from "./report.ts";

export const LARGEST_LIGHT_CELLS = 24;
const MOST_STARTS = 64;
const MOST = { monsters: 5000, items: 5000, lights: 5000, fixtures: 400 };

/** A map as its file has it: no border, and perhaps no arrival or stairs. */
export interface Drawing extends Ground {
  title?: string;
  arrival?: Point;
  stairs?: Point;
  /** A cell of the area that a missing arrival belongs in, where the file shows that better than size does. */
  heart?: Point;
  /** A 1 for each cell round a building. A missing arrival and stairs are kept off them. */
  outdoors?: Uint8Array;
  monsters: Placed[];
  items: Placed[];
  fixtures: Placed[];
  /** Every arrival that is drawn, for rivals. */
  starts: Point[];
  glows: Glow[];
  report: Report;
  budget: Budget;
}

/** `format` finishes the sentence "read as …". */
export function blankDrawing(
  format: string,
  place: string,
  { width, height }: { width: number; height: number },
  terrain: Terrain,
  budget: Budget,
): Drawing {
  budget.checkSize(place, width, height);
  budget.spend(place, width * height * COST.cell);
  const report = new Report();
  report.note(`read as ${format}, ${width}x${height} cells`);
  return {
    width,
    height,
    terrain: new Uint8Array(width * height).fill(terrain),
    monsters: [],
    items: [],
    fixtures: [],
    starts: [],
    glows: [],
    report,
    budget,
  };
}

export function holds({ width, height }: Ground, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

export function checkCount(what: keyof typeof MOST, count: number): void {
  if (count > MOST[what]) throw new MapFault("the whole map", `there are more ${what} than the limit of ${MOST[what]}`);
}

export function addPlaced(drawing: Drawing, list: "monsters" | "items" | "fixtures", thing: Placed): void {
  checkCount(list, drawing[list].push(thing));
}

/** A match has eight sides at most, so a map that is all arrivals costs nothing. */
export function addStart({ starts }: Drawing, at: Point): void {
  if (starts.length < MOST_STARTS && !starts.some(({ x, y }) => x === at.x && y === at.y)) starts.push(at);
}

export function addGlow(drawing: Drawing, at: Point, radius: number, color: Color, intensity: number): void {
  const [red, green, blue] = color.map((channel) => Math.min(255, Math.round(channel * intensity)));
  const glow: Glow = { ...at, radius: Math.min(LARGEST_LIGHT_CELLS, Math.round(radius)), color: [red, green, blue] };
  checkCount("lights", drawing.glows.push(glow));
}

/** A floor has one arrival and one stairway: the first of each. A later one leaves its cell as it is. */
export function markEnd(drawing: Drawing, end: "arrival" | "stairs", at: Point, place: string): void {
  if (drawing[end]) {
    const text =
      end === "arrival"
        ? "a floor has one arrival, so only the first is used, except by rivals"
        : "a floor has one stairway, so only the first is used";
    drawing.report.warn(place, text);
    return;
  }
  drawing.terrain[at.y * drawing.width + at.x] = Terrain[end];
  drawing[end] = at;
}

/** From RRGGBB or AARRGGBB, with or without a #. */
export function readColor(text: string): Color | undefined {
  const digits = /^#?(?:[\da-f]{2})?([\da-f]{6})$/i.exec(text.trim())?.[1];
  const value = Number.parseInt(digits ?? "", 16);
  return digits ? [value >> 16, (value >> 8) & 255, value & 255] : undefined;
}
