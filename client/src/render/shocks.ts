// The shapes of effects, each a function of its age.
import type { GameEvent } from "@lanternfall/shared/protocol/percept.ts";
import { aimRadians } from "@lanternfall/shared/protocol/steps.ts";
import type { EffectLook } from "./effect-table.ts";
import { arc, blob, box, line, noise, type Pen, shape, TURN } from "./pen.ts";
import { drawHalo } from "./sprites.ts";

type Effect = Extract<GameEvent, { type: "effect" }>;

export interface Playing extends Effect {
  look: EffectLook;
  at: number;
  seed: number;
  /** The amount that is written, with those of the blows just before. 0 once a later one has taken it over. */
  total: number;
  blood: string | undefined;
}

/** A crescent that is thickest near its leading end. */
function drawSlash(pen: Pen, x: number, y: number, radius: number, from: number, to: number): void {
  const edge = (i: number, depth: number): number[] => {
    const [turn, far] = [from + ((to - from) * i) / 16, radius - depth * Math.sin(Math.PI * (i / 16) ** 2)];
    return [x + Math.cos(turn) * far, y + Math.sin(turn) * far];
  };
  for (const [color, depth] of [
    ["#cfe4ff55", 0.7],
    ["#ffffff", 0.2],
  ] as const)
    shape(pen, color, ...Array.from({ length: 33 }, (_, i) => (i < 17 ? edge(i, 0) : edge(32 - i, depth))).flat());
}

export function drawShock(
  pen: Pen,
  { kind, look, x, y, amount, facing, seed }: Playing,
  age: number,
  moves: boolean,
): void {
  const { color, ringCells, haloCells, impact } = look;
  const share = Math.min(1, age * (haloCells || kind === "burst" ? 1.6 : 3.6));
  if (share === 1) return;
  const spread = moves ? Math.sqrt(share) : 1;
  pen.globalAlpha = 1 - share * share;
  if (kind === "swing" || kind === "sweep") {
    const [angle, half] = [aimRadians(facing), kind === "sweep" ? Math.PI : 1.15];
    drawSlash(pen, x, y - 0.15, amount + 0.45, angle - half, angle - half + 2 * half * Math.min(1, 0.3 + spread));
  } else if (kind === "slam") {
    const half = amount + 0.47;
    box(pen, "#ffb9a044", x - half, y - half, 2 * half, 2 * half, 0.12);
    for (const claw of [-0.45, 0, 0.45])
      shape(
        pen,
        "#ffe8dc",
        x + (claw + 0.5) * half,
        y - 0.8 * half,
        x + claw * half + 0.07,
        y,
        x + (claw - 0.5) * half,
        y + 0.8 * half,
        x + claw * half - 0.04,
        y,
      );
  } else if (kind === "burst") {
    for (const [tint, size] of [
      ["#2a1410", 1.2],
      ["#e0601c", 1],
      ["#ffd070", 0.65],
    ] as const) {
      for (let i = 0; i < 11; i++) {
        const [angle, far] = [(i * TURN) / 11 + seed, amount * spread * size * (0.4 + 0.4 * noise(seed, i))];
        blob(
          pen,
          tint,
          x + Math.cos(angle) * far,
          y + Math.sin(angle) * far,
          (0.3 + amount * 0.2) * size * (1 - share) * (0.6 + noise(i, seed)),
        );
      }
    }
    arc(pen, "#fff4d8", 0.12 * (1 - share), x, y, (amount + 0.5) * spread);
  }
  if (haloCells && (moves || haloCells < 3)) drawHalo(pen, color, x, y - 0.3, haloCells);
  if (ringCells)
    arc(
      pen,
      color,
      0.03 + 0.14 * (1 - share),
      x,
      y,
      ringCells > 0 ? ringCells * spread : -ringCells * (moves ? 1.05 - spread : 0.6),
    );
  if (!impact || share > 0.6) return;
  const points = Array.from({ length: 12 }, (_, i) => {
    const [angle, far] = [(i * TURN) / 12 + seed, impact * (i % 2 ? 0.2 * (1 - share) : 0.6 + noise(seed, i) * 0.7)];
    return [x + Math.cos(angle) * far, y - 0.25 + Math.sin(angle) * far];
  });
  shape(pen, color, ...points.flat());
}

export function drawSpecks(
  pen: Pen,
  { kind, look, x, y, seed, amount, blood }: Playing,
  age: number,
  plenty: number,
): void {
  const { color, sparks = 0, motes = 0 } = look;
  const flight = age * 2;
  pen.globalAlpha = Math.max(0, 1 - flight * flight);
  for (let i = 0; i < sparks * plenty && flight < 1; i++) {
    const [angle, speed] = [
      noise(seed, i + 1) * TURN,
      (0.5 + noise(seed, -i) * 0.8) * (kind === "burst" ? amount + 1 : 1),
    ];
    const at = (t: number): number[] => [
      x + Math.cos(angle) * speed * Math.sqrt(t),
      y - 0.3 + Math.sin(angle) * speed * Math.sqrt(t) * 0.7 + t * t * 0.6,
    ];
    line(pen, blood && i % 2 ? blood : color, blood && i % 2 ? 0.1 : 0.045, ...at(flight), ...at(flight + 0.12));
  }
  pen.globalAlpha = 1 - age * age;
  for (let i = 0; i < Math.abs(motes) * plenty; i++) {
    const travel = age * (0.6 + noise(seed, -i) * 1.2);
    const across = (noise(seed, i + 1) - 0.5) * (motes > 0 ? 1.1 : 0.4);
    blob(pen, color, x + across, motes > 0 ? y - travel : y - 1.3 + travel, 0.04, 0.06);
  }
}
