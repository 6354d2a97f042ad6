// The files in what was dropped or picked, with the folders that they came in.
import { isImageName } from "@lanternfall/shared/protocol/uploads.ts";

/** A file that is given by itself is tried whatever its name. A folder holds much else. */
const MAP_NAME = /\.(tm[xj]|ts[xjv]|t[xj]|tiled-project|ldtkl?|(dd2|df2|u)vtt|json|xml|map|txt|csv)$/i;
const NOT_WANTED = /(^|\/)(\.[^/]*|node_modules|__MACOSX|backups|(readme|licen[cs]e|credits|changelog)(\.\w+)?)(\/|$)/i;
/** So that a whole disk dropped by mistake ends in a message. */
const MOST_ENTRIES = 10_000;

export interface Named {
  name: string;
  file: File;
}

function isWanted(name: string): boolean {
  return !name.includes("/") || !NOT_WANTED.test(name.slice(name.indexOf("/")));
}

async function walk(entry: FileSystemEntry, found: Named[]): Promise<void> {
  const name = entry.fullPath.replace(/^\//, "");
  if (!isWanted(name)) return;
  if (found.length >= MOST_ENTRIES) throw new Error("That folder holds too many files. Drop the maps' own folder.");
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push({ name, file });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // Each call gives only the next batch.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await walk(child, found);
  }
}

/** The files that may be maps or their parts, in the order of their names, and how many others there were. */
export async function gather(given: readonly (File | FileSystemEntry)[]): Promise<{ kept: Named[]; ignored: number }> {
  const found: Named[] = [];
  for (const one of given) {
    if (one instanceof File) found.push({ name: one.webkitRelativePath || one.name, file: one });
    else await walk(one, found);
  }
  const kept = found.filter(({ name, file }) =>
    name.includes("/")
      ? isWanted(name) && MAP_NAME.test(name)
      : MAP_NAME.test(name) || !(isImageName(name) || file.type.startsWith("image/")),
  );
  // Without its ending, so that "crypt" comes before "crypt 2".
  const stem = ({ name }: Named): string => name.replace(/\.[^./]*$/, "");
  kept.sort((a, b) => stem(a).localeCompare(stem(b), "en", { numeric: true }));
  return { kept, ignored: found.length - kept.length };
}
