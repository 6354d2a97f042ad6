import type { GameEvent } from "@lanternfall/shared/protocol/percept.ts";
import { aimToward } from "@lanternfall/shared/protocol/steps.ts";
import { CUE_EVERY_TICKS } from "../content/rules.ts";
import type { Hero } from "../game/creatures.ts";
import type { World } from "../game/world.ts";
import type { Sight } from "./eyes.ts";

export type Sound = Extract<GameEvent, { type: "sound" }>;

const SILENCE: readonly Sound[] = [];

/** The sounds that one player has yet to be told of. They go out on a slow beat, so that their moment is no measure of range. */
export class Cues {
  private waiting: { dueTick: number; sound: Sound }[] = [];

  /** Returns those that are due. `ears` is the hero through whom the player hears. */
  update(sight: Sight, { heard, tick }: World, ears: Hero): readonly Sound[] {
    for (let i = 0; i < heard.length; i++) {
      const { hero, kind, loudness, lagTicks, x, y } = heard[i];
      // What is in view needs no cue.
      if (hero !== ears.id || sight.has(x, y)) continue;
      const bearing = (((aimToward(x - ears.x, y - ears.y) + 16) >> 5) & 7) + 1;
      this.waiting.push({ dueTick: tick + lagTicks, sound: { type: "sound", kind, bearing, loudness } });
    }
    return this.waiting.length === 0 || tick % CUE_EVERY_TICKS !== 0 ? SILENCE : this.takeDue(tick);
  }

  /** Apart, since its closures would allocate on every tick. */
  private takeDue(tick: number): Sound[] {
    const due = this.waiting.filter(({ dueTick }) => dueTick <= tick);
    this.waiting = this.waiting.filter(({ dueTick }) => dueTick > tick);
    return due.map(({ sound }) => sound);
  }

  clear(): void {
    this.waiting.length = 0;
  }
}
