// Whether a map has a painted floor, so that the space where nothing is painted is rock.
import { areasOf, cellAt, type Ground, type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { isWall, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { type Drawing, holds } from "../drawing/drawing.ts";
import { insideOf, putInside } from "../drawing/inside.ts";
import { namesGround, wordsOf } from "../drawing/meanings.ts";
import { counted } from "../drawing/report.ts";
import { quoteAll } from "../source/fault.ts";
import type { FlatLayer } from "./layers.ts";
import type { TileLayers } from "./survey.ts";
import { forEachTile } from "./tiles.ts";

/** What a cell is painted with. The highest that applies is kept. */
export const Paint = { none: 0, thing: 1, scenery: 2, plain: 3, ground: 4 } as const;
export type Paint = (typeof Paint)[keyof typeof Paint];

const SCENERY =
  /^(deco\w*|details?|props?|objects?|things?|items?|furniture|rugs?|carpets?|shadows?|overlays?|over|above|top|fringe|foreground|roofs?|trees?|plants?)$/;
/** The smallest patches that are taken for a floor: on a layer that is called one, and on any other. */
const LEAST_PATCH_CELLS = { ground: 2, plain: 8 };
/** Of all the patches. Where none is this large, they are trees or crates that stand about, and no floor. */
const LEAST_MAIN_PATCH = 0.25;
/** On a painted ground, a walled area is the dungeon if it has this many cells, and this share of what is outside. */
const LEAST_DUNGEON = { cells: 30, share: 1 / 3 };
/** A floor on a backdrop with fewer cells than this is a doormat. */
const LEAST_FLOOR_CELLS = 12;

export function paintOf({ names, visible }: FlatLayer): Paint {
  if (wordsOf(names.at(-1)).some((word) => SCENERY.test(word))) return visible ? Paint.scenery : Paint.none;
  // A floor is often hidden for a moment, to work on something else.
  return names.some(namesGround) ? Paint.ground : visible ? Paint.plain : Paint.none;
}

/** A few rugs in a walled room are no floor: if they were, the rest of the room would be rock. */
function hasPaintedFloor(map: Ground, paints: Uint8Array): boolean {
  const { width, height } = map;
  const isPainted = (cell: number): boolean => paints[cell] >= Paint.scenery && !isWall(map.terrain[cell]);
  const isAtEdge = (cell: number): boolean => (cell + 1) % width < 2 || cell < width || cell >= width * (height - 1);
  const isRug = new Uint8Array(paints.length);
  const isFloor = new Uint8Array(paints.length);
  for (const area of areasOf(map, (terrain) => !isWall(terrain))) {
    const painted = area.filter(isPainted);
    if (2 * painted.length >= area.length) for (const cell of painted) isFloor[cell] = 1;
    else if (4 * painted.length < area.length && !area.some(isAtEdge)) for (const cell of painted) isRug[cell] = 1;
  }
  const terrain = paints.map((paint, cell) => (paint >= Paint.plain && isPainted(cell) ? Terrain.floor : Terrain.wall));
  const patches = areasOf({ width, height, terrain });
  const isScattered = patches[0]?.length < LEAST_MAIN_PATCH * patches.reduce((sum, patch) => sum + patch.length, 0);
  for (const patch of patches) {
    const isNamed = patch.some((cell) => paints[cell] === Paint.ground);
    if (
      patch.length >=
      (isNamed ? LEAST_PATCH_CELLS.ground : isScattered || isRug[patch[0]] ? Infinity : LEAST_PATCH_CELLS.plain)
    )
      for (const cell of patch) isFloor[cell] = 1;
  }
  const count = (test: (cell: number) => boolean): number =>
    paints.reduce((sum, _, cell) => sum + (test(cell) ? 1 : 0), 0);
  const floor = count((cell) => isFloor[cell] === 1);
  return floor > 0 && 2 * floor >= count(isPainted);
}

/** Makes rock of the unpainted space round a painted floor, and says whether there was any. */
export function fillVoid(drawing: Drawing, paints: Uint8Array, standing: number[]): boolean {
  const { terrain, report } = drawing;
  const isVoid = (cell: number): boolean => paints[cell] === Paint.none && terrain[cell] === Terrain.floor;
  const count = paints.reduce((sum, _, cell) => sum + (isVoid(cell) ? 1 : 0), 0);
  if (count === 0) return false;
  // Where most things stand on nothing, the floor is a picture or a colour.
  if (2 * standing.filter(isVoid).length > standing.length || !hasPaintedFloor(drawing, paints)) {
    report.note("cells with no tile are floor, since the map has no painted ground");
    return false;
  }
  for (let cell = 0; cell < terrain.length; cell++) if (isVoid(cell)) terrain[cell] = Terrain.rock;
  report.note(`taken as rock, for having no tile beside a painted floor: ${counted(count, "cell")}`);
  return true;
}

/**
 * Where a floor is painted on a backdrop of one tile, keeps the party on the floor, and says whether it does. The
 * backdrop is not made rock, since it may be a lawn as well as blackness.
 */
export function keepToFloor(drawing: Drawing, { patches, sheets }: TileLayers, origin: Point): boolean {
  const { terrain, width } = drawing;
  const [lowest, ...above] = patches.keys();
  // "Terrain" is as often the rock as the floor.
  const isFloor = (layer: FlatLayer): boolean =>
    paintOf(layer) === Paint.ground && !wordsOf(layer.name).includes("terrain");
  const floors = above.filter(isFloor);
  if (drawing.arrival || !sheets.get(lowest)?.isPlain || paintOf(lowest) === Paint.ground) return false;
  const outdoors = new Uint8Array(terrain.length).fill(1);
  forEachTile(
    floors.flatMap((layer) => patches.get(layer) ?? []),
    (x, y) => {
      if (holds(drawing, x - origin.x, y - origin.y)) outdoors[(y - origin.y) * width + x - origin.x] = 0;
    },
  );
  let best: number[] = [];
  for (const area of floors.length > 0 && outdoors.includes(1) ? areasOf(drawing) : []) {
    const floor = area.filter((cell) => outdoors[cell] === 0);
    if (floor.length > best.length) best = floor;
  }
  if (best.length < LEAST_FLOOR_CELLS) return false;
  drawing.heart = pointOf(drawing, best[0]);
  drawing.outdoors = outdoors;
  const names = quoteAll(floors.map(({ name }) => name));
  drawing.report.note(`${quoteAll([lowest.name])} is taken for a backdrop, and the party is put on ${names}`);
  return true;
}

/** Keeps the party out of the space round the walls, unless that is painted like a place to be. */
export function findHeart(drawing: Drawing, paints: Uint8Array): void {
  if (drawing.arrival || drawing.stairs) return;
  const areas = areasOf(drawing);
  const signs = new Set([...drawing.monsters, ...drawing.items, ...drawing.glows].map((at) => cellAt(drawing, at)));
  const inside = insideOf(drawing, areas, signs);
  if (!inside) return;
  const isBare = 2 * areas[0].filter((cell) => paints[cell] === Paint.none).length > areas[0].length;
  const hasSign = (area: number[]): boolean => area.some((cell) => signs.has(cell));
  const isLarge = inside.length >= Math.max(LEAST_DUNGEON.cells, LEAST_DUNGEON.share * areas[0].length);
  if (isBare || ((isLarge || hasSign(inside)) && !hasSign(areas[0]))) putInside(drawing, inside);
}
