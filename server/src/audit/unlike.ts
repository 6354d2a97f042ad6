import type { Point } from "@lanternfall/shared/dungeon/plan.ts";

const NO_KEYS: readonly string[] = [];

/** The first field in which two records of one type differ. Fields named in `skipped` are passed over at any depth. */
export function unlikeField(a: object, b: object, skipped = NO_KEYS): string | undefined {
  // By position, which is several times faster than by name.
  const mine: unknown[] = Array.isArray(a) ? a : Object.values(a);
  const theirs: unknown[] = Array.isArray(b) ? b : Object.values(b);
  if (mine.length !== theirs.length) return "length";
  for (let i = 0; i < mine.length; i++) {
    const one = mine[i];
    const other = theirs[i];
    if (one === other) continue;
    const inner =
      one && other && typeof one === "object" && typeof other === "object" ? unlikeField(one, other, skipped) : "";
    if (inner === undefined) continue;
    const key = Object.keys(a)[i];
    if (!skipped.includes(key)) return inner ? `${key}.${inner}` : key;
  }
  return undefined;
}

/** Those in either list that the other has no equal of. */
export function unmatched<T extends Point>(mine: readonly T[], theirs: readonly T[]): T[] {
  const lone = (list: readonly T[], others: readonly T[]): T[] => {
    const left = [...others];
    return list.filter((thing) => {
      const index = left.findIndex((other) => other.x === thing.x && other.y === thing.y && !unlikeField(thing, other));
      if (index >= 0) left.splice(index, 1);
      return index < 0;
    });
  };
  const onlyMine = lone(mine, theirs);
  return onlyMine.length === 0 && mine.length === theirs.length ? [] : [...onlyMine, ...lone(theirs, mine)];
}
