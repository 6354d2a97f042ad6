import type { View } from "./model.ts";

export interface Report {
  playerTicks: number;
  bytes: number;
  differingBytes: number;
  /** Ticks on which a percept was not the model's or was not decoded, or a hero differed from its twin for no cause. */
  wrongViews: number;
  /** How often each situation, and each kind of difference, was compared. */
  covered: Record<string, number>;
  firstFault?: string;
}

export function emptyReport(): Report {
  return { playerTicks: 0, bytes: 0, differingBytes: 0, wrongViews: 0, covered: {} };
}

export function cover({ covered }: Report, name: string, count = 1): void {
  covered[name] = (covered[name] ?? 0) + count;
}

/** Frame by frame, so that where one ends counts too. */
export function countDifferences(mine: readonly Uint8Array[], theirs: readonly Uint8Array[]): number {
  let count = 0;
  for (let frame = 0; frame < Math.max(mine.length, theirs.length); frame++) {
    const [a, b] = [mine[frame], theirs[frame]];
    if (!a || !b) count += Math.max(1, (a ?? b).length);
    else for (let i = Math.max(a.length, b.length) - 1; i >= 0; i--) if (a[i] !== b[i]) count++;
  }
  return count;
}

export function firstUnlike(mine: readonly string[], theirs: readonly string[]): string | undefined {
  for (let i = 0; i < Math.max(mine.length, theirs.length); i++)
    if (mine[i] !== theirs[i]) return `${mine[i] ?? "nothing"} against ${theirs[i] ?? "nothing"}`;
  return undefined;
}

export function firstDifference(a: View, b: View): string | undefined {
  return (
    firstUnlike(a.cells, b.cells) ??
    firstUnlike(a.things, b.things) ??
    firstUnlike(a.events, b.events) ??
    firstUnlike(a.fixtures, b.fixtures) ??
    firstUnlike([a.rest], [b.rest])
  );
}
