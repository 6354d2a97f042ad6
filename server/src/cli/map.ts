import { readFileSync, statSync, writeFileSync } from "node:fs";
import { readFloor } from "../maps/disk.ts";
import { drawSvg } from "../maps/svg.ts";
import { printTextMap } from "../maps/text.ts";
import { messageOf, Refusal } from "../refusal.ts";

export interface MapCommandOptions {
  walls?: string[];
  floor: number;
  svg?: string | true;
}

/** With the two names swapped by mistake, a map would be lost under a picture. */
function isWorthKeeping(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size === 0 || /\.svg$/i.test(path)) return false;
  return !readFileSync(path, "latin1").startsWith("<svg");
}

function savePicture(path: string, picture: string): void {
  try {
    if (isWorthKeeping(path)) throw new Error("it is there already, and is not an SVG file");
    writeFileSync(path, picture);
  } catch (error) {
    const isAstray = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new Refusal(`--svg ${path}: cannot be written: ${isAstray ? "there is no such folder" : messageOf(error)}`);
  }
}

export function map(named: string | undefined, options: MapCommandOptions): void {
  // In `map --svg crypt.tmx` the one name is the map's.
  const [file, svg] = named === undefined ? [options.svg, true] : [named, options.svg];
  if (typeof file !== "string") throw new Refusal("missing required argument 'file'");
  const floor = readFloor(file, options.floor, options.walls);
  const isPrinted = svg === true || svg === "-";
  if (typeof svg === "string" && !isPrinted) savePicture(svg, drawSvg(floor));
  for (const note of floor.notes) console.error(`note: ${note}`);
  for (const warning of floor.warnings) console.error(`warning: ${warning}`);
  console.log(isPrinted ? drawSvg(floor).trimEnd() : printTextMap(floor).join("\n"));
}
