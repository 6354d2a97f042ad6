import type { FloorDesign } from "@lanternfall/shared/dungeon/generate.ts";

/** How a floor plays, whatever its shape. */
export interface FloorRules {
  /** What players are told of it. */
  readonly rule: string;
  /** The breeds of each wave that a beacon draws. */
  readonly waves: readonly (readonly string[])[];
  /** Multiplies how far noise carries. Every ear then hears footsteps. */
  readonly echo?: number;
  readonly dreadTimes?: number;
  /** Multiplies its monsters' health and damage. It keeps step with a party that has lit the beacons above. */
  readonly might?: { readonly health: number; readonly damage: number };
  /** Multiplies how fast oil burns and glare and dread rise, on a floor where there is all that to learn. */
  readonly pace?: number;
  /** Whether fungus flares up when it is trodden on. */
  readonly hasSpores?: boolean;
}

export interface FloorKind extends FloorDesign, FloorRules {
  readonly name: string;
  /** The breed whose death wins the run. */
  readonly boss?: string;
  /** The breed that stands between the party and the stairs. Its death pays every hero an upgrade. */
  readonly keeper?: string;
  readonly beacons: number;
}

export const FLOORS: readonly FloorKind[] = [
  {
    name: "The Cellars",
    rule: "Tap a cask for its oil, or burst it with a shot or a flare.",
    waves: [["goblin"], ["goblin", "goblin"], ["torchbearer", "goblin"]],
    pace: 0.5,
    might: { health: 1, damage: 0.8 },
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
    rule: "Fungus flares up underfoot: free light, which shows you too.",
    waves: [
      ["hound", "goblin"],
      ["moths", "goblin"],
      ["goblin", "archer"],
    ],
    hasSpores: true,
    might: { health: 1.3, damage: 1.25 },
    layout: "caves",
    sideCells: 65,
    beacons: 3,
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
    rule: "Every sound echoes here, and every ear hears footsteps. Creep.",
    waves: [["goblin", "goblin"], ["glassback", "archer"], ["statue"]],
    echo: 1.4,
    might: { health: 1.65, damage: 1.5 },
    layout: "halls",
    sideCells: 69,
    beacons: 3,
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
    rule: "Vents glow, and then erupt. Their fire spares nobody.",
    waves: [
      ["hound", "hound"],
      ["shade", "torchbearer"],
      ["glassback", "goblin"],
    ],
    might: { health: 2.8, damage: 3.2 },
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
    rule: "The dark is hungrier here: dread rises half again as fast.",
    waves: [["ghoul"], ["shade", "archer"], ["ghoul", "goblin"]],
    dreadTimes: 1.5,
    might: { health: 3.5, damage: 4.3 },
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
    rule: "The Snuffer can be hurt only in a brazier's light.",
    waves: [],
    might: { health: 4.3, damage: 4.2 },
    layout: "lair",
    sideCells: 44,
    beacons: 0,
    decor: { glow: "crystal", colors: [[130, 70, 255]] },
    boss: "snuffer",
  },
];

export const STOCK = {
  cellsEachPack: 82,
  cellsEachItem: 300,
  mostPacks: 600,
} as const;

/** How monsters grow with a party of one to eight. */
export const SCALING = {
  healthByHeroes: [1, 2.1, 3.1, 4, 4.9, 5.7, 6.4, 7],
  // The second hero counts for most, since from then on a fall is no longer the end.
  damageByHeroes: [1, 1.4, 1.75, 2.2, 2.6, 3, 3.25, 3.5],
  packsEachHero: 0.02,
} as const;

/** For floors with no `might`: hosts' maps, which may have no beacon to grow strong by, and the first release's floors. */
export const PLAIN_SCALING = {
  eachFloor: 0.12,
  healthByHeroes: [1, 2.2, 3.4, 4.6, 5.6, 6.5, 7.4, 8.4],
  damageByHeroes: [1, 1.5, 1.9, 2.35, 2.55, 2.7, 2.85, 3],
} as const;
