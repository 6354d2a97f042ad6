// The JSON of Watabou's One Page Dungeon. Its rectangles are the floor, and each door has a square of its own.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { z } from "zod";
import { blankDrawing, type Drawing, markEnd } from "../drawing/drawing.ts";
import { counted } from "../drawing/report.ts";
import { emptyBox, stretch } from "../drawing/shapes.ts";
import { COST } from "../source/budget.ts";
import { MapFault } from "../source/fault.ts";
import { anyOf, conform, listOf, rawList } from "../source/json.ts";
import type { Reading } from "../source/links.ts";

const [WAY_IN, WAY_DOWN] = [3, 8];
/** By a door's `type`. */
const DOORS: readonly Terrain[] = [
  Terrain.floor, // a gap
  Terrain.door,
  Terrain.floor, // an archway
  Terrain.floor, // a way in
  Terrain.door, // a portcullis, which as bars could never be raised
  Terrain.door, // a double door
  Terrain.secretDoor,
  Terrain.door, // a strong door
  Terrain.floor, // the way down
  Terrain.floor, // steps within the floor
];

const onePageDungeon = z.object({
  title: z.string().nullish(),
  rects: listOf(
    z.object({
      x: z.int(),
      y: z.int(),
      w: z.int().positive(),
      h: z.int().positive(),
      rotunda: z.boolean().nullish(),
      ending: z.boolean().nullish(),
    }),
  ),
  doors: anyOf(z.object({ x: z.int(), y: z.int(), type: z.number().default(1) })),
  columns: rawList.nullish(),
  water: rawList.nullish(),
  notes: rawList.nullish(),
});

export function readWatabou(document: object, { budget }: Reading): Drawing {
  const { title, rects, doors, columns, water, notes } = conform(onePageDungeon, document);
  if (rects.length === 0) throw new MapFault("rects", "there are no rooms");
  const box = emptyBox();
  for (const { x, y, w = 1, h = 1 } of [...rects, ...doors] as { x: number; y: number; w?: number; h?: number }[]) {
    stretch(box, x - 1, y - 1);
    stretch(box, x + w + 1, y + h + 1);
  }
  const size = { width: box.right - box.left, height: box.bottom - box.top };
  const drawing = blankDrawing("a Watabou dungeon", "rects", size, Terrain.wall, budget);
  const { terrain, width, report } = drawing;
  drawing.title = title ?? undefined;

  for (const { x, y, w, h, rotunda } of rects) {
    budget.spend("rects", w * h * COST.tile);
    for (let row = 0; row < h; row++)
      for (let column = 0; column < w; column++) {
        const isCutOff = rotunda && Math.hypot((2 * column + 1) / w - 1, (2 * row + 1) / h - 1) > 1;
        if (!isCutOff) terrain[(y + row - box.top) * width + x + column - box.left] = Terrain.floor;
      }
  }
  for (const [index, { x, y, type }] of doors.entries()) {
    const at = { x: x - box.left, y: y - box.top };
    if (DOORS[type] === undefined)
      report.warn(`doors[${index}]`, `type ${type} is not known, so it is a plain door`, { kind: "door type" });
    terrain[at.y * width + at.x] = DOORS[type] ?? Terrain.door;
    if (type === WAY_DOWN) markEnd(drawing, "stairs", at, `doors[${index}]`);
    else if (type === WAY_IN && drawing.arrival)
      report.note("the party arrives by the first way in; any other is floor");
    else if (type === WAY_IN) markEnd(drawing, "arrival", at, `doors[${index}]`);
  }

  const last = drawing.stairs ? undefined : rects.find(({ ending }) => ending);
  const at = last && { x: last.x + (last.w >> 1) - box.left, y: last.y + (last.h >> 1) - box.top };
  if (at && terrain[at.y * width + at.x] === Terrain.floor) {
    markEnd(drawing, "stairs", at, "rects");
    report.note(`placed the stairs at ${at.x},${at.y}, in the room that ends the dungeon, since the map draws none`);
  }
  const scenery = Object.entries({ column: columns, "water square": water, note: notes })
    .filter(([, list]) => list?.length)
    .map(([noun, list]) => counted(list?.length ?? 0, noun));
  if (scenery.length > 0) report.note(`not played: ${scenery.join(", ")}`);
  return drawing;
}
