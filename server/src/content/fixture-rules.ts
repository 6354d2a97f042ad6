export const BEACON = {
  kindleTicks: 400,
  /** It kindles while a hero is this near, and otherwise dies down. A monster beside it stalls it. */
  tendCells: 4,
  waveEveryTicks: 140,
  waveFromSteps: 14,
  roarEveryTicks: 40,
  humEveryTicks: 120,
  /** When it catches, it kills the monsters that are this near. */
  blazeCells: 5,
  wardCells: 3,
  healingEachSecond: 5,
  oilTicks: 250,
  gold: 20,
} as const;

/** Both of a seal's colours must be this bright on it, and the third no more than this share of either. */
export const SEAL = { leastLight: 28, mostImpurity: 0.3 } as const;
export const MIRROR_FLAME_CELLS = 3;
export const BRIDGE = { holdsTicks: 16, damage: 5 } as const;
export const CASK = { oilTicks: 240, reachCells: 2, damage: 12, monsterDamage: 25 } as const;
export const VENT = { cycleTicks: 130, warningTicks: 30, burningTicks: 20, reachCells: 1, damage: 7 } as const;
export const SHRINE_CELLS = 2;
