// How a figure holds itself. Every build shares these, so a new figure moves as soon as it has joints.
import { TURN } from "../pen.ts";
import type { Figure, Joint } from "./parts.ts";

/** How many frames each act has. */
export const FRAMES = { idle: 6, walk: 8, windup: 4, strike: 3, flinch: 1, stunned: 4, asleep: 2, down: 1, death: 5 };
export type Act = keyof typeof FRAMES;

/** Degrees anticlockwise for each joint; then the whole figure's shift, turn about its hip, and stretch. */
export type Stance = Partial<Record<Joint | "x" | "y" | "roll" | "wide" | "tall", number>>;

const BLOWS: Record<Figure["blow"], [wound: Stance, struck: Stance]> = {
  chop: [
    { arm: -85, hand: 135, body: 14, head: -8, off: 15, leg: -14, hind: 18, x: -6, jaw: -18 },
    { arm: -205, hand: 100, body: -20, head: 12, off: -45, leg: -34, hind: 38, x: 12, y: -5, tail: -25 },
  ],
  claw: [
    { arm: -135, off: 112, body: 14, head: -4, jaw: -28, leg: -12, hind: 14, x: -8, wing: -22 },
    { arm: 62, off: 40, body: -22, head: 16, jaw: -20, leg: -34, hind: 30, x: 14, y: -4, tail: -25, wing: 18 },
  ],
  bow: [
    { arm: 26, hand: -14, off: 18, body: 6, head: -6, leg: -16, hind: 18, y: -2 },
    { arm: 38, hand: -26, off: -50, body: 10, head: -6, leg: -18, hind: 20, x: -5, tail: 14 },
  ],
  cast: [
    { arm: 48, hand: -16, off: -40, body: 13, head: -6, leg: -12, hind: 16, x: -6, jaw: -18 },
    { arm: 34, hand: -80, off: -50, body: -15, head: 10, leg: -28, hind: 30, x: 8, y: -3, tail: -22 },
  ],
  bite: [
    { body: 10, head: 10, jaw: -36, leg: 20, hind: 20, x: -14, tall: -0.1, tail: -25, wing: 30, fin: -30 },
    { body: -6, head: -4, jaw: -6, leg: -35, hind: -35, x: 22, y: 6, wide: 0.14, tail: 20, wing: -25, fin: 25 },
  ],
  swell: [
    { wide: 0.55, tall: 0.5, head: 4, fin: 20, wing: -20 },
    { wide: 0.7, tall: -0.35, fin: 40, wing: -40 },
  ],
};

function scaled(stance: Stance, share: number): Stance {
  return Object.fromEntries(Object.entries(stance).map(([name, value]) => [name, value * share]));
}

function fallen({ build, hip, height }: Figure): Stance {
  if (build === "upright" || build === "stone")
    return { roll: 86, x: height * 0.14, y: 17 - hip, head: 14, jaw: -20, leg: 22, hind: -4, off: -30, tail: 20 };
  if (build === "beast") return { roll: 172, y: height * 0.62 - 2 * hip, leg: 25, hind: -20, jaw: -25, tall: -0.15 };
  return { tall: -0.66, wide: 0.2, head: -30, body: -12, arm: 20, wing: 50, fin: -50 };
}

function asleep({ build, blow, hip }: Figure, breath: number): Stance {
  if (build === "upright")
    return {
      y: 9 - hip,
      leg: 86,
      hind: 78,
      body: -14 + 3 * breath,
      head: -30,
      arm: blow === "claw" ? 62 : 14,
      off: blow === "claw" ? 62 : -10,
      tail: -22,
    };
  if (build === "beast") return { y: -hip * 0.72, leg: 80, hind: 80, head: -16, tail: 40, tall: 0.04 * breath - 0.04 };
  return { head: -28, body: -6, tall: 0.03 * breath - 0.18, arm: -12, wing: 35, fin: -35 };
}

/** `pitch` is 1 for a figure that faces up the screen, and -1 down it. */
export function stanceOf(figure: Figure, act: Act, frame: number, pitch: number): Stance {
  const { build, blow } = figure;
  if (build === "still") return {};
  const phase = (frame / FRAMES[act]) * TURN;
  const [sin, cos] = [Math.sin(phase), Math.cos(phase)];
  const flap = build === "floating" ? 32 * Math.sin(2 * phase + 0.6) : 3 * sin;
  const adrift: Stance = { wing: flap, fin: -flap, head: 13 * pitch };
  const aimed = (stance: Stance): Stance => ({
    ...stance,
    head: (stance.head ?? 0) + 13 * pitch,
    arm: (stance.arm ?? 0) + (blow === "bow" || act === "strike" ? 35 * pitch : 0),
  });
  switch (act) {
    case "idle":
      if (build === "stone") return { head: 13 * pitch };
      if (build === "floating")
        return { ...adrift, y: 3 * sin, tail: 7 * cos, arm: 4 * cos, leg: 9 * sin, hind: 9 * cos };
      return {
        ...adrift,
        tall: 0.018 * sin,
        tail: 4 * cos,
        arm: 2 * sin,
        off: 3 * cos,
        hang: 5 * sin,
        jaw: -4 - 4 * sin,
      };
    case "walk":
      if (build === "floating")
        return { ...adrift, y: 3 * sin, body: -10, tail: 9 * cos - 12, arm: 6 * cos, leg: 14 * sin, hind: 14 * cos };
      return {
        ...adrift,
        leg: 36 * cos,
        hind: -36 * cos,
        y: 7 * Math.abs(sin) - 3,
        body: build === "beast" ? 4 * sin : -7,
        arm: -13 * cos,
        off: 10 * cos,
        hang: 14 * sin - 8,
        tail: 8 * Math.sin(2 * phase) - 16,
        jaw: -10,
      };
    case "windup":
      return aimed(scaled(BLOWS[blow][0], [0.4, 0.7, 0.9, 1][frame]));
    case "strike":
      return aimed(scaled(BLOWS[blow][1], [0.8, 1, 0.92][frame]));
    case "flinch":
      return { body: 20, head: 18, jaw: -25, arm: -22, off: 30, leg: 10, hind: 26, x: -9, wide: -0.08, tail: 22 };
    case "stunned":
      return {
        body: 7 * sin - 12,
        head: 9 * cos - 20,
        jaw: -16,
        off: blow === "claw" ? 115 : -20,
        arm: blow === "claw" ? 95 : 16,
        leg: -16,
        hind: 20,
        tall: -0.12,
      };
    case "asleep":
      return asleep(figure, frame);
    case "down":
      return fallen(figure);
    case "death": {
      const stance = scaled(fallen(figure), [0.2, 0.5, 0.85, 1.04, 1][frame]);
      return { ...stance, y: (stance.y ?? 0) + [8, 16, 8, 0, 0][frame] };
    }
  }
}
