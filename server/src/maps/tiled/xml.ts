import { SaxesParser } from "saxes";
import { messageOf } from "../../refusal.ts";
import { type Budget, COST } from "../source/budget.ts";
import { MapFault, quote, tidy } from "../source/fault.ts";
import { DEEPEST, FEW_KEYS } from "../source/json.ts";

type Node = Record<string, unknown>;

const NUMBERS = new Set([
  "id",
  "x",
  "y",
  "width",
  "height",
  "tilewidth",
  "tileheight",
  "offsetx",
  "offsety",
  "rotation",
  "gid",
  "firstgid",
]);
const LAYER_TYPES: Record<string, string> = {
  layer: "tilelayer",
  objectgroup: "objectgroup",
  group: "group",
  imagelayer: "imagelayer",
};
const LISTS: Record<string, string> = {
  tileset: "tilesets",
  tile: "tiles",
  object: "objects",
  chunk: "chunks",
  property: "properties",
};
const SWITCHES = new Set(["infinite", "visible"]);

function append(parent: Node, list: string, item: unknown): number {
  if (!Array.isArray(parent[list])) parent[list] = [];
  return (parent[list] as unknown[]).push(item);
}

/** Reads a map, tileset or template into the shape that Tiled's JSON has. */
export function readTiledXml(text: string, budget: Budget): { root: string; document: Node } {
  const parser = new SaxesParser();
  const here = (): string => `line ${parser.line}, column ${parser.column}`;
  const open: { tag: string; node: Node }[] = [];
  let result: { root: string; document: Node } | undefined;

  let attributeCount = 0;
  parser.on("attribute", () => {
    budget.spend("the whole file", COST.cell);
    if (++attributeCount > FEW_KEYS) throw new MapFault(here(), "an element has too many attributes");
  });
  parser.on("opentag", ({ name: tag, attributes }) => {
    const { tag: parentTag, node: parent } = open.at(-1) ?? { tag: "", node: {} };
    let node: Node = {};
    attributeCount = 0;
    if (open.length > DEEPEST) throw new MapFault(here(), "elements are nested too deeply");
    budget.spend("the whole file", tag === "tile" && parentTag !== "tileset" ? COST.cell : 5 * COST.record);
    for (const [key, value] of Object.entries(attributes as Record<string, string>)) {
      const isNumber = NUMBERS.has(key) && tag !== "image";
      if (isNumber && (value.trim() === "" || !Number.isFinite(Number(value))))
        throw new MapFault(here(), `${key} of <${tidy(tag)}> must be a number, not ${quote(value)}`);
      node[key] = isNumber ? Number(value) : SWITCHES.has(key) ? /^(1|true)$/.test(value) : value;
    }
    if (open.length === 0) result = { root: tag, document: node };
    else if (tag === "tile" && (parentTag === "data" || parentTag === "chunk")) {
      if (append(parent, "data", node.gid ?? 0) > budget.side ** 2)
        throw new MapFault(here(), `there are more tiles than the limit of ${budget.side}x${budget.side}`);
    } else if (tag === "data" || tag === "properties") node = Object.assign(parent, node);
    else if (parentTag === "template" || (parentTag === "tile" && tag === "objectgroup")) parent[tag] = node;
    else if (parentTag === "tile" && tag === "image")
      Object.assign(parent, { imagewidth: Number(node.width) || 0, imageheight: Number(node.height) || 0 });
    else if (Object.hasOwn(LAYER_TYPES, tag)) append(parent, "layers", Object.assign(node, { type: LAYER_TYPES[tag] }));
    else if (Object.hasOwn(LISTS, tag)) append(parent, LISTS[tag], node);
    else if (tag === "ellipse" || tag === "text") parent[tag] = true;
    else if (tag === "polygon" || tag === "polyline") {
      budget.spend("the whole file", String(node.points).length * COST.cell);
      parent[tag] = String(node.points)
        .trim()
        .split(/\s+/)
        .map((pair) => pair.split(",").map(Number))
        .map(([x, y]) => ({ x, y }));
    }
    open.push({ tag, node });
  });
  const addText = (content: string): void => {
    const { tag, node } = open.at(-1) ?? { tag: "", node: {} };
    const field = tag === "property" ? "value" : tag === "data" || tag === "chunk" ? "data" : undefined;
    budget.spend("the whole file", COST.search);
    if (field && content.trim() !== "") node[field] = `${node[field] ?? ""}${content}`;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => void open.pop());
  try {
    parser.write(text.trimStart()).close();
  } catch (error) {
    throw error instanceof MapFault
      ? error
      : new MapFault(here(), `this is not well-formed XML (${tidy(messageOf(error).replace(/^\d+:\d+: |\.$/g, ""))})`);
  }
  if (!result) throw new MapFault("line 1", "there is no element in this file");
  if (result.root === "map") result.document.layers ??= [];
  return result;
}
