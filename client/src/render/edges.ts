// What the hero feels, at the edge of the screen: dread as teeth of darkness, glare as rays, a wound as red.
// All of it is drawn under the figures, so that it hides none.
import { noise, type Pen, shape, TURN } from "./pen.ts";
import type { Scenery } from "./scenery.ts";
import { cached } from "./sprites.ts";

const DREAD_WARNING = 70;
const GLARE_WARNING = 75;
const WOUND_MS = 350;

function vignette(ink: Pen, color: string, from: number): void {
  const fade = ink.createRadialGradient(0.5, 0.5, from, 0.5, 0.5, 0.72);
  fade.addColorStop(0, `${color}00`);
  fade.addColorStop(0.5, `${color}44`);
  fade.addColorStop(1, `${color}ee`);
  ink.fillStyle = fade;
  ink.fillRect(0, 0, 1, 1);
}

function paintDread(ink: Pen): void {
  vignette(ink, "#40207a", 0.25);
  Object.assign(ink, { strokeStyle: "#7a58c066", lineWidth: 0.0025 });
  for (const count of [37, 23]) {
    for (let i = 0; i < count; i++) {
      const [turn, tip] = [((i + noise(i, count) * 0.6) * TURN) / count, 0.33 + noise(count, i) * 0.13];
      const at = (aside: number, far: number): number[] => {
        // A little square, to follow the screen.
        const [x, y] = [Math.cos(turn + aside), Math.sin(turn + aside)];
        const stretch = far / Math.max(Math.abs(x), Math.abs(y)) ** 0.6;
        return [0.5 + x * stretch, 0.5 + y * stretch];
      };
      const [half, bend] = [1.9 / count, 0.07 * (noise(i, 5) - 0.5)];
      const flank = (side: number): number[] => at(bend + side * half * 0.55, tip + 0.08);
      shape(ink, "#06030c", ...at(-half, 0.62), ...flank(-1), ...at(-bend, tip), ...flank(1), ...at(half, 0.62));
      ink.stroke();
    }
  }
}

function paintGlare(ink: Pen): void {
  for (let i = 0; i < 90; i++) {
    const [turn, half] = [noise(i, 1) * TURN, 0.006 + 0.04 * noise(i, 2) ** 2];
    const at = (aside: number): number[] => [0.5 + Math.cos(turn + aside), 0.5 + Math.sin(turn + aside)];
    shape(ink, i % 3 ? "#ffc05055" : "#fff0c088", 0.5, 0.5, ...at(-half), ...at(half));
  }
  ink.globalCompositeOperation = "destination-in";
  vignette(ink, "#000000", 0.38);
}

/** How strongly a meter shows: faintly from a third of the way, and with a pulse once it warns. */
function urgency(level: number, warning: number, time: number): number {
  const rising = Math.max(0, level - 30) / 70;
  return level < warning ? rising * 0.55 : rising * (0.88 + 0.12 * Math.sin(time / 190));
}

export function drawEdges({ pen, camera, percept: { self }, now, time }: Scenery, hurtAt: number): void {
  const wound = time === 0 ? 0 : 0.55 * Math.min(1, 1 - (now - hurtAt) / WOUND_MS);
  const isFailing = self.status === "down" || (self.status === "up" && self.health < self.maxHealth / 4);
  pen.resetTransform();
  for (const [name, strength, paint] of [
    ["dread", urgency(self.dread, DREAD_WARNING, time), paintDread],
    ["warmth", 0.6 * urgency(self.glare, GLARE_WARNING, time), (ink: Pen) => vignette(ink, "#ff8420", 0.44)],
    ["glare", self.glare < GLARE_WARNING ? 0 : urgency(self.glare, GLARE_WARNING, time), paintGlare],
    ["wound", Math.max(wound, isFailing ? 0.4 : 0), (ink: Pen) => vignette(ink, "#c01018", 0.34)],
  ] as const) {
    if (strength < 0.03) continue;
    // It closes in as it grows.
    const margin = name === "wound" || name === "warmth" ? 0 : 0.14 * (1 - strength);
    const { width, height } = camera;
    pen.globalAlpha = Math.min(1, strength * 1.2);
    pen.drawImage(
      cached(name, name === "dread" ? 768 : 256, paint),
      -margin * width,
      -margin * height,
      (1 + 2 * margin) * width,
      (1 + 2 * margin) * height,
    );
  }
  pen.globalAlpha = 1;
  camera.apply(pen);
}
