// The files that a map refers to: tilesets and object templates.
import { resolve } from "node:path";
import { z } from "zod";
import { conform, decodeText, parseJson, readBytes } from "../decode.ts";
import { MapFault } from "../drawing.ts";
import { type Tile, type TiledMap, type TiledObject, tiledObject, tileset } from "./document.ts";
import { readTiledXml } from "./xml.ts";

function readLinked<T>(folder: string, file: string, schema: z.ZodType<T>): T | MapFault {
  try {
    const text = decodeText(readBytes(resolve(folder, file.replaceAll("\\", "/"))));
    return conform(schema, text.trimStart().startsWith("<") ? readTiledXml(text).document : parseJson(text));
  } catch (error) {
    if (error instanceof MapFault) return new MapFault(JSON.stringify(file), error.message);
    throw error;
  }
}

/** The tiles that have a class or properties, by number. A tileset that cannot be read is a fault only if it is needed. */
export function readTilesets(map: TiledMap, folder: string): { tiles: Map<number, Tile>; faults: MapFault[] } {
  const tiles = new Map<number, Tile>();
  const faults: MapFault[] = [];
  for (const named of map.tilesets) {
    const set = named.source === undefined ? named : readLinked(folder, named.source, tileset);
    if (set instanceof MapFault) {
      faults.push(new MapFault("tileset", set.message));
      continue;
    }
    for (const tile of set.tiles) tiles.set(named.firstgid + tile.id, tile);
    for (const [id, properties] of Object.entries(set.tileproperties))
      tiles.set(named.firstgid + Number(id), { id: Number(id), properties });
  }
  return { tiles, faults };
}

/** An object with what its template gives it. */
export function applyTemplate(object: TiledObject, folder: string, warnings: string[]): TiledObject {
  if (object.template === undefined) return object;
  const template = readLinked(folder, object.template, z.object({ object: tiledObject }));
  if (!(template instanceof MapFault))
    return { ...template.object, ...object, properties: [...object.properties, ...template.object.properties] };
  warnings.push(`template ${template.message}`);
  return object;
}
