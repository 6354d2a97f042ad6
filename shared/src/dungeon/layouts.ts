// The bare shapes of floors: walls, ground and the places where a door may go.
import { areasOf, cellAt, type Ground, type Point, solidGround } from "./plan.ts";
import type { Random } from "./random.ts";
import { Terrain } from "./terrain.ts";

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Layout {
  ground: Ground;
  rooms: Box[];
}

const ROOM_TRIES = 600;
const LONGEST_CORRIDOR_CELLS = 26;

export function middle({ x, y, width, height }: Box): Point {
  return { x: (x + (width >> 1)) | 1, y: (y + (height >> 1)) | 1 };
}

/** Whether fewer than `gap` cells lie between two boxes. */
export function isWithin(gap: number, a: Box, b: Box): boolean {
  return (
    a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap
  );
}

export function dig({ width, terrain }: Ground, box: Box): void {
  for (let y = box.y; y < box.y + box.height; y++)
    terrain.fill(Terrain.floor, y * width + box.x, y * width + box.x + box.width);
}

function corridor(from: Point, to: Point, breadth: number): Box[] {
  const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  return [
    { x, y: from.y, width: Math.abs(from.x - to.x) + breadth, height: breadth },
    { x: to.x, y, width: breadth, height: Math.abs(from.y - to.y) + breadth },
  ];
}

/** Rooms sit on odd coordinates, as corridors do, so a corridor never runs along inside a room's wall. */
function scatterRooms(side: number, random: Random, reserved: Box[], least: number, most: number): Box[] {
  const rooms: Box[] = [];
  for (let tries = 0; tries < ROOM_TRIES; tries++) {
    // Later rooms are smaller, to fill what the first leave.
    const largest = Math.max(least + 2, Math.round(most * (1 - tries / ROOM_TRIES)));
    const [width, height] = [random.between(least, largest) | 1, random.between(least, largest - 2) | 1];
    const [x, y] = [random.between(1, side - width - 2) | 1, random.between(1, side - height - 2) | 1];
    const room = { x, y, width, height };
    if (reserved.some((box) => isWithin(2, box, room))) continue;
    const gap = random.chance(0.1) ? 1 : 3;
    if (!rooms.some((other) => isWithin(gap, other, room))) rooms.push(room);
  }
  return rooms;
}

/** Each room joins the nearest earlier one, which makes a tree, and often the next nearest, which makes loops. No corridor crosses what is reserved. */
function joinRooms(ground: Ground, rooms: Box[], reserved: Box[], random: Random, breadth: () => number): void {
  const middles = rooms.map(middle).sort((a, b) => a.x + a.y - b.x - b.y);
  middles.forEach((from, index) => {
    const distance = (to: Point): number => Math.abs(to.x - from.x) + Math.abs(to.y - from.y);
    const nearest = middles.slice(0, index).sort((a, b) => distance(a) - distance(b));
    for (const to of nearest.slice(0, random.chance(0.6) ? 2 : 1)) {
      if (distance(to) > LONGEST_CORRIDOR_CELLS) continue;
      const bends = random.sample([corridor(from, to, breadth()), corridor(to, from, breadth())], 2);
      const clear = bends.find((legs) => !legs.some((leg) => reserved.some((box) => isWithin(1, box, leg))));
      for (const leg of clear ?? []) dig(ground, leg);
    }
  });
}

export function raisePillars(ground: Ground, room: Box, spacing: number): void {
  const margin = (side: number): number => 2 + (((side - 5) % spacing) >> 1);
  for (let y = room.y + margin(room.height); y < room.y + room.height - 2; y += spacing) {
    for (let x = room.x + margin(room.width); x < room.x + room.width - 2; x += spacing) {
      ground.terrain[cellAt(ground, { x, y })] = Terrain.wall;
    }
  }
}

function builtLayout(side: number, random: Random, rooms: Box[], reserved: Box[], breadth: () => number): Layout {
  const ground = solidGround(side, side);
  for (const room of rooms) dig(ground, room);
  joinRooms(ground, rooms, reserved, random, breadth);
  return { ground, rooms };
}

export function roomsLayout(side: number, random: Random, reserved: Box[]): Layout {
  return builtLayout(side, random, scatterRooms(side, random, reserved, 4, 13), reserved, () => 1);
}

export function hallsLayout(side: number, random: Random, reserved: Box[]): Layout {
  const layout = builtLayout(side, random, scatterRooms(side, random, reserved, 5, 21), reserved, () =>
    random.between(1, 3),
  );
  for (const room of layout.rooms) raisePillars(layout.ground, room, random.between(3, 4));
  return layout;
}

/** Noise, smoothed by a vote among neighbours, of which the largest cavern is kept. */
export function cavesLayout(side: number, random: Random): Layout {
  const ground = solidGround(side, side);
  let open = new Uint8Array(side * side);
  for (let y = 2; y < side - 2; y++)
    for (let x = 2; x < side - 2; x++) open[y * side + x] = random.chance(0.52) ? 1 : 0;
  for (let round = 0; round < 3; round++) {
    const next = new Uint8Array(open.length);
    for (let y = 2; y < side - 2; y++) {
      for (let cell = y * side + 2; cell < (y + 1) * side - 2; cell++) {
        let votes = 0;
        for (let i = cell - side; i <= cell + side; i += side) votes += open[i - 1] + open[i] + open[i + 1];
        next[cell] = votes >= 5 ? 1 : 0;
      }
    }
    open = next;
  }
  for (let cell = 0; cell < open.length; cell++) if (open[cell]) ground.terrain[cell] = Terrain.floor;
  const [cavern = [], ...pockets] = areasOf(ground);
  if (cavern.length < side * side * 0.3) return cavesLayout(side, random);
  for (const pocket of pockets) for (const cell of pocket) ground.terrain[cell] = Terrain.wall;
  return { ground, rooms: [] };
}
