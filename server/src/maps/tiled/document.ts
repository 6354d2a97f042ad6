// A Tiled map in the shape of its JSON format, which the XML reader also produces.
import { z } from "zod";
import { anyOf, listOf, point } from "../source/json.ts";

const number = z.number();
const text = z.string().optional();

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Before Tiled 1.2 some lists were objects, with each item under its name or number. */
function onceKeyed<T>(item: z.ZodType<T>, itemOf: (key: string, value: unknown) => unknown): z.ZodType<T[]> {
  return z.preprocess(
    (value) => (isRecord(value) ? Object.keys(value).map((key) => itemOf(key, value[key])) : value),
    anyOf(item),
  );
}

/** By name, in small letters. */
export type Properties = ReadonlyMap<string, unknown>;
const NONE: Properties = new Map();
const properties = onceKeyed(z.object({ name: z.string(), value: z.unknown().optional() }), (name, value) => ({
  name,
  value,
}))
  .transform((list): Properties => {
    return list.length === 0 ? NONE : new Map(list.reverse().map(({ name, value }) => [name.toLowerCase(), value]));
  })
  .default(NONE);
const data = z.custom<string | unknown[]>(
  (value) => typeof value === "string" || Array.isArray(value),
  "expected tile data",
);

/** What a template can give has no default, so that it is not overridden by one. */
const tiledObject = z.object({
  id: number.optional(),
  name: text,
  type: text,
  class: text,
  template: text,
  x: number.default(0),
  y: number.default(0),
  width: number.optional(),
  height: number.optional(),
  rotation: number.optional(),
  visible: z.coerce.boolean().optional(),
  gid: number.optional(),
  ellipse: z.boolean().optional(),
  polygon: listOf(point).optional(),
  polyline: listOf(point).optional(),
  text: z.unknown().optional(),
  properties,
});
export type TiledObject = z.infer<typeof tiledObject>;

const leaf = z.object({
  type: z.string(),
  name: z.string().default(""),
  class: text,
  visible: z.coerce.boolean().default(true),
  width: number.optional(),
  height: number.optional(),
  offsetx: number.default(0),
  offsety: number.default(0),
  encoding: text,
  compression: text,
  data: data.optional(),
  chunks: listOf(z.object({ x: z.int(), y: z.int(), width: number, height: number, data })).optional(),
  objects: anyOf(tiledObject),
  properties,
});
export type Layer = z.infer<typeof leaf> & { layers: Layer[] };
const layer: z.ZodType<Layer> = leaf.extend({ layers: anyOf(z.lazy(() => layer)) });

const tile = z.object({
  id: number,
  type: text,
  class: text,
  imagewidth: number.optional(),
  imageheight: number.optional(),
  objectgroup: z.object({ objects: anyOf(tiledObject) }).nullish(),
  properties,
});
export type Tile = z.infer<typeof tile>;

export const tileset = z
  .object({
    firstgid: number.default(1),
    source: text,
    tilewidth: number.optional(),
    tileheight: number.optional(),
    objectalignment: text,
    tiles: onceKeyed(tile, (id, value) => ({ ...(isRecord(value) && value), id: Number(id) })),
    // Before Tiled 1.2, the properties were kept apart.
    tileproperties: onceKeyed(tile, (id, value) => ({ id: Number(id), properties: value })),
  })
  .transform(({ tiles: list, tileproperties, ...rest }) => {
    const tiles = new Map(list.map((one) => [one.id, one]));
    for (const old of tileproperties) tiles.set(old.id, { ...(tiles.get(old.id) ?? old), properties: old.properties });
    return { ...rest, tiles };
  });
export type Tileset = z.infer<typeof tileset>;

export const template = z.object({ object: tiledObject, tileset: tileset.optional() });

export const project = z.object({ propertyTypes: anyOf(z.object({ name: z.string(), members: properties })) });

export const tiledMap = z.object({
  orientation: z.string().default("orthogonal"),
  width: number,
  height: number,
  tilewidth: number.positive(),
  tileheight: number.positive(),
  infinite: z.boolean().default(false),
  layers: listOf(layer),
  tilesets: anyOf(tileset),
  properties,
});
export type TiledMap = z.infer<typeof tiledMap>;
