import { areasOf, type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { z } from "zod";
import { conform } from "../decode.ts";
import { type Drawing, holds, LARGEST_LIGHT_CELLS, MapFault, readColor } from "../drawing.ts";
import { cellOf, type Sketch, scaled } from "./raster.ts";
import { drawAtBestScale } from "./scale.ts";

const point = z.object({ x: z.number(), y: z.number() });
const lines = z.array(z.array(point)).nullish();

const universalVtt = z.object({
  resolution: z.object({
    map_origin: point.default({ x: 0, y: 0 }),
    map_size: z.object({ x: z.number().positive(), y: z.number().positive() }),
  }),
  line_of_sight: lines,
  objects_line_of_sight: lines,
  portals: z.array(z.object({ bounds: z.tuple([point, point]), closed: z.boolean().default(true) })).nullish(),
  lights: z
    .array(
      z.object({
        position: point,
        range: z.number().min(0),
        intensity: z.number().min(0).default(1),
        color: z.string().default("ffffffff"),
      }),
    )
    .nullish(),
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

export function readUniversalVtt(document: unknown): Drawing {
  const file = conform(universalVtt, document);
  const { map_origin: origin, map_size: size } = file.resolution;
  const local = ({ x, y }: Point): Point => ({ x: x - origin.x, y: y - origin.y });
  const sketch: Sketch = {
    width: size.x,
    height: size.y,
    walls: [...(file.line_of_sight ?? []), ...(file.objects_line_of_sight ?? [])].map((line) => line.map(local)),
    doors: (file.portals ?? []).map(({ bounds: [from, to], closed }) => ({ from: local(from), to: local(to), closed })),
  };
  const { drawing, scale } = drawAtBestScale(sketch);
  for (const [index, { position, range, intensity, color: text }] of (file.lights ?? []).entries()) {
    const color = readColor(text);
    if (!color) throw new MapFault(`lights[${index}].color`, `${JSON.stringify(text)} is not a colour like ffeccd8b`);
    const at = lampCell(drawing, local(position), scale);
    const [red, green, blue] = color.map((channel) => Math.min(255, Math.round(channel * intensity)));
    if (at)
      drawing.glows.push({
        ...at,
        radius: Math.min(LARGEST_LIGHT_CELLS, Math.round(range * scale)),
        color: [red, green, blue],
      });
    else drawing.warnings.push(`lights[${index}]: it is outside the map or inside a wall, so it is left out`);
  }
  // The format has no word for solid rock, so the space round a building is open too, and often the largest.
  const hasDoor = (area: number[]): boolean =>
    area.some((cell) => drawing.terrain[cell] === Terrain.door || drawing.terrain[cell] === Terrain.openDoor);
  const inside = areasOf(drawing).find(hasDoor);
  if (inside) drawing.heart = pointOf(drawing, inside[0]);
  return drawing;
}
