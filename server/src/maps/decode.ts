import { readFileSync, statSync } from "node:fs";
import type { z } from "zod";
import { messageOf } from "../refusal.ts";
import { MapFault } from "./drawing.ts";

/** Room for a battle map's embedded image. */
const LARGEST_FILE_BYTES = 256 << 20;
const CAUSES: Record<string, string> = { ENOENT: "there is no such file", EACCES: "it may not be read" };

export function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error("it is a folder");
    if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new Error("it is a device");
    if (stats.size > LARGEST_FILE_BYTES) throw new Error("it is larger than 256 MB");
    return readFileSync(path);
  } catch (error) {
    throw new MapFault("cannot be read", CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error));
  }
}

function encodingOf(bytes: Uint8Array): string {
  // Every format starts with ASCII, so UTF-16 with no byte-order mark still shows by its zeros.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return "utf-16le";
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] > 0)) return "utf-16be";
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    Buffer.from(bytes.subarray(0, 100)).toString("latin1"),
  )?.[1];
  return declared === undefined || /^utf/i.test(declared) ? "utf-8" : declared;
}

/** The text of a file, with plain line feeds. */
export function decodeText(bytes: Uint8Array): string {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // No format gives a meaning to a byte outside ASCII, so a wrong guess can only garble a name.
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  if (text.includes("\0")) throw new MapFault(placeIn(text, text.indexOf("\0")), "this is not a text file");
  // The last is the end-of-file mark that some Windows tools add.
  return text
    .replace(/^\uFEFF+/, "")
    .replace(/\r+\n|\r/g, "\n")
    .replace(/\cZ\s*$/, "");
}

function placeIn(text: string, index: number): string {
  const lines = text.slice(0, index).split("\n");
  return `line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const position = /position (\d+)/.exec(message)?.[1];
    // V8 quotes the text round an unexpected token, in place of giving its position.
    const quoted = /^Unexpected token '.+?', (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(message)?.[1];
    const index = position
      ? Number(position)
      : quoted
        ? Math.max(0, text.indexOf(quoted)) + Math.min(10, quoted.length >> 1)
        : text.length;
    throw new MapFault(
      placeIn(text, index),
      `this is not valid JSON (${message.replace(/ in JSON at.*|, (\.\.\.)?".*/s, "")})`,
    );
  }
}

export function conform<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new MapFault(
    path
      .map((part) => (typeof part === "number" ? `[${part}]` : `.${String(part)}`))
      .join("")
      .slice(1) || "top level",
    message,
  );
}
