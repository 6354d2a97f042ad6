import { dirname } from "node:path";
import { Refusal } from "../refusal.ts";
import { decodeText, parseJson, readBytes } from "./decode.ts";
import { type Drawing, MapFault } from "./drawing.ts";
import { type Finished, finish } from "./finish.ts";
import { isMovingAi, readMovingAi } from "./moving-ai.ts";
import { readTextMap } from "./text.ts";
import { readTiled } from "./tiled/read.ts";
import { readTiledXml } from "./tiled/xml.ts";
import { readUniversalVtt } from "./uvtt/read.ts";

/** Tells the format by content. `folder` is where files that the map refers to are looked for. */
export function readDrawing(bytes: Uint8Array, folder: string, walls?: string): Drawing {
  const text = decodeText(bytes);
  const first = /\S/.exec(text)?.[0];
  if (first === "<") {
    const { root, document } = readTiledXml(text);
    if (root !== "map") throw new MapFault("line 1", `this is a <${root}>, and not a Tiled <map>`);
    return readTiled(document, folder, walls);
  }
  if (first === "{") {
    const document = parseJson(text) as object;
    if ("resolution" in document || "line_of_sight" in document) return readUniversalVtt(document);
    if ("layers" in document) return readTiled(document, folder, walls);
    throw new MapFault(
      "top level",
      'this JSON has neither the "layers" of a Tiled map nor the "resolution" of a Universal VTT one',
    );
  }
  return isMovingAi(text) ? readMovingAi(text) : readTextMap(text);
}

/** Every warning, and any refusal, starts with the file's name. */
export function readMapFile(path: string, walls?: string): Finished {
  try {
    const map = finish(readDrawing(readBytes(path), dirname(path), walls));
    map.warnings = map.warnings.map((warning) => `${path}: ${warning}`);
    return map;
  } catch (error) {
    if (error instanceof MapFault) throw new Refusal(`${path}: ${error.message}`);
    if (error instanceof RangeError)
      throw new Refusal(`${path}: top level: it is too large or too deeply nested to read`);
    throw error;
  }
}
