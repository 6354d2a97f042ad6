/** The unit is what a lantern of the first release burnt in a tick. */
export const FULL_OIL_TICKS = 4800;

export const OIL = {
  burnEachTick: { open: 2, beam: 4 },
  /** A hero who stands still burns this share of that, so that time to think or talk costs little. */
  stillShare: 0.5,
  /** What it costs to open a shuttered lantern, in ticks of burning, so that flickering one saves no oil. */
  unshutterTicks: 10,
  /** What a party of one to eight is given between them, for each measure that a lone hero is. */
  supplyByHeroes: [1, 1.1, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45],
  atTheStart: FULL_OIL_TICKS * 1.5,
  atTheStairs: 240,
  poured: FULL_OIL_TICKS / 4,
  /** A flask is left for others by a hero with less room than this. */
  leastRoom: FULL_OIL_TICKS / 20,
  /** The share of their oil that heroes keep, however long they stay in camp. */
  keptInCamp: 0.9,
} as const;
