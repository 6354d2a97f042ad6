// Joins set pieces to the floor round them. `owners` numbers each piece's cells, which are never dug, and is 0 elsewhere.
import { cornerJoints, type Ground, stepsFrom, walkFrom } from "./plan.ts";
import type { Random } from "./random.ts";
import { isPassable, isWall, Terrain } from "./terrain.ts";

const SMALLEST_POCKET_CELLS = 12;
const MOST_SHORTCUTS = 4;
const LONGEST_SHORTCUT_CELLS = 10;
const LEAST_SAVING_STEPS = 24;

export class Tunneller {
  private readonly ground: Ground;
  private readonly owners: Uint8Array;
  private readonly random: Random;
  private readonly isRough: boolean;
  private readonly sides: number[];

  /** Rough tunnels bulge, as a cave's do. */
  constructor(ground: Ground, owners: Uint8Array, random: Random, isRough: boolean) {
    this.ground = ground;
    this.owners = owners;
    this.random = random;
    this.isRough = isRough;
    this.sides = [-ground.width, -1, 1, ground.width];
  }

  /** Leads every way into a piece to open ground, and then all open ground to `start`. */
  connect(start: number): void {
    const { ground, owners, sides } = this;
    const { terrain } = ground;
    // Who dug each cell, so that two ways into one piece are not merely joined to each other.
    const diggers = new Uint8Array(terrain.length);
    for (let cell = 0; cell < terrain.length; cell++) {
      if (owners[cell] === 0 || !isPassable(terrain[cell])) continue;
      for (const side of sides) {
        if (owners[cell + side] !== 0 || terrain[cell + side] !== Terrain.wall) continue;
        const isEnd = (end: number): boolean => terrain[end] === Terrain.floor && diggers[end] !== owners[cell];
        for (const dug of this.dig([cell + side], isEnd)) diggers[dug] = owners[cell];
      }
    }
    let reached = new Uint8Array(terrain.length);
    walkFrom(ground, start, reached);
    for (let cell = 0; cell < terrain.length; cell++) {
      if (reached[cell] !== 0 || owners[cell] !== 0 || terrain[cell] !== Terrain.floor) continue;
      const area = walkFrom(ground, cell);
      const outside = area.filter((part) => owners[part] === 0);
      if (outside.length === area.length && area.length < SMALLEST_POCKET_CELLS) {
        for (const part of area) terrain[part] = Terrain.wall;
        continue;
      }
      this.dig(outside, (end) => reached[end] !== 0);
      reached = new Uint8Array(terrain.length);
      walkFrom(ground, start, reached);
    }
    this.pruneStubs();
    for (let left = MOST_SHORTCUTS; left > 0 && this.digShortcut(start); ) left--;
    this.openCornerJoints();
  }

  private isDiggable(cell: number): boolean {
    const { width, terrain } = this.ground;
    return this.owners[cell] === 0 && cell > width && cell < terrain.length - width && (cell + 1) % width > 1;
  }

  /** Digs the shortest way from any of `starts` to an end, and gives the cells that were rock. */
  private dig(starts: number[], isEnd: (cell: number) => boolean): number[] {
    const { terrain } = this.ground;
    const from = new Map(starts.map((start) => [start, -1]));
    const dug: number[] = [];
    const open = (cell: number): void => {
      if (terrain[cell] !== Terrain.wall || !this.isDiggable(cell)) return;
      terrain[cell] = Terrain.floor;
      dug.push(cell);
    };
    for (const cell of from.keys()) {
      if (isEnd(cell)) {
        for (let step = cell; step >= 0; step = from.get(step) as number) {
          open(step);
          if (this.isRough) open(step + this.random.pick(this.sides));
        }
        break;
      }
      for (const side of this.sides)
        if (!from.has(cell + side) && this.isDiggable(cell + side)) from.set(cell + side, cell);
    }
    return dug;
  }

  /** Breaks through the thin rock that saves the longest walk, which makes a loop of a dead end. */
  private digShortcut(start: number): boolean {
    const { width, terrain } = this.ground;
    const steps = stepsFrom(this.ground, start);
    const isOpen = (cell: number): boolean => this.owners[cell] === 0 && steps[cell] < Infinity;
    let best = { saving: LEAST_SAVING_STEPS, from: 0, to: 0, along: 1 };
    for (let from = 0; from < terrain.length; from++) {
      if (!isOpen(from)) continue;
      for (const along of [1, width]) {
        let [to, length] = [from + along, 0];
        for (; length < LONGEST_SHORTCUT_CELLS && terrain[to] === Terrain.wall && this.isDiggable(to); length++)
          to += along;
        const saving = isOpen(to) ? Math.abs(steps[to] - steps[from]) - 2 * length : 0;
        if (saving > best.saving) best = { saving, from, to, along };
      }
    }
    for (let cell = best.from; cell < best.to; cell += best.along) terrain[cell] = Terrain.floor;
    return best.to > 0;
  }

  /** Fills passages that lead nowhere. */
  private pruneStubs(): void {
    const { owners, sides } = this;
    const { terrain } = this.ground;
    for (let first = 0; first < terrain.length; first++) {
      for (let cell = first; terrain[cell] === Terrain.floor && owners[cell] === 0; ) {
        let [ways, next] = [0, cell];
        for (const side of sides) {
          if (isWall(terrain[cell + side])) continue;
          ways++;
          next = cell + side;
        }
        if (ways !== 1) break;
        terrain[cell] = Terrain.wall;
        cell = next;
      }
    }
  }

  private openCornerJoints(): void {
    const { ground, owners } = this;
    for (let isOpening = true; isOpening; ) {
      isOpening = false;
      for (const joint of cornerJoints(ground)) {
        const block = [joint, joint + 1, joint + ground.width, joint + ground.width + 1];
        const wall = block.find((cell) => owners[cell] === 0 && isWall(ground.terrain[cell]));
        if (wall === undefined) continue;
        ground.terrain[wall] = Terrain.floor;
        isOpening = true;
      }
    }
  }
}
