// Gives each puppet its sprite. Painting one is slow, so a frame paints one or two, and the others make do for a moment.
import { lookOf } from "./acting.ts";
import type { Look } from "./figures/frames.ts";
import type { Figure } from "./figures/parts.ts";
import { figureOf } from "./figures/table.ts";
import { costumeOf, readyCostume, type Tint } from "./figures/wardrobe.ts";
import { heroColor } from "./palette.ts";
import { entry } from "./pen.ts";
import type { Puppet } from "./puppets.ts";
import { memberOf, type Scenery } from "./scenery.ts";
import { FLAMES } from "./sprites.ts";

const FLASH: Tint = { color: "flash", side: 0 };
const FLASH_MS = 70;
const SAVED_EACH_FRAME = 0.35;
const MOST_SAVED = 20;
const REST_FRAMES = 4;
const TURNS = 2;

interface Fitting {
  puppet: Puppet;
  figure: Figure;
  look: Look;
  tint: Tint;
  /** Whether it has the right pose, and lacks only the right light. */
  isPosed: boolean;
  urgency: number;
}

function tintOf(
  { glow, percept, now, time, lavish }: Scenery,
  { thing, slope, side, hurtAt }: Puppet,
  ease: number,
): Tint {
  // The player's own hero is predicted onto cells that have not been sent yet.
  const { x, y } = thing.hero === percept.self.id && glow.levelAt(thing.x, thing.y) < 0 ? percept.self : thing;
  const [riseX, riseY] = lavish ? glow.slopeAt(x, y) : [0, 0];
  slope[0] += (riseX - slope[0]) * ease;
  slope[1] += (riseY - slope[1]) * ease;
  return time > 0 && now - hurtAt < FLASH_MS
    ? FLASH
    : { color: glow.colorAt(x, y), side: slope[0] * side < -0.8 ? -1 : 1 };
}

export class Dresser {
  /** How many sprites may be painted only to match the light. */
  private savings = MOST_SAVED;
  private restFrames = 0;
  private frames = 0;

  dress(scenery: Scenery, cast: Puppet[], elapsedMs: number): void {
    const { percept, camera, now, time, lavish } = scenery;
    const ease = 1 - Math.exp(-elapsedMs / 120);
    const fittings: Fitting[] = [];
    this.frames++;
    for (const puppet of cast) {
      const { thing } = puppet;
      if (thing.sort === "missile" || entry(FLAMES, thing.kind)) continue;
      // In a crowd, the monsters take turns.
      if (!lavish && puppet.costume && thing.hero === 0 && (thing.handle + this.frames) % TURNS !== 0) continue;
      const member = memberOf(percept, thing.hero);
      const [figure, tint] = [figureOf(thing.kind, thing.sort), tintOf(scenery, puppet, ease)];
      const look = lookOf(puppet, member ? heroColor(member.color) : "#cccccc", now, time);
      // Half as many frames will do when time is short.
      if (!lavish && thing.hero !== percept.self.id) Object.assign(look, { frame: look.frame & ~1, pitch: 0 });
      const ready = readyCostume(figure, look, tint, camera.cell);
      // Nothing is ever left out for want of time.
      puppet.costume = ready ?? puppet.costume ?? costumeOf(figure, look, tint, camera.cell);
      if (ready?.tint.color === tint.color && ready.tint.side === tint.side) puppet.dressedAt = now;
      else {
        const isPosed = ready !== undefined && tint !== FLASH;
        const urgency =
          Math.min(600, now - puppet.dressedAt) +
          (isPosed ? 0 : 1000) +
          (thing.hero === percept.self.id ? 700 : member ? 300 : 0);
        fittings.push({ puppet, figure, look, tint, isPosed, urgency });
      }
    }
    this.savings = Math.min(MOST_SAVED, this.savings + SAVED_EACH_FRAME / (lavish ? 1 : 3));
    // With time short, some frames rest after one that painted, unless the player's own hero is waiting.
    const isResting =
      !lavish &&
      this.restFrames > 0 &&
      !fittings.some(({ puppet, isPosed }) => !isPosed && puppet.thing.hero === percept.self.id);
    const most = isResting ? 0 : lavish && elapsedMs > 22 ? 2 : 1;
    this.restFrames = Math.max(0, this.restFrames - 1);
    for (const { puppet, figure, look, tint, isPosed } of fittings
      .sort((a, b) => b.urgency - a.urgency)
      .slice(0, most)) {
      if (isPosed && this.savings < 1) break;
      this.savings = Math.max(0, this.savings - 1);
      this.restFrames = REST_FRAMES;
      puppet.costume = costumeOf(figure, look, tint, camera.cell);
      puppet.dressedAt = now;
    }
  }
}
