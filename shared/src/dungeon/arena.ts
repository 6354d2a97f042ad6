// The ground of a match between rivals: chambers of all sizes, each joined to every neighbour, so that no way is the only one.
import type { Decor } from "./furnish.ts";
import { type Box, dig } from "./layouts.ts";
import { cellAt, cornerJoints, type Ground, type Plan, type Point, pointOf, solidGround } from "./plan.ts";
import type { Random } from "./random.ts";
import { isPassable, Terrain } from "./terrain.ts";

const CHAMBER = { narrowest: 3, widest: 10 };
/** From a beacon to the edge of the clearing round it. */
const CLEARING_CELLS = 3;

function chambersOf(box: Box, random: Random): Box[] {
  const [along, size] = box.width > box.height ? (["x", "width"] as const) : (["y", "height"] as const);
  if (box[size] <= random.between(CHAMBER.widest - 2, CHAMBER.widest)) return [box];
  const cut = random.between(CHAMBER.narrowest, box[size] - CHAMBER.narrowest - 1);
  const halves = [
    { ...box, [size]: cut },
    { ...box, [along]: box[along] + cut + 1, [size]: box[size] - cut - 1 },
  ];
  return halves.flatMap((half) => chambersOf(half, random));
}

/** The cells of the wall between a chamber and one to its east or south. */
function wallBetween(ground: Ground, a: Box, b: Box): number[] {
  const cells: number[] = [];
  if (a.x + a.width + 1 === b.x)
    for (let y = Math.max(a.y, b.y); y < Math.min(a.y + a.height, b.y + b.height); y++)
      cells.push(cellAt(ground, { x: b.x - 1, y }));
  if (a.y + a.height + 1 === b.y)
    for (let x = Math.max(a.x, b.x); x < Math.min(a.x + a.width, b.x + b.width); x++)
      cells.push(cellAt(ground, { x, y: b.y - 1 }));
  return cells;
}

function breach({ terrain }: Ground, wall: number[], random: Random): void {
  if (wall.length < 2 || wall.some((cell) => terrain[cell] !== Terrain.wall)) return;
  const at = random.between(0, wall.length - 2);
  if (wall.length > 2 && random.chance(0.4)) terrain[wall[Math.max(1, at)]] = Terrain.door;
  else for (const cell of wall.slice(at, at + random.between(1, 3))) terrain[cell] = Terrain.floor;
  const window = at > 2 ? 1 : wall.length - 2;
  if (wall.length > 6 && (at > 2 || window > at + 3) && random.chance(0.5)) terrain[wall[window]] = Terrain.bars;
}

/** Whether every walkable cell is on a loop: all are joined, and no one cell cuts any off. By Hopcroft and Tarjan's search. */
function isAllLoops({ width, terrain }: Ground): boolean {
  const depths = new Uint16Array(terrain.length);
  let isSound = true;
  const lowestFrom = (cell: number, depth: number): number => {
    let [lowest, branches] = [depth, 0];
    depths[cell] = depth;
    for (const next of [cell - 1, cell + 1, cell - width, cell + width]) {
      if (!isPassable(terrain[next])) continue;
      const isNew = depths[next] === 0;
      const low = isNew ? lowestFrom(next, depth + 1) : depths[next];
      if (isNew && (depth === 1 ? ++branches > 1 : low >= depth)) isSound = false;
      lowest = Math.min(lowest, low);
    }
    return lowest;
  };
  lowestFrom(terrain.findIndex(isPassable), 1);
  return isSound && terrain.every((kind, cell) => depths[cell] > 0 || !isPassable(kind));
}

function furnish(plan: Plan, beacons: Point[], decor: Decor, random: Random): void {
  const { width, terrain } = plan;
  const ring = [-width - 1, -width, 1 - width, -1, 0, 1, width - 1, width, width + 1];
  const scatter = (cellsEach: number, clearCells: number, others: Point[], put: (cell: number) => void): void => {
    for (let tries = 0, wanted = Math.round(terrain.length / cellsEach); tries < 400 && wanted > 0; tries++) {
      const cell = random.between(0, terrain.length - 1);
      const { x, y } = pointOf(plan, cell);
      if (ring.some((offset) => terrain[cell + offset] !== Terrain.floor)) continue;
      if ([...beacons, ...others].some((at) => Math.abs(at.x - x) + Math.abs(at.y - y) <= clearCells)) continue;
      put(cell);
      wanted--;
    }
  };
  scatter(380, 9, plan.glows, (cell) => {
    terrain[cell] = Terrain[decor.glow];
    plan.glows.push({ ...pointOf(plan, cell), radius: 4, color: random.pick(decor.colors) });
  });
  scatter(300, 6, [], (cell) => terrain.fill(Terrain.brazier, cell, cell + 1));
  scatter(110, 2, [], (cell) => terrain.fill(Terrain.wall, cell, cell + 1));
  scatter(170, 4, [], (start) => {
    for (let steps = 0, cell = start; steps < 24; steps++) {
      terrain[cell] = Terrain.grass;
      const next = cell + random.pick([-1, 1, -width, width]);
      if (terrain[next] === Terrain.floor || terrain[next] === Terrain.grass) cell = next;
    }
  });
}

/** A furnished square with a clearing round each of `beacons`, whose own cells are given `beaconTerrain`. */
export function arenaGround(
  side: number,
  beacons: Point[],
  beaconTerrain: Terrain,
  decor: Decor,
  random: Random,
): Plan {
  for (;;) {
    const ground = solidGround(side, side);
    const chambers = chambersOf({ x: 1, y: 1, width: side - 2, height: side - 2 }, random);
    const across = 2 * CLEARING_CELLS + 1;
    for (const chamber of chambers) dig(ground, chamber);
    for (const { x, y } of beacons)
      dig(ground, { x: x - CLEARING_CELLS, y: y - CLEARING_CELLS, width: across, height: across });
    for (const a of chambers) for (const b of chambers) breach(ground, wallBetween(ground, a, b), random);
    for (const beacon of beacons) ground.terrain[cellAt(ground, beacon)] = beaconTerrain;
    const goal = { x: side >> 1, y: side >> 1 };
    const plan: Plan = { ...ground, arrival: goal, goal, glows: [], monsters: [], items: [] };
    furnish(plan, beacons, decor, random);
    if (cornerJoints(plan).length === 0 && isAllLoops(plan)) return plan;
  }
}
