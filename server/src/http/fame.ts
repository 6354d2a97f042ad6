import { cleaned, NAMELESS } from "../party/words.ts";
import type { Store } from "../store/store.ts";

export const FAME_SHOWN = 10;

export interface Entry {
  /** It holds the party's code, so it is for the host alone. */
  id: string;
  won: boolean;
  depth: number;
  seconds: number;
  gold: number;
  names: string[];
  endedAt: number;
}

export async function hallOfFame(store: Store, count: number): Promise<Entry[]> {
  return (await store.bestRuns(count)).map(({ id, won, depth, seconds, gold, names, ended_at }) => ({
    id,
    won: won === 1,
    depth,
    seconds,
    gold,
    // An earlier release may have stored anything.
    names: (JSON.parse(names) as string[]).map((name) => cleaned(name) || NAMELESS),
    endedAt: ended_at,
  }));
}
