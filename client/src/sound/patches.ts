// What each thing sounds like. Each has something above 300 Hz, below which a phone plays nothing.
import type { EffectKind, SoundKind } from "@lanternfall/shared/protocol/percept.ts";
import { bell, type Patch, tune } from "./notes.ts";

/** What is heard but not seen. Each has its own rhythm as well as its own pitch, so that it is known from any bearing. */
export const CUES: Record<SoundKind, Patch> = {
  fight: [...tune(["noise", 900, 400, 0.12, 0.4], 0.17, 0, 3, -2), ...bell(1480, 0.3, 0.16, 0.17)],
  door: [
    ["growl", 150, 260, 0.45, 0.16, 0, 0.25],
    ["noise", 300, 120, 0.25, 0.55, 0.42],
  ],
  chest: [
    ["square", 330, 480, 0.16, 0.16, 0, 0.08],
    ...tune(["triangle", 2100, 2100, 0.14, 0.16, 0.2], 0.06, 0, 5, 2, 7),
  ],
  flare: [
    ["noise", 1200, 3000, 0.08, 0.3],
    ["noise", 5200, 3800, 1, 0.2, 0.05, 0.08],
  ],
  bow: [["sawtooth", 300, 680, 0.55, 0.24, 0, 0.45]],
  trap: [
    ["noise", 3500, 3500, 0.03, 0.5],
    ["square", 1100, 500, 0.16, 0.36, 0.06],
  ],
  roar: [
    ["growl", 130, 65, 1.3, 0.4, 0, 0.12],
    ["noise", 750, 300, 1.1, 0.24, 0, 0.1],
  ],
  hum: [...tune(["sine", 330, 330, 1.8, 0.06, 0, 0.7], 0, 0, 0.2, 7)],
  beacon: [...bell(392, 1.4, 0.22), ["noise", 400, 1300, 1, 0.1, 0, 0.5]],
  snore: [
    ["growl", 58, 80, 0.7, 0.26, 0, 0.45],
    ["noise", 1500, 900, 0.6, 0.11, 0.8, 0.2],
  ],
  howl: [
    ["triangle", 380, 740, 0.6, 0.22, 0, 0.45],
    ["triangle", 690, 450, 1.5, 0.24, 0.45, 0.08],
    ["growl", 190, 150, 1.6, 0.06, 0, 0.5],
  ],
  skitter: tune(["noise", 3800, 3000, 0.04, 0.55], 0.055, 0, 4, -2, 5, 1, -3, 3),
  burst: [
    ["sine", 190, 45, 0.4, 0.45],
    ["noise", 1700, 250, 0.6, 0.5],
  ],
  steps: tune(["noise", 430, 260, 0.1, 0.65], 0.26, 0, -2),
};

/** What is seen to happen. */
export const EFFECTS: Record<EffectKind, Patch> = {
  swing: [["noise", 2400, 800, 0.15, 0.26, 0, 0.04]],
  sweep: [["noise", 600, 2600, 0.34, 0.16, 0, 0.17]],
  slam: [
    ["sine", 130, 42, 0.3, 0.5],
    ["noise", 480, 140, 0.24, 0.5],
  ],
  flash: [
    ["sine", 900, 3200, 0.45, 0.2],
    ["noise", 6000, 6000, 0.3, 0.12],
  ],
  hit: [
    ["square", 240, 90, 0.11, 0.3],
    ["noise", 1300, 700, 0.09, 0.5],
  ],
  ambush: [
    ["noise", 4500, 1500, 0.1, 0.4],
    ["sawtooth", 620, 80, 0.36, 0.42, 0.04],
  ],
  immune: tune(["sine", 350, 335, 0.13, 0.24], 0.11, 0, -1),
  death: [
    ["growl", 280, 60, 0.5, 0.24],
    ["noise", 800, 150, 0.3, 0.3, 0.14],
  ],
  hurt: [...tune(["growl", 440, 300, 0.3, 0.28], 0, 0, 1), ["noise", 260, 140, 0.14, 0.4]],
  block: [...bell(760, 0.35, 0.28), ["noise", 2200, 2200, 0.04, 0.3]],
  drain: [["triangle", 760, 240, 0.4, 0.2, 0, 0.14]],
  heal: tune(["sine", 660, 660, 0.4, 0.08, 0, 0.06], 0.1, 0, 7),
  fall: [...tune(["sawtooth", 294, 270, 0.6, 0.26], 0.22, 0, -4, -11), ["noise", 260, 90, 0.4, 0.4, 0.44]],
  rise: tune(["triangle", 330, 330, 0.6, 0.2, 0, 0.03], 0.11, 0, 5, 7, 12),
  found: tune(["triangle", 988, 988, 0.35, 0.16], 0.09, 0, -3, 3, 8),
  kindle: [["noise", 260, 1300, 0.7, 0.22, 0, 0.16], ...tune(["noise", 3200, 3200, 0.03, 0.2, 0.3], 0.13, 0, 4)],
  snuff: [
    ["noise", 2000, 160, 0.8, 0.4, 0, 0.03],
    ["sine", 220, 70, 0.8, 0.14],
  ],
  door: [
    ["growl", 170, 240, 0.22, 0.15, 0, 0.1],
    ["noise", 340, 150, 0.16, 0.45, 0.2],
  ],
  gold: tune(["triangle", 1976, 1976, 0.24, 0.18], 0.07, 0, 5),
  oil: tune(["sine", 320, 620, 0.1, 0.26], 0.09, 0, 2, 5),
  flares: tune(["square", 620, 560, 0.06, 0.22], 0.08, 0, 4),
  pour: [...tune(["sine", 700, 1100, 0.08, 0.16], 0.1, 0, -2, -3, -5, -7), ["noise", 2600, 1800, 0.6, 0.04, 0, 0.2]],
  buy: [...tune(["noise", 5000, 5000, 0.05, 0.2], 0.06, 0, -3), ...bell(1319, 0.7, 0.18, 0.16)],
  blaze: [
    ["noise", 180, 2200, 1.6, 0.24, 0, 0.35],
    ["sine", 60, 110, 1.2, 0.3, 0, 0.2],
  ],
  wake: [["growl", 150, 420, 0.3, 0.26, 0, 0.18]],
  burst: [
    ["sine", 170, 38, 0.6, 0.5],
    ["noise", 2600, 200, 0.8, 0.55],
  ],
  wither: [
    ["noise", 6500, 4000, 0.4, 0.14, 0, 0.05],
    ["growl", 1500, 700, 0.25, 0.07],
  ],
  glance: [
    ["sine", 3100, 2500, 0.2, 0.2],
    ["sine", 4300, 4000, 0.1, 0.1],
  ],
  unseal: [["noise", 200, 340, 1.2, 0.2, 0, 0.4], ...tune(["sine", 523, 523, 1.1, 0.12], 0.2, 0, 7, 14, 19)],
  turn: [...tune(["noise", 1400, 1400, 0.035, 0.4], 0.06, 0, 1, 2), ["sine", 2350, 2350, 0.3, 0.08, 0.2]],
  plunge: [
    ["sine", 1100, 220, 0.6, 0.18, 0, 0.08],
    ["noise", 450, 110, 0.35, 0.55, 0.55],
  ],
};

