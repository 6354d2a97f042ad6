// Pictures for what is heard, and the marks of pings and calls.
import type { GameEvent, Percept, SoundKind } from "@lanternfall/shared/protocol/percept.ts";
import { INK } from "./figures/parts.ts";
import { heroColor, heroMark } from "./palette.ts";
import { arc, blob, entry, TURN } from "./pen.ts";
import { memberOf, type Scenery } from "./scenery.ts";
import { cached } from "./sprites.ts";

const CALM = "#d9e4ff";
const DANGER = "#ff9484";
const WARM = "#ffd488";

/** Each picture is strokes in a square of 20. */
export const CUES: Readonly<Record<SoundKind, [name: string, color: string, picture: string]>> = {
  fight: ["fighting", CALM, "M3 3L17 17M17 3L3 17M11 16L16 11M4 11L9 16"],
  door: ["a door", CALM, "M5 18V7Q10-1 15 7V18ZM12 11V12"],
  chest: ["a chest", CALM, "M3 16V8Q3 4 7 4H13Q17 4 17 8V16ZM3 9H17M10 9V12"],
  flare: ["a flare", CALM, "M4 18L11 9M13 5V2M15 7H18M15 4L17 2M10 5L8 3M15 10L17 12"],
  bow: ["a bowstring", DANGER, "M6 2Q19 10 6 18ZM2 10H18M15 7L18 10 15 13"],
  trap: ["a trap", CALM, "M2 16L5 6 7 16 10 3 13 16 15 6 18 16Z"],
  roar: ["a roar", DANGER, "M2 3L6 9 8 4 12 4 14 9 18 3M2 17L7 12 10 17 13 12 18 17"],
  hum: ["a hum", WARM, "M4 4Q10 14 16 4M10 9V18M5 18H15"],
  beacon: ["a beacon", WARM, "M10 2Q19 12 13 17H7Q1 12 7 7L9 10Z"],
  snore: ["snoring", CALM, "M2 10H9L2 17H9M12 3H18L12 9H18"],
  howl: ["a howl", DANGER, "M6 9L10 18 14 9ZM7 9L3 2M13 9L17 2M5 6H1M15 6H19"],
  skitter: ["skittering", DANGER, "M7 4L3 14M12 3L7 17M17 5L13 15"],
  burst: ["a burst", DANGER, "M10 2L12 7 18 5 14 10 18 15 12 13 10 18 8 13 2 15 6 10 2 5 8 7Z"],
  steps: ["steps", DANGER, "M6 7Q2 12 6 14Q9 11 6 7M6 17V18M14 2Q10 7 14 9Q18 6 14 2M14 12V13"],
};
const OTHER = ["a noise", CALM, "M6 6Q10 0 14 6L10 12M10 16V17"];
const LASTS_MS = { sound: 1500, ping: 4000, call: 3000 };
/** A cue tells only a bearing, so it stands at one distance, where it is seen without looking away from the hero. */
const CUE_CELLS = 6.5;

type Cue = Extract<GameEvent, { type: keyof typeof LASTS_MS }>;

function slotOf(event: Cue): string {
  return event.type === "sound" ? `${event.kind} ${event.bearing}` : `${event.type} ${event.hero}`;
}

export class Cues {
  /** A cue takes the place of the last one like it, so that words do not pile up. */
  private readonly playing = new Map<string, { event: Cue; at: number }>();
  private memory: Percept["memory"] | undefined;

  onPercept({ events, memory }: Percept, now: number): void {
    if (memory !== this.memory) this.reset();
    this.memory = memory;
    for (const event of events)
      if (event.type === "sound" || event.type === "ping" || event.type === "call")
        this.playing.set(slotOf(event), { event, at: now });
  }

  reset(): void {
    this.playing.clear();
  }

  draw(scenery: Scenery, hero: { x: number; y: number }): void {
    for (const [slot, { event, at }] of this.playing) {
      const age = Math.max(0, scenery.now - at) / LASTS_MS[event.type];
      if (age >= 1) this.playing.delete(slot);
      else if (event.type === "sound") drawSound(scenery, hero, event, Math.min(1, 3 * (1 - age)));
      else drawPing(scenery, hero, event, age);
    }
    scenery.pen.globalAlpha = 1;
  }
}

function drawSound(
  { pen, captions }: Scenery,
  hero: { x: number; y: number },
  { kind, bearing, loudness }: Extract<Cue, { type: "sound" }>,
  alpha: number,
): void {
  const [text, color, picture] = entry(CUES, kind) ?? OTHER;
  const angle = ((bearing - 1) * TURN) / 8;
  const word = captions.set({ text, color, size: 0.31, alpha });
  const plot = captions.layout.toward(hero, {
    x: hero.x + Math.cos(angle) * CUE_CELLS,
    y: hero.y + Math.sin(angle) * CUE_CELLS,
    width: Math.max(1.5, word.width),
    height: 1.5 + word.height,
  });
  const [x, y] = [plot.x, plot.y - word.height / 2];
  word.draw(pen, x, y + (Math.sin(angle) > 0.5 ? 0.9 : 0.68));
  blob(pen, `${INK}aa`, x, y, 0.4);
  const image = cached(`cue ${text}`, 64, (ink) => {
    ink.scale(0.05, 0.05);
    Object.assign(ink, { strokeStyle: color, lineWidth: 2, lineCap: "round", lineJoin: "round" }).stroke(
      new Path2D(picture),
    );
  });
  pen.drawImage(image, x - 0.28, y - 0.28, 0.56, 0.56);
  for (let wave = 0; wave < loudness; wave++) arc(pen, color, 0.05, x, y, 0.45 + 0.13 * wave, angle - 0.6, angle + 0.6);
}

function drawPing(
  { pen, captions, percept, time }: Scenery,
  hero: { x: number; y: number },
  event: Exclude<Cue, { type: "sound" }>,
  age: number,
): void {
  const { name = "", color = 0 } = memberOf(percept, event.hero) ?? {};
  const spot = { x: event.x, y: event.y, width: 1.2, height: 1.2 };
  const { x, y } = captions.layout.shows(spot) ? spot : captions.layout.toward(hero, spot);
  const alpha = Math.min(1, 3 * (1 - age));
  pen.globalAlpha = alpha;
  const radius = time === 0 ? 0.7 : 0.35 + ((age * 4) % 1) * 0.6;
  pen.beginPath();
  pen.ellipse(x, y + 0.3, radius, radius / 2, 0, 0, TURN);
  Object.assign(pen, { strokeStyle: heroColor(color), lineWidth: 0.07 }).stroke();
  const text = `${heroMark(color)}\u2068${name}\u2069${event.type === "call" ? ": over here!" : ""}`;
  captions.say(slotOf(event), "number", x, y + 1.25, { text, color: heroColor(color), size: 0.34, alpha });
}
