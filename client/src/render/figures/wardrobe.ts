// Frames in the colour of a light, kept so that drawing a figure is drawing one image.
import { newPen, type Pen } from "../pen.ts";
import { type Frame, type Look, paintFrame } from "./frames.ts";
import type { Figure } from "./parts.ts";
import { Store, serialOf } from "./store.ts";

/** The light on a figure. */
export interface Tint {
  /** As #rgb; or "flash", for a figure that has just been hit. */
  color: string;
  /** 1 if it comes from in front, -1 from behind, and 0 from above. */
  side: number;
}

export interface Costume {
  frame: Frame;
  tint: Tint;
  image: HTMLCanvasElement;
}

export const WHITE: Tint = { color: "#fff", side: 0 };
const MOST_STAND_INS = 8;
const SHADOW_SHARE = 0.3;

const frames = new Store<Frame>(6e6);
const costumes = new Store<Costume>(9e6);
const shadows = new WeakMap<Frame, HTMLCanvasElement>();
const recent = new WeakMap<Frame, Costume[]>();

function tinted(frame: Frame, { color, side }: Tint): HTMLCanvasElement {
  const { width, height } = frame.image;
  const pen = newPen(width, height);
  pen.drawImage(frame.image, 0, 0);
  pen.globalCompositeOperation = "lighter";
  if (color === "flash") {
    // Added to itself, it pales but keeps its outline.
    pen.drawImage(frame.image, 0, 0);
    return pen.canvas;
  }
  pen.globalCompositeOperation = "multiply";
  pen.fillStyle = color;
  pen.fillRect(0, 0, width, height);
  const dusk = pen.createLinearGradient(
    (0.5 + side * 0.15) * width,
    height * 0.35,
    (0.5 - side * 0.4) * width,
    height * (side ? 0.6 : 1.2),
  );
  dusk.addColorStop(0, "#fff");
  dusk.addColorStop(1, "#a09bc2");
  pen.fillStyle = dusk;
  pen.fillRect(0, 0, width, height);
  pen.globalCompositeOperation = "destination-in";
  pen.drawImage(frame.image, 0, 0);
  pen.globalCompositeOperation = "source-over";
  frame.shine(pen);
  return pen.canvas;
}

function frameKeyOf(figure: Figure, { act, frame, pitch, cloth, flags }: Look, cellPixels: number): string {
  return `${serialOf(figure)} ${cellPixels} ${act}${frame} ${pitch}${cloth}${flags.join()}`;
}

export function costumeOf(figure: Figure, look: Look, tint: Tint, cellPixels: number): Costume {
  const frameKey = frameKeyOf(figure, look, cellPixels);
  const key = frameKey + tint.color + tint.side;
  const made = costumes.get(key);
  if (made) return made;
  const frame = frames.get(frameKey) ?? frames.add(frameKey, paintFrame(figure, look, cellPixels));
  const costume = costumes.add(key, { frame, tint, image: tinted(frame, tint) });
  if (tint.color !== "flash") recent.set(frame, [costume, ...(recent.get(frame) ?? []).slice(0, MOST_STAND_INS)]);
  return costume;
}

function gap(a: Tint, b: Tint): number {
  let sum = Math.abs(a.side - b.side) / 2;
  for (let i = 1; i < 4; i++) sum += Math.abs(Number.parseInt(a.color[i], 16) - Number.parseInt(b.color[i], 16));
  return sum;
}

/** The costume if it has been painted, or else the same frame in the nearest light. It paints nothing. */
export function readyCostume(figure: Figure, look: Look, tint: Tint, cellPixels: number): Costume | undefined {
  const frameKey = frameKeyOf(figure, look, cellPixels);
  const made = costumes.get(frameKey + tint.color + tint.side);
  const frame = made ? undefined : frames.get(frameKey);
  return made ?? (frame && recent.get(frame)?.reduce((a, b) => (gap(b.tint, tint) < gap(a.tint, tint) ? b : a)));
}

/** At rest, and lit from above. */
export function stillOf(figure: Figure, cellPixels: number, flags: string[] = [], color = "#fff", cloth = ""): Costume {
  return costumeOf(figure, { act: "idle", frame: 0, pitch: 0, cloth, flags }, { color, side: 0 }, cellPixels);
}

/** Draws it standing on `x`, `y`. */
export function drawCostume(pen: Pen, { frame, image }: Costume, x = 0, y = 0): void {
  pen.drawImage(image, x + frame.left, y + frame.top, frame.width, frame.height);
}

/** The same in black. It is kept small, so that its edge is soft. */
export function drawSilhouette(pen: Pen, frame: Frame): void {
  let image = shadows.get(frame);
  if (!image) {
    const ink = newPen(Math.ceil(frame.image.width * SHADOW_SHARE), Math.ceil(frame.image.height * SHADOW_SHARE));
    image = ink.canvas;
    ink.drawImage(frame.image, 0, 0, image.width, image.height);
    ink.globalCompositeOperation = "source-in";
    ink.fillRect(0, 0, image.width, image.height);
    shadows.set(frame, image);
  }
  pen.drawImage(image, frame.left, frame.top, frame.width, frame.height);
}
