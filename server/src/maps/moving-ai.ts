import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { blankDrawing, type Drawing } from "./drawing/drawing.ts";
import type { Budget } from "./source/budget.ts";
import { rowsOf } from "./source/decode.ts";
import { MapFault, quote } from "./source/fault.ts";

const TERRAINS: Record<string, Terrain | undefined> = {
  ".": Terrain.floor,
  G: Terrain.floor,
  S: Terrain.floor,
  "@": Terrain.wall,
  O: Terrain.wall,
  T: Terrain.wall,
  W: Terrain.chasm,
};

export function isMovingAi(text: string): boolean {
  return /^[ \t]*(type\s+octile|(height|width)[ \t:=]+-?\d+)\s*$/im.test(text.slice(0, 1000));
}

export function readMovingAi(text: string, budget: Budget): Drawing {
  const lines = rowsOf(text, budget)
    .map((row) => ({ ...row, text: row.text.trim() }))
    .filter((row) => row.text !== "");
  const start = lines.findIndex((row) => row.text.toLowerCase() === "map");
  if (start < 0)
    throw new MapFault(`line ${lines[Math.min(3, lines.length - 1)].line}`, 'the header has no line "map" to end it');
  const side = (name: string): number => {
    const row = lines.slice(0, start).findLast((header) => new RegExp(`^${name}[\\s:=]`, "i").test(header.text));
    if (!row) throw new MapFault(`line ${lines[start].line}`, `the header gives no ${name}`);
    const value = row.text.slice(name.length).replace(/^[\s:=]+/, "");
    if (!/^\d+$/.test(value))
      throw new MapFault(`line ${row.line}`, `the ${name} must be a whole number, not ${quote(value)}`);
    return Number(value);
  };
  const size = { width: side("width"), height: side("height") };
  const drawing = blankDrawing("a Moving AI map", `line ${lines[0].line}`, size, Terrain.wall, budget);
  const rows = lines.slice(start + 1);
  if (rows.length !== drawing.height) {
    throw new MapFault(
      `line ${(rows[drawing.height] ?? lines.at(-1)).line}`,
      `the header promises ${drawing.height} rows, and there are ${rows.length}`,
    );
  }
  rows.forEach(({ text: row, line }, y) => {
    if (row.length > drawing.width)
      throw new MapFault(`line ${line}`, `the row has ${row.length} cells, and the header promises ${drawing.width}`);
    if (row.length < drawing.width)
      drawing.report.warn(`line ${line}`, `the row has ${row.length} cells of ${drawing.width}, so the rest is wall`, {
        kind: "short row",
      });
    for (let x = 0; x < row.length; x++) {
      const terrain = TERRAINS[row[x]];
      if (terrain === undefined)
        throw new MapFault(
          `line ${line}, column ${x + 1}`,
          `${JSON.stringify(row[x])} is not a cell of a Moving AI map, which has . G S @ O T W`,
        );
      drawing.terrain[y * drawing.width + x] = terrain;
    }
  });
  return drawing;
}
