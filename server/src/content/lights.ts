import type { Color, Falloff } from "@lanternfall/shared/light/light.ts";
import type { Lens } from "@lanternfall/shared/protocol/messages.ts";

export interface Shine {
  readonly radius: number;
  readonly color: Color;
  readonly falloff: Falloff;
}

/** A cell is lit, and so can be seen from afar, when its brightest channel is above this. */
export const LIT_ABOVE = 4;

/** Bright light finds secrets and makes shades solid. One open lantern falls short; a beam, a flare or a fire does not. */
export const BRIGHT_ABOVE = 74;

// Every falloff starts well above 1, so that several lights together stay under 255 and keep their colour.
const SOFT: Falloff = [2.5, 0.25, 0.125];
const FAR: Falloff = [2.5, 0.05, 0.045];

/** A lantern's colour is its hero's tint, times the strength of its mode. */
export const LANTERN_TINTS: readonly Color[] = [
  [255, 190, 110],
  [190, 205, 255],
  [200, 255, 140],
  [255, 155, 160],
  [255, 230, 110],
  [225, 165, 255],
  [160, 255, 205],
  [255, 150, 90],
];

export const LENS_TINTS: Readonly<Record<Lens, Color>> = {
  red: [255, 28, 24],
  green: [28, 255, 40],
  blue: [30, 45, 255],
};

export const LANTERN = {
  open: { radius: 7, strength: 0.7, falloff: SOFT },
  beam: { radius: 12, strength: 1, falloff: FAR },
  ember: { radius: 2, strength: 0.35, falloff: SOFT },
} as const;
export const BEAM_DEGREES = 60;

export const BRAZIER: Shine = { radius: 7, color: [255, 120, 35], falloff: [2, 0.125, 0.225] };
export const TORCH: Shine = { radius: 6, color: [200, 80, 25], falloff: SOFT };

/** The dungeon's own lights are dimmer than their colour, so that a lantern draws the moths away from them. */
export const GLOW_FALLOFF: Falloff = [3.625, 0.125, 0.225];

export const FLAMES = {
  flare: { radius: 8, color: [255, 18, 26], falloff: [1.25, 0.125, 0.125], lastsTicks: 400 },
  fire: { radius: 5, color: [255, 130, 40], falloff: [2, 0.25, 0.25], lastsTicks: 240 },
  flash: { radius: 8, color: [255, 255, 235], falloff: FAR, lastsTicks: 12 },
  spores: { radius: 5, color: [70, 255, 170], falloff: SOFT, lastsTicks: 140 },
} as const satisfies Record<string, Shine & { lastsTicks: number }>;
export type FlameKind = keyof typeof FLAMES;

/** The flames that are things to be seen, and not light alone. */
export const BURNING: readonly FlameKind[] = ["flare", "fire"];

/** By a fixture's kind and state. A seal gives one of the two colours that open it. */
export const FIXTURE_LIGHTS: Readonly<Record<string, Shine | undefined>> = {
  "beacon cold": { radius: 2, color: [255, 150, 60], falloff: [7, 3, 0] },
  "beacon kindling": { radius: 4, color: [255, 150, 50], falloff: SOFT },
  "beacon lit": { radius: 6, color: [255, 205, 120], falloff: [1.5, 0.05, 0.06] },
  "shrine ready": { radius: 3, color: [255, 220, 150], falloff: GLOW_FALLOFF },
  "seal yellow": { radius: 1, color: [0, 255, 0], falloff: [3, 6, 0] },
  "seal magenta": { radius: 1, color: [0, 0, 255], falloff: [3, 6, 0] },
  "seal cyan": { radius: 1, color: [0, 255, 0], falloff: [3, 6, 0] },
  "vent warning": { radius: 1, color: [255, 60, 10], falloff: [4, 3, 0] },
  "vent burning": { radius: 4, color: [255, 110, 25], falloff: [1.5, 0.25, 0.25] },
};

/** What a mirror sends on, in the colour of what fell on it. */
export const RAY = { radius: 12, degrees: 8, falloff: [2, 0.05, 0.005] } as const;
