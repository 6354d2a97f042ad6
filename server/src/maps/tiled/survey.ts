// What a map holds and how far it reaches, before anything is drawn.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { boxOf, emptyBox, type Shape, stretch } from "../drawing/shapes.ts";
import { type Budget, COST } from "../source/budget.ts";
import { MapFault } from "../source/fault.ts";
import type { Tile, TiledMap } from "./document.ts";
import { kindOf, type TileKind } from "./kinds.ts";
import type { FlatLayer } from "./layers.ts";
import type { Catalogue, Instance, TileSource } from "./linked.ts";
import { type Sheet, sheetOf } from "./sheets.ts";
import { decodeLayers, forEachTile, type Patch } from "./tiles.ts";

export interface TileLayers {
  patches: Map<FlatLayer, Patch[]>;
  counts: Map<FlatLayer, number>;
  /** The layers that have a tile on every cell. */
  sheets: Map<FlatLayer, Sheet>;
  kinds: Map<number, TileKind>;
}

/** An object, with all that is known of it before it has a place on the drawing. */
export interface MapObject {
  layer: FlatLayer;
  instance: Instance;
  /** Its tile's, if it has one. */
  kind?: TileKind;
}

export function survey(
  map: TiledMap,
  layers: FlatLayer[],
  catalogue: Catalogue,
  budget: Budget,
): TileLayers & { objects: MapObject[] } {
  const known = new Map<Tile | TileSource["set"], TileKind>();
  const kindFor = (source: TileSource): TileKind => {
    const key = source.tile ?? source.set;
    if (!known.has(key)) known.set(key, kindOf(source, map, catalogue, budget));
    return known.get(key) as TileKind;
  };
  const tiles: TileLayers = {
    patches: decodeLayers(map, layers, budget),
    counts: new Map(),
    sheets: new Map(),
    kinds: new Map(),
  };
  for (const [layer, patches] of tiles.patches) {
    let count = 0;
    forEachTile(patches, (_x, _y, gid) => {
      count++;
      if (!tiles.kinds.has(gid)) tiles.kinds.set(gid, kindFor(catalogue.sourceOf(gid)));
    });
    tiles.counts.set(layer, count);
    const sheet = sheetOf(map, patches, count);
    if (sheet) tiles.sheets.set(layer, sheet);
  }
  const objects = layers.flatMap((layer) =>
    layer.objects.map((object) => {
      budget.spend("objects", 50 * COST.record);
      const instance = catalogue.instanceOf(object);
      return { layer, instance, kind: instance.source && kindFor(instance.source) };
    }),
  );
  return { ...tiles, objects };
}

/** An infinite map is as large as its tiles and its walls' shapes. A stray shape far off does not make it too large. */
export function boundsOf(
  { patches }: TileLayers,
  shapes: Shape[],
  budget: Budget,
): Point & { width: number; height: number } {
  const painted = emptyBox();
  forEachTile([...patches.values()].flat(), (x, y) => stretch(painted, x, y));
  const all = { ...painted };
  for (const { outline, isLine } of shapes) {
    const { left, top, right, bottom } = boxOf(outline);
    const [[x1, x2], [y1, y2]] = [
      [left, right],
      [top, bottom],
    ].map(([from, to]) =>
      !isLine && Math.round(to) > Math.round(from)
        ? [Math.ceil(from - 0.5), Math.ceil(to - 1.5)]
        : [Math.floor(from), Math.floor(to)],
    );
    if (outline.length > 0)
      for (const [x, y] of [
        [x1, y1],
        [x2, y2],
      ])
        stretch(all, x, y);
  }
  if (all.left === Infinity) throw new MapFault("map", "it is infinite and has no tiles and no walls");
  const fits = Math.max(all.right - all.left, all.bottom - all.top) < budget.side;
  const { left, top, right, bottom } = fits || painted.left === Infinity ? all : painted;
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}
