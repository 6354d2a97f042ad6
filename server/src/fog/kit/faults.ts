/** The one form of error for a wrong option: which it is, what it must be, and what it was. */
export function refuse(name: string, expected: string, value: unknown): never {
  const shown = typeof value === "string" ? JSON.stringify(value) : typeof value === "function" ? "a function" : value;
  throw new RangeError(`${name} must be ${expected}, not ${shown}`);
}

export function checkKeys(name: string, options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) refuse(name, "an object", options);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new RangeError(`${name} has no option "${unknown}". It has: ${known.join(", ")}`);
}

export function checkLength(name: string, length: number): number {
  return Number.isFinite(length) && length >= 0 ? length : refuse(name, "a number from 0", length);
}

/** Patches run on a timer, where a throw ends the process. So a game's callback that throws shows nothing, and is reported. */
export class Faults {
  /** The first of each callback. */
  readonly errors: Map<string, Error> = new Map();

  report(where: string, cause: unknown): void {
    if (this.errors.has(where)) return;
    const why = cause instanceof Error ? cause.message : cause;
    const error = new Error(`fogOfWar: ${where} failed, and shows nothing whenever it does: ${why}`, { cause });
    this.errors.set(where, error);
    console.error(error);
  }
}
