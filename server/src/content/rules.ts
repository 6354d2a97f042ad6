import type { SoundKind } from "@lanternfall/shared/protocol/percept.ts";

/** Footsteps reach only keen ears, and rivals. */
export type NoiseKind = SoundKind;

/** How many steps along walkable paths each noise carries. */
export const NOISE_STEPS: Readonly<Record<NoiseKind, number>> = {
  fight: 11,
  door: 8,
  chest: 12,
  flare: 12,
  bow: 14,
  trap: 14,
  roar: 20,
  steps: 6,
  hum: 26,
  beacon: 14,
  snore: 8,
  howl: 30,
  skitter: 8,
  burst: 14,
};

/** Cues of sounds go out on every tick that is a multiple of this. */
export const CUE_EVERY_TICKS = 8;

export const TRAP_DAMAGE = 6;
export const SECRET_REACH_CELLS = 3;
export const SMOULDER_TICKS = 200;

/** Heroes this near the stairs are at them. */
export const STAIRS_REACH_CELLS = 2;
export const COUNTDOWN_TICKS = 400;
/** How long a dropped player's hero stays in the world. */
export const LINGER_TICKS = 100;
/** How long the fallen wait for a standing hero whose player has dropped, before the run is lost. */
export const LAST_HOPE_TICKS = 600;

/** The camp lasts until a hero is farther than this from the first arrival. */
export const CAMP_CELLS = 4;

/** A lantern's hundredths of glare on each tick, burning and shuttered. At 100 a hunter is loosed. */
export const GLARE = {
  burning: 100 / 1400,
  shuttered: -100 / 2400,
  warning: 75,
  emberShare: 0.8,
  blueLensShare: 0.6,
  afterwards: 40,
} as const;
export const HUNTER = { fromSteps: 18, scentCells: 30, patienceTicks: 240, howlEveryTicks: 100 } as const;

/**
 * A hero's hundredths of dread on each tick, in the dark and in comfort. At 100 gnawers come.
 * Comfort is a ward, or a burning lantern or a flare nearby. Any other light only holds dread where it is.
 */
export const DREAD = { dark: 100 / 340, lit: -100 / 300, comfortCells: 4, afterwards: 70 } as const;
export const GNAWERS = {
  countByFloor: [1, 2, 3, 4, 4],
  fromSteps: 5,
  witherDamage: 5,
  witherEveryTicks: 5,
  patienceTicks: 240,
} as const;

/** Hunters and gnawers come for each hero, so their health grows with the party by only this power of what others' does. */
export const PERIL_PARTY_POWER = 0.8;

/** A sleeper adds up the light that falls on it on each tick, and wakes at this sum. */
export const SLEEP = { wakingLight: 380, calmingEachTick: 8, snoreEveryTicks: 48 } as const;
