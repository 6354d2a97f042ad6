import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { BREEDS } from "../content/breeds.ts";
import type { Hero, Monster } from "../game/creatures.ts";
import type { Effect, Noise, Saying, World } from "../game/world.ts";
import { Run, type SavedRun } from "../party/run.ts";
import { Landmarks } from "./model-fixtures.ts";
import { fallsIn, Hearing } from "./model-hearing.ts";
import { apart, type Sees } from "./model-sight.ts";
import { Tap } from "./tap.ts";

/** A fault put in on purpose, to show that the audit can fail. */
export interface Leak {
  beforeStep?(world: World): void;
  afterStep?(world: World): void;
  percept?(percept: Percept, world: World): Percept;
  watched?(percept: Percept, world: World): Percept;
  recorded?(run: Run): Run;
}

/** What the players remember as an episode begins. */
export type Recollections = Partial<Omit<SavedRun, "world">>;

export interface Sent {
  percept: Percept;
  frames: Uint8Array[];
  tap: Tap;
  /** By the percept's own cells, which are quick to ask and are themselves held to the model. */
  sees: Sees;
  /** The cues that the model says are due. */
  sounds: string[];
  /** The fixtures that it says are remembered. */
  fixtures: string[];
}

/** One of a pair of twin worlds: a run whose every tick is encoded for each player. */
export class Side extends Run {
  /** The last tick, for each connected hero. */
  readonly sent = new Map<number, Sent>();
  /** What happened on it, which the world has forgotten by its end. Of the slain, only bosses are listed. */
  happened: { effects: Effect[]; noises: Noise[]; said: Saying[]; slain: Monster[]; falseNoise?: Noise } = {
    effects: [],
    noises: [],
    said: [],
    slain: [],
  };
  private bosses: Monster[] = [];
  private stood = new Map<Hero, Point>();
  private readonly hearing: Hearing;
  private readonly taps = new Map<number, Tap>();
  private readonly remembered = new Map<number, Landmarks>();
  private readonly leak: Leak;

  constructor(world: World, { memories, landmarks }: Recollections, leak: Leak) {
    super(world, memories, landmarks);
    for (const { id } of world.heroes) this.remembered.set(id, new Landmarks(world.floor, landmarks?.[id]));
    this.hearing = new Hearing(world);
    this.leak = leak;
  }

  reconnect(hero: number): void {
    this.greet(hero);
    this.taps.get(hero)?.connect();
  }

  /** Where a hero has been on this tick: one who falls ends it on a bank, or at their start. */
  placesOf(hero: Hero): Point[] {
    const was = this.stood.get(hero);
    return [hero, ...fallsIn(this.happened.effects).filter((at) => was && apart(was, at) <= 1)];
  }

  protected override advance(): void {
    this.stood = new Map(this.world.heroes.map((hero) => [hero, { x: hero.x, y: hero.y }]));
    this.hearing.beforeTick();
    this.bosses = this.world.floor.monsters.filter(({ kind }) => BREEDS[kind].isBoss);
    this.leak.beforeStep?.(this.world);
    super.advance();
    this.leak.afterStep?.(this.world);
  }

  protected override perceive(): void {
    super.perceive();
    const { effects, noises, said, heroes } = this.world;
    const slain = this.bosses.filter((boss) => !this.world.floor.monsters.includes(boss));
    this.happened = { effects, noises, said, slain, falseNoise: this.hearing.falseNoise() };
    for (const hero of heroes) this.send(hero);
  }

  private send(hero: Hero): void {
    const { world } = this;
    const { origin } = hero;
    const honest = this.perceptOf(hero.id);
    const sees: Sees = ({ x, y }) => honest.cells.shadeAt(x - origin.x, y - origin.y) >= 0;
    const sounds = this.hearing.listen(hero, sees);
    const landmarks = this.remembered.get(hero.id) ?? new Landmarks(world.floor);
    this.remembered.set(hero.id, landmarks);
    const fixtures = landmarks.look(world, hero, sees);
    if (!hero.connected) {
      this.sent.delete(hero.id);
      return;
    }
    const tap = this.taps.get(hero.id) ?? new Tap();
    this.taps.set(hero.id, tap);
    const percept = this.leak.percept?.(honest, world) ?? honest;
    this.sent.set(hero.id, { percept, frames: tap.send(percept), tap, sees, sounds, fixtures });
  }
}
