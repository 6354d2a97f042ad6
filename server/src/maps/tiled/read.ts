import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { conform } from "../decode.ts";
import { blankDrawing, checkSize, type Drawing, holds, MapFault } from "../drawing.ts";
import { type Layer, propertyOf, type TiledMap, tiledMap } from "./document.ts";
import { applyTemplate, readTilesets } from "./linked.ts";
import { addObject, paint, type ToCells } from "./objects.ts";
import { decodeLayers, forEachTile, type Patch, TILE_BITS } from "./tiles.ts";

const WALL_NAMES = /^(walls?|collisions?)$/i;

/** A layer with its groups' offsets added in. `names` holds its groups' names, then its own. */
type FlatLayer = Layer & { names: string[] };

function flatten(layers: readonly Layer[], parent?: FlatLayer): FlatLayer[] {
  return layers.flatMap((layer) => {
    const flat = {
      ...layer,
      offsetx: layer.offsetx + (parent?.offsetx ?? 0),
      offsety: layer.offsety + (parent?.offsety ?? 0),
      names: [...(parent?.names ?? []), layer.name],
    };
    return layer.type === "group" ? flatten(layer.layers ?? [], flat) : layer.type === "imagelayer" ? [] : [flat];
  });
}

/** An infinite map is as large as what is painted on it. */
function boundsOf(
  map: TiledMap,
  patches: Map<Layer, Patch[]>,
): { left: number; top: number; width: number; height: number } {
  if (!map.infinite) return { left: 0, top: 0, width: map.width, height: map.height };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  forEachTile([...patches.values()].flat(), (x, y) => {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  });
  if (left === Infinity) throw new MapFault("map", "it is infinite and has no tiles");
  return { left, top, width: right - left + 1, height: bottom - top + 1 };
}

function chooseWallLayers(layers: FlatLayer[], walls: string | undefined): FlatLayer[] {
  if (walls === undefined) return layers.filter(({ names }) => names.some((name) => WALL_NAMES.test(name.trim())));
  const named = (fold: (name: string) => string): FlatLayer[] =>
    layers.filter(({ names }) => [...names, names.join("/")].some((name) => fold(name) === fold(walls)));
  const exact = named((name) => name);
  const chosen = exact.length > 0 ? exact : named((name) => name.normalize().toLowerCase().trim());
  if (chosen.length === 0)
    throw new MapFault("--walls", `there is no layer ${JSON.stringify(walls)}. ${listOf(layers)}`);
  return chosen;
}

function listOf(layers: FlatLayer[]): string {
  return layers.length === 0
    ? "The map has no layers."
    : `The layers are ${layers.map(({ name }) => JSON.stringify(name)).join(", ")}.`;
}

export function readTiled(document: unknown, folder: string, walls: string | undefined): Drawing {
  const map = conform(tiledMap, document);
  if (map.orientation !== "orthogonal" && map.orientation !== "isometric")
    throw new MapFault("orientation", `${map.orientation} maps cannot be played: the game's cells are squares`);
  if (!map.infinite) checkSize("map", map.width, map.height);
  const layers = flatten(map.layers);
  const wallLayers = chooseWallLayers(layers, walls);
  const { tiles, faults } = readTilesets(map, folder);
  const solid = new Set(
    [...tiles]
      .filter(([, tile]) => ["collides", "solid"].some((name) => /^true$/i.test(String(propertyOf(tile, name)))))
      .map(([number]) => number),
  );
  if (wallLayers.length === 0 && solid.size === 0) {
    const missing = faults.map(({ message }) => ` (${message})`).join("");
    throw new MapFault(
      "layers",
      `none is named walls or collision, and no tile has a true "collides" or "solid" property${missing}. ${listOf(layers)} Choose one with --walls LAYER.`,
    );
  }
  if (wallLayers.length === 0 && faults.length > 0) throw faults[0];

  const patches = decodeLayers(map, layers);
  const { left, top, width, height } = boundsOf(map, patches);
  const drawing = blankDrawing("map", width, height, Terrain.floor);
  // An isometric map measures its objects in tile heights along both axes.
  const tileWidth = map.orientation === "isometric" ? map.tileheight : map.tilewidth;
  const inCells =
    ({ offsetx, offsety }: Layer): ToCells =>
    ({ x, y }) => ({ x: (x + offsetx) / tileWidth - left, y: (y + offsety) / map.tileheight - top });
  for (const layer of wallLayers.length > 0 ? wallLayers : layers) {
    if (patches.has(layer) && (layer.offsetx !== 0 || layer.offsety !== 0))
      drawing.warnings.push(
        `layer ${JSON.stringify(layer.name)}: its offset is ignored, and its tiles keep their cells`,
      );
    forEachTile(patches.get(layer) ?? [], (x, y, tile) => {
      if ((wallLayers.length > 0 || solid.has(tile)) && holds(drawing, x - left, y - top))
        drawing.terrain[(y - top) * width + x - left] = Terrain.wall;
    });
  }
  for (const layer of wallLayers) {
    for (const object of layer.objects)
      paint(drawing, applyTemplate(object, folder, drawing.warnings), inCells(layer), Terrain.wall, "trace");
  }
  for (const layer of layers.filter((other) => !wallLayers.includes(other))) {
    for (const object of layer.objects) {
      addObject(
        drawing,
        applyTemplate(object, folder, drawing.warnings),
        tiles.get((object.gid ?? 0) & TILE_BITS),
        inCells(layer),
        layer.name,
      );
    }
  }
  return drawing;
}
