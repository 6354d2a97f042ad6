// From a drawing to something that can be played.
import { createHash } from "node:crypto";
import { Furnisher } from "@lanternfall/shared/dungeon/furnish.ts";
import {
  areasOf,
  cellAt,
  type Glow,
  type Ground,
  type Placed,
  type Plan,
  type Point,
  pointOf,
  solidGround,
  walkFrom,
} from "@lanternfall/shared/dungeon/plan.ts";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { isPassable, RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { FLOORS } from "../content/floors.ts";
import { checkCount, type Drawing, markEnd } from "./drawing/drawing.ts";
import { MapFault, tidy } from "./source/fault.ts";
import { type WithEnds, warnOfSpoilers, where } from "./spoilers.ts";

/** A map that can be played. It is plain data, so it can pass between threads. */
export interface Floor extends Ground {
  /** The file's own, if it has one. */
  title?: string;
  arrival: Point;
  stairs: Point;
  monsters: Placed[];
  items: Placed[];
  fixtures: Placed[];
  /** Every arrival that is drawn. */
  starts: Point[];
  glows: Glow[];
  /** How the file was read, and what was placed for want of being drawn. */
  notes: string[];
  warnings: string[];
}

function keepStanding(drawing: Drawing, things: Placed[]): Placed[] {
  const taken = new Set<number>();
  return things.filter((thing) => {
    const cell = cellAt(drawing, thing);
    const stands =
      RULES[drawing.terrain[cell]].walkable &&
      drawing.terrain[cell] !== Terrain.arrival &&
      drawing.terrain[cell] !== Terrain.stairs &&
      !taken.has(cell);
    if (!stands)
      drawing.report.warn(`at ${where(thing)}`, `the ${thing.kind} has no free ground to stand on, so it is left out`, {
        kind: "no ground",
      });
    taken.add(cell);
    return stands;
  });
}

/** Puts a missing arrival and stairs far apart, in the area of the one that is drawn, or else in the largest. */
function placeEnds(drawing: Drawing): void {
  const occupied = new Set(
    [...drawing.monsters, ...drawing.items, ...drawing.fixtures].map((thing) => cellAt(drawing, thing)),
  );
  const starting = new Set(drawing.starts.map((start) => cellAt(drawing, start)));
  const isFree = (cell: number): boolean => drawing.terrain[cell] === Terrain.floor && !occupied.has(cell);
  const isRoomy = (cell: number): boolean =>
    isFree(cell) &&
    !starting.has(cell) &&
    [-1, 1, -drawing.width, drawing.width].every((side) => drawing.terrain[cell + side] === Terrain.floor);
  const farEndOf = (reach: number[]): number | undefined =>
    reach.slice(Math.floor(reach.length * 0.8)).findLast(isRoomy) ??
    reach.findLast((cell) => isFree(cell) && !starting.has(cell)) ??
    reach.findLast(isFree);
  for (const [end, other] of [
    ["arrival", "stairs"],
    ["stairs", "arrival"],
  ] as const) {
    if (drawing[end]) continue;
    const known = drawing[other] ?? drawing.heart;
    const starts = known ? [cellAt(drawing, known)] : [];
    let cell: number | undefined;
    for (const start of [...starts, undefined]) {
      if (cell !== undefined) break;
      const reach = walkFrom(drawing, start ?? areasOf(drawing)[0]?.[0] ?? 0);
      const { outdoors } = drawing;
      cell = (outdoors && farEndOf(reach.filter((step) => outdoors[step] !== 1))) ?? farEndOf(reach);
    }
    if (cell === undefined) throw new MapFault("the whole map", `there is no free floor for the ${end}`);
    markEnd(drawing, end, pointOf(drawing, cell), "");
    drawing.report.note(`placed the ${end} at ${where(pointOf(drawing, cell))}, since the map draws none`);
  }
}

/** With no monster, light, chest or fixture of its own. */
function isBare({
  monsters,
  glows,
  terrain,
  fixtures = [],
}: Pick<Plan, "monsters" | "glows" | "terrain" | "fixtures">): boolean {
  return (
    monsters.length + glows.length + fixtures.length === 0 &&
    ![Terrain.litBrazier, Terrain.brazier, Terrain.chest].some((fixture) => terrain.includes(fixture))
  );
}

export function finish(drawing: Drawing): Floor {
  const fires = drawing.terrain.reduce((count, cell) => count + (cell === Terrain.litBrazier ? 1 : 0), 0);
  checkCount("lights", drawing.glows.length + fires);
  // An object painted later may have covered them.
  for (const end of ["arrival", "stairs"] as const)
    if (drawing[end] && drawing.terrain[cellAt(drawing, drawing[end])] !== Terrain[end]) drawing[end] = undefined;
  drawing.monsters = keepStanding(drawing, drawing.monsters);
  drawing.items = keepStanding(drawing, drawing.items);
  placeEnds(drawing);
  drawing.starts = drawing.starts.filter((start) => isPassable(drawing.terrain[cellAt(drawing, start)]));
  const { title, width, height, terrain, arrival, stairs, monsters, items, fixtures, starts, glows, report } =
    drawing as WithEnds;
  warnOfSpoilers(drawing as WithEnds);
  if (starts.length > 1)
    report.note(
      `rivals start at ${starts.slice(0, 8).map(where).join(" and ")}${starts.length > 8 ? " and more" : ""}`,
    );
  if (monsters.length === 0)
    report.note(
      `there is no monster, so a co-op run adds monsters${isBare(drawing) ? ", items, lights and chests" : " and items"}`,
    );
  return {
    title: tidy(title ?? "").trim() || undefined,
    width,
    height,
    terrain,
    arrival,
    stairs,
    monsters,
    items,
    fixtures,
    starts,
    glows,
    ...report.lines(),
  };
}

/** The drawing inside a border of wall, so that a map's edge looks like any other wall. */
export function framed(drawing: Omit<Floor, "notes" | "warnings">): Plan {
  const inward = <T extends Point>(point: T): T => ({ ...point, x: point.x + 1, y: point.y + 1 });
  const ground = solidGround(drawing.width + 2, drawing.height + 2);
  for (let y = 0; y < drawing.height; y++)
    ground.terrain.set(
      drawing.terrain.subarray(y * drawing.width, (y + 1) * drawing.width),
      (y + 1) * ground.width + 1,
    );
  const { arrival, stairs, glows, monsters, items, fixtures, starts } = drawing;
  return {
    ...ground,
    arrival: inward(arrival),
    goal: inward(stairs),
    glows: glows.map(inward),
    monsters: monsters.map(inward),
    items: items.map(inward),
    // Left out when empty, so that a stored map keeps its hash.
    ...(fixtures.length > 0 && { fixtures: fixtures.map(inward) }),
    ...(starts.length > 1 && { starts: starts.map(inward) }),
  };
}

/** A bare map is given lights and chests too. */
export function planOf(floor: Floor, depth: number): Plan {
  const plan = framed(floor);
  if (isBare(plan)) {
    const random = new Random(createHash("sha256").update(plan.terrain).digest("hex"), "furniture", 0, 32);
    new Furnisher(plan, random).addFixtures(FLOORS[(depth - 1) % FLOORS.length].decor);
  }
  return plan;
}
