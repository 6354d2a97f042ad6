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

export function middle({ x, y, width, height }: Box): Point {
  return { x: (x + (width >> 1)) | 1, y: (y + (height >> 1)) | 1 };
}

export function dig({ width, terrain }: Ground, box: Box): void {
  for (let y = box.y; y < box.y + box.height; y++)
    terrain.fill(Terrain.floor, y * width + box.x, y * width + box.x + box.width);
}

function digCorridor(ground: Ground, from: Point, to: Point, breadth: number): void {
  const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  dig(ground, { x, y: from.y, width: Math.abs(from.x - to.x) + breadth, height: breadth });
  dig(ground, { x: to.x, y, width: breadth, height: Math.abs(from.y - to.y) + breadth });
}

/** Rooms sit on odd coordinates, as corridors do, so a corridor never runs along inside a room's wall. */
function scatterRooms(side: number, random: Random, least: number, most: number): Box[] {
  const rooms: Box[] = [];
  for (let tries = 0; tries < 90; tries++) {
    const [width, height] = [random.between(least, most) | 1, random.between(least, most - 2) | 1];
    const [x, y] = [random.between(1, side - width - 3) | 1, random.between(1, side - height - 3) | 1];
    const gap = random.chance(0.2) ? 0 : 2;
    const clashes = (room: Box): boolean =>
      x <= room.x + room.width + gap &&
      room.x <= x + width + gap &&
      y <= room.y + room.height + gap &&
      room.y <= y + height + gap;
    if (!rooms.some(clashes)) rooms.push({ x, y, width, height });
  }
  return rooms;
}

/** Each room joins the nearest earlier one, which makes a tree, and often the next nearest, which makes loops. */
function joinRooms(ground: Ground, rooms: Box[], random: Random, breadth: () => number): void {
  const middles = rooms.map(middle).sort((a, b) => a.x + a.y - b.x - b.y);
  middles.forEach((from, index) => {
    const distance = (to: Point): number => Math.abs(to.x - from.x) + Math.abs(to.y - from.y);
    const nearest = middles.slice(0, index).sort((a, b) => distance(a) - distance(b));
    for (const to of nearest.slice(0, random.chance(0.4) ? 2 : 1)) {
      if (random.chance(0.5)) digCorridor(ground, from, to, breadth());
      else digCorridor(ground, to, from, breadth());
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

function builtLayout(side: number, random: Random, rooms: Box[], breadth: () => number): Layout {
  const ground = solidGround(side, side);
  for (const room of rooms) dig(ground, room);
  joinRooms(ground, rooms, random, breadth);
  return { ground, rooms };
}

export function roomsLayout(side: number, random: Random): Layout {
  return builtLayout(side, random, scatterRooms(side, random, 6, 13), () => 1);
}

export function hallsLayout(side: number, random: Random): Layout {
  const layout = builtLayout(side, random, scatterRooms(side, random, 11, 21), () => random.between(1, 3));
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
