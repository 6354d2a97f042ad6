// The parts of an LDtk project that are played.
import { z } from "zod";
import { anyOf, listOf, rawList } from "../source/json.ts";

const number = z.number();
const pair = z.tuple([number, number]);

const entity = z.object({
  __identifier: z.string(),
  __pivot: pair.default([0, 0]),
  __tags: anyOf(z.string()),
  px: pair,
  width: number.optional(),
  height: number.optional(),
  fieldInstances: anyOf(z.object({ __identifier: z.string(), __value: z.unknown().optional() })),
});
export type Entity = z.infer<typeof entity>;

const tiles = anyOf(z.object({ px: pair }));

const layer = z.object({
  __identifier: z.string(),
  __type: z.string(),
  __gridSize: number.positive(),
  __cWid: z.int().min(0),
  __cHei: z.int().min(0),
  __pxTotalOffsetX: number.default(0),
  __pxTotalOffsetY: number.default(0),
  layerDefUid: number.optional(),
  visible: z.boolean().default(true),
  intGridCsv: rawList.nullish(),
  gridTiles: tiles,
  entityInstances: anyOf(entity),
});
export type Layer = z.infer<typeof layer>;

export const level = z.object({
  identifier: z.string().default(""),
  worldX: number.default(0),
  worldY: number.default(0),
  worldDepth: number.default(0),
  pxWid: number.positive(),
  pxHei: number.positive(),
  externalRelPath: z.string().nullish(),
  layerInstances: listOf(layer).nullish(),
});
export type Level = z.infer<typeof level> & { layerInstances: Layer[] };

const world = z.object({ identifier: z.string().optional(), worldLayout: z.string().nullish(), levels: anyOf(level) });

const layerDefinition = z.object({
  uid: number,
  intGridValues: anyOf(z.object({ value: number.optional(), identifier: z.string().nullish() })),
});

export const project = world.extend({
  defs: z.object({ layers: anyOf(layerDefinition) }).default({ layers: [] }),
  worlds: anyOf(world),
});
export type Project = z.infer<typeof project>;
