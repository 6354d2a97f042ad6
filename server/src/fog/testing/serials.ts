// Keys and ids that count up leak how many hidden things were made, but only if a new thing takes the next number.

const COUNTER = /^(next|last)|(^id|Id|ID|[cC]ount(er)?|[sS]eq|[sS]erial|Fired|Spawned|Created|Made)s?$/;

/** The name that follows `like` among `taken`, drawn as the game would draw it, if one of `owners` has the counter. */
export function nextSerial(like: string, taken: readonly string[], owners: readonly object[]): string | undefined {
  const prefix = /^(.*?)\d+$/.exec(like)?.[1];
  if (prefix === undefined) return undefined;
  const numbers = taken.filter((name) => name.startsWith(prefix)).map((name) => Number(name.slice(prefix.length)));
  const highest = Math.max(...numbers.filter(Number.isInteger));
  const counters = (owners as Record<string, number>[]).flatMap((owner) =>
    Object.keys(owner)
      .filter((name) => COUNTER.test(name) && Number.isInteger(owner[name]) && owner[name] >= highest)
      .map((name) => ({ owner, name })),
  );
  // The nearest to the next number, since a time such as `nextWaveAt` has a counter's name too.
  const gap = ({ owner, name }: (typeof counters)[number]): number => Math.abs(owner[name] - highest - 1);
  const [counter] = counters.sort((a, b) => gap(a) - gap(b));
  if (!counter) return undefined;
  const { owner, name } = counter;
  // One that holds the last number given out is at the highest, and one that holds the next is past it.
  return `${prefix}${owner[name] === highest ? ++owner[name] : owner[name]++}`;
}
