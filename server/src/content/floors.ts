import type { FloorDesign } from "@lanternfall/shared/dungeon/generate.ts";

export interface FloorKind extends FloorDesign {
  readonly name: string;
  /** The breed whose death wins the run. */
  readonly boss?: string;
  /** The breed that stands between the party and the stairs. */
  readonly keeper?: string;
  readonly beacons: number;
}

export const FLOORS: readonly FloorKind[] = [
  {
    name: "The Cellars",
    layout: "rooms",
    sideCells: 61,
    beacons: 2,
    decor: {
      glow: "fungus",
      colors: [
        [60, 255, 140],
        [60, 200, 255],
      ],
    },
  },
  {
    name: "The Grottoes",
    layout: "caves",
    sideCells: 65,
    beacons: 2,
    decor: {
      glow: "fungus",
      colors: [
        [30, 255, 200],
        [170, 255, 50],
        [70, 130, 255],
      ],
    },
  },
  {
    name: "The Silent Halls",
    layout: "halls",
    sideCells: 69,
    beacons: 2,
    keeper: "sentinel",
    decor: {
      glow: "crystal",
      colors: [
        [90, 130, 255],
        [190, 90, 255],
      ],
    },
  },
  {
    name: "The Furnace",
    layout: "caves",
    sideCells: 73,
    beacons: 3,
    decor: {
      glow: "lava",
      colors: [
        [255, 70, 20],
        [255, 120, 20],
      ],
    },
  },
  {
    name: "The Crypts",
    layout: "rooms",
    sideCells: 77,
    beacons: 3,
    decor: {
      glow: "crystal",
      colors: [
        [255, 60, 200],
        [90, 255, 230],
      ],
    },
  },
  {
    name: "The Snuffer's Hall",
    layout: "lair",
    sideCells: 44,
    beacons: 0,
    decor: { glow: "crystal", colors: [[130, 70, 255]] },
    boss: "snuffer",
  },
];

export const STOCK = {
  cellsEachPack: 105,
  cellsEachItem: 300,
  mostPacks: 600,
} as const;

/** How much more each floor below the first brings, and how monsters grow with a party of one to eight. */
export const SCALING = {
  healthEachFloor: 0.12,
  damageEachFloor: 0.12,
  healthByHeroes: [1, 2.2, 3.4, 4.6, 5.6, 6.5, 7.4, 8.4],
  // The second hero counts for most, since from then on a fall is no longer the end.
  damageByHeroes: [1, 1.5, 1.9, 2.35, 2.55, 2.7, 2.85, 3],
  packsEachHero: 0.1,
} as const;
