import { type Decor, Furnisher } from "./furnish.ts";
import {
  type Box,
  cavesLayout,
  dig,
  hallsLayout,
  isWithin,
  type Layout,
  raisePillars,
  roomsLayout,
} from "./layouts.ts";
import { boxesOf, type Legend, stamp } from "./pieces.ts";
import { cellAt, type Plan, pointOf, solidGround, walkFrom } from "./plan.ts";
import type { Random } from "./random.ts";
import { type Cast, siteAll } from "./siting.ts";
import { Terrain } from "./terrain.ts";
import { Tunneller } from "./tunnels.ts";

export interface FloorDesign {
  layout: "rooms" | "caves" | "halls" | "lair";
  sideCells: number;
  decor: Decor;
}

const LAYOUTS = { rooms: roomsLayout, caves: cavesLayout, halls: hallsLayout };

/** Lays out rooms or caves round the set pieces of `cast`, joins them all, and furnishes what is not drawn. */
export function generateFloor(
  { layout, sideCells, decor }: FloorDesign & { layout: keyof typeof LAYOUTS },
  cast: Cast,
  legend: Legend,
  random: Random,
): Plan {
  const sites = siteAll(sideCells, cast, legend, random);
  const { ground, rooms }: Layout = LAYOUTS[layout](sideCells, random, sites.flatMap(boxesOf));
  const nowhere = { x: 0, y: 0 };
  const lists = { glows: [], monsters: [], items: [], fixtures: [], drawn: [] };
  const plan = { ...ground, arrival: nowhere, goal: nowhere, ...lists };
  const owners = new Uint8Array(plan.terrain.length);
  for (const [index, site] of sites.entries()) stamp(plan, site, { legend, decor, owners, owner: index + 1 }, random);
  new Tunneller(plan, owners, random, layout === "caves").connect(cellAt(plan, plan.arrival));
  for (const room of rooms) fitDoorsAndBars(plan, room, random);
  hideClosets(plan, owners, random);
  const furnisher = new Furnisher(plan, random);
  furnisher.addFixtures(decor);
  furnisher.addHazards();
  return plan;
}

function fitDoorsAndBars({ terrain, width }: Plan, room: Box, random: Random): void {
  const fit = (cell: number, along: number, through: number, barred: boolean): void => {
    const isJamb = (side: number): boolean => terrain[side] === Terrain.wall || terrain[side] === Terrain.bars;
    if (terrain[cell - through] !== Terrain.floor || terrain[cell + through] !== Terrain.floor) return;
    if (!isJamb(cell - along) || !isJamb(cell + along)) return;
    if (terrain[cell] === Terrain.floor && random.chance(0.6)) terrain[cell] = Terrain.door;
    else if (terrain[cell] === Terrain.wall && barred) terrain[cell] = Terrain.bars;
  };
  for (const y of [room.y - 1, room.y + room.height]) {
    const barred = random.chance(0.5);
    for (let x = room.x; x < room.x + room.width; x++) fit(y * width + x, 1, width, barred);
  }
  for (const x of [room.x - 1, room.x + room.width]) {
    const barred = random.chance(0.5);
    for (let y = room.y; y < room.y + room.height; y++) fit(y * width + x, width, 1, barred);
  }
}

/** Treasure behind secret doors, cut out of solid rock so that no other way depends on them. */
function hideClosets(plan: Plan, owners: Uint8Array, random: Random): void {
  const reach = walkFrom(plan, cellAt(plan, plan.arrival)).filter((cell) => owners[cell] === 0);
  const { terrain, width, height } = plan;
  for (let tries = 0, wanted = 2; tries < 400 && wanted > 0; tries++) {
    const front = pointOf(plan, random.pick(reach));
    const [dx, dy] = random.pick([
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]);
    const [x, y] = [front.x + 3 * dx, front.y + 3 * dy];
    if (x < 3 || y < 3 || x > width - 4 || y > height - 4 || terrain[cellAt(plan, front)] !== Terrain.floor) continue;
    const isSolid = (row: number): boolean =>
      terrain.subarray(row * width + x - 2, row * width + x + 3).every((cell) => cell === Terrain.wall);
    if (![y - 2, y - 1, y, y + 1, y + 2].every(isSolid)) continue;
    if (plan.drawn?.some((box) => isWithin(3, box, { x, y, width: 1, height: 1 }))) continue;
    dig(plan, { x: x - 1, y: y - 1, width: 3, height: 3 });
    terrain[cellAt(plan, { x: front.x + dx, y: front.y + dy })] = Terrain.secretDoor;
    terrain[cellAt(plan, { x: x + dx, y: y + dy })] = Terrain.chest;
    wanted--;
  }
}

/** An antechamber, and the boss's hall with a ring of braziers that are too far apart for one hero to tend at once. */
export function lair(decor: Decor, random: Random): Plan {
  const ground = solidGround(37, 44);
  const hall = { x: 2, y: 2, width: 33, height: 25 };
  dig(ground, hall);
  raisePillars(ground, hall, 7);
  dig(ground, { x: 18, y: 27, width: 1, height: 8 });
  dig(ground, { x: 14, y: 35, width: 9, height: 7 });
  const plan: Plan = {
    ...ground,
    arrival: { x: 18, y: 39 },
    goal: { x: 18, y: 14 },
    glows: [],
    monsters: [],
    items: [],
  };
  const put = (x: number, y: number, terrain: Terrain): void => {
    plan.terrain[cellAt(plan, { x, y })] = terrain;
  };
  put(18, 39, Terrain.arrival);
  put(18, 14, Terrain.floor);
  put(18, 34, Terrain.door);
  put(15, 38, Terrain.litBrazier);
  put(21, 38, Terrain.litBrazier);
  put(14, 35, Terrain.chest);
  for (const [x, y] of [
    [8, 8],
    [18, 7],
    [28, 8],
    [8, 21],
    [18, 21],
    [28, 21],
  ])
    put(x, y, x === 18 ? Terrain.litBrazier : Terrain.brazier);
  for (const [x, y] of [
    [2, 2],
    [34, 2],
    [2, 26],
    [34, 26],
    [2, 14],
    [34, 14],
  ]) {
    put(x, y, Terrain[decor.glow]);
    plan.glows.push({ x, y, radius: 5, color: random.pick(decor.colors) });
  }
  return plan;
}
