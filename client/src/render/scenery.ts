import type { Member, Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import type { Camera } from "./camera.ts";
import type { Captions } from "./captions.ts";
import type { Glow } from "./glow.ts";
import type { Pen } from "./pen.ts";

/** What every layer is given to draw one frame. The pen draws in cells. */
export interface Scenery {
  pen: Pen;
  camera: Camera;
  glow: Glow;
  captions: Captions;
  percept: Percept;
  /** Heroes and living monsters on the screen. */
  creatures: { x: number; y: number }[];
  now: number;
  /** The clock for whatever moves only for show. It stands still under reduced motion. */
  time: number;
  /** Whether the device has time for air, cast shadows, every spark and every frame of a figure. */
  lavish: boolean;
}

/** Among this many figures, air, shadows and signs cost much and are not seen. */
export const THRONG = 48;

export function isThronged({ creatures }: Scenery): boolean {
  return creatures.length >= THRONG;
}

export function memberOf({ roster }: Percept, hero: number): Member | undefined {
  return hero === 0 ? undefined : roster.find(({ id }) => id === hero);
}

export function isRival(percept: Percept, { sort, hero }: Pick<Thing, "sort" | "hero">): boolean {
  return sort === "hero" && memberOf(percept, hero)?.team !== memberOf(percept, percept.self.id)?.team;
}

/** How solid something tall is drawn: faintly, if it would hide a creature that stands behind it. */
export function solidityOf({ creatures }: Scenery, at: { x: number; y: number }, height: number): number {
  const isBehind = ({ x, y }: typeof at): boolean => Math.abs(x - at.x) < 0.6 && y < at.y - 0.4 && y > at.y - height;
  return height > 1.48 && creatures.some(isBehind) ? 0.6 : 1;
}
