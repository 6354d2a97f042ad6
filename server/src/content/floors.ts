import type { FloorDesign } from "@lanternfall/shared/dungeon/generate.ts";

export interface FloorKind extends FloorDesign {
  readonly name: string;
  /** The breed whose death wins the run. */
  readonly boss?: string;
}

export const FLOORS: readonly FloorKind[] = [
  {
    name: "The Cellars",
    layout: "rooms",
    sideCells: 61,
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
    decor: { glow: "crystal", colors: [[130, 70, 255]] },
    boss: "snuffer",
  },
];

export const STOCK = {
  cellsEachPack: 105,
  cellsEachItem: 300,
  mostPacks: 600,
} as const;

/** How much more each floor below the first, and each hero after the first, brings. */
export const SCALING = {
  healthEachFloor: 0.12,
  damageEachFloor: 0.12,
  healthEachHero: 0.85,
  damageEachHero: 0.2,
  packsEachHero: 0.1,
} as const;