/** What the page works out for itself, and what friends say. */
export const SIGNS = {
  ping: [["sine", 1050, 1050, 0.5, 0.2]],
  call: tune(["triangle", 392, 400, 0.3, 0.24, 0, 0.03], 0.16, 0, 5),
  chat: [["sine", 780, 880, 0.1, 0.14]],
  shot: [["noise", 4200, 1800, 0.13, 0.34]],
  windup: [["noise", 500, 1100, 0.25, 0.12, 0, 0.2]],
  vent: [["noise", 1800, 5000, 0.9, 0.1, 0, 0.7]],
  step: [["noise", 700, 350, 0.07, 0.16]],
  open: [
    ["noise", 2800, 2800, 0.03, 0.2],
    ["noise", 400, 1100, 0.25, 0.12, 0.02, 0.06],
  ],
  beam: [
    ["noise", 2800, 2800, 0.03, 0.2],
    ["triangle", 800, 1500, 0.18, 0.09, 0.02, 0.06],
  ],
  shuttered: [
    ["noise", 1300, 500, 0.1, 0.16],
    ["square", 340, 260, 0.05, 0.14, 0.08],
  ],
  lens: bell(1760, 0.2, 0.12),
  gutter: tune(["noise", 900, 500, 0.14, 0.22, 0, 0.03], 0.15, 0, -2, 1, -4),
  dry: [...tune(["noise", 800, 400, 0.12, 0.3], 0.13, 0, -3, -6), ["triangle", 520, 130, 1.3, 0.2, 0.35]],
  glare: tune(["sine", 1900, 2050, 1.4, 0.05, 0, 0.8], 0, 0, 1),
  dread: [...tune(["noise", 2600, 1500, 0.4, 0.09, 0, 0.25], 0.33, 0, -5, 3), ["sawtooth", 78, 70, 1.4, 0.16, 0, 0.7]],
  heart: [...tune(["sine", 85, 50, 0.16, 0.22], 0.19, 0, -2), ...tune(["triangle", 330, 240, 0.09, 0.09], 0.19, 0, -2)],
  count: [["square", 440, 440, 0.16, 0.2]],
} satisfies Record<string, Patch>;

/** Written in A, and played in the floor's key. */
export const STINGS = {
  floor: [...bell(110, 3.5, 0.2), ...tune(["triangle", 220, 220, 2.2, 0.11, 0.3, 0.03], 0.4, 12, 7, 0)],
  beacon: [...tune(["sawtooth", 220, 220, 3, 0.07, 0, 0.5], 0.16, 0, 7, 12, 16), ...bell(880, 2.5, 0.12, 0.7)],
  boss: [
    ...tune(["sawtooth", 110, 104, 3, 0.15, 0, 0.25], 0.05, -12, 0, 6, 13),
    ...tune(["noise", 300, 60, 0.7, 0.5], 0.5, 0, 0, -3),
  ],
  won: [
    ...tune(["square", 220, 220, 0.5, 0.13], 0.18, 0, 4, 7, 12, 7),
    ...tune(["sawtooth", 220, 220, 4, 0.08, 0.95, 0.1], 0, -12, 7, 12, 16, 19),
  ],
  lost: [
    ...tune(["triangle", 440, 436, 1.6, 0.18, 0, 0.04], 0.55, 0, -2, -4, -5),
    ...tune(["sawtooth", 110, 104, 4, 0.1, 2.2, 0.2], 0, 0, 3, 7),
  ],
  round: [...tune(["sawtooth", 220, 220, 1.2, 0.14, 0, 0.02], 0, 0, 7, 12), ["noise", 500, 90, 0.5, 0.4]],
  roundWon: tune(["square", 440, 440, 0.7, 0.13], 0.14, 0, 4, 7, 12),
  roundLost: tune(["sawtooth", 330, 325, 0.9, 0.2], 0.26, 0, -1, -7),
} satisfies Record<string, Patch>;
