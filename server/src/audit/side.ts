import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { restoreWorld } from "../game/save.ts";
import type { World } from "../game/world.ts";
import { Run, type SavedRun } from "../party/run.ts";
import { Model, type View } from "./model.ts";
import { Tap } from "./tap.ts";

/** A fault put in on purpose, to show that the audit can fail. */
export interface Leak {
  beforeStep?(world: World): void;
  percept?(percept: Percept, world: World): Percept;
}

export interface Sent {
  percept: Percept;
  frames: Uint8Array[];
  tap: Tap;
}

/** One of a pair of twin worlds: a run whose every tick is encoded for each player, and judged by the model. */
export class Side extends Run {
  readonly model: Model;
  /** What the model says that each hero perceived on the last tick. */
  readonly views = new Map<number, View>();
  /** The last tick, for each connected hero. */
  readonly sent = new Map<number, Sent>();
  private readonly taps = new Map<number, Tap>();
  private readonly leak: Leak;

  constructor(saved: SavedRun, leak: Leak) {
    const { world, memories }: SavedRun = JSON.parse(JSON.stringify(saved));
    super(restoreWorld(world, []), memories);
    this.model = new Model(this.world);
    this.leak = leak;
  }

  reconnect(hero: number): void {
    this.greet(hero);
    this.taps.get(hero)?.connect();
  }

  protected override advance(): void {
    this.leak.beforeStep?.(this.world);
    super.advance();
  }

  protected override perceive(): void {
    super.perceive();
    this.sent.clear();
    for (const hero of this.world.heroes) {
      // A dropped player's hero still sees for a while, and that goes into their memory.
      this.views.set(hero.id, this.model.viewOf(hero));
      if (!hero.connected) continue;
      const tap = this.taps.get(hero.id) ?? new Tap();
      this.taps.set(hero.id, tap);
      const percept = this.leak.percept?.(this.perceptOf(hero.id), this.world) ?? this.perceptOf(hero.id);
      this.sent.set(hero.id, { percept, frames: tap.send(percept), tap });
    }
  }
}
