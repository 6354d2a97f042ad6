// From a drawing to something that can be played.
import { createHash } from "node:crypto";
import { Furnisher } from "@lanternfall/shared/dungeon/furnish.ts";
import {
  areasOf,
  cellAt,
  cornerJoints,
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
import { type Drawing, MapFault, markEnd } from "./drawing.ts";

export type Finished = Drawing & { arrival: Point; stairs: Point };

const MOST_MONSTERS = 5000;
const MOST_LIGHTS = 5000;

function where({ x, y }: Point): string {
  return `${x},${y}`;
}

function withSecrets(terrain: number): boolean {
  return isPassable(terrain) || terrain === Terrain.secretDoor;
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
      drawing.warnings.push(`at ${where(thing)}: the ${thing.kind} has no free ground to stand on, so it is left out`);
    taken.add(cell);
    return stands;
  });
}

/** Puts a missing arrival and stairs far apart, in the area of the one that is drawn, or else in the largest. */
function placeEnds(drawing: Drawing): void {
  const occupied = new Set([...drawing.monsters, ...drawing.items].map((thing) => cellAt(drawing, thing)));
  const isFree = (cell: number): boolean => drawing.terrain[cell] === Terrain.floor && !occupied.has(cell);
  const isRoomy = (cell: number): boolean =>
    isFree(cell) &&
    [-1, 1, -drawing.width, drawing.width].every((side) => drawing.terrain[cell + side] === Terrain.floor);
  for (const [end, other] of [
    ["arrival", "stairs"],
    ["stairs", "arrival"],
  ] as const) {
    if (drawing[end]) continue;
    const known = drawing[other] ?? drawing.heart;
    const starts = known ? [cellAt(drawing, known)] : [];
    let cell: number | undefined;
    for (const start of [...starts, undefined]) {
      const reach = cell === undefined ? walkFrom(drawing, start ?? areasOf(drawing)[0]?.[0] ?? 0) : [];
      cell ??= reach.slice(Math.floor(reach.length * 0.8)).findLast(isRoomy) ?? reach.findLast(isFree);
    }
    if (cell === undefined) throw new MapFault("the whole map", `there is no free floor for the ${end}`);
    markEnd(drawing, end, pointOf(drawing, cell), "");
  }
}

function warnOfSpoilers(drawing: Finished): void {
  const { warnings, terrain } = drawing;
  const [arrival, stairs] = [cellAt(drawing, drawing.arrival), cellAt(drawing, drawing.stairs)];
  const areas = areasOf(drawing, withSecrets);
  const cutOff = areas.filter((area) => !area.includes(arrival));
  if (cutOff.some((area) => area.includes(stairs)))
    warnings.push(`at ${where(drawing.stairs)}: the stairs cannot be reached from the arrival`);
  else if (terrain.includes(Terrain.secretDoor) && !walkFrom(drawing, arrival).includes(stairs)) {
    warnings.push(`at ${where(drawing.stairs)}: the stairs cannot be reached without finding a secret door`);
  }
  const some = (cells: number[]): string =>
    cells
      .slice(0, 4)
      .map((cell) => where(pointOf(drawing, cell)))
      .join(" and ") + (cells.length > 4 ? " and more" : "");
  if (cutOff.length > 0) {
    const cells = cutOff.reduce((sum, area) => sum + area.length, 0);
    warnings.push(
      `at ${some(cutOff.map(([first]) => first))}: ${cutOff.length === 1 ? "an area" : `${cutOff.length} areas`} of ${cells} ${cells === 1 ? "cell" : "cells"} cannot be reached from the arrival`,
    );
  }
  const joints = cornerJoints(drawing);
  if (joints.length > 0)
    warnings.push(
      `at ${some(joints)}: walls touch only at a corner, and sight leaks between them (${joints.length} in all)`,
    );
}

export function finish(drawing: Drawing): Finished {
  const fires = drawing.terrain.reduce((count, cell) => count + (cell === Terrain.litBrazier ? 1 : 0), 0);
  if (drawing.monsters.length > MOST_MONSTERS)
    throw new MapFault(
      "the whole map",
      `${drawing.monsters.length} monsters are more than the limit of ${MOST_MONSTERS}`,
    );
  if (drawing.glows.length + fires > MOST_LIGHTS)
    throw new MapFault(
      "the whole map",
      `${drawing.glows.length + fires} lights are more than the limit of ${MOST_LIGHTS}`,
    );
  // An object painted later may have covered them.
  for (const end of ["arrival", "stairs"] as const)
    if (drawing[end] && drawing.terrain[cellAt(drawing, drawing[end])] !== Terrain[end]) drawing[end] = undefined;
  drawing.monsters = keepStanding(drawing, drawing.monsters);
  drawing.items = keepStanding(drawing, drawing.items);
  placeEnds(drawing);
  warnOfSpoilers(drawing as Finished);
  return drawing as Finished;
}

/** The drawing inside a border of wall, so that a map's edge looks like any other wall. */
export function framed(drawing: Finished): Plan {
  const inward = <T extends Point>(point: T): T => ({ ...point, x: point.x + 1, y: point.y + 1 });
  const ground = solidGround(drawing.width + 2, drawing.height + 2);
  for (let y = 0; y < drawing.height; y++)
    ground.terrain.set(
      drawing.terrain.subarray(y * drawing.width, (y + 1) * drawing.width),
      (y + 1) * ground.width + 1,
    );
  const { arrival, stairs, glows, monsters, items } = drawing;
  return {
    ...ground,
    arrival: inward(arrival),
    goal: inward(stairs),
    glows: glows.map(inward),
    monsters: monsters.map(inward),
    items: items.map(inward),
  };
}

/** A bare map, with no monster, light or chest of its own, is given lights and chests too. */
export function planOf(drawing: Finished, depth: number): Plan {
  const plan = framed(drawing);
  const isBare =
    plan.monsters.length + plan.glows.length === 0 &&
    ![Terrain.litBrazier, Terrain.brazier, Terrain.chest].some((fixture) => plan.terrain.includes(fixture));
  if (isBare) {
    const random = new Random(createHash("sha256").update(plan.terrain).digest("hex"), "furniture", 0, 32);
    new Furnisher(plan, random).addFixtures(FLOORS[(depth - 1) % FLOORS.length].decor);
  }
  return plan;
}
