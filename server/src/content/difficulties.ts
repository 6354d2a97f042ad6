import type { Difficulty } from "@lanternfall/shared/protocol/messages.ts";

/** What each difficulty multiplies: monsters' damage, all oil that is found, and how fast glare and dread rise. */
export const HARSHNESS: Readonly<Record<Difficulty, { damage: number; oil: number; peril: number }>> = {
  easy: { damage: 0.65, oil: 1.5, peril: 0.75 },
  normal: { damage: 1, oil: 1, peril: 1 },
  hard: { damage: 1.25, oil: 0.8, peril: 1.2 },
};
