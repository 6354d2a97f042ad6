// The only part of the readers that touches a disk. It is for the host's own files, and follows any path in them.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { messageOf, Refusal } from "../refusal.ts";
import { counted } from "./drawing/report.ts";
import type { Floor } from "./finish.ts";
import { readMap, refusing } from "./read.ts";
import { MapFault } from "./source/fault.ts";
import type { FindLinked } from "./source/links.ts";

/** Room for a battle map's embedded image. */
const LARGEST_FILE_BYTES = 256 << 20;
const CAUSES: Record<string, string> = { ENOENT: "there is no such file", EACCES: "it may not be read" };

/** A map may come through a pipe, but a file that it links to may not: nobody would be writing to it. */
function readBytes(path: string, isLinked: boolean): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error("it is a folder");
    if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new Error("it is a device");
    if (isLinked && !stats.isFile()) throw new Error("it is not a plain file");
    if (stats.size > LARGEST_FILE_BYTES) throw new Error("it is larger than 256 MB");
    return readFileSync(path);
  } catch (error) {
    throw new MapFault("cannot be read", CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error));
  }
}

/** The nearest Tiled project, in this folder or one above it. */
function findProject(folder: string): Buffer | undefined {
  let name: string | undefined;
  try {
    name = readdirSync(folder)
      .sort()
      .find((file) => file.endsWith(".tiled-project"));
  } catch {
    return undefined;
  }
  if (name) return readBytes(join(folder, name), true);
  return dirname(folder) === folder ? undefined : findProject(dirname(folder));
}

/** The floors of all the files, in order. */
export function readMapFiles(paths: readonly string[], walls?: readonly string[]): Floor[] {
  return paths.flatMap((path) => {
    const folder = dirname(resolve(path));
    const find: FindLinked = (link) =>
      link.kind === "project" ? findProject(folder) : readBytes(resolve(folder, link.path), true);
    const bytes = refusing(path, () => readBytes(path, false));
    return readMap(path, bytes, find, { walls, sharesWalls: paths.length > 1 });
  });
}

/** One floor of one file, counted from 1. */
export function readFloor(path: string, number: number, walls?: readonly string[]): Floor {
  const floors = readMapFiles([path], walls);
  const floor = floors[number - 1];
  if (!floor) throw new Refusal(`--floor ${number}: ${path} has ${counted(floors.length, "floor")}`);
  if (floors.length > 1)
    floor.notes.unshift(`${path}: a campaign of ${floors.length} floors; choose the one to show with --floor NUMBER`);
  return floor;
}
