// Draws levels that lie side by side as one floor.
import { areasOf, cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { blankDrawing, type Drawing } from "../drawing/drawing.ts";
import { insideOf, putInside } from "../drawing/inside.ts";
import { FIXTURES, meaningOf } from "../drawing/meanings.ts";
import { reportWalls } from "../drawing/named-walls.ts";
import { counted } from "../drawing/report.ts";
import { emptyBox, rectangle, stretch } from "../drawing/shapes.ts";
import { setValue, type Thing, Things } from "../drawing/things.ts";
import { type Budget, COST } from "../source/budget.ts";
import { MapFault, quote } from "../source/fault.ts";
import type { Entity, Layer, Level } from "./document.ts";
import { describe, type Value, type Values } from "./values.ts";

const MOST_SOURCES = 10;

/** A layer of one level, and how to get from its pixels to the drawing's cells. */
interface Sheet {
  layer: Layer;
  place: string;
  inCells: (x: number, y: number) => Point;
}

function forEachValue({ layer, place }: Sheet, visit: (column: number, row: number, value: number) => void): void {
  const { __cWid: width, __cHei: height, __gridSize: side, intGridCsv: list } = layer;
  if (layer.__type === "Tiles") for (const { px } of layer.gridTiles) visit(px[0] / side, px[1] / side, 1);
  if (layer.__type !== "IntGrid") return;
  if (!list) throw new MapFault(place, "it has no intGridCsv. Save the project with LDtk 0.8 or later");
  if (list.length !== width * height)
    throw new MapFault(place, `it has ${list.length} values, where its size needs ${width * height}`);
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (typeof value !== "number") throw new MapFault(`${place}, value ${i + 1}`, "it must be a number");
    if (value !== 0) visit(i % width, Math.floor(i / width), value);
  }
}

/** Fills the cells whose centres lie between two corners, or the one at their middle if there are none. */
function fillBetween({ terrain, width, height, budget }: Drawing, from: Point, to: Point, filling: Terrain): void {
  const span = (axis: "x" | "y", most: number): number[] => {
    const [first, end] = [Math.ceil(from[axis] - 0.5), Math.ceil(to[axis] - 0.5)];
    const middle = Math.floor((from[axis] + to[axis]) / 2);
    return (end > first ? [first, end] : [middle, middle + 1]).map((value) => Math.max(0, Math.min(most, value)));
  };
  const [[left, right], [top, bottom]] = [span("x", width), span("y", height)];
  budget.spend("levels", COST.record + (right - left + COST.tile) * (bottom - top));
  for (let y = top; y < bottom; y++) terrain.fill(filling, y * width + left, y * width + right);
}

function thingOf(entity: Entity, { layer, place, inCells }: Sheet): Thing {
  const { __identifier: name, __pivot: pivot, px, width = layer.__gridSize, height = layer.__gridSize } = entity;
  const [left, top] = [px[0] - width * pivot[0], px[1] - height * pivot[1]];
  const [from, to] = [inCells(left, top), inCells(left + width, top + height)];
  const fields = new Map(entity.fieldInstances.map((field) => [field.__identifier.toLowerCase(), field.__value]));
  // A figure that is placed by its feet stands there, however tall it is.
  const y = pivot[1] === 1 ? Math.max(to.y - 0.5, (from.y + to.y) / 2) : (from.y + to.y) / 2;
  const at = { x: Math.floor((from.x + to.x) / 2 + 1e-9), y: Math.floor(y + 1e-9) };
  return {
    place: `${place}, entity at ${at.x},${at.y}`,
    labels: [name],
    group: [...entity.__tags, layer.__identifier].find(meaningOf),
    property: (...names) => names.map((key) => setValue(fields.get(key))).find((value) => value !== undefined),
    outline: rectangle(from.x, from.y, to.x - from.x, to.y - from.y),
    at,
    isHidden: !layer.visible,
  };
}

