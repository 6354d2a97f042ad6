import { settings } from "../settings.ts";

/** Hue and saturation of a depth's stone. It is drawn pale, since light only ever darkens it. */
export interface Palette {
  hue: number;
  saturation: number;
  /** Cut stone, or raw rock. */
  built: boolean;
}

const PALETTES: Palette[] = [
  { hue: 34, saturation: 16, built: true },
  { hue: 130, saturation: 8, built: false },
  { hue: 220, saturation: 18, built: true },
  { hue: 14, saturation: 22, built: false },
  { hue: 62, saturation: 9, built: true },
  { hue: 272, saturation: 17, built: true },
];

export function paletteOf(depth: number): Palette {
  return PALETTES[(depth - 1) % PALETTES.length];
}

export function stone({ hue, saturation }: Palette, lightness: number, hueShift = 0): string {
  return `hsl(${hue + hueShift} ${saturation}% ${lightness}%)`;
}

const HERO_COLORS = ["#ffcf7a", "#7cc4ff", "#98f08a", "#ff93c0", "#fff27a", "#c4a0ff", "#74f5dc", "#ff9468"];
/** Masataka Okabe and Kei Ito's palette, with white for its black. */
const SAFE_COLORS = ["#e69f00", "#56b4e9", "#009e73", "#cc79a7", "#f0e442", "#ffffff", "#0072b2", "#d55e00"];
const SAFE_MARKS = ["●", "▲", "■", "◆", "★", "✚", "▼", "✖"];

export function heroColor(color: number): string {
  return (settings.safeMarks ? SAFE_COLORS : HERO_COLORS)[color];
}

/** A shape to put before a hero's name, so that colour is not all that tells heroes apart. */
export function heroMark(color: number): string {
  return settings.safeMarks ? `${SAFE_MARKS[color]} ` : "";
}
