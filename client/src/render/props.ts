// Decoration, each piece painted into a square from 0 to 1. All of it is flat, broken or dull, and none of it shines,
// so that it is never taken for something that can be used.
import { stone } from "./palette.ts";
import { arc, blob, box, line, shape, TURN } from "./pen.ts";
import { type Brush, FACE_TOP, Side } from "./stonework.ts";

type Prop = (brush: Brush) => void;

const BONE = "#bdb6a2";
const DARK = "#16121a";
const WAX = "#c4bba8";

/** Calls back with spots near the middle, each with a short stroke in some direction. */
function strew({ roll }: Brush, count: number, visit: (x: number, y: number, dx: number, dy: number) => void): void {
  for (let i = 0; i < count; i++) {
    const angle = roll(0, TURN);
    visit(roll(0.25, 0.75), roll(0.25, 0.75), Math.cos(angle) * 0.18, Math.sin(angle) * 0.12);
  }
}

/** A line that wanders down the square. */
function meander({ roll }: Brush, top: number, foot: number, x = roll(0.25, 0.75)): number[] {
  return [0, 1, 2, 3, 4].flatMap((i) => [x + roll(-0.09, 0.09) * Math.min(i, 2), top + ((foot - top) * i) / 4]);
}

function skull({ pen }: Brush, x: number, y: number, size: number): void {
  blob(pen, DARK, x, y + size * 0.25, size * 1.2, size * 1.25);
  blob(pen, BONE, x, y, size, size * 0.85);
  box(pen, BONE, x - size * 0.55, y, size * 1.1, size * 1.25);
  for (const side of [-1, 1]) blob(pen, DARK, x + side * size * 0.42, y + size * 0.2, size * 0.28);
}

function links({ pen }: Brush, x: number, y: number, dx: number, dy: number, count: number): void {
  for (let i = 0; i < count; i++) {
    arc(pen, DARK, 0.05, x + i * dx, y + i * dy, 0.04);
    arc(pen, "#8a8a94", 0.02, x + i * dx, y + i * dy, 0.04);
  }
}

export const LITTER: Readonly<Record<string, Prop>> = {
  straw: (brush) =>
    strew(brush, 18, (x, y, dx, dy) =>
      line(brush.pen, dx > 0 ? "#b8a068" : "#7a6638", 0.022, x - dx, y - dy, x + dx, y + dy),
    ),
  planks: (brush) =>
    strew(brush, 2, (x, y, dx, dy) => {
      line(brush.pen, "#241a12", 0.13, x - dx, y - dy + 0.015, x + dx, y + dy + 0.015);
      line(brush.pen, "#7c5e42", 0.09, x - dx, y - dy, x + dx * 1.1, y + dy * 1.1);
    }),
  shards: (brush) =>
    strew(brush, 6, (x, y, dx, dy) =>
      shape(brush.pen, dx > 0 ? "#96604a" : "#5a382c", x, y, x + dx * 0.8, y + dy, x - dy, y + dx * 0.5),
    ),
  pages: (brush) =>
    strew(brush, 3, (x, y, dx, dy) => {
      line(brush.pen, "#0003", 0.17, x, y + 0.02, x + dx * 1.2, y + dy * 1.2 + 0.02);
      line(brush.pen, "#7e7c78", 0.15, x, y, x + dx * 1.2, y + dy * 1.2);
    }),
  rubble: (brush) =>
    strew(brush, 5, (x, y, dx) => {
      const size = 0.035 + Math.abs(dx) * 0.3;
      blob(brush.pen, "#000a", x, y + 0.025, size * 1.4, size);
      blob(brush.pen, stone(brush.palette, 58), x, y, size * 1.2, size * 0.8);
    }),
  cinders: (brush) =>
    strew(brush, 12, (x, y, dx) =>
      blob(brush.pen, dx > 0.12 ? "#b0603c" : "#1c1616", x, y, dx > 0.12 ? 0.022 : 0.06, 0.035),
    ),
  moss: (brush) =>
    strew(brush, 22, (x, y, dx, dy) =>
      blob(brush.pen, dy > 0 ? "#4c7a40aa" : "#2c5030aa", x + dx * 0.7, y, 0.08, 0.05),
    ),
  puddle: (brush) => {
    const { pen, roll } = brush;
    const pools = [0, 1, 2].map((i) => [0.34 + i * 0.16, roll(0.38, 0.62), roll(0.16, 0.28)]);
    for (const [x, y, size] of pools) blob(pen, "#20262c", x, y - 0.012, size + 0.02, size * 0.55 + 0.02);
    for (const [x, y, size] of pools) blob(pen, "#455666", x, y, size, size * 0.55);
    line(pen, "#c8dcea88", 0.02, pools[1][0] - 0.12, pools[1][1], pools[1][0] + 0.08, pools[1][1]);
  },
  creeper: (brush) => {
    for (const width of [0.05, 0.025]) line(brush.pen, "#3c2e20", width, ...meander(brush, 0.05, 0.95, 0.5));
  },
  crack: (brush) => {
    for (const width of [0.03, 0.016]) line(brush.pen, "#000a", width, ...meander(brush, 0.08, 0.9, 0.5));
  },
  bones: (brush) =>
    strew(brush, 3, (x, y, dx, dy) => {
      line(brush.pen, "#0008", 0.07, x - dx, y - dy + 0.02, x + dx, y + dy + 0.02);
      line(brush.pen, BONE, 0.04, x - dx, y - dy, x + dx, y + dy);
      for (const end of [-1, 1]) blob(brush.pen, BONE, x + end * dx, y + end * dy, 0.04);
    }),
  skull: (brush) => skull(brush, brush.roll(0.3, 0.7), brush.roll(0.3, 0.7), 0.1),
  chain: (brush) => links(brush, 0.2, brush.roll(0.35, 0.65), 0.085, brush.roll(-0.04, 0.04), 8),
  grave: ({ pen, palette, roll }) => {
    shape(pen, "#0007", 0.36, 0.04, 0.64, 0.04, 0.78, 0.3, 0.66, 0.96, 0.34, 0.96, 0.22, 0.3);
    shape(pen, stone(palette, 50), 0.38, 0.08, 0.62, 0.08, 0.74, 0.3, 0.63, 0.92, 0.37, 0.92, 0.26, 0.3);
    for (let y = 0.28; y < 0.7; y += 0.1) line(pen, "#0005", 0.025, roll(0.36, 0.44), y, roll(0.54, 0.64), y);
  },
  wax: (brush) =>
    strew(brush, 3, (x, y, dx) => {
      const tall = 0.05 + Math.abs(dx) * 0.7;
      blob(brush.pen, "#948c80", x, y, 0.12, 0.055);
      box(brush.pen, WAX, x - 0.035, y - tall, 0.07, tall, 0.02);
      line(brush.pen, DARK, 0.02, x, y - tall, x + 0.01, y - tall - 0.045);
    }),
};

