// The whole secret state of a run. Apart from `Floor.stage`, which is rebuilt from the rest, it is plain data.
import type { Placed, Plan, Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Difficulty, ModeName } from "@lanternfall/shared/protocol/messages.ts";
import type { EffectKind, GameEvent, Scene, SoundKind } from "@lanternfall/shared/protocol/percept.ts";
import type { FlameKind } from "../content/lights.ts";
import type { NoiseKind } from "../content/rules.ts";
import type { Hero, Monster } from "./creatures.ts";
import type { Optics } from "./eye.ts";
import type { Fixture } from "./fixtures/fixture.ts";
import type { Stage } from "./stage.ts";

export interface Missile extends Point {
  kind: string;
  from: Point;
  dx: number;
  dy: number;
  flownCells: number;
  rangeCells: number;
  /** Ticks for each cell, and how many of them are left. */
  paceTicks: number;
  waitTicks: number;
  damage: number;
  pierces: number;
  /** The turns of the monsters that it has been through. */
  struck: number[];
  /** The hero who loosed it, or 0 for a monster. */
  hero: number;
  flame: FlameKind | null;
  isFromTheDark: boolean;
}

export interface Flame extends Point {
  kind: FlameKind;
  ticks: number;
  hero: number;
}

export interface Floor {
  depth: number;
  plan: Plan;
  /** Cells whose terrain is no longer the plan's. */
  changes: Record<number, number>;
  monsters: Monster[];
  /** Breeds that wait as chests. */
  lurkers: Placed[];
  items: Placed[];
  missiles: Missile[];
  flames: Flame[];
  fixtures: Fixture[];
  /** Begun under the first release, whose rules it keeps: cheap oil for each hero, and nothing that light or dark draws. */
  isClassic: boolean;
  smoulders: (Point & { ticks: number })[];
  countdownTicks: number;
  hopelessTicks: number;
  stage: Stage;
}

export interface Effect extends Point {
  kind: EffectKind;
  amount: number;
  facing: number;
  /** The only hero who may learn of it, or 0 for whoever perceives its cell. */
  onlyFor: number;
}

export interface Noise extends Point {
  kind: NoiseKind;
  steps: number;
  /** How long its cue is held back, where the moment of the noise would tell how far away it was. */
  lagTicks: number;
  /** Of the hero whose footsteps these are. */
  team: number;
}

export interface Heard extends Point {
  hero: number;
  kind: SoundKind;
  loudness: number;
  lagTicks: number;
}

/** What a player said, or a notice of the game's. A ping or a call has the floor's own coordinates. */
export interface Saying {
  event: GameEvent;
  /** The only team, and the only hero, to be told. With neither it is for everyone. */
  team?: number;
  hero?: number;
}

export interface Match {
  teams: boolean;
  stage: Exclude<Scene["match"], "">;
  round: number;
  /** Left of this stage. */
  ticks: number;
  /** By team: ticks at the beacon in this round, and rounds won. */
  held: Record<number, number>;
  wins: Record<number, number>;
  /** By hero: ticks of this round for which their player has been away. A save may lack it. */
  away?: Record<number, number>;
}

export interface World {
  seed: string;
  /** Set only where the seed is known to have been drawn for this party alone. The earliest saves never have it. */
  isSeedOwn?: boolean;
  /** Counts the party's runs, from 1. */
  run: number;
  tick: number;
  phase: Scene["phase"];
  paused: boolean;
  sharedSight: boolean;
  difficulty: Difficulty;
  mode: ModeName;
  /** Null in co-op. */
  match: Match | null;
  /** Until the party first leaves the arrival, or is hurt. Among rivals, until the match begins. */
  isCamped: boolean;
  optics: Optics;
  /** The host's own floors; the generator's when empty. */
  campaign: readonly Plan[];
  founder: number;
  nextHeroId: number;
  heroes: Hero[];
  floor: Floor;
  /** What happened on this tick. Perception decides who learns of each. */
  effects: Effect[];
  noises: Noise[];
  heard: Heard[];
  said: Saying[];
}
