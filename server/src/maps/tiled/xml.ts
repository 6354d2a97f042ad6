import { SaxesParser } from "saxes";
import { messageOf } from "../../refusal.ts";
import { LARGEST_SIDE, MapFault } from "../drawing.ts";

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
const DEEPEST = 100;

function append(parent: Node, list: string, item: unknown): number {
  if (!Array.isArray(parent[list])) parent[list] = [];
  return (parent[list] as unknown[]).push(item);
}

/** Reads a map, tileset or template into the shape that Tiled's JSON has. */
export function readTiledXml(text: string): { root: string; document: Node } {
  const parser = new SaxesParser();
  const here = (): string => `line ${parser.line}, column ${parser.column}`;
  const open: { tag: string; node: Node }[] = [];
  let result: { root: string; document: Node } | undefined;

  parser.on("opentag", ({ name: tag, attributes }) => {
    const { tag: parentTag, node: parent } = open.at(-1) ?? { tag: "", node: {} };
    let node: Node = {};
    if (open.length > DEEPEST) throw new MapFault(here(), "elements are nested too deeply");
    for (const [key, value] of Object.entries(attributes as Record<string, string>)) {
      const isNumber = NUMBERS.has(key) && tag !== "image";
      if (isNumber && (value.trim() === "" || !Number.isFinite(Number(value))))
        throw new MapFault(here(), `${key} of <${tag}> must be a number, not ${JSON.stringify(value)}`);
      node[key] = isNumber ? Number(value) : key === "infinite" ? value === "1" : value;
    }
    if (open.length === 0) result = { root: tag, document: node };
    else if (tag === "tile" && (parentTag === "data" || parentTag === "chunk")) {
      if (append(parent, "data", node.gid ?? 0) > LARGEST_SIDE ** 2)
        throw new MapFault(here(), `there are more tiles than the limit of ${LARGEST_SIDE}x${LARGEST_SIDE}`);
    } else if (tag === "data" || tag === "properties") node = Object.assign(parent, node);
    else if (Object.hasOwn(LAYER_TYPES, tag)) append(parent, "layers", Object.assign(node, { type: LAYER_TYPES[tag] }));
    else if (tag === "object" && parentTag === "template") parent.object = node;
    else if (Object.hasOwn(LISTS, tag)) append(parent, LISTS[tag], node);
    else if (tag === "ellipse") parent.ellipse = true;
    else if (tag === "polygon" || tag === "polyline") {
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
      : new MapFault(here(), `this is not well-formed XML (${messageOf(error).replace(/^\d+:\d+: |\.$/g, "")})`);
  }
  if (!result) throw new MapFault("line 1", "there is no element in this file");
  if (result.root === "map") result.document.layers ??= [];
  return result;
}
