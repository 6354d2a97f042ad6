// The rule of walking, which the server enforces and the client predicts with.
import { RULES } from "../dungeon/terrain.ts";

export const TICKS_PER_SECOND = 20;
export const TICK_MS = 1000 / TICKS_PER_SECOND;
/** The server sends no tick on which a player has nothing to learn, up to this many in a row. */
export const MOST_SILENT_TICKS = 4;
/** So a client that hears nothing for this long has lost its line. */
export const DEAD_LINE_MS = 5000;
export const SIGHT_CELLS = 12;
/** A step taken this long after the last one, or longer, makes no sound. */
export const CREEP_TICKS = 7;

/** A move is 0 to stand, or 1 to 8 clockwise from east, with y growing downwards. */
export const MOVE_X: readonly number[] = [0, 1, 1, 0, -1, -1, -1, 0, 1];
export const MOVE_Y: readonly number[] = [0, 0, 1, 1, 1, 0, -1, -1, -1];
const MOVES_BY_SIGN = [6, 7, 8, 5, 0, 1, 4, 3, 2];

export interface TerrainSource {
  terrainAt(x: number, y: number): number;
}

export function moveToward(dx: number, dy: number): number {
  return MOVES_BY_SIGN[(Math.sign(dy) + 1) * 3 + Math.sign(dx) + 1];
}

export function isDiagonal(move: number): boolean {
  return move % 2 === 0;
}

export function stepTicks(move: number, crawling: boolean): number {
  return (isDiagonal(move) ? 4 : 3) * (crawling ? 3 : 1);
}

/** What a move does to the terrain ahead: walks onto it, works it (a door, a chest, a brazier), or nothing. */
export function stepOutcome(map: TerrainSource, x: number, y: number, move: number): "walk" | "work" | "blocked" {
  const toX = x + MOVE_X[move];
  const toY = y + MOVE_Y[move];
  if (move === 0) return "blocked";
  if (isDiagonal(move) && !(RULES[map.terrainAt(toX, y)].walkable && RULES[map.terrainAt(x, toY)].walkable))
    return "blocked";
  const ahead = RULES[map.terrainAt(toX, toY)];
  return ahead.walkable ? "walk" : ahead.worked ? "work" : "blocked";
}

/** An aim is 0 to 255, clockwise from east. */
export function aimToward(dx: number, dy: number): number {
  return Math.round((Math.atan2(dy, dx) * 128) / Math.PI) & 255;
}

export function aimRadians(aim: number): number {
  return (aim * Math.PI) / 128;
}

/** The smaller turn between two aims, from 0 to 128. */
export function aimGap(a: number, b: number): number {
  return Math.abs(((a - b) << 24) >> 24);
}

/** The distance in king's moves. */
export function cellsApart(a: { x: number; y: number }, b: { x: number; y: number }): number {
  return Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
}
