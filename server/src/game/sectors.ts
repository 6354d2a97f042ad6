import type { Point } from "@lanternfall/shared/dungeon/plan.ts";

const SHIFT = 5;

function keyAt(x: number, y: number): number {
  return ((y >> SHIFT) << 12) + (x >> SHIFT);
}

/** Things filed by 32×32 square, so that finding those near a hero costs the same on any size of floor. */
export class Sectors<T extends Point> {
  private readonly squares = new Map<number, T[]>();

  isEmpty(): boolean {
    return this.squares.size === 0;
  }

  add(thing: T): void {
    const key = keyAt(thing.x, thing.y);
    const square = this.squares.get(key);
    if (square) square.push(thing);
    else this.squares.set(key, [thing]);
  }

  remove(thing: T): void {
    const square = this.squares.get(keyAt(thing.x, thing.y)) as T[];
    square.splice(square.indexOf(thing), 1);
    if (square.length === 0) this.squares.delete(keyAt(thing.x, thing.y));
  }

  move(thing: T, x: number, y: number): void {
    const crosses = keyAt(x, y) !== keyAt(thing.x, thing.y);
    if (crosses) this.remove(thing);
    thing.x = x;
    thing.y = y;
    if (crosses) this.add(thing);
  }

  /** Adds to `found` whatever is in range and not yet in it. */
  gather({ x, y }: Point, rangeCells: number, found: T[]): void {
    for (let row = (y - rangeCells) >> SHIFT; row <= (y + rangeCells) >> SHIFT; row++) {
      for (let column = (x - rangeCells) >> SHIFT; column <= (x + rangeCells) >> SHIFT; column++) {
        const square = this.squares.get((row << 12) + column);
        if (square === undefined) continue;
        for (const thing of square) {
          if (Math.abs(thing.x - x) <= rangeCells && Math.abs(thing.y - y) <= rangeCells && !found.includes(thing))
            found.push(thing);
        }
      }
    }
  }
}
