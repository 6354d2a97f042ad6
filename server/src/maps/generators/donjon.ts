// The dungeons of donjon's generators, as a table of codes or as JSON.
// A portcullis is a door here: as bars, which nobody can raise, they would cut most dungeons in pieces.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { z } from "zod";
import { blankDrawing, type Drawing, holds, markEnd } from "../drawing/drawing.ts";
import type { Budget } from "../source/budget.ts";
import { rowsOf } from "../source/decode.ts";
import { MapFault, quote } from "../source/fault.ts";
import { conform, listOf, rawList } from "../source/json.ts";
import type { Reading } from "../source/links.ts";

/** A door's last letter is the way that it faces. */
const CODES: [RegExp, Terrain][] = [
  [/^(F|SUU?|SDD?)$/, Terrain.floor],
  [/^DS[LRTB]$/, Terrain.secretDoor],
  [/^DP?[LRTB]$/, Terrain.door],
];
/** Two cells of floor side by side, or one between empty cells. A spreadsheet may have saved it with other marks. */
const FLOOR_CELLS = /(?:^|[\t,;])"?F"?([\t,;])(?:"?F"?)?(?:\1|$)|(\t)F$/im;

export function isDonjonTable(text: string): boolean {
  return FLOOR_CELLS.test(text);
}

export function readDonjonTable(text: string, budget: Budget): Drawing {
  const [, between, before] = FLOOR_CELLS.exec(text) ?? [];
  const lines = rowsOf(text, budget).map(({ text: row, line }) => ({
    line,
    cells: row.split(between ?? before).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")),
  }));
  const hasCode = ({ cells }: { cells: string[] }): boolean =>
    cells.some((cell) => cell !== "" && CODES.some(([pattern]) => pattern.test(cell.toUpperCase())));
  const titles = lines.slice(0, lines.findIndex(hasCode)).filter(({ cells }) => cells.some(Boolean));
  const body = [...new Set(lines).difference(new Set(titles))];
  const filled = body.filter(({ cells }) => cells.length > 1 || cells[0] !== "");
  // An empty line is a row of rock only in a file whose editor has trimmed the tabs from the ends of lines.
  const isTrimmed = filled.every(({ cells }) => cells.at(-1) !== "");
  const rows = isTrimmed ? body.slice(0, body.indexOf(filled[filled.length - 1]) + 1) : filled;
  const size = { width: rows.reduce((most, { cells }) => Math.max(most, cells.length), 0), height: rows.length };
  const drawing = blankDrawing("a donjon table", `line ${rows[0]?.line ?? 1}`, size, Terrain.wall, budget);
  drawing.title = titles[0]?.cells.find(Boolean);
  for (const { line } of titles) drawing.report.warn(`line ${line}`, "taken as a title, and not as part of the map");

  rows.forEach(({ cells, line }, y) => {
    for (const [x, written] of cells.entries()) {
      if (written === "") continue;
      const code = written.toUpperCase();
      const place = `line ${line}, cell ${x + 1}`;
      const known = CODES.find(([pattern]) => pattern.test(code))?.[1];
      if (known === undefined && !/^[A-Z]{1,4}$/.test(written))
        throw new MapFault(
          place,
          `${quote(written)} is not a cell of a donjon table, which has codes like F, DL and SU`,
        );
      const terrain = known ?? (code.startsWith("D") ? Terrain.door : Terrain.floor);
      if (known === undefined) {
        const taken = `${quote(code)} is not a code that is known, so it is ${terrain === Terrain.door ? "a door" : "floor"}`;
        drawing.report.warn(place, taken, { kind: `code ${terrain}`, name: code });
      }
      drawing.terrain[y * size.width + x] = terrain;
      // Stairs are two cells long, and the long code is their far end.
      const around = [cells[x - 1], cells[x + 1], rows[y - 1]?.cells[x], rows[y + 1]?.cells[x]];
      if (/^S(UU?|DD?)$/.test(code) && !around.some((cell) => cell?.toUpperCase() === code + code[1]))
        markEnd(drawing, code[1] === "U" ? "arrival" : "stairs", { x, y }, place);
    }
  });
  return drawing;
}

const bit = (value: number): z.ZodDefault<z.ZodNumber> => z.number().default(value);
const donjonJson = z.object({
  cell_bit: z
    .object({
      room: bit(2),
      corridor: bit(4),
      door: bit(1 << 17),
      locked: bit(1 << 18),
      trapped: bit(1 << 19),
      secret: bit(1 << 20),
      portcullis: bit(1 << 21),
      stair_down: bit(1 << 22),
      stair_up: bit(1 << 23),
    })
    .prefault({}),
  cells: listOf(rawList),
  settings: z
    .object({ name: z.string().optional(), bleed: z.coerce.number().catch(0) })
    .optional()
    .catch(undefined),
  egress: listOf(z.object({ col: z.int(), row: z.int(), dir: z.enum(["north", "east", "south", "west"]) }))
    .optional()
    .catch(undefined),
});
const STEPS = { north: [0, -1], east: [1, 0], south: [0, 1], west: [-1, 0] };

/** A dungeon with no stairs up is entered by the corridor that leads out through its margin. */
function enterFromOutside(drawing: Drawing, { egress, settings }: z.infer<typeof donjonJson>): void {
  const [way] = egress ?? [];
  if (!way || drawing.arrival) return;
  const isFloor = (x: number, y: number): boolean =>
    holds(drawing, x, y) && drawing.terrain[y * drawing.width + x] === Terrain.floor;
  const [dx, dy] = STEPS[way.dir];
  let [x, y] = [way.col, way.row].map((place) => place + (settings?.bleed ?? 0));
  while (isFloor(x + dx, y + dy)) [x, y] = [x + dx, y + dy];
  if (!isFloor(x, y)) return;
  markEnd(drawing, "arrival", { x, y }, "egress");
  drawing.report.note(`the party comes in from outside at ${x},${y}, since there are no stairs up`);
}

/** The size and the stairs come from `cells`, since the file's other figures leave out its margin. */
export function readDonjonJson(document: object, { budget }: Reading): Drawing {
  const file = conform(donjonJson, document);
  const { cell_bit: bits, cells, settings } = file;
  const size = { width: cells.reduce((most, row) => Math.max(most, row.length), 0), height: cells.length };
  const drawing = blankDrawing("a donjon dungeon", "cells", size, Terrain.wall, budget);
  drawing.title = settings?.name;
  const placeOf = ({ x, y }: Point): string => `cells[${y}][${x}]`;
  cells.forEach((row, y) => {
    for (const [x, entry] of row.entries()) {
      const cell = typeof entry === "string" && /^\d+$/.test(entry) ? Number(entry) : (entry ?? 0);
      if (typeof cell !== "number" || !Number.isInteger(cell))
        throw new MapFault(placeOf({ x, y }), "a cell must be a whole number");
      if ((cell & (bits.room | bits.corridor)) === 0) continue;
      const isDoor = cell & (bits.door | bits.locked | bits.trapped | bits.portcullis);
      drawing.terrain[y * size.width + x] =
        cell & bits.secret ? Terrain.secretDoor : isDoor ? Terrain.door : Terrain.floor;
      if (cell & (bits.stair_up | bits.stair_down))
        markEnd(drawing, cell & bits.stair_up ? "arrival" : "stairs", { x, y }, placeOf({ x, y }));
    }
  });
  enterFromOutside(drawing, file);
  return drawing;
}
