import { type Shine, TORCH } from "./lights.ts";

export interface Attack {
  /** Tried when the target is this near and no nearer than `fromCells`. */
  readonly reachCells: number;
  readonly fromCells?: number;
  /** 8 or more, so that it can be dodged over a real connection. */
  readonly windupTicks: number;
  readonly restTicks: number;
  readonly damage: number;
  readonly drainsOilTicks?: number;
  /** A blow also hits this far round the cell that it was aimed at. */
  readonly splashCells?: number;
  /** Shoots a fan of this many missiles, in place of a blow. */
  readonly missiles?: { readonly kind: string; readonly count: number };
  /** How often it is chosen when it could be; always, if left out. */
  readonly chance?: number;
}

export interface Breed {
  /** Its letter in a text map. */
  readonly letter: string;
  /** How common it is on each floor, from the first. Deeper floors take the last figure. */
  readonly weights: readonly number[];
  readonly packSize?: number;
  readonly health: number;
  readonly stepTicks: number;
  /** 1 is touch alone. */
  readonly sightCells: number;
  /** The first that fits is used. */
  readonly attacks: readonly Attack[];
  readonly carries?: Shine;
  readonly hearing?: "deaf" | "keen";
  readonly wanders?: boolean;
  readonly opensDoors?: boolean;
  readonly flies?: boolean;
  /** Backs away from a hero nearer than this, and from light. */
  readonly lurksCells?: number;
  readonly seeksLight?: boolean;
  readonly freezesWhenPerceived?: boolean;
  readonly hurtOnlyIn?: "bright light" | "brazier light";
  readonly snuffs?: { readonly reachCells: number; readonly windupTicks: number; readonly everyTicks: number };
  /** Waits as a chest until a hero touches it. */
  readonly hidesAsChest?: boolean;
  /** Stuns last this share of their time; all of it, if left out. */
  readonly stunShare?: number;
  /** How often it is found asleep; never, if left out. */
  readonly sleeps?: number;
  /** Winds up its attack on itself while light falls on it, and is spent by it. */
  readonly bursts?: boolean;
  /** While a lantern shines on it, or else while it hunts, only this share of a blow gets through. */
  readonly shell?: { readonly whileIt: "is shone on" | "hunts"; readonly share: number };
  /** Can do nothing in bright light. */
  readonly cowers?: boolean;
  /** Sees in the dark, keeps to it, and is burnt by any light but an ember's. */
  readonly livesInTheDark?: boolean;
  /** Smells a burning lantern through any wall, and leaves once it has lost the scent. */
  readonly tracksOil?: boolean;
  /** The light that it carries is a cone of this many degrees, which it sweeps about. */
  readonly searchlightDegrees?: number;
  /** No beacon harms it or keeps it off. */
  readonly isBoss?: boolean;
}

