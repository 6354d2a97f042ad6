// Files that are easily taken for a map, each with the way to the real one.
import { MapFault } from "./fault.ts";

const HEAD_BYTES = 200;

const MISTAKEN: [start: RegExp, cause: string][] = [
  [
    /^version https:\/\/git-lfs\.github\.com\/spec\//,
    "this is only a Git LFS pointer. Download the file itself, or run git lfs pull.",
  ],
  [/^\s*<(!doctype html|html[\s>])/i, "this is a web page. Download the map's raw file, or export it from its editor."],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are the archives' marks
  [/^(PK\x03\x04|Rar!\x1a|7z\xbc\xaf|\x1f\x8b)/, "this is an archive. Unpack it first."],
  [/^%PDF-/, "this is a PDF, and a picture has no walls. Export a map file from its editor."],
  [
    /^\s*\{\s*"header"\s*:\s*\{\s*"creation_build"/,
    "this is Dungeondraft's own save. Export it from there as Universal VTT.",
  ],
];

export function refuseMistaken(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES)).replace(/^\xef\xbb\xbf/, "");
  const found = MISTAKEN.find(([start]) => start.test(head));
  if (found) throw new MapFault("line 1", found[1]);
}
