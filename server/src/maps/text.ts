import { RULES, TERRAIN_NAMES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS } from "../content/breeds.ts";
import { addPlaced, blankDrawing, type Drawing, markEnd } from "./drawing/drawing.ts";
import { Budget } from "./source/budget.ts";
import { type Row, rowsOf } from "./source/decode.ts";
import { MapFault } from "./source/fault.ts";

const LETTERS: Partial<Record<keyof typeof Terrain, string>> = {
  wall: "#",
  rock: " ",
  floor: ".",
  door: "+",
  openDoor: "'",
  secretDoor: "S",
  bars: "=",
  chasm: "~",
  grass: '"',
  hiddenTrap: "^",
  litBrazier: "*",
  brazier: "%",
  chest: "$",
  arrival: "@",
  stairs: ">",
};

const TERRAINS = new Map(
  Object.entries(LETTERS).map(([name, letter]) => [letter, Terrain[name as keyof typeof Terrain]]),
);
// What word processors put in place of a space and of quotation marks.
TERRAINS.set("\u00a0", Terrain.rock).set("“", Terrain.grass).set("”", Terrain.grass).set("’", Terrain.openDoor);
const KINDS = new Map(Object.entries(BREEDS).map(([kind, { letter }]) => [letter, kind]));

/** Mostly words, where a row of a map is mostly terrain. */
function isTitle({ text }: Row): boolean {
  const marks = [...text.replace(/\s/g, "")];
  const words = marks.filter((mark) => /[\p{L}\p{N}]/u.test(mark));
  const strange = marks.some((mark) => !TERRAINS.has(mark) && !KINDS.has(mark));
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
      const kind = KINDS.get(row[x]);
      const terrain = kind ? Terrain.floor : TERRAINS.get(row[x]);
      if (terrain === undefined) {
        throw new MapFault(
          `line ${line}, column ${x + 1}`,
          `${JSON.stringify(row[x])} is not a cell of a text map, which has ${[...Object.values(LETTERS), ...KINDS.keys()].join("")}`,
        );
      }
      const isEnd = terrain === Terrain.arrival || terrain === Terrain.stairs;
      drawing.terrain[y * drawing.width + x] = isEnd ? Terrain.floor : terrain;
      if (kind) addPlaced(drawing, "monsters", { kind, x, y });
      if (isEnd)
        markEnd(drawing, terrain === Terrain.arrival ? "arrival" : "stairs", { x, y }, `line ${line}, column ${x + 1}`);
    }
  });
  return drawing;
}

const PRINTED = TERRAIN_NAMES.map((name) =>
  (LETTERS[name] ?? (RULES[Terrain[name]].walkable ? "." : "~")).charCodeAt(0),
);

/** One string for each row. */
export function printTextMap({
  width,
  height,
  terrain,
  monsters,
}: Pick<Drawing, "width" | "height" | "terrain" | "monsters">): string[] {
  const letters = Buffer.from(terrain.map((cell) => PRINTED[cell]));
  for (const { kind, x, y } of monsters) letters[y * width + x] = BREEDS[kind].letter.charCodeAt(0);
  return Array.from({ length: height }, (_, y) => letters.toString("latin1", y * width, (y + 1) * width));
}
