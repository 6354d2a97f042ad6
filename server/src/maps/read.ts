// The way in to every reader. Nothing here or below it touches a disk, a clock or the network.
import { Refusal } from "../refusal.ts";
import type { Drawing } from "./drawing/drawing.ts";
import { type Floor, finish } from "./finish.ts";
import { isDonjonTable, readDonjonJson, readDonjonTable } from "./generators/donjon.ts";
import { readWatabou } from "./generators/watabou.ts";
import { readLdtk } from "./ldtk/read.ts";
import { isMovingAi, readMovingAi } from "./moving-ai.ts";
import { Budget } from "./source/budget.ts";
import { decodeText, unfenced } from "./source/decode.ts";
import { MapFault, PartFault, quote, tidy } from "./source/fault.ts";
import { parseJson } from "./source/json.ts";
import { type FindLinked, Links, type Reading } from "./source/links.ts";
import { readTextMap } from "./text.ts";
import { readTiled } from "./tiled/read.ts";
import { readTiledXml } from "./tiled/xml.ts";
import { readUniversalVtt } from "./uvtt/read.ts";

export interface MapOptions {
  /** The layers that hold the walls, in a Tiled or LDtk map. */
  walls?: readonly string[];
  /** `walls` is meant for other files too, so a name that this one lacks is only warned of. */
  sharesWalls?: boolean;
  /** In cells, up to 2048. The time and memory that a file can take fall with its square. */
  largestSide?: number;
  /** Is told what `walls` could name, even if the file is then refused. */
  onLayers?: Reading["onLayers"];
}

export class MapRefusal extends Refusal {
  /** The file is no map, but one that a map links to. */
  readonly isPart: boolean;

  constructor(name: string, fault: MapFault) {
    super(`${name}: ${fault.message}`);
    this.isPart = fault instanceof PartFault;
  }
}

/** Each JSON format, with keys of which any one marks it. */
const JSON_FORMATS: [keys: string[], read: (document: object, reading: Reading) => Drawing | Drawing[]][] = [
  [["resolution", "line_of_sight"], readUniversalVtt],
  [["layers"], readTiled],
  [["jsonVersion", "levels"], readLdtk],
  [["rects"], readWatabou],
  [["cell_bit", "cells"], readDonjonJson],
];
const JSON_PARTS: [keys: string[], what: string][] = [
  [["layerInstances"], "one level of an LDtk project. Give the project's .ldtk file"],
  [["tilecount", "tiles"], "a Tiled tileset. Give the map that uses it"],
  [["object"], "a Tiled template. Give the map that uses it"],
  [["propertyTypes", "folders"], "a Tiled project. Give one of its maps"],
];

function readJson(document: object, reading: Reading): Drawing | Drawing[] {
  const isMarked = ([keys]: [string[], unknown]): boolean => keys.some((key) => key in document);
  const format = JSON_FORMATS.find(isMarked);
  if (format) return format[1](document, reading);
  const part = JSON_PARTS.find(isMarked);
  if (part) throw new PartFault("top level", `this is ${part[1]}.`);
  throw new MapFault(
    "top level",
    'this JSON has neither the "layers" of a Tiled map, the "resolution" of a Universal VTT one, the "levels" of LDtk, the "rects" of Watabou nor the "cells" of donjon',
  );
}

/** Tells the format by content. */
function readDrawing(text: string, reading: Reading): Drawing | Drawing[] {
  const { budget } = reading;
  const first = /\S/.exec(text)?.[0];
  // A comment is no JSON, but that is the fault to name.
  if (first === "{" || /^\s*\/\/.*\n\s*\{/.test(text.slice(0, 1000)))
    return readJson(parseJson(text, budget) as object, reading);
  if (first === "<") {
    const { root, document } = readTiledXml(text, budget);
    if (root === "map") return readTiled(document, reading);
    const Fault = root === "tileset" || root === "template" ? PartFault : MapFault;
    throw new Fault("line 1", `this is a <${tidy(root)}>, and not a Tiled <map>`);
  }
  if (isMovingAi(text)) return readMovingAi(text, budget);
  return isDonjonTable(text) ? readDonjonTable(text, budget) : readTextMap(text, budget);
}

/** The floors as their file has them, before anything is placed on them. */
export function readDrawings(bytes: Uint8Array, find: FindLinked, options: MapOptions = {}): Drawing[] {
  const { walls = [], sharesWalls = false, largestSide, onLayers } = options;
  const budget = new Budget(largestSide);
  const reading = { budget, links: new Links(find, budget), walls, sharesWalls, onLayers };
  return [readDrawing(unfenced(decodeText(bytes, budget)), reading)].flat();
}

/** Does `work`, and puts `name` before any fault that it finds. */
export function refusing<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof MapFault ? new MapRefusal(name, error) : error;
  }
}

/** The floors in a file: one, or for LDtk perhaps more. Every note, warning and refusal starts with `name`. */
export function readMap(name: string, bytes: Uint8Array, find: FindLinked, options?: MapOptions): Floor[] {
  const drawings = refusing(name, () => readDrawings(bytes, find, options));
  return drawings.map((drawing, index) => {
    const place = drawings.length > 1 ? `${name}: floor ${index + 1}` : name;
    const floor = refusing(place, () => finish(drawing));
    const named = (lines: string[]): string[] => lines.map((line) => `${place}: ${line}`);
    const [format, ...notes] = floor.notes;
    const titled = floor.title ? `${format}, titled ${quote(floor.title)}` : format;
    return { ...floor, notes: named([titled, ...notes]), warnings: named(floor.warnings) };
  });
}
