/** NaN is no change from NaN. */
export function differs(a: unknown, b: unknown): boolean {
  return a !== b && !Object.is(a, b);
}

/** For primitives of one type, or undefined. */
export function compareValues(a: unknown, b: unknown): number {
  const rank = (value: unknown): number => (value === undefined ? 0 : Number.isNaN(value) ? 1 : 2);
  return rank(a) - rank(b) || ((a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0);
}
