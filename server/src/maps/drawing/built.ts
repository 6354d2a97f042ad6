// Beacons, mirrors and the like, from an editor's objects. Their names are common words, which other games use for
// scenery, so only an object's own name counts, and only where such a thing could stand.
import { cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { FIXTURES } from "../../content/fixtures.ts";
import { addPlaced, type Drawing, holds } from "./drawing.ts";
import { wordsOf } from "./meanings.ts";
import { boxOf, cover, type Shape } from "./shapes.ts";

export interface Built {
  shape: Shape;
  at: Point;
  place: string;
  name: string;
}

const KINDS = new Map([
  ...Object.keys(FIXTURES).map((kind) => [kind.toLowerCase(), kind] as const),
  ["lightbridge", "bridge"],
]);
const WIDEST_CELLS = 2;

export function fixtureNamed(name: unknown): string | undefined {
  return KINDS.get(wordsOf(name).join(""));
}

/** Call it once the terrain and the ends are settled. `taken` is the cells on which something stands. */
export function build(drawing: Drawing, { shape, at, place, name }: Built, taken: Set<number>): void {
  const kind = fixtureNamed(name) as string;
  const design = FIXTURES[kind];
  const { left, top, right, bottom } = boxOf(shape.outline);
  const isPlainBridge = wordsOf(name).join("") === "bridge";
  const grounds: number[] = isPlainBridge ? [Terrain.chasm] : [Terrain.floor, design.terrain];
  if (design.kind === "seal") grounds.push(Terrain.wall);
  const before = drawing.fixtures.length;
  const put = (x: number, y: number): void => {
    const cell = cellAt(drawing, { x, y });
    if (!holds(drawing, x, y) || taken.has(cell) || !grounds.includes(drawing.terrain[cell])) return;
    taken.add(cell);
    drawing.terrain[cell] = design.terrain;
    addPlaced(drawing, "fixtures", { kind, x, y });
  };
  const isSpan = design.kind === "seal" || design.kind === "bridge";
  if (isSpan) cover(drawing, shape, "dot", put);
  else if (Math.max(right - left, bottom - top) <= WIDEST_CELLS) put(at.x, at.y);
  if (drawing.fixtures.length > before) return;
  const need = isPlainBridge
    ? 'a chasm under it, or the name "light bridge"'
    : `a free cell${isSpan ? "" : ` of floor, and to be at most ${WIDEST_CELLS} cells wide`}`;
  drawing.report.warn(place, `the ${design.kind} needs ${need}, so it is left out`);
}