export const BREEDS: Readonly<Record<string, Breed>> = {
  goblin: {
    letter: "g",
    weights: [10, 6, 5, 4, 4],
    packSize: 3,
    sleeps: 0.6,
    health: 14,
    stepTicks: 4,
    sightCells: 10,
    attacks: [{ reachCells: 1, windupTicks: 9, restTicks: 10, damage: 4 }],
    wanders: true,
    opensDoors: true,
  },
  torchbearer: {
    letter: "t",
    weights: [4, 3, 3, 2, 3],
    health: 20,
    stepTicks: 5,
    sightCells: 10,
    attacks: [{ reachCells: 1, windupTicks: 11, restTicks: 12, damage: 5 }],
    carries: TORCH,
    wanders: true,
    opensDoors: true,
  },
  archer: {
    letter: "a",
    weights: [1, 3, 4, 3, 4],
    health: 10,
    stepTicks: 6,
    sightCells: 11,
    attacks: [{ reachCells: 10, windupTicks: 14, restTicks: 26, damage: 4, missiles: { kind: "dart", count: 1 } }],
    lurksCells: 4,
  },
  moths: {
    letter: "m",
    weights: [0, 4, 2, 3, 2],
    health: 16,
    stepTicks: 4,
    sightCells: 12,
    attacks: [{ reachCells: 1, windupTicks: 8, restTicks: 6, damage: 1, drainsOilTicks: 300 }],
    hearing: "deaf",
    flies: true,
    seeksLight: true,
  },
  hound: {
    letter: "h",
    weights: [0, 3, 2, 4, 3],
    health: 16,
    stepTicks: 3,
    sightCells: 1,
    attacks: [{ reachCells: 1, windupTicks: 8, restTicks: 12, damage: 5 }],
    hearing: "keen",
    wanders: true,
    sleeps: 0.3,
  },
  statue: {
    letter: "s",
    weights: [0, 0, 3, 1, 3],
    health: 45,
    stepTicks: 2,
    sightCells: 12,
    attacks: [{ reachCells: 1, windupTicks: 12, restTicks: 16, damage: 10 }],
    opensDoors: true,
    freezesWhenPerceived: true,
  },
  shade: {
    letter: "w",
    weights: [0, 0, 1, 3, 3],
    health: 14,
    stepTicks: 6,
    sightCells: 10,
    attacks: [{ reachCells: 1, windupTicks: 10, restTicks: 14, damage: 6 }],
    wanders: true,
    flies: true,
    hurtOnlyIn: "bright light",
    snuffs: { reachCells: 1, windupTicks: 30, everyTicks: 40 },
  },
  mimic: {
    letter: "c",
    weights: [0, 1, 1, 1, 1],
    health: 30,
    stepTicks: 6,
    sightCells: 8,
    attacks: [{ reachCells: 1, windupTicks: 10, restTicks: 12, damage: 7 }],
    hidesAsChest: true,
  },
  snuffer: {
    letter: "b",
    weights: [0],
    health: 300,
    stepTicks: 6,
    sightCells: 12,
    attacks: [
      { reachCells: 2, windupTicks: 16, restTicks: 18, damage: 8, splashCells: 1 },
      {
        reachCells: 11,
        fromCells: 3,
        windupTicks: 16,
        restTicks: 12,
        damage: 5,
        missiles: { kind: "gloom", count: 3 },
        chance: 0.3,
      },
    ],
    hearing: "keen",
    wanders: true,
    hurtOnlyIn: "brazier light",
    snuffs: { reachCells: 4, windupTicks: 40, everyTicks: 120 },
    stunShare: 0.3,
    isBoss: true,
  },
  puffball: {
    letter: "p",
    weights: [0, 3, 1, 2, 1],
    packSize: 2,
    health: 6,
    stepTicks: 99,
    sightCells: 1,
    attacks: [{ reachCells: 0, windupTicks: 26, restTicks: 0, damage: 8, splashCells: 3 }],
    carries: { radius: 1, color: [150, 200, 40], falloff: [8, 8, 0] },
    hearing: "deaf",
    bursts: true,
  },
  glassback: {
    letter: "k",
    weights: [0, 1, 3, 3, 2],
    health: 18,
    stepTicks: 5,
    sightCells: 9,
    attacks: [{ reachCells: 1, windupTicks: 11, restTicks: 14, damage: 6 }],
    carries: { radius: 2, color: [60, 220, 255], falloff: [6, 4, 0] },
    wanders: true,
    shell: { whileIt: "is shone on", share: 0.34 },
  },
  ghoul: {
    letter: "d",
    weights: [0, 0, 1, 2, 4],
    health: 26,
    stepTicks: 3,
    sightCells: 10,
    attacks: [{ reachCells: 1, windupTicks: 8, restTicks: 8, damage: 6 }],
    opensDoors: true,
    sleeps: 0.6,
    cowers: true,
  },
  gnawer: {
    letter: "n",
    weights: [0],
    health: 16,
    stepTicks: 2,
    sightCells: 8,
    attacks: [{ reachCells: 1, windupTicks: 8, restTicks: 12, damage: 5 }],
    livesInTheDark: true,
  },
  hunter: {
    letter: "u",
    weights: [0],
    health: 55,
    stepTicks: 3,
    sightCells: 12,
    attacks: [{ reachCells: 1, windupTicks: 10, restTicks: 12, damage: 8 }],
    opensDoors: true,
    tracksOil: true,
    stunShare: 0.5,
  },
  sentinel: {
    letter: "e",
    weights: [0],
    health: 150,
    stepTicks: 9,
    sightCells: 12,
    attacks: [
      { reachCells: 1, windupTicks: 16, restTicks: 16, damage: 7, splashCells: 1 },
      {
        reachCells: 11,
        fromCells: 2,
        windupTicks: 16,
        restTicks: 30,
        damage: 4,
        missiles: { kind: "glare", count: 3 },
      },
    ],
    carries: { radius: 11, color: [255, 250, 200], falloff: [2.5, 0.05, 0.045] },
    searchlightDegrees: 50,
    hearing: "deaf",
    shell: { whileIt: "hunts", share: 0.4 },
    stunShare: 0.5,
    isBoss: true,
  },
};

/** From first perceiving a hero to having noticed them: the time that an ambush has. */
export const NOTICE_TICKS = 14;
/** How long a monster acts on a glimpse as if it still saw it. No wait between two looks of moths is longer. */
export const AFTERIMAGE_TICKS = 12;
/** How long a monster stays on its guard after it last perceived a hero or was hit. */
export const GUARD_TICKS = 80;
export const SEARCH_TICKS = 120;
