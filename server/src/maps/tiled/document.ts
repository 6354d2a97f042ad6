// A Tiled map in the shape of its JSON format, which the XML reader also produces.
import { z } from "zod";

const number = z.number();
const properties = z
  .union([
    z.array(z.object({ name: z.string(), value: z.unknown().optional() })),
    // Before Tiled 1.2.
    z
      .record(z.string(), z.unknown())
      .transform((record) => Object.entries(record).map(([name, value]) => ({ name, value }))),
  ])
  .default([]);
const points = z.array(z.object({ x: number, y: number })).optional();
const data = z.custom<string | unknown[]>(
  (value) => typeof value === "string" || Array.isArray(value),
  "expected tile data",
);

export const tiledObject = z.object({
  id: number.optional(),
  name: z.string().optional(),
  type: z.string().optional(),
  class: z.string().optional(),
  template: z.string().optional(),
  x: number.default(0),
  y: number.default(0),
  width: number.optional(),
  height: number.optional(),
  rotation: number.default(0),
  gid: number.optional(),
  ellipse: z.boolean().optional(),
  polygon: points,
  polyline: points,
  properties,
});
export type TiledObject = z.infer<typeof tiledObject>;

const layer = z.object({
  type: z.string(),
  name: z.string().default(""),
  width: number.optional(),
  height: number.optional(),
  offsetx: number.default(0),
  offsety: number.default(0),
  encoding: z.string().optional(),
  compression: z.string().optional(),
  data: data.optional(),
  chunks: z.array(z.object({ x: z.int(), y: z.int(), width: number, height: number, data })).optional(),
  objects: z.array(tiledObject).default([]),
  get layers(): z.ZodOptional<z.ZodArray<typeof layer>> {
    return z.array(layer).optional();
  },
});
export type Layer = z.infer<typeof layer>;

const tile = z.object({ id: number, type: z.string().optional(), class: z.string().optional(), properties });
export type Tile = z.infer<typeof tile>;

export const tileset = z.object({
  firstgid: number.default(1),
  source: z.string().optional(),
  // An object, before Tiled 1.2, with the properties kept apart.
  tiles: z.union([z.array(tile), z.record(z.string(), z.unknown()).transform(() => [])]).default([]),
  tileproperties: z.record(z.string(), properties).default({}),
});
export type Tileset = z.infer<typeof tileset>;

export const tiledMap = z.object({
  orientation: z.string().default("orthogonal"),
  width: number,
  height: number,
  tilewidth: number.positive(),
  tileheight: number.positive(),
  infinite: z.boolean().default(false),
  layers: z.array(layer),
  tilesets: z.array(tileset).default([]),
});
export type TiledMap = z.infer<typeof tiledMap>;

export function propertyOf({ properties: list }: Pick<Tile, "properties">, ...names: string[]): unknown {
  return list.find(({ name }) => names.includes(name.toLowerCase()))?.value;
}
