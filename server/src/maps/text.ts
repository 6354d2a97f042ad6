import type { Mark, Placed } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES, TERRAIN_NAMES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { LEGEND } from "../content/legend.ts";
import { addPlaced, addStart, blankDrawing, type Drawing, markEnd } from "./drawing/drawing.ts";
import { Budget } from "./source/budget.ts";
import { type Row, rowsOf } from "./source/decode.ts";
import { MapFault } from "./source/fault.ts";

// What word processors put in place of a space and of quotation marks.
const STAND_INS: Record<string, string> = { "\u00a0": " ", "“": '"', "”": '"', "’": "'" };
/** The marks that seldom spell anything. Nearly any word can be spelt with the whole legend. */
const PLAIN = /[#.+'S=~"^*%$@>gtamhswcb“”’]/;

function markOf(letter: string): Mark | undefined {
  return LEGEND.get(STAND_INS[letter] ?? letter);
}

/** Mostly words, where a row of a map is mostly terrain. */
function isTitle({ text }: Row): boolean {
  const marks = [...text.replace(/\s/g, "")];
  const words = marks.filter((mark) => /[\p{L}\p{N}]/u.test(mark));
  const isDrawn = /[@>]|\.\.|^#\S*#$/.test(text) && marks.every(markOf);
  const strange = !isDrawn && marks.some((mark) => !PLAIN.test(mark));
  return (
    (words.length > 1 && (words.length === marks.length || (strange && words.length * 2 >= marks.length))) ||
    /^\s*-{3,}\s*$/.test(text)
  );
}

export function readTextMap(text: string, budget = new Budget()): Drawing {
  const all = rowsOf(text, budget)
    .map(({ text: row, line }) => ({ text: row.endsWith("\t") ? row.trimEnd() : row, line }))
    .filter((row) => row.text !== "");
  const first = all.findIndex((row) => row.text.trim() !== "" && !isTitle(row));
  if (first < 0) throw new MapFault(`line ${all[0]?.line ?? 1}`, "there is no map in this file");
  const titles = all.slice(0, first).filter((row) => row.text.trim() !== "");
  const drawn = all.filter((row) => row.line > (titles.at(-1)?.line ?? 0));
  // Spaces count as rock when they make the map a rectangle, as `lanternfall map` prints it. Otherwise they are strays.
  const isRectangle = drawn.every((row) => row.text.length === drawn[0].text.length);
  const last = all.findLastIndex((row) => row.text.trim() !== "");
  const rows = isRectangle ? drawn : all.slice(first, last + 1).map((row) => ({ ...row, text: row.text.trimEnd() }));
  const widest = rows.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  const size = { width: widest.text.length, height: rows.length };
  const drawing = blankDrawing("a text map", `line ${widest.line}`, size, Terrain.rock, budget);
  drawing.title = titles[0]?.text.replace(/^[\s#-]+/, "");
  for (const { line } of titles) drawing.report.warn(`line ${line}`, "taken as a title, and not as part of the map");
  rows.forEach(({ text: row, line }, y) => {
    for (let x = 0; x < row.length; x++) {
      const mark = markOf(row[x]);
      if (mark === undefined) {
        throw new MapFault(
          `line ${line}, column ${x + 1}`,
          `${JSON.stringify(row[x])} is not a cell of a text map, which has ${[...LEGEND.keys()].join("")}`,
        );
      }
      const { terrain, list, thing } = mark;
      const isEnd = terrain === Terrain.arrival || terrain === Terrain.stairs;
      drawing.terrain[y * drawing.width + x] = isEnd ? Terrain.floor : terrain;
      if (list && thing) addPlaced(drawing, list, { ...thing, x, y });
      if (terrain === Terrain.arrival) addStart(drawing, { x, y });
      if (isEnd)
        markEnd(drawing, terrain === Terrain.arrival ? "arrival" : "stairs", { x, y }, `line ${line}, column ${x + 1}`);
    }
  });
  return drawing;
}

function letterOf(has: (mark: Mark) => boolean): string | undefined {
  for (const [letter, mark] of LEGEND) if (has(mark)) return letter;
  return undefined;
}

const PRINTED = TERRAIN_NAMES.map((name) => {
  const letter = letterOf(({ terrain, thing }) => !thing && terrain === Terrain[name]);
  return (letter ?? (RULES[Terrain[name]].walkable ? "." : "~")).charCodeAt(0);
});

/** The letter of a monster, item or fixture. */
export function letterFor({ kind, asleep }: Placed): string {
  return (
    letterOf(({ thing }) => thing?.kind === kind && thing.asleep === asleep) ??
    (letterOf(({ thing }) => thing?.kind === kind) as string)
  );
}

type Printed = Pick<Drawing, "width" | "height" | "terrain" | "monsters"> &
  Partial<Pick<Drawing, "items" | "fixtures">>;

/** One string for each row. */
export function printTextMap(drawing: Printed): string[] {
  const { width, height, terrain, monsters, items = [], fixtures = [] } = drawing;
  const letters = Buffer.from(terrain.map((cell) => PRINTED[cell]));
  for (const thing of [...fixtures, ...items, ...monsters])
    letters[thing.y * width + thing.x] = letterFor(thing).charCodeAt(0);
  return Array.from({ length: height }, (_, y) => letters.toString("latin1", y * width, (y + 1) * width));
}
