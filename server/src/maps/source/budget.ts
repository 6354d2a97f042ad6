import { MapFault } from "./fault.ts";

export const LARGEST_SIDE = 2048;

/** What work costs, in steps. A step is about a byte of memory or a few nanoseconds. */
export const COST = { byte: 1, tile: 12, cell: 60, search: 20, record: 200, file: 100_000 } as const;
const STEPS_EACH_CELL = 400;

/**
 * Bounds the time and memory of one reading, linked files and all, in proportion to the largest map allowed.
 * It counts steps and not seconds, so a file is read or refused alike on every machine.
 */
export class Budget {
  readonly side: number;
  private steps: number;

  constructor(side = LARGEST_SIDE) {
    this.side = Math.min(side, LARGEST_SIDE);
    this.steps = STEPS_EACH_CELL * this.side ** 2;
  }

  /** Call it before the work. */
  spend(place: string, steps: number): void {
    this.steps -= steps;
    if (!(this.steps >= 0)) throw new MapFault(place, "the map holds more than can be read within the limits");
  }

  checkSize(place: string, width: number, height: number): void {
    if (!(Number.isInteger(width) && Number.isInteger(height) && width >= 1 && height >= 1))
      throw new MapFault(place, `${width}x${height} is not a size`);
    if (width > this.side || height > this.side)
      throw new MapFault(place, `${width}x${height} cells is larger than the limit of ${this.side}x${this.side}`);
  }
}
