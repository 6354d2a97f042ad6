import { settings } from "../settings.ts";

/** How stones are laid. */
export interface Bond {
  /** Stones along and down twelve cells. `down` is even. */
  across: number;
  down: number;
  /** How far their corners stray, and how far every other corner is pushed into the next row, in cells. */
  rough: number;
  zigzag: number;
  gap: number;
  /** In straight columns, light and dark by turns. */
  chequered?: boolean;
}

/** A depth's stone. It is drawn pale, since light only ever darkens it. */
export interface Palette {
  hue: number;
  saturation: number;
  /** Cut stone, or raw rock. */
  built: boolean;
  floor: Bond;
  wall: Bond;
  /** What shows between the stones, and what spreads over them, as #rrggbb. */
  mortar: string;
  stain: string;
  /** Names in the tables of props: what lies on the floor, and what hangs on walls. */
  litter: string[];
  hangings: string[];
  air: "drips" | "spores" | "dust" | "embers" | "mist" | "ash";
}

const bond = (across: number, down: number, rough: number, zigzag: number, gap: number): Bond => ({
  across,
  down,
  rough,
  zigzag,
  gap,
});

const PALETTES: Palette[] = [
  {
    hue: 30,
    saturation: 15,
    built: true,
    floor: bond(17, 24, 0.05, 0.02, 0.05),
    wall: bond(28, 52, 0.012, 0, 0.035),
    mortar: "#3f352e",
    stain: "#2c3018",
    litter: ["straw", "puddle", "planks", "rubble", "straw", "shards"],
    hangings: ["beam", "roots", "beam", "damp"],
    air: "drips",
  },
  {
    hue: 165,
    saturation: 9,
    built: false,
    floor: bond(10, 12, 0.24, 0.13, 0.04),
    wall: bond(34, 14, 0.08, 0.08, 0.04),
    mortar: "#43544c",
    stain: "#2f6a30",
    litter: ["puddle", "moss", "rubble", "creeper", "moss", "puddle"],
    hangings: ["roots", "vines", "damp", "vines"],
    air: "spores",
  },
  {
    hue: 220,
    saturation: 14,
    built: true,
    floor: { ...bond(12, 12, 0, 0, 0.03), chequered: true },
    wall: bond(12, 34, 0, 0, 0.025),
    mortar: "#34384a",
    stain: "#8890a8",
    litter: ["pages", "crack", "rubble", "crack", "pages"],
    hangings: ["pilaster", "banner", "pilaster"],
    air: "dust",
  },
  {
    hue: 12,
    saturation: 9,
    built: false,
    floor: bond(14, 16, 0.06, 0.12, 0.06),
    wall: bond(44, 10, 0.03, 0.06, 0.05),
    mortar: "#4c1c12",
    stain: "#140c0c",
    litter: ["cinders", "chain", "cinders", "crack", "bones"],
    hangings: ["seam", "chains", "seam"],
    air: "embers",
  },
  {
    hue: 70,
    saturation: 7,
    built: true,
    floor: bond(8, 14, 0.025, 0, 0.055),
    wall: bond(18, 34, 0.025, 0, 0.04),
    mortar: "#2a2e28",
    stain: "#26382c",
    litter: ["bones", "skull", "grave", "bones", "crack", "grave"],
    hangings: ["niche", "niche", "roots", "ossuary"],
    air: "mist",
  },
  {
    hue: 268,
    saturation: 15,
    built: true,
    floor: bond(9, 16, 0, 0.375, 0.04),
    wall: bond(24, 16, 0, 0.1, 0.035),
    mortar: "#241a34",
    stain: "#120a20",
    litter: ["wax", "wax", "skull", "crack", "wax"],
    hangings: ["tallow", "banner", "tallow", "chains"],
    air: "ash",
  },
];

/** Hosts' maps can go deeper than there are looks, so these come round again. */
export function paletteOf(depth: number): Palette {
  return PALETTES[Math.max(0, depth - 1) % PALETTES.length];
}

export function stone({ hue, saturation }: Palette, lightness: number, hueShift = 0): string {
  return `hsl(${hue + hueShift} ${saturation}% ${lightness}%)`;
}

const HERO_COLORS = ["#ffcf7a", "#7cc4ff", "#98f08a", "#ff93c0", "#fff27a", "#c4a0ff", "#74f5dc", "#ff9468"];
/** Masataka Okabe and Kei Ito's palette, with white for its black. */
const SAFE_COLORS = ["#e69f00", "#56b4e9", "#009e73", "#cc79a7", "#f0e442", "#ffffff", "#0072b2", "#d55e00"];
const SAFE_MARKS = ["●", "▲", "■", "◆", "★", "✚", "▼", "✖"];

export function heroColor(color: number): string {
  return (settings.safeMarks ? SAFE_COLORS : HERO_COLORS)[color & 7];
}

/** A shape to put before a hero's name, so that colour is not all that tells heroes apart. */
export function heroMark(color: number): string {
  return settings.safeMarks ? `${SAFE_MARKS[color]} ` : "";
}
