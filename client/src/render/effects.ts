// What is drawn for a moment: blows, numbers, pings, and cues for noise.
import type { EffectKind, GameEvent, Percept, SoundKind } from "@lanternfall/shared/protocol/percept.ts";
import { aimRadians } from "@lanternfall/shared/protocol/steps.ts";
import { settings } from "../settings.ts";
import type { Camera } from "./camera.ts";
import { heroColor, heroMark } from "./palette.ts";
import { arc, blob, box, label, noise, type Pen, TURN } from "./pen.ts";

type Effect = Extract<GameEvent, { type: "effect" }>;

interface Look {
  color: string;
  /** With # for the amount. */
  text?: string;
  sparks?: number;
  ringCells?: number;
}

const LOOKS: Partial<Record<EffectKind, Look>> = {
  hit: { color: "#fff1d0", text: "#", sparks: 5 },
  ambush: { color: "#ffd23c", text: "Ambush #", sparks: 10 },
  immune: { color: "#c9a2ff", text: "Needs light" },
  death: { color: "#d9c9b0", sparks: 14 },
  hurt: { color: "#ff5d52", text: "#", sparks: 6 },
  block: { color: "#9fd8ff", text: "Blocked", sparks: 4 },
  drain: { color: "#ffc14d", text: "Oil drunk" },
  heal: { color: "#7dffb0", text: "+#" },
  fall: { color: "#ff5d52", ringCells: 1.6 },
  rise: { color: "#7dffb0", ringCells: 1.6, sparks: 12 },
  flash: { color: "#fffbe0", ringCells: 6 },
  found: { color: "#ffe27a", text: "Found!", ringCells: 1 },
  kindle: { color: "#ffa03c", sparks: 14, ringCells: 1.4 },
  snuff: { color: "#9b7bff", sparks: 14, ringCells: 1.4 },
  gold: { color: "#ffd970", text: "+# gold", sparks: 10 },
  oil: { color: "#ffc14d", text: "+# oil" },
  flares: { color: "#ff8aa0", text: "+# flares" },
};

const SOUND_NAMES: Record<SoundKind, string> = {
  fight: "fighting",
  door: "a door",
  chest: "a chest",
  flare: "a flare",
  bow: "a bowstring",
  trap: "a trap",
  roar: "a roar",
  hum: "a hum",
  beacon: "a beacon",
  snore: "snoring",
  howl: "a howl",
  skitter: "skittering",
  burst: "a burst",
  steps: "steps",
};
const LASTS_MS: Partial<Record<GameEvent["type"], number>> = { effect: 800, sound: 1500, ping: 4000, call: 3000 };
const MOST_AT_ONCE = 60;

function slotOf(event: GameEvent): string | undefined {
  return event.type === "sound" ? `sound ${event.bearing}` : event.type === "call" ? `call ${event.hero}` : undefined;
}

export class Effects {
  private playing: { event: GameEvent; at: number; seed: number }[] = [];
  private count = 0;
  private shakenAt = -Infinity;
  private memory: Percept["memory"] | undefined;

  onPercept({ events, self, memory }: Percept, now: number): void {
    if (memory !== this.memory) this.playing = [];
    this.memory = memory;
    for (const event of events) {
      // A sound takes the place of the last from its direction, and a call that of the hero's last, so that words do not pile up.
      const slot = slotOf(event);
      if (slot) this.playing = this.playing.filter((old) => slotOf(old.event) !== slot);
      if (LASTS_MS[event.type]) this.playing.push({ event, at: now, seed: this.count++ });
      if (event.type === "effect" && event.kind === "hurt" && event.x === self.x && event.y === self.y)
        this.shakenAt = now;
    }
    this.playing = this.playing.slice(-MOST_AT_ONCE);
  }

  reset(): void {
    this.playing = [];
    this.shakenAt = -Infinity;
  }

  /** How far the camera is knocked aside, in cells. */
  shake(now: number): number {
    return settings.reducedMotion ? 0 : Math.max(0, 1 - (now - this.shakenAt) / 200) * 0.09 * Math.sin(now / 14);
  }

