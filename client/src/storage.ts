// A browser may refuse storage, or hold something from another release. The game then starts from its defaults.
type Shelf = "localStorage" | "sessionStorage";

export function recall<T extends object>(key: string, fallback: T, shelf: Shelf = "localStorage"): T {
  try {
    return { ...fallback, ...JSON.parse(window[shelf].getItem(`lanternfall ${key}`) ?? "{}") };
  } catch {
    return fallback;
  }
}

export function keep(key: string, value: object, shelf: Shelf = "localStorage"): void {
  try {
    window[shelf].setItem(`lanternfall ${key}`, JSON.stringify(value));
  } catch {
    // It then lasts as long as the page does.
  }
}
