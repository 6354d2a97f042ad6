import { areasOf, cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { z } from "zod";
import { addGlow, type Drawing, holds, readColor } from "../drawing/drawing.ts";
import { insideOf, outdoorsOf, putInside } from "../drawing/inside.ts";
import { counted } from "../drawing/report.ts";
import { MapFault, quote } from "../source/fault.ts";
import { anyOf, conform, listOf, point } from "../source/json.ts";
import type { Reading } from "../source/links.ts";
import { cellOf, rasterise, type Sketch, scaled } from "./raster.ts";
import { bestScale } from "./scale.ts";
import { withWindows } from "./windows.ts";

/** A lit area less than this part of the largest is a lamp in a pillar, and no place to play. */
const LEAST_LIT_PART = 10;
/** A building with less of the ground than this is only a shed, and the map is about the open air. */
const LEAST_INDOORS = 0.15;

const lines = anyOf(listOf(point));

const universalVtt = z.object({
  resolution: z.object({
    map_origin: point.default({ x: 0, y: 0 }),
    map_size: z.object({ x: z.number().positive(), y: z.number().positive() }),
  }),
  line_of_sight: lines,
  objects_line_of_sight: lines,
  portals: anyOf(z.object({ bounds: z.tuple([point, point]), closed: z.boolean().default(true) })),
  lights: anyOf(
    z.object({
      position: point,
      range: z.number().min(0),
      intensity: z.number().min(0).default(1),
      color: z.string().nullish(),
    }),
  ),
});

/** The nearest cell that light can stand on. A torch hung on a wall must shine on its own side only. */
function lampCell(drawing: Drawing, position: Point, scale: number): Point | undefined {
  const exact = scaled(position, scale);
  const { x, y } = cellOf(position, scale);
  const distance = (cell: Point): number => Math.hypot(cell.x + 0.5 - exact.x, cell.y + 0.5 - exact.y);
  return [-1, 0, 1]
    .flatMap((dy) => [-1, 0, 1].map((dx) => ({ x: x + dx, y: y + dy })))
    .filter((cell) => holds(drawing, cell.x, cell.y) && !RULES[drawing.terrain[cell.y * drawing.width + cell.x]].opaque)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** The format has no word for solid rock, so the party's place is told by doors, by walls and then by lights. */
function findHeart(drawing: Drawing, withoutObjects: () => Drawing): void {
  const { terrain } = drawing;
  const areas = areasOf(drawing);
  const lit = new Set(drawing.glows.map((glow) => cellAt(drawing, glow)));
  const withDoor = (): number[] | undefined =>
    areas.find((area) => area.some((cell) => terrain[cell] === Terrain.door || terrain[cell] === Terrain.openDoor));
  // The inside of a boulder is walled round too.
  const walledIn = (): number[] | undefined => {
    const bare = withoutObjects();
    const inside = new Uint8Array(terrain.length);
    for (const cell of insideOf(bare, areasOf(bare), lit) ?? []) inside[cell] = 1;
    return areas.find(([cell]) => inside[cell] === 1);
  };
  // Where tunnels run off the map, the rock between them is as open as they are, but nobody has lit it.
  const withLight = (): number[] | undefined =>
    areas.find((area) => area.length * LEAST_LIT_PART >= areas[0].length && area.some((cell) => lit.has(cell)));
  const heart = withDoor() ?? walledIn() ?? withLight();
  if (heart && heart !== areas[0]) putInside(drawing, heart);
  const [played, outdoors] = [heart ?? areas[0] ?? [], outdoorsOf(drawing)];
  if (played.filter((cell) => outdoors[cell] === 0).length >= LEAST_INDOORS * played.length)
    drawing.outdoors = outdoors;
}

export function readUniversalVtt(document: unknown, { budget }: Reading): Drawing {
  const file = conform(universalVtt, document);
  const { map_origin: origin, map_size: size } = file.resolution;
  const local = ({ x, y }: Point): Point => ({ x: x - origin.x, y: y - origin.y });
  const [walls, objects] = [file.line_of_sight, file.objects_line_of_sight].map((all) =>
    all.map((line) => line.map(local)),
  );
  const doors = file.portals.map(({ bounds: [from, to], closed }) => ({
    from: local(from),
    to: local(to),
    terrain: closed ? Terrain.door : Terrain.openDoor,
  }));
  const open: Sketch = { width: size.x, height: size.y, walls: [...walls, ...objects], doors, budget };
  const sketch = withWindows(open);
  // A window has to be as clear to look through as a doorway is to walk through.
  const scale = Math.max(...Array.from(new Set([open, sketch]), bestScale));
  const drawing = rasterise(sketch, scale);
  const { report } = drawing;
  const windows = sketch.doors.filter(({ terrain }) => terrain === Terrain.bars).length;
  if (drawing.terrain.includes(Terrain.wall))
    report.note(
      `walls come from ${counted(sketch.walls.length, "line")}, with ${counted(doors.length - windows, "door")}`,
    );
  else {
    const cause = sketch.walls.length > 0 ? "no wall lies on the map" : "the file has no walls";
    report.warn(
      "line_of_sight",
      `${cause}, so the map is one open room. Walls that are only in its picture cannot be read`,
    );
  }
  if (windows > 0) report.note(`taken as windows, for being narrow and not closed: ${counted(windows, "portal")}`);

  for (const [index, { position, range, intensity, color: text }] of file.lights.entries()) {
    const color = readColor(text || "ffffff");
    if (!color) throw new MapFault(`lights[${index}].color`, `${quote(text ?? "")} is not a colour like ffeccd8b`);
    const at = lampCell(drawing, local(position), scale);
    if (at) addGlow(drawing, at, range * scale, color, intensity);
    else report.warn(`lights[${index}]`, "it is outside the map or inside a wall, so it is left out");
  }
  findHeart(drawing, () => (objects.length > 0 ? rasterise({ ...sketch, walls }, scale) : drawing));
  return drawing;
}
