/** The one form of error for a wrong option: which it is, what it must be, and what it was. */
export function refuse(name: string, expected: string, value: unknown): never {
  throw new RangeError(`${name} must be ${expected}, not ${describe(value)}`);
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value))
    return `[${value.slice(0, 4).map(describe).join(", ")}${value.length > 4 ? ", …" : ""}]`.slice(0, 80);
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** A callback's answer. A promise would count as a yes, and so show everything. */
export function atOnce<T>(answer: T): T {
  if (typeof answer !== "object" || !(answer instanceof Promise)) return answer;
  // Nobody else will handle it, and a rejection would end the process.
  answer.catch(() => {});
  throw new TypeError("the callback must answer at once, so it cannot be async or return a promise");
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
