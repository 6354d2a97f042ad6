// Dungeondraft writes `closed: false` for a window, and Arkenforge for a door that stands open.
import { areasOf } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { holds } from "../drawing/drawing.ts";
import { outdoorsOf } from "../drawing/inside.ts";
import { cellOf, type Portal, rasterise, type Sketch } from "./raster.ts";
import { finestScale } from "./scale.ts";

/** In squares. Dungeondraft's windows are 0.76 wide, and its doors 1. */
const NARROWEST_DOOR = 0.9;
const SIDE_STEPS = [0.2, 0.35, 0.5, 0.75];

function widthOf({ from, to }: Portal): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** Turns each narrow open portal into bars, unless it is the only way into a room. */
export function withWindows(sketch: Sketch): Sketch {
  const narrow = sketch.doors.filter((door) => door.terrain === Terrain.openDoor && widthOf(door) < NARROWEST_DOOR);
  if (narrow.length === 0) return sketch;
  const windows = new Set(narrow);
  const barred = (): Sketch => ({
    ...sketch,
    doors: sketch.doors.map((door) => (windows.has(door) ? { ...door, terrain: Terrain.bars } : door)),
  });
  const scale = finestScale(sketch);
  const drawing = rasterise(barred(), scale);
  const { terrain, width } = drawing;

  // Rooms end at any door. Wings are what can be walked with every window barred.
  const isOutdoors = outdoorsOf(drawing);
  const rooms = areasOf(drawing, (cell) => cell === Terrain.floor);
  const wings = areasOf(drawing);
  const wingOf = new Int32Array(terrain.length);
  for (const [index, wing] of wings.entries()) for (const cell of wing) wingOf[cell] = index;
  const joinedTo = wings.map((_, index) => index);
  const rootOf = (cell: number): number => {
    let wing = wingOf[cell];
    while (joinedTo[wing] !== wing) wing = joinedTo[wing] = joinedTo[joinedTo[wing]];
    return wing;
  };
  const sidesOf = (door: Portal): number[] =>
    [1, -1].flatMap((sign) => {
      const { from, to } = door;
      const cells = SIDE_STEPS.map((step) => (sign * step) / widthOf(door))
        .map((share) => ({
          x: (from.x + to.x) / 2 + share * (to.y - from.y),
          y: (from.y + to.y) / 2 - share * (to.x - from.x),
        }))
        .map((point) => cellOf(point, scale))
        .filter(({ x, y }) => holds(drawing, x, y))
        .map(({ x, y }) => y * width + x);
      return cells.find((cell) => terrain[cell] === Terrain.floor) ?? [];
    });
  const ways = narrow
    .map((door) => ({ door, sides: sidesOf(door) }))
    .filter(({ sides }) => sides.length === 2)
    .map((way) => ({ ...way, outdoors: way.sides.find((cell) => isOutdoors[cell] === 1) }))
    .sort(
      (a, b) =>
        Number(a.outdoors !== undefined) - Number(b.outdoors !== undefined) || widthOf(b.door) - widthOf(a.door),
    );
  const hall = rooms.find(([cell]) => isOutdoors[cell] === 0)?.[0];

  for (const { door, sides, outdoors } of ways) {
    const [a, b] = sides.map(rootOf);
    // In an outer wall it can be a way in only for a party that gets outdoors by some door.
    const isUsable = outdoors === undefined || (hall !== undefined && rootOf(hall) === rootOf(outdoors));
    if (a === b || !isUsable) continue;
    joinedTo[a] = b;
    windows.delete(door);
  }
  return barred();
}