  draw(pen: Pen, camera: Camera, { roster }: Percept, now: number): void {
    this.playing = this.playing.filter(({ event, at }) => now - at < (LASTS_MS[event.type] ?? 0));
    for (const { event, at, seed } of this.playing) {
      const age = Math.max(0, now - at) / (LASTS_MS[event.type] ?? 1);
      pen.globalAlpha = Math.min(1, 3 * (1 - age));
      if (event.type === "effect") drawEffect(pen, event, age, seed);
      else if (event.type === "sound") drawCue(pen, camera, event);
      else if (event.type === "ping" || event.type === "call") {
        const { name = "", color = 0 } = roster.find(({ id }) => id === event.hero) ?? {};
        const { x, y } = withinScreen(camera, event.x, event.y);
        arc(pen, heroColor(color), 0.08, x, y, settings.reducedMotion ? 0.6 : 0.25 + ((age * 4) % 1) * 0.6);
        label(
          pen,
          `${heroMark(color)}\u2068${name}\u2069${event.type === "call" ? ": over here!" : ""}`,
          heroColor(color),
          x,
          y + 1.1,
          0.34,
        );
      }
    }
    pen.globalAlpha = 1;
  }
}

/** The spot itself, or where the way to it leaves the screen. */
function withinScreen(
  { width, height, cell, originX, originY }: Camera,
  x: number,
  y: number,
): { x: number; y: number } {
  const [middleX, middleY] = [(width / 2 - originX) / cell, (height / 2 - originY) / cell];
  const share = Math.min(
    1,
    (width / cell / 2 - 1.6) / Math.abs(x - middleX),
    (height / cell / 2 - 3) / Math.abs(y - middleY),
  );
  return { x: middleX + (x - middleX) * share, y: middleY + (y - middleY) * share };
}

function drawCue(pen: Pen, camera: Camera, { kind, bearing, loudness }: Extract<GameEvent, { type: "sound" }>): void {
  const angle = ((bearing - 1) * TURN) / 8;
  const { x, y } = withinScreen(camera, Math.cos(angle) * 1e6, Math.sin(angle) * 1e6);
  const color = kind === "bow" || kind === "roar" ? "#ff8f80" : "#d9e4ff";
  for (let wave = 1; wave <= loudness; wave++)
    arc(
      pen,
      color,
      0.07,
      x + Math.cos(angle) * 0.5,
      y + Math.sin(angle) * 0.5,
      0.22 * wave,
      angle + Math.PI - 0.8,
      angle + Math.PI + 0.8,
    );
  label(pen, SOUND_NAMES[kind] ?? kind, color, x, y + (Math.sin(angle) > 0.5 ? -0.45 : 0.9), 0.34);
}

function drawEffect(pen: Pen, { kind, x, y, amount, facing }: Effect, age: number, seed: number): void {
  const { color = "#fff", text, sparks = 0, ringCells } = LOOKS[kind] ?? {};
  const burst = Math.min(1, age * 3.5);
  if (text)
    label(
      pen,
      text.replace("#", String(amount)),
      color,
      x + (noise(seed, 0) - 0.5) * 0.7,
      y - 0.6 - (settings.reducedMotion ? 0 : Math.sqrt(age) * 0.8),
      kind === "heal" ? 0.3 : 0.42,
    );
  if (burst === 1) return;
  pen.globalAlpha = 1 - burst * burst;
  if (kind === "swing" || kind === "sweep") {
    const [angle, half] = [aimRadians(facing), kind === "sweep" ? Math.PI : 1.15];
    for (const [tint, width] of [
      ["#ffffff44", 0.55],
      ["#fff", 0.09],
    ] as const)
      arc(
        pen,
        tint,
        width,
        x,
        y,
        amount + 0.3 - width / 2,
        angle - half,
        angle - half + 2 * half * Math.min(1, burst * 2.5),
      );
  }
  if (kind === "slam")
    box(pen, "#ffb9a0aa", x - amount - 0.48, y - amount - 0.48, 2 * amount + 0.96, 2 * amount + 0.96, 0.12);
  if (ringCells) arc(pen, color, 0.14, x, y, ringCells * Math.sqrt(burst));
  for (let i = 0; i < sparks && !settings.reducedMotion; i++) {
    const [angle, far] = [noise(seed, i + 1) * TURN, (0.4 + noise(seed, -i) * 0.6) * Math.sqrt(burst)];
    blob(pen, color, x + Math.cos(angle) * far, y + Math.sin(angle) * far - 0.1, 0.05);
  }
}