export function drawLevels(levels: readonly Level[], values: Values, advice: string, budget: Budget): Drawing {
  const place = `level ${quote(levels[0].identifier)}`;
  const layers = levels.flatMap(({ layerInstances }) => layerInstances);
  const walled = layers.filter((layer) => values.wallLayers.has(layer.__identifier));
  // A cell is a square of the finest grid that holds walls.
  const side = (walled.length > 0 ? walled : layers).reduce(
    (least, layer) => Math.min(least, layer.__gridSize),
    Infinity,
  );
  if (side === Infinity) throw new MapFault(place, "it has no layers");
  const [left, top] = (["worldX", "worldY"] as const).map((axis) =>
    levels.reduce((least, level) => Math.min(least, level[axis]), Infinity),
  );
  // A level that is off the grid is moved onto it whole, so that its walls stay in step with its entities.
  const box = emptyBox();
  const corners = levels.map(({ worldX, worldY, pxWid, pxHei }) => {
    const from = { x: Math.round((worldX - left) / side), y: Math.round((worldY - top) / side) };
    const to = { x: from.x + Math.ceil(pxWid / side), y: from.y + Math.ceil(pxHei / side) };
    stretch(box, to.x, to.y);
    return { from, to };
  });
  const format = `${counted(levels.length, "LDtk level")}${levels.length > 1 ? " side by side" : ""}`;
  const drawing = blankDrawing(format, place, { width: box.right, height: box.bottom }, Terrain.rock, budget);
  for (const { from, to } of corners) fillBetween(drawing, from, to, Terrain.floor);

  const sheets: Sheet[] = levels.flatMap(({ identifier, layerInstances }, index) =>
    layerInstances.toReversed().map((layer) => ({
      layer,
      place: `level ${quote(identifier)}, layer ${quote(layer.__identifier)}`,
      inCells: (x, y) => ({
        x: corners[index].from.x + (x + layer.__pxTotalOffsetX) / side,
        y: corners[index].from.y + (y + layer.__pxTotalOffsetY) / side,
      }),
    })),
  );
  const things = new Things(drawing);
  const used = new Set<Value>();
  // Walls go first, so that a door on any layer is set into them.
  for (const isForWalls of [true, false]) {
    for (const sheet of sheets) {
      const { layer, inCells } = sheet;
      const [known, grid] = [values.of(layer), layer.__gridSize];
      forEachValue(sheet, (column, row, number) => {
        const value = known?.get(number);
        const meaning = value?.meaning;
        if (meaning === "floor" || (meaning === "wall") !== isForWalls) return;
        if (meaning === undefined) {
          budget.spend(sheet.place, COST.record);
          const name = value?.name || String(number);
          const text = `the value ${quote(name)} means nothing here, so it is floor. --walls NAME makes it a wall`;
          if (layer.__type === "IntGrid") drawing.report.warn(sheet.place, text, { kind: "value", name });
          return;
        }
        const [from, to] = [inCells(column * grid, row * grid), inCells((column + 1) * grid, (row + 1) * grid)];
        const fixture = FIXTURES.get(meaning);
        if (isForWalls) used.add(value as Value);
        if (fixture !== undefined) fillBetween(drawing, from, to, fixture);
        else {
          const outline = rectangle(from.x, from.y, to.x - from.x, to.y - from.y);
          things.add({ place: sheet.place, labels: [meaning], property: () => undefined, outline, isSprite: true });
        }
      });
    }
  }
  const entities = sheets.flatMap((sheet) => sheet.layer.entityInstances.map((entity) => thingOf(entity, sheet)));
  const blocks = new Set(entities.filter(({ labels: [name] }) => values.makesWall(name)));
  for (const block of blocks) things.paint(block, Terrain.wall);
  for (const entity of entities) if (!blocks.has(entity)) things.add(entity);
  reportWalls(drawing.report, values.missing, [
    ...[...used].slice(0, MOST_SOURCES).map(describe),
    blocks.size > 0 && "entities named as walls",
  ]);
  things.settle();
  if (!drawing.terrain.includes(Terrain.wall)) drawing.report.warn(place, `no walls were found. ${advice}`);
  if (!drawing.arrival && !drawing.stairs) {
    const signs = new Set([...drawing.monsters, ...drawing.items, ...drawing.glows].map((at) => cellAt(drawing, at)));
    const inside = insideOf(drawing, areasOf(drawing), signs);
    if (inside) putInside(drawing, inside);
  }
  return drawing;
}
