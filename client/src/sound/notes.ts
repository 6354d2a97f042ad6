/** A growl is a sawtooth whose pitch flutters. Noise is filtered round its pitch. */
export type Wave = "sine" | "triangle" | "square" | "sawtooth" | "growl" | "noise";

/** A wave that swells, then dies away, while it slides from one pitch to another. Times are in seconds. */
export type Note = readonly [
  wave: Wave,
  fromHz: number,
  toHz: number,
  lasts: number,
  volume: number,
  after?: number,
  swell?: number,
];

/** One sound. */
export type Patch = readonly Note[];

export function transposed(hz: number, semitones: number): number {
  return hz * 2 ** (semitones / 12);
}

/** A note played again and again, `gap` apart, moved each time by so many semitones. */
export function tune(note: Note, gap: number, ...semitones: number[]): Patch {
  const [wave, fromHz, toHz, lasts, volume, after = 0, swell] = note;
  return semitones.map((step, index) => [
    wave,
    transposed(fromHz, step),
    transposed(toHz, step),
    lasts,
    volume,
    after + index * gap,
    swell,
  ]);
}

/** Struck metal or glass, whose overtone is out of tune and dies first. */
export function bell(hz: number, lasts: number, volume: number, after = 0): Patch {
  return [
    ["sine", hz, hz, lasts, volume, after],
    ["sine", hz * 2.76, hz * 2.76, lasts / 2, volume / 2.5, after],
  ];
}
