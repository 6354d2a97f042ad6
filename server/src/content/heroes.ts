import type { Role } from "@lanternfall/shared/protocol/messages.ts";

/** The numbers of one hero. A class gives them, and each upgrade adds to some. */
export interface Traits {
  maxHealth: number;
  damage: number;
  attackTicks: number;
  abilityTicks: number;
  reachCells: number;
  /** Half of a melee arc, as an aim. */
  arc: number;
  /** Monsters that a missile passes through. */
  pierces: number;
  /** Missiles on each side of the one that is aimed. */
  sideShots: number;
  ambushTimes: number;
  lanternBonusCells: number;
  /** Multiplies the oil that is burnt. */
  oilBurn: number;
  flaresEachFloor: number;
  /** Damage each second to monsters beside a flame that this hero made. */
  flameDamage: number;
  /** Ticks added to the steps of monsters that stand in this hero's beam. */
  beamSlowTicks: number;
  thorns: number;
  /** Health each second on a dark cell. */
  darkHealing: number;
  /** Health for lighting a brazier. */
  kindleHealing: number;
  /** Oil for a monster slain within touch. */
  slayOilTicks: number;
  /** Multiplies how far this hero's noise carries. */
  noise: number;
  rescueSpeed: number;
}

const COMMON = {
  arc: 0,
  pierces: 0,
  sideShots: 0,
  ambushTimes: 3,
  lanternBonusCells: 0,
  oilBurn: 1,
  flaresEachFloor: 2,
  flameDamage: 0,
  beamSlowTicks: 0,
  thorns: 0,
  darkHealing: 0,
  kindleHealing: 0,
  slayOilTicks: 0,
  noise: 1,
  rescueSpeed: 1,
};

export interface HeroClass {
  readonly traits: Traits;
  /** The missile that it attacks with; a melee arc without one. */
  readonly missile?: string;
  readonly ability: "shield" | "burning arrow" | "flash";
}

export const CLASSES: Readonly<Record<Role, HeroClass>> = {
  warden: {
    traits: { ...COMMON, maxHealth: 54, damage: 9, attackTicks: 10, abilityTicks: 170, reachCells: 1, arc: 48 },
    ability: "shield",
  },
  ranger: {
    traits: { ...COMMON, maxHealth: 44, damage: 6, attackTicks: 12, abilityTicks: 140, reachCells: 12 },
    missile: "arrow",
    ability: "burning arrow",
  },
  lamplighter: {
    traits: { ...COMMON, maxHealth: 46, damage: 6, attackTicks: 9, abilityTicks: 260, reachCells: 5 },
    missile: "bolt",
    ability: "flash",
  },
};

export const SHIELD = { lastsTicks: 45, arc: 64, coversCells: 2 } as const;
export const FLASH = { reachCells: 7, stunTicks: 40, healing: 7 } as const;
export const BURNING_ARROW_TIMES = 2;

/** What each lit beacon adds to every hero: health, least for the class that heals itself, and a share of their damage. */
export const BLESSING = { maxHealth: { warden: 5, ranger: 4, lamplighter: 3 }, damageShare: 0.1 } as const;

export const MOST_FLARES = 9;
export const RESCUE_TICKS = 60;
/** How long a fallen hero can be raised, before watching until the next stairs. */
export const DOWN_TICKS = 600;
export const RISEN_HEALTH_SHARE = 0.5;
/** The share of their health that heroes get back on the stairs. */
export const STAIRS_HEALING_SHARE = 0.4;
export const BRAZIER_HEALING = { reachCells: 2, eachSecond: 1, upToShare: 0.6 } as const;
