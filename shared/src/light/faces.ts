export const FACES = ["north", "east", "south", "west"] as const;

/** A side of a cell. North is towards −y, and east towards +x. */
export type Face = (typeof FACES)[number];

/** The step out of a face, and which offsets from the cell there are on that side of the wall. */
export interface Outward {
  readonly x: number;
  readonly y: number;
  holds(dx: number, dy: number): boolean;
}

function holds(this: Outward, dx: number, dy: number): boolean {
  return Math.imul(dx, this.x) + Math.imul(dy, this.y) >= 0;
}

export const OUTWARD: Record<Face, Outward> = {
  north: { x: 0, y: -1, holds },
  east: { x: 1, y: 0, holds },
  south: { x: 0, y: 1, holds },
  west: { x: -1, y: 0, holds },
};