function dangling(color: string, width: number, count: number): Prop {
  return (brush) => {
    for (let i = 0; i < count; i++)
      line(brush.pen, color, width * brush.roll(0.5, 1), ...meander(brush, FACE_TOP - 0.08, brush.roll(0.6, 1)));
  };
}

export const HANGINGS: Readonly<Record<string, Prop>> = {
  roots: dangling("#2e2116", 0.06, 4),
  vines: dangling("#3c6e38", 0.075, 6),
  damp: dangling("#10181455", 0.2, 4),
  seam: dangling("#d0602c", 0.04, 2),
  beam: ({ pen }) => {
    box(pen, DARK, 0.37, FACE_TOP, 0.26, 1);
    box(pen, "#7c5a3a", 0.4, FACE_TOP, 0.2, 1);
    for (const side of [-1, 1]) line(pen, "#5c422c", 0.09, 0.5 + side * 0.08, 0.6, 0.5 + side * 0.4, FACE_TOP + 0.03);
  },
  pilaster: ({ pen, palette }) => {
    box(pen, "#0008", 0.28, FACE_TOP, 0.46, 1);
    for (let x = 0.32; x < 0.65; x += 0.09) box(pen, stone(palette, 92 - x * 50), x, FACE_TOP, 0.075, 1);
    for (const y of [FACE_TOP, 0.9]) box(pen, stone(palette, 72), 0.25, y, 0.5, 0.09);
  },
  banner: ({ pen, palette, roll }) => {
    const hem = [0.74, roll(0.7, 0.95), 0.6, 0.72, 0.5, roll(0.8, 0.98), 0.4, 0.7, 0.26, roll(0.7, 0.95)];
    shape(pen, `hsl(${palette.hue + 10} 45% 26%)`, 0.26, FACE_TOP, 0.74, FACE_TOP, ...hem);
    shape(pen, "#a89c78", 0.5, 0.38, 0.6, 0.5, 0.5, 0.62, 0.4, 0.5);
  },
  chains: (brush) => {
    for (const x of [0.35, 0.62]) links(brush, x, FACE_TOP + 0.06, 0, 0.085, brush.roll(3, 8));
  },
  niche: (brush) => {
    box(brush.pen, DARK, 0.14, 0.42, 0.72, 0.42, 0.1);
    line(brush.pen, BONE, 0.045, 0.45, 0.78, 0.8, 0.75);
    skull(brush, 0.32, 0.7, 0.09);
  },
  ossuary: (brush) => {
    box(brush.pen, DARK, 0.06, 0.36, 0.88, 0.54);
    for (let i = 0; i < 7; i++)
      skull(brush, i < 4 ? 0.19 + i * 0.21 : 0.29 + (i - 4) * 0.21, i < 4 ? 0.74 : 0.5, 0.085);
  },
  tallow: ({ pen, roll }) => {
    box(pen, WAX, 0.14, FACE_TOP - 0.08, 0.72, 0.14, 0.06);
    for (let x = 0.16; x < 0.8; x += 0.1) box(pen, WAX, x, FACE_TOP, 0.075, roll(0.12, 0.66), 0.04);
  },
};

/** In a corner that has walls above and to one side. */
export function paintCobweb({ pen, sides }: Brush): void {
  const x = sides & Side.west ? 0 : 1;
  const thread = (turn: number, far: number): number[] => [Math.abs(x - Math.cos(turn) * far), Math.sin(turn) * far];
  const turns = [0.05, 0.55, 1.05, 1.52];
  for (const turn of turns) line(pen, "#e8e8f070", 0.014, x, 0, ...thread(turn, 0.72));
  for (const far of [0.22, 0.4, 0.58]) line(pen, "#e8e8f070", 0.014, ...turns.flatMap((turn) => thread(turn, far)));
}
