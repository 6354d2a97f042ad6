// What is drawn for a moment on a cell: blows, bursts and their numbers, and the stains that the slain leave.
import type { GameEvent, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { aimRadians, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { settings } from "../settings.ts";
import { EFFECT_LOOKS, type EffectLook } from "./effect-table.ts";
import { figureOf } from "./figures/table.ts";
import { arc, blob, box, entry, line, noise, type Pen, shape, TURN } from "./pen.ts";
import type { Scenery } from "./scenery.ts";
import { cached, drawHalo } from "./sprites.ts";

type Effect = Extract<GameEvent, { type: "effect" }>;

interface Playing extends Effect {
  look: EffectLook;
  at: number;
  seed: number;
  /** The amount that is written, with those of the blows just before. 0 once a later one has taken it over. */
  total: number;
  blood: string | undefined;
}

const LASTS_MS = 900;
const ADDS_UP_MS = 450;
const SHAKE_MS = 260;
const MOST_AT_ONCE = 60;
const MOST_STAINS = 30;
/** These are large, and would hide those whom they hit. */
const UNDERFOOT = ["swing", "sweep", "slam", "burst", "flash", "blaze"];

export class Effects {
  /** When the player's own hero was last hurt. */
  hurtAt = -Infinity;
  private playing: Playing[] = [];
  private stains: { x: number; y: number; color: string }[] = [];
  private count = 0;
  private shaken = { at: -Infinity, cells: 0 };
  private last: Pick<Percept, "memory" | "things"> | undefined;

  onPercept({ events, self, scene, memory, things }: Percept, now: number): void {
    if (memory !== this.last?.memory) this.reset();
    for (const event of events) {
      const look = event.type === "effect" && entry(EFFECT_LOOKS, event.kind);
      if (!look) continue;
      const { kind, x, y, amount } = event;
      const victim = this.last?.things.find((thing) => thing.sort === "monster" && cellsApart(thing, event) === 0);
      const blood = victim && figureOf(victim.kind).blood;
      const fresh = { ...event, look, at: now, seed: this.count++, total: amount || 1, blood };
      for (const old of this.playing) {
        if (old.kind !== kind || cellsApart(old, event) > 0 || (amount > 0 && now - old.at > ADDS_UP_MS)) continue;
        fresh.total += old.total;
        old.total = 0;
      }
      this.playing.push(fresh);
      if (kind === "death" && blood) this.stains = [...this.stains.slice(1 - MOST_STAINS), { x, y, color: blood }];
      // Among rivals, a wound from the dark is an ambush.
      const isOwnWound =
        (kind === "hurt" || (kind === "ambush" && scene.mode === "rivals")) && cellsApart(event, self) === 0;
      if (isOwnWound) this.hurtAt = now;
      const cells = isOwnWound ? 0.11 : kind === "slam" && amount > 0 ? 0.16 : (look.shake ?? 0);
      this.knock(cells * Math.max(0, 1 - cellsApart(event, self) / 9), now);
    }
    this.playing = this.playing.slice(-MOST_AT_ONCE);
    this.last = { memory, things };
  }

  reset(): void {
    this.playing = [];
    this.stains = [];
    this.last = undefined;
    this.hurtAt = -Infinity;
    this.shaken = { at: -Infinity, cells: 0 };
  }

  knock(cells: number, now: number): void {
    if (cells > this.tremor(now)) this.shaken = { at: now, cells };
  }

  /** How far the camera is knocked aside, in cells. */
  shake(now: number): [x: number, y: number] {
    const cells = settings.reducedMotion ? 0 : this.tremor(now);
    return [cells * Math.sin(now / 14), cells * 0.6 * Math.cos(now / 19)];
  }

  drawStains({ pen }: Scenery): void {
    for (const { x, y, color } of this.stains) {
      const seed = (x + 2 * y) & 3;
      const stain = cached(`stain ${color} ${seed}`, 96, (ink) => {
        for (let i = 0; i < 12; i++) {
          const [angle, far] = [noise(seed, i) * TURN, i * 0.035];
          blob(ink, `${color}88`, 0.5 + Math.cos(angle) * far, 0.5 + Math.sin(angle) * far, 0.2 / (1 + i * 0.5));
        }
      });
      pen.drawImage(stain, x - 0.55, y - 0.2, 1.1, 0.75);
    }
  }

  drawUnderfoot({ pen, now, time }: Scenery): void {
    for (const effect of this.playing)
      if (UNDERFOOT.includes(effect.kind)) drawShock(pen, effect, Math.max(0, now - effect.at) / LASTS_MS, time > 0);
    pen.globalAlpha = 1;
  }

  draw(scenery: Scenery): void {
    const { pen, captions, now, time } = scenery;
    this.playing = this.playing.filter(({ at }) => now - at < LASTS_MS);
    for (const effect of this.playing) {
      const { look, x, y, total, seed } = effect;
      const age = Math.max(0, now - effect.at) / LASTS_MS;
      if (!UNDERFOOT.includes(effect.kind)) drawShock(pen, effect, age, time > 0);
      if (time > 0) drawSpecks(pen, effect, age, scenery.lavish ? 1 : 0.3);
      if (!look.text || total === 0) continue;
      captions.say(
        `effect ${seed}`,
        look.text === "#" ? "number" : "word",
        x,
        y - 0.9 - (time && Math.sqrt(age) * 0.45),
        {
          text: look.text.replace("#", String(effect.amount && total)),
          color: look.color,
          size: (look.size ?? (total >= 15 ? 0.56 : 0.44)) * (time > 0 && age < 0.1 ? 1.3 : 1),
          alpha: Math.min(1, 4 * (1 - age)),
        },
      );
    }
    pen.globalAlpha = 1;
  }

  private tremor(now: number): number {
    return this.shaken.cells * Math.max(0, Math.min(1, 1 - (now - this.shaken.at) / SHAKE_MS));
  }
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

function drawShock(pen: Pen, { kind, look, x, y, amount, facing, seed }: Playing, age: number, moves: boolean): void {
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

function drawSpecks(pen: Pen, { kind, look, x, y, seed, amount, blood }: Playing, age: number, plenty: number): void {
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
