import type { ModeName, Role } from "@lanternfall/shared/protocol/messages.ts";

/** What the common rules need to know of a mode. The rest of each is in `game/modes/`. */
export interface ModeRules {
  /** Whether monsters and oil follow the size of the party, and monsters the depth. */
  readonly scales: boolean;
  /** Whether monsters far from every hero stand still. Among rivals, that would tell where one had been. */
  readonly rests: boolean;
  /** A hunter follows a lantern through walls, and so would point at a rival. */
  readonly hasHunters: boolean;
  /** Whether idle monsters keep off the arrival, which would show where a rival had started. */
  readonly hasSanctuary: boolean;
  readonly hasWards: boolean;
  /** Whether a beacon has to be lit from an unshuttered lantern. */
  readonly needsFlame: boolean;
  /** Whether a newcomer starts as worn as the others, which tells of them. */
  readonly sharesWear: boolean;
  /** How long a hero's blows take to come. */
  readonly windupTicks: number;
  /** Health each second on a dark cell, which makes slipping away worth more than a last stand. */
  readonly darkHealing: number;
}

export const MODE_RULES: Readonly<Record<ModeName, ModeRules>> = {
  coop: {
    scales: true,
    rests: true,
    hasHunters: true,
    hasSanctuary: true,
    hasWards: true,
    needsFlame: false,
    sharesWear: true,
    windupTicks: 0,
    darkHealing: 0,
  },
  rivals: {
    scales: false,
    rests: false,
    hasHunters: false,
    hasSanctuary: false,
    hasWards: false,
    needsFlame: true,
    sharesWear: false,
    windupTicks: 9,
    darkHealing: 2,
  },
};

export const MATCH = {
  countTicks: 60,
  roundTicks: 3600,
  betweenTicks: 120,
  roundsToWin: 3,
  /** A point is a second alone at the lit beacon. */
  goalPoints: 90,
  lives: 5,
  oilTicks: 3600,
  flares: 3,
  gnawersAsOnFloor: 2,
  /** A host's map keeps no more than this many of its monsters, since none of them rests. */
  mostMonsters: 64,
} as const;

/** One beacon at a time can be lit, each in its turn. */
export const CONTEST = { turnTicks: 900, kindleTicks: 40, holdCells: 3, humEveryTicks: 40, humShare: 1.2 } as const;

export const DUEL = {
  /** A blow is from the dark if its hero stood on a dark cell this lately, when they began it. */
  fromTheDarkTicks: 16,
  ambushTimes: 2.5,
  /** For this long after a blow, or after coming back, a hero cannot be ambushed. */
  guardTicks: 40,
  dazzleTicks: 24,
  /** Multiplies each class's blows on a rival. */
  damageShare: { warden: 0.41, ranger: 1.49, lamplighter: 1.075 } satisfies Record<Role, number>,
} as const;
