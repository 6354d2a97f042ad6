import { type Budget, COST } from "./budget.ts";
import { MapFault } from "./fault.ts";
import { refuseMistaken } from "./mistaken.ts";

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
export function decodeText(bytes: Uint8Array, budget: Budget): string {
  refuseMistaken(bytes);
  budget.spend("the whole file", bytes.length * 2 * COST.byte);
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // No format gives a meaning to a byte outside ASCII, so a wrong guess can only garble a name.
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  if (text.includes("\0")) throw new MapFault(placeIn(text, text.indexOf("\0")), "this is not a text file");
  // The last is the end-of-file mark that some Windows tools add.
  const body = text.trimEnd().endsWith("\x1a") ? text.trimEnd().slice(0, -1) : text;
  for (let at = body.indexOf("\r"); at >= 0; at = body.indexOf("\r", at + 1)) budget.spend("the whole file", COST.cell);
  return body.replace(/^\uFEFF+/, "").replace(/\r+\n?/g, (ends) => "\n".repeat(ends.endsWith("\n") ? 1 : ends.length));
}

/** Without the fence that it has when it is copied from a chat. Its lines keep their numbers. */
export function unfenced(text: string): string {
  const body = text.trimEnd();
  return body.startsWith("```") && body.endsWith("\n```") ? body.slice(body.indexOf("\n"), -"```".length) : text;
}

export function placeIn(text: string, index: number): string {
  let [line, start] = [1, 0];
  for (let end = text.indexOf("\n"); end >= 0 && end < index; end = text.indexOf("\n", start)) {
    line++;
    start = end + 1;
  }
  return `line ${line}, column ${index - start + 1}`;
}

export interface Row {
  text: string;
  line: number;
}

/** The lines of a format that has one for each row of cells. There is room to spare for titles and blank lines. */
export function rowsOf(text: string, budget: Budget): Row[] {
  const most = 16 * budget.side;
  const tooLarge = `the map is larger than the limit of ${budget.side}x${budget.side}`;
  return text.split("\n", most + 1).map((row, index) => {
    if (index === most || row.length > most) throw new MapFault(`line ${index + 1}`, tooLarge);
    budget.spend(`line ${index + 1}`, row.length * COST.search);
    return { text: row, line: index + 1 };
  });
}
