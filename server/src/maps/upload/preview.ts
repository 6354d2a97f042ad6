// From dropped files to what their sender is shown, and the campaign that they make.
import { type FilePreview, type FloorPreview, isImageName } from "@lanternfall/shared/protocol/uploads.ts";
import { packCampaign } from "../../party/format.ts";
import { Refusal } from "../../refusal.ts";
import { type Floor, planOf } from "../finish.ts";
import { MapRefusal, readMap } from "../read.ts";
import { quote } from "../source/fault.ts";
import type { FindLinked } from "../source/links.ts";
import { drawSvg } from "../svg.ts";
import type { Dropped } from "./form.ts";
import { excessOf, MAP_LIMITS } from "./limits.ts";
import { matchesFor } from "./matching.ts";

const MOST_LAYERS = 100;

/** The readers speak of the command's flag and of a disk, and a page has neither. */
const PAGE_WORDS = [
  ["Choose one with --walls LAYER.", "Choose which of them are walls."],
  [" It takes a value's name too:", " A value can be chosen too:"],
  ["--walls NAME makes it a wall", "It can be chosen as a wall"],
  ["--walls names other layers", "other layers are chosen as walls"],
  ["cannot be read: there is no such file", "it was not dropped with the map"],
  ["--walls: ", "walls: "],
];

type Read = Omit<FilePreview, "floors"> & { file: Dropped; floors: Floor[] };

/** Without the file's name, which the page shows once. */
function forPage(line: string, { name }: Dropped): string {
  const bare = line.startsWith(`${name}: `) ? line.slice(name.length + 2) : line;
  return PAGE_WORDS.reduce((text, [flag, words]) => text.replace(flag, words), bare);
}

/** Adds the files that it links to to `linked`. */
function readOne(file: Dropped, files: readonly Dropped[], linked: Set<Dropped>): Read {
  const read: Read = { file, kind: "map", layers: [], floors: [] };
  if (isImageName(file.name)) return { ...read, kind: "image" };
  const doubts: string[] = [];
  const find: FindLinked = (link) => {
    const [match, ...others] = matchesFor(link, file, files);
    if (match) linked.add(match);
    if (others.length > 0)
      doubts.push(`${others.length + 1} files could be its ${link.kind}, and ${quote(match.name)} was taken`);
    return match?.bytes;
  };
  const onLayers = (names: readonly string[]): void => {
    read.layers = [...new Set(names)].filter(Boolean).slice(0, MOST_LAYERS);
  };
  try {
    const options = { walls: file.walls, largestSide: MAP_LIMITS.sideCells, onLayers };
    const floors = readMap(file.name, file.bytes, find, options);
    floors[0].warnings.push(...doubts);
    const error = floors.map(excessOf).find(Boolean);
    return error ? { ...read, error } : { ...read, floors };
  } catch (error) {
    if (!(error instanceof MapRefusal)) throw error;
    return error.isPart ? { ...read, kind: "unused" } : { ...read, error: forPage(error.message, file) };
  }
}

function readAll(files: readonly Dropped[]): Read[] {
  const linked = new Set<Dropped>();
  const total = { floors: 0, cells: 0 };
  const reads = files.map((file) => {
    const read = readOne(file, files, linked);
    const floors = total.floors + read.floors.length;
    const cells = read.floors.reduce((sum, { terrain }) => sum + terrain.length, total.cells);
    for (const [what, count] of Object.entries({ floors, cells })) {
      const most = MAP_LIMITS[what as keyof typeof total];
      if (count > most)
        return { ...read, floors: [], error: `with it there are ${count} ${what}, and an upload can have ${most}` };
    }
    Object.assign(total, { floors, cells });
    return read;
  });
  // What is wrong with a linked file is told by the map that wanted it.
  return reads.map((read) =>
    linked.has(read.file) && read.floors.length === 0 ? { ...read, kind: "part", error: undefined } : read,
  );
}

function previewsOf(reads: readonly Read[]): FilePreview[] {
  let room: number = MAP_LIMITS.pictureBytes;
  const shown = (floor: Floor, file: Dropped): FloorPreview => {
    const { title, width, height } = floor;
    const [notes, warnings] = [floor.notes, floor.warnings].map((lines) => lines.map((line) => forPage(line, file)));
    const svg = drawSvg(floor);
    if (svg.length > room) return { title, width, height, notes, warnings };
    room -= svg.length;
    return { title, width, height, notes, warnings, svg };
  };
  return reads.map(({ file, floors, ...rest }) => ({ ...rest, floors: floors.map((floor) => shown(floor, file)) }));
}

/** One map that cannot be read holds up the campaign, which would otherwise lack a floor in silence. */
export async function preview(
  dropped: readonly Dropped[],
): Promise<{ files: FilePreview[]; error?: string; campaign?: Uint8Array }> {
  const reads = readAll(dropped);
  const files = previewsOf(reads);
  const refused = reads.find(({ error }) => error !== undefined);
  if (refused) return { files, error: `${refused.file.name}: ${refused.error}` };
  const floors = reads.flatMap((read) => read.floors);
  if (floors.length === 0) return { files, error: "None of these files is a map. Add the map that they belong to." };
  const { data } = await packCampaign(floors.map((floor, index) => planOf(floor, index + 1)));
  if (data.length > MAP_LIMITS.storedBytes)
    throw new Refusal(`These floors would take over ${MAP_LIMITS.storedBytes >> 10} KB to store. Use fewer.`, 413);
  return { files, campaign: data };
}
