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

function spikes(count: number, half: number, curl: number, paint: (points: number[]) => void): void {
  for (let i = 0; i < count; i++) {
    const [turn, tip] = [((i + noise(i, count) * 0.6) * TURN) / count, 0.33 + noise(count, i) * 0.13];
    const at = (aside: number, far: number): number[] => {
      // A little square, to follow the screen.
      const [x, y] = [Math.cos(turn + aside), Math.sin(turn + aside)];
      const stretch = far / Math.max(Math.abs(x), Math.abs(y)) ** 0.6;
      return [0.5 + x * stretch, 0.5 + y * stretch];
    };
    const bend = curl * (noise(i, 5) - 0.5);
    paint([
      ...at(-half, 0.62),
      ...at(bend - half * 0.55, tip + 0.08),
      ...at(-bend, tip),
      ...at(bend + half * 0.55, tip + 0.08),
      ...at(half, 0.62),
    ]);
  }
}

function paintDread(ink: Pen): void {
  vignette(ink, "#40207a", 0.25);
  Object.assign(ink, { strokeStyle: "#7a58c066", lineWidth: 0.0025 });
  for (const count of [37, 23])
    spikes(count, 1.9 / count, 0.07, (points) => {
      shape(ink, "#06030c", ...points);
      ink.stroke();
    });
}

function paintGlare(ink: Pen): void {
  // Many faint ones of each width make soft shafts.
  for (let half = 0.01; half < 0.16; half += 0.02) spikes(17, half, 0, (points) => shape(ink, "#ffb84014", ...points));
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
      cached(name, name === "dread" ? 768 : 192, paint),
      -margin * width,
      -margin * height,
      (1 + 2 * margin) * width,
      (1 + 2 * margin) * height,
    );
  }
  pen.globalAlpha = 1;
  camera.apply(pen);
}
