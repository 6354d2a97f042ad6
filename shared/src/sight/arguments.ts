function shown(value: unknown): string {
  const text = typeof value === "string" || Array.isArray(value) ? JSON.stringify(value) : String(value);
  // It may be a whole map, given in place of a `Grid`.
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Throws the one form of error that the library has: which argument, what it must be, and what it was. */
export function refuse(name: string, expected: string, value: unknown): never {
  throw new RangeError(`${name} must be ${expected}, not ${shown(value)}`);
}

/** Without it, `new Fov(10)` would see the whole grid and say nothing. */
export function checkOptions<T extends object>(options: T): T {
  return typeof options === "object" && options !== null ? options : refuse("options", "an object", options);
}

export function checkRadius(radius: number): number {
  if (radius === Infinity || (Number.isInteger(radius) && radius >= 0)) return radius;
  return refuse("radius", "a whole number from 0, or Infinity", radius);
}

export function checkName<T extends string>(name: string, value: T, known: readonly T[]): T {
  return known.includes(value) ? value : refuse(name, `one of ${known.join(", ")}`, value);
}

export function checkCell(what: string, size: { width: number; height: number }, x: number, y: number): void {
  if ((x | 0) !== x || x < 0 || x >= size.width) refuse(`${what} x`, `a whole number from 0 to ${size.width - 1}`, x);
  if ((y | 0) !== y || y < 0 || y >= size.height) refuse(`${what} y`, `a whole number from 0 to ${size.height - 1}`, y);
}

/** False for NaN. Where it is true, `| 0` gives the cell that holds the point. */
export function isInside(size: { width: number; height: number }, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < size.width && y < size.height;
}
