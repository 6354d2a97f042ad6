import { type Patch, tune, type Wave } from "./notes.ts";

export interface FloorSound {
  /** Waves that never stop, each of which swells and ebbs at its own pace. */
  beds: readonly (readonly [wave: Exclude<Wave, "growl">, hz: number, volume: number, swayHz: number])[];
  /** Heard now and then. It must be like no cue, or it would tell of what is not there. */
  stir: Patch;
  stirSeconds: number;
  echo: number;
  /** The music's key, in semitones from A, and its seven notes. */
  key: number;
  scale: readonly number[];
}

const FLOORS: readonly FloorSound[] = [
  // The Cellars: a draught, and a slow drip.
  {
    beds: [
      ["noise", 130, 0.022, 0.07],
      ["noise", 420, 0.008, 0.11],
    ],
    stir: [["sine", 900, 1700, 0.07, 0.05]],
    stirSeconds: 3.5,
    echo: 0.3,
    key: 0,
    scale: [0, 2, 3, 5, 7, 9, 10],
  },
  // The Grottoes: running water, and drops in pools.
  {
    beds: [
      ["noise", 1100, 0.01, 0.31],
      ["noise", 2900, 0.005, 0.53],
      ["sine", 98, 0.01, 0.09],
    ],
    stir: tune(["sine", 1300, 2500, 0.06, 0.035], 0.19, 0, -5),
    stirSeconds: 1.3,
    echo: 0.5,
    key: -2,
    scale: [0, 2, 3, 5, 7, 8, 10],
  },
  // The Silent Halls: a thin ringing, in a great echo.
  {
    beds: [
      ["sine", 587, 0.006, 0.05],
      ["sine", 880, 0.003, 0.083],
      ["noise", 240, 0.016, 0.04],
    ],
    stir: [["sine", 2349, 2349, 3, 0.006, 0, 1.2]],
    stirSeconds: 7,
    echo: 0.85,
    key: 5,
    scale: [0, 2, 3, 6, 7, 8, 11],
  },
  // The Furnace: bellows, and embers.
  {
    beds: [
      ["noise", 75, 0.024, 0.23],
      ["sawtooth", 52, 0.012, 0.23],
      ["noise", 600, 0.007, 0.23],
    ],
    stir: [["noise", 2000, 2000, 0.02, 0.06]],
    stirSeconds: 0.45,
    echo: 0.22,
    key: -1,
    scale: [0, 1, 4, 5, 7, 8, 10],
  },
  // The Crypts: a cold wind, and breath.
  {
    beds: [
      ["noise", 760, 0.013, 0.13],
      ["triangle", 139, 0.009, 0.06],
      ["triangle", 147, 0.007, 0.1],
    ],
    stir: [["noise", 500, 1000, 3.5, 0.018, 0, 1.8]],
    stirSeconds: 6,
    echo: 0.6,
    key: 4,
    scale: [0, 1, 3, 5, 7, 8, 10],
  },
  // The Snuffer's Hall: an organ's lowest pipes, and a sigh among them.
  {
    beds: [
      ["square", 87.3, 0.005, 0.08],
      ["square", 247, 0.009, 0.13],
      ["sawtooth", 174.6, 0.012, 0.05],
    ],
    stir: [["triangle", 370, 311, 4, 0.016, 0, 2]],
    stirSeconds: 8,
    echo: 0.7,
    key: -4,
    scale: [0, 1, 3, 5, 6, 8, 10],
  },
];

/** A host's campaign may be longer, and goes round again. */
export function floorSound(depth: number): FloorSound {
  return FLOORS[Math.max(depth - 1, 0) % FLOORS.length];
}
