import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS } from "../../content/breeds.ts";
import { ITEMS } from "../../content/items.ts";
import { type Drawing, holds, LARGEST_LIGHT_CELLS, markEnd, readColor } from "../drawing.ts";
import { traceLine } from "../lines.ts";
import { propertyOf, type Tile, type TiledObject } from "./document.ts";

/** Turns an object layer's pixels into the drawing's cells, with fractions. */
export type ToCells = (pixels: Point) => Point;

const FIXTURES: Record<string, Terrain> = {
  door: Terrain.door,
  secretdoor: Terrain.secretDoor,
  chest: Terrain.chest,
  treasure: Terrain.chest,
  brazier: Terrain.litBrazier,
  coldbrazier: Terrain.brazier,
  trap: Terrain.hiddenTrap,
  bars: Terrain.bars,
  chasm: Terrain.chasm,
  grass: Terrain.grass,
};
const SYNONYMS: Record<string, string> = {
  start: "arrival",
  spawn: "arrival",
  spawnpoint: "arrival",
  player: "arrival",
  playerstart: "arrival",
  playerspawn: "arrival",
  entrance: "arrival",
  exit: "stairs",
  stair: "stairs",
  stairsdown: "stairs",
  torch: "light",
  lamp: "light",
  enemy: "monster",
  moth: "moths",
  boss: "snuffer",
};
const KNOWN = new Set([
  "arrival",
  "stairs",
  "light",
  "monster",
  ...Object.keys(FIXTURES),
  ...Object.keys(BREEDS),
  ...Object.keys(ITEMS),
]);

function meaningOf(label: unknown): string | undefined {
  const word = String(label ?? "")
    .toLowerCase()
    .replace(/[^a-z]/g, "");
  return KNOWN.has(word) ? word : Object.hasOwn(SYNONYMS, word) ? SYNONYMS[word] : undefined;
}

function outlineOf(object: TiledObject, toCells: ToCells): Point[] {
  const { x, y, width = 0, height = 0, rotation, gid, ellipse } = object;
  // A tile object hangs from its bottom left corner, and any other from its top left.
  const top = gid === undefined ? 0 : -height;
  const box = [
    { x: 0, y: top },
    { x: width, y: top },
    { x: width, y: top + height },
    { x: 0, y: top + height },
  ];
  const oval = Array.from({ length: 32 }, (_, i) => ({
    x: (width * (1 + Math.cos((i * Math.PI) / 16))) / 2,
    y: (height * (1 + Math.sin((i * Math.PI) / 16))) / 2,
  }));
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  return (object.polygon ?? object.polyline ?? (ellipse ? oval : box)).map((point) =>
    toCells({ x: x + point.x * cos - point.y * sin, y: y + point.x * sin + point.y * cos }),
  );
}

function middleOf(outline: Point[]): Point {
  const mean = (axis: "x" | "y"): number =>
    Math.floor(outline.reduce((sum, point) => sum + point[axis], 0) / outline.length + 1e-9);
  return { x: mean("x"), y: mean("y") };
}

/** Paints the cells whose centres a shape covers. One too thin to cover any is traced as a line. */
export function paint(
  drawing: Drawing,
  object: TiledObject,
  toCells: ToCells,
  terrain: Terrain,
  thin: "trace" | "dot",
): void {
  const outline = outlineOf(object, toCells);
  const put = (x: number, y: number): void => {
    if (holds(drawing, x, y)) drawing.terrain[y * drawing.width + x] = terrain;
  };
  let covered = false;
  const top = outline.reduce((least, { y }) => Math.min(least, y), Infinity);
  const bottom = outline.reduce((most, { y }) => Math.max(most, y), -Infinity);
  for (let y = Math.max(0, Math.floor(top)); y < Math.min(drawing.height, bottom) && !object.polyline; y++) {
    const crossings = outline
      .flatMap((a, i) => {
        const b = outline[(i + 1) % outline.length];
        return a.y <= y + 0.5 === b.y <= y + 0.5 ? [] : [a.x + ((y + 0.5 - a.y) * (b.x - a.x)) / (b.y - a.y)];
      })
      .sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      for (
        let x = Math.max(0, Math.ceil(crossings[i] - 0.5));
        x < Math.min(drawing.width, crossings[i + 1] - 0.5);
        x++, covered = true
      )
        put(x, y);
    }
  }
  if (covered) return;
  if (thin === "dot" && !object.polyline) put(middleOf(outline).x, middleOf(outline).y);
  else for (let i = 1; i < outline.length; i++) traceLine(drawing, outline[i - 1], outline[i], put);
}

/** Adds what an object stands for, by its class, its type, its name or its tile's class. */
export function addObject(
  drawing: Drawing,
  object: TiledObject,
  tile: Tile | undefined,
  toCells: ToCells,
  layer: string,
): void {
  const labels = [object.class, object.type, object.name, tile?.class, tile?.type];
  const place = `layer ${JSON.stringify(layer)}, object ${object.id ?? "with no id"}`;
  const meanings = labels.map(meaningOf);
  const meaning = meanings.find(Boolean);
  const outline = outlineOf(object, toCells);
  const at = middleOf(outline);
  const described = { properties: [...object.properties, ...(tile?.properties ?? [])] };
  const warn = (text: string): void => void drawing.warnings.push(`${place}: ${text}`);
  if (meaning === undefined)
    warn(
      `${JSON.stringify(labels.find(Boolean) ?? "")} is not a class, type or name that means anything here, so it is left out`,
    );
  else if (!holds(drawing, at.x, at.y)) warn(`the ${meaning} is outside the map, so it is left out`);
  else if (meaning === "arrival" || meaning === "stairs") markEnd(drawing, meaning, at, place);
  else if (Object.hasOwn(FIXTURES, meaning)) paint(drawing, object, toCells, FIXTURES[meaning], "dot");
  else if (Object.hasOwn(ITEMS, meaning)) drawing.items.push({ kind: meaning, ...at });
  else if (meaning === "light") {
    const across = Math.max(...outline.map(({ x }) => x)) - Math.min(...outline.map(({ x }) => x));
    const radius = Number(propertyOf(described, "radius", "range") ?? (across > 2 ? across / 2 : 6));
    const color = readColor(String(propertyOf(described, "color", "colour") ?? "ffb45a"));
    if (!color || !(radius >= 0)) {
      warn("a light needs a colour like #ffb45a and a radius in cells, so this one is left out");
      return;
    }
    if (radius > LARGEST_LIGHT_CELLS)
      warn(`a light's radius is in cells, and at most ${LARGEST_LIGHT_CELLS}, so ${radius} is cut to that`);
    drawing.glows.push({ ...at, radius: Math.min(LARGEST_LIGHT_CELLS, Math.round(radius)), color });
  } else {
    const kind = [...meanings, meaningOf(propertyOf(described, "kind", "breed", "monster", "type"))].find(
      (word) => word !== undefined && Object.hasOwn(BREEDS, word),
    );
    if (kind === undefined)
      warn(`the monster is not named as one of ${Object.keys(BREEDS).join(", ")}, so it is a goblin`);
    drawing.monsters.push({ kind: kind ?? "goblin", ...at });
  }
}
