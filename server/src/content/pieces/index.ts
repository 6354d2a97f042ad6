import type { Mark } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { FIXTURES } from "../fixtures.ts";
import { FLOORS } from "../floors.ts";
import { LEGEND } from "../legend.ts";
import { ARRIVALS } from "./arrivals.ts";
import { BEACONS } from "./beacons.ts";
import { HALLS } from "./halls.ts";
import { PUZZLES } from "./puzzles.ts";
import { STAIRS } from "./stairs.ts";
import { WILDS } from "./wilds.ts";

export const PIECES = {
  arrivals: ARRIVALS,
  stairs: STAIRS,
  beacons: BEACONS,
  puzzles: PUZZLES,
  places: [...HALLS, ...WILDS],
} as const;

interface Dressing {
  /** How many of the places it has, room allowing. */
  readonly places: number;
  readonly cellsEachFungus?: number;
  /** The floor's own fixture, with a way round each that keeps `berthCells` clear of it. */
  readonly strewn?: { readonly kind: string; readonly cellsEach: number; readonly berthCells: number };
}

/** For each floor above the last. */
export const DRESSINGS: readonly Dressing[] = [
  { places: 3, strewn: { kind: "cask", cellsEach: 160, berthCells: 0 } },
  { places: 4, cellsEachFungus: 45 },
  { places: 4 },
  { places: 4, strewn: { kind: "vent", cellsEach: 30, berthCells: 1 } },
  { places: 6 },
];

/** The letters of pieces at a depth: a text map's, and five more. Another floor's own fixture is plain floor here. */
export function legendOf(depth: number): ReadonlyMap<string, Mark> {
  const legend = new Map(LEGEND);
  for (const { strewn } of DRESSINGS)
    if (strewn && strewn.kind !== DRESSINGS[depth - 1].strewn?.kind)
      legend.set(FIXTURES[strewn.kind].letter, { terrain: Terrain.floor });
  return legend
    .set(",", { terrain: Terrain.fungus })
    .set("F", { terrain: Terrain.fungus, glows: true })
    .set("l", { terrain: Terrain.lava })
    .set("Q", { terrain: Terrain[FLOORS[depth - 1].decor.glow], glows: true })
    .set("V", { terrain: Terrain.trap });
}
