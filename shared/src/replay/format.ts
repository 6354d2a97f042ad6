// A replay holds what was seen, and nothing here may change for a format that has been released: a change is a new format.
//
//   file   "LFREPLAY" | format: 2 bytes | the file's length: 4 | each part as [its length: 4 | a zlib stream]
//   part   format: 1 byte | 1 if it needs no earlier part, or 0 | steps
//   step   one of `Step`, then what its comment lists
//
// Lengths are big-endian. In a part, a number is in LEB128, and a signed one is zigzagged first. A word is its index
// among those since the last part that stands alone, from 1; a new one is followed by its length and its UTF-8.
// Fields are pairs of a word and a value, ended by 0. A value is `number << 2 | Sort`.
// They go by name, so that a record can gain fields without a new format.

export const MAGIC = "LFREPLAY";
export const FORMAT = 1;
export const HEAD_BYTES = 14;
export const TICKS_EACH_SECOND = 20;

export const Step = {
  /** Closes a tick. */
  tick: 0,
  /** A hero's id, or `THE_DARK`. The steps that follow are of that view. */
  eyes: 1,
  /** The view ends. */
  away: 2,
  /** A list's name, an index that may be one past its end, and the fields that changed. A lone record is a list of one. */
  record: 3,
  /** A list's name, and the index to take out. */
  drop: 4,
  /** Its fields. */
  event: 5,
  /** Empties the map. */
  forget: 6,
  /** Runs along rows as [length | x and y, signed, from the end of the run before | terrain], ended by 0. */
  terrain: 7,
  /** See light.ts. */
  light: 8,
} as const;

export const Sort = { whole: 0, word: 1, truth: 2, json: 3 } as const;

/** The view that has the whole floor and the monsters near the heroes. A replay need not have it. */
export const THE_DARK = 0;

/** Each is far above real play, and keeps a made-up file from taking all of a reader's time or memory. */
export const MOST = {
  fileBytes: 32 << 20,
  parts: 8192,
  partBytes: 8 << 20,
  unpackedBytes: 192 << 20,
  ticks: 4_000_000,
  /** Steps, fields and cells together: so many, and so many more for each byte of the file. Eight who share sight take 18. */
  work: 200_000_000,
  workEachByte: 32,
  views: 64,
  lists: 32,
  records: 8192,
  /** In all the lists of all views at once. */
  fields: 500_000,
  events: 1024,
  words: 200_000,
  wordBytes: 1 << 16,
  cells: 8192,
  /** Of 16×16 cells, in all the maps at once. */
  squares: 100_000,
  coordinate: 4095,
} as const;

export type Cause = "foreign" | "cut" | "damaged" | "tooNew" | "tooLarge";

const REASONS: Record<Cause, string> = {
  foreign: "This is not a Lanternfall replay",
  cut: "This replay is cut short",
  damaged: "This replay is damaged",
  tooNew: "This replay is from a newer release",
  tooLarge: "This replay is too large",
};

/** Its message is a sentence for a person, and quotes nothing from the file but numbers. */
export class BadReplay extends Error {
  override readonly cause: Cause;

  constructor(cause: Cause, detail?: string) {
    super(`${REASONS[cause]}${detail ? `: ${detail}` : ""}.`);
    this.cause = cause;
  }
}

export function checkCount(count: number, most: number, what: string): void {
  if (count > most) throw new BadReplay("tooLarge", `it has more than ${most.toLocaleString("en")} ${what}`);
}
