// What would spoil the play of a map that can be played.
import {
  areasOf,
  cellAt,
  cornerJoints,
  type Ground,
  type Placed,
  type Point,
  pointOf,
  walkFrom,
} from "@lanternfall/shared/dungeon/plan.ts";
import { isPassable, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { FIXTURES } from "../content/fixtures.ts";
import type { Drawing } from "./drawing/drawing.ts";

export type WithEnds = Drawing & { arrival: Point; stairs: Point };

export function where({ x, y }: Point): string {
  return `${x},${y}`;
}

export function withSecrets(terrain: number): boolean {
  return isPassable(terrain) || terrain === Terrain.secretDoor;
}

/** The ground once every seal is open and every bridge is lit. */
export function solved({ width, height, terrain, fixtures }: Ground & { fixtures: Placed[] }): Ground {
  const ways = fixtures.filter(({ kind }) => ["seal", "bridge"].includes(FIXTURES[kind].kind));
  const ground = { width, height, terrain: ways.length > 0 ? terrain.slice() : terrain };
  for (const way of ways) ground.terrain[cellAt(ground, way)] = Terrain.floor;
  return ground;
}

function warnOfFixtures(drawing: Drawing, reach: number[]): void {
  const { report } = drawing;
  if (drawing.fixtures.length === 0) return;
  const kinds = drawing.fixtures.map(({ kind }) => FIXTURES[kind]);
  const sunSeal = drawing.fixtures[kinds.findIndex(({ state }) => state === "sun")];
  if (sunSeal && !kinds.some(({ kind }) => kind === "mirror"))
    report.warn(`at ${where(sunSeal)}`, "a sun seal opens only to a mirror's ray, and the map has no mirror");
  const cyanSeal = drawing.fixtures[kinds.findIndex(({ state }) => state === "cyan")];
  if (cyanSeal && !kinds.some(({ kind }) => kind === "shrine"))
    report.warn(`at ${where(cyanSeal)}`, "a cyan seal needs a blue lens, and this floor has no shrine to sell one");
  const reached = new Set(reach);
  const isReached = (x: number, y: number): boolean =>
    x >= 0 && x < drawing.width && reached.has(cellAt(drawing, { x, y }));
  const isInTouch = ({ x, y }: Point): boolean =>
    [-1, 0, 1].some((dy) => [-1, 0, 1].some((dx) => isReached(x + dx, y + dy)));
  const walledIn = drawing.fixtures.find((it) => ["beacon", "shrine"].includes(it.kind) && !isInTouch(it));
  if (walledIn) report.warn(`at ${where(walledIn)}`, `no hero can get beside the ${walledIn.kind}`);
}

export function warnOfSpoilers(drawing: WithEnds): void {
  const { report, terrain } = drawing;
  const [arrival, stairs] = [cellAt(drawing, drawing.arrival), cellAt(drawing, drawing.stairs)];
  const open = solved(drawing);
  const areas = areasOf(open, withSecrets);
  const cutOff = areas.filter((area) => !area.includes(arrival));
  const stranded = drawing.starts.find((start) => cutOff.some((area) => area.includes(cellAt(drawing, start))));
  if (stranded) report.warn(`at ${where(stranded)}`, "a rival who starts here cannot reach the others");
  if (cutOff.some((area) => area.includes(stairs)))
    report.warn(`at ${where(drawing.stairs)}`, "the stairs cannot be reached from the arrival");
  else if (terrain.includes(Terrain.secretDoor) && !walkFrom(open, arrival).includes(stairs)) {
    report.warn(`at ${where(drawing.stairs)}`, "the stairs cannot be reached without finding a secret door");
  } else if (open.terrain !== terrain && !walkFrom(drawing, arrival).includes(stairs)) {
    report.warn(`at ${where(drawing.stairs)}`, "the stairs cannot be reached without a seal or a bridge");
  }
  warnOfFixtures(drawing, areas.find((area) => area.includes(arrival)) ?? []);
  const some = (cells: number[]): string =>
    cells
      .slice(0, 4)
      .map((cell) => where(pointOf(drawing, cell)))
      .join(" and ") + (cells.length > 4 ? " and more" : "");
  if (cutOff.length > 0) {
    const cells = cutOff.reduce((sum, area) => sum + area.length, 0);
    report.warn(
      `at ${some(cutOff.map(([first]) => first))}`,
      `${cutOff.length === 1 ? "an area" : `${cutOff.length} areas`} of ${cells} ${cells === 1 ? "cell" : "cells"} cannot be reached from the arrival`,
    );
  }
  const joints = cornerJoints(drawing);
  if (joints.length > 0)
    report.warn(
      `at ${some(joints)}`,
      `walls touch only at a corner, and sight leaks between them (${joints.length} in all)`,
    );
}
