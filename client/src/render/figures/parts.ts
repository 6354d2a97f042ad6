// What figures are made of. A cell is 100 units. The origin is between the feet, x runs the way that the figure
// faces, and y runs up. Paths are SVG's, with absolute M, L, Q, C and Z alone, so that every pair of numbers is a point.

/** `leg` and `hind` swing against each other. `arm` strikes, with `hand` as its wrist. `hang` stays plumb. */
export type Joint =
  "body" | "head" | "jaw" | "arm" | "hand" | "off" | "leg" | "hind" | "tail" | "wing" | "fin" | "hang";

export interface Shape {
  path: string;
  color: string;
  /** The path is a line this thick; or 0, and it is filled. */
  width: number;
  /** "inked" has an outline and shading, and "plain" has neither. The others shine in the dark, eyes only when open. */
  finish: "inked" | "plain" | "glow" | "eye";
}

export interface Group {
  parts: Part[];
  x: number;
  y: number;
  joint?: Joint;
  /** Shown with this flag or, after a "!", without it. */
  flag?: string;
  /** Marks where something is drawn afresh on each frame. */
  spot?: "flame" | "lamp";
}

export type Part = Shape | Group;

export interface Figure {
  /** To the top of its head. */
  height: number;
  /** How it stands, sleeps and falls. */
  build: "upright" | "stone" | "beast" | "floating" | "rooted" | "still";
  blow: "chop" | "claw" | "bow" | "cast" | "bite" | "swell";
  /** The length of its legs. */
  hip: number;
  /** What a blow knocks out of it. */
  blood: string;
  parts: Part[];
}

export const INK = "#0c0912";
/** These two stand for the colour of whoever is drawn. */
export const CLOTH = "cloth";
export const LINING = "lining";
export const STEEL = "#ccd6e2";
export const IRON = "#626879";
export const BRASS = "#e9b552";
export const LEATHER = "#80563a";
export const WOOD = "#b07b45";
export const BONE = "#efe6cd";

export const solid = (color: string, path: string): Shape => ({ path, color, width: 0, finish: "inked" });
export const limb = (color: string, width: number, path: string): Shape => ({ path, color, width, finish: "inked" });
export const mark = (color: string, path: string, width = 0): Shape => ({ path, color, width, finish: "plain" });
export const glow = (color: string, path: string, width = 0): Shape => ({ path, color, width, finish: "glow" });
export const eyes = (color: string, path: string): Shape => ({ path, color, width: 0, finish: "eye" });
export const joint = (name: Joint, x: number, y: number, ...parts: Part[]): Group => ({ joint: name, x, y, parts });
export const when = (flag: string, ...parts: Part[]): Group => ({ flag, x: 0, y: 0, parts });
export const spot = (name: Group["spot"], x: number, y: number): Group => ({ spot: name, x, y, parts: [] });

export function oval(x: number, y: number, wide: number, tall = wide): string {
  const [a, b] = [wide * 0.55, tall * 0.55];
  const [left, right, top, foot] = [x - wide, x + wide, y + tall, y - tall];
  return `M${left} ${y}C${left} ${y + b} ${x - a} ${top} ${x} ${top}C${x + a} ${top} ${right} ${y + b} ${right} ${y}C${right} ${y - b} ${x + a} ${foot} ${x} ${foot}C${x - a} ${foot} ${left} ${y - b} ${left} ${y}Z`;
}

export function slab(x: number, y: number, width: number, height: number): string {
  return `M${x} ${y}L${x + width} ${y} ${x + width} ${y + height} ${x} ${y + height}Z`;
}

/** A row of points along a line. They point down if `length` is negative. */
export function teeth(fromX: number, fromY: number, toX: number, toY: number, count: number, length: number): string {
  const at = (i: number, lift = 0): string =>
    `${fromX + ((toX - fromX) * i) / count} ${fromY + ((toY - fromY) * i) / count + lift}`;
  return Array.from({ length: count }, (_, i) => `M${at(i)}L${at(i + 0.5, length)} ${at(i + 1)}Z`).join("");
}

/** Two legs, with boots or bare feet. */
export function legs(color: string, foot: string, hip: number, width: number, apart = 8): Part[] {
  return (["hind", "leg"] as const).map((name, index) => {
    const [x, half] = [index ? -apart : apart, width / 2 + 1];
    return joint(
      name,
      x,
      hip,
      limb(color, width, `M${x} ${hip}L${x + 4} ${hip / 2} ${x} 9`),
      solid(
        foot,
        `M${x - half} 0L${x - half} ${hip * 0.36} ${x + half} ${hip * 0.36} ${x + half} 9 ${x + half + 9} 5 ${x + half + 9} 0Z`,
      ),
    );
  });
}

/** A thing that does not move. */
export function still(height: number, ...parts: Part[]): Figure {
  return { height, build: "still", blow: "swell", hip: 0, blood: INK, parts };
}
