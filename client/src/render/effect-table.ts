import type { EffectKind } from "@lanternfall/shared/protocol/percept.ts";

export interface EffectLook {
  color: string;
  /** With # for the amount. */
  text?: string;
  size?: number;
  sparks?: number;
  /** Specks that float up or, if negative, pour down. */
  motes?: number;
  /** A ring that spreads or, if negative, closes. */
  ringCells?: number;
  haloCells?: number;
  /** The star of a blow that lands. */
  impact?: number;
  /** How far it knocks the camera when it is near, in cells. */
  shake?: number;
}

export const EFFECT_LOOKS: Readonly<Record<EffectKind, EffectLook>> = {
  swing: { color: "#ffffff" },
  sweep: { color: "#ffffff" },
  slam: { color: "#ffb9a0" },
  door: { color: "#b8a890", sparks: 4 },
  hit: { color: "#fff1d0", text: "#", sparks: 6, impact: 0.45, shake: 0.025 },
  ambush: { color: "#ffd23c", text: "Ambush #", size: 0.42, sparks: 12, impact: 0.85, shake: 0.08 },
  glance: { color: "#9fc4d8", text: "Glanced #", size: 0.32, sparks: 8, ringCells: 0.6 },
  immune: { color: "#c9a2ff", text: "Needs light", size: 0.32, ringCells: -0.8 },
  death: { color: "#d9c9b0", sparks: 12, shake: 0.05 },
  wither: { color: "#e0b8ff", motes: 10, haloCells: 0.9 },
  hurt: { color: "#ff6a5e", text: "#", sparks: 6, impact: 0.5 },
  block: { color: "#9fd8ff", text: "Blocked", size: 0.32, sparks: 5, impact: 0.4 },
  drain: { color: "#ffc14d", text: "Oil drunk", size: 0.32, motes: 5 },
  heal: { color: "#7dffb0", text: "+#", size: 0.3, motes: 2 },
  fall: { color: "#ff5d52", ringCells: 1.6, shake: 0.14 },
  rise: { color: "#7dffb0", ringCells: 1.6, motes: 12, haloCells: 1.5 },
  flash: { color: "#fffbe0", ringCells: 6, haloCells: 4 },
  found: { color: "#ffe27a", text: "Found!", ringCells: 1 },
  kindle: { color: "#ffa03c", motes: 14, ringCells: 1.4, haloCells: 2 },
  snuff: { color: "#9b7bff", motes: 14, ringCells: -2 },
  gold: { color: "#ffd970", text: "+# gold", size: 0.36, sparks: 10 },
  oil: { color: "#ffc14d", text: "+# oil", size: 0.36, motes: 5 },
  flares: { color: "#ff8aa0", text: "+# flares", size: 0.36, motes: 5 },
  pour: { color: "#ffc14d", text: "Oil poured", size: 0.32, motes: -14, haloCells: 1 },
  buy: { color: "#ffd970", text: "Bought", size: 0.36, motes: 10, ringCells: -1.2 },
  blaze: {
    color: "#ffc860",
    text: "Beacon lit!",
    size: 0.6,
    sparks: 24,
    motes: 24,
    ringCells: 8,
    haloCells: 6,
    shake: 0.18,
  },
  wake: { color: "#ffe27a", text: "Awake!", size: 0.32, ringCells: 0.9 },
  burst: { color: "#ffc060", sparks: 24, shake: 0.18 },
  unseal: { color: "#d8f8ff", text: "Unsealed", motes: 16, ringCells: 2.5, haloCells: 2.2, shake: 0.06 },
  turn: { color: "#d8f0ff", ringCells: -0.9, impact: 0.5 },
  plunge: { color: "#8fd0ff", text: "Fell!", motes: -12, ringCells: -1.4, shake: 0.16 },
};
