// The whole secret state of a run. Apart from `Floor.stage`, which is rebuilt from the rest, it is plain data.
import type { Placed, Plan, Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Lantern, Role } from "@lanternfall/shared/protocol/messages.ts";
import type { EffectKind, GameEvent, Scene, SoundKind, Status, Story } from "@lanternfall/shared/protocol/percept.ts";
import type { Algorithm } from "@lanternfall/shared/sight/fov.ts";
import type { Shape } from "@lanternfall/shared/sight/shapes.ts";
import type { Traits } from "../content/heroes.ts";
import type { FlameKind } from "../content/lights.ts";
import type { NoiseKind } from "../content/rules.ts";
import type { Stage } from "./stage.ts";

export interface Optics {
  algorithm: Algorithm;
  shape: Shape;
}

/** Anything with a random stream of its own, so that its rolls never shift another's. */
export interface Roller {
  stream: string;
  rolls: number;
}

export interface Hero extends Point, Roller {
  id: number;
  name: string;
  role: Role;
  color: number;
  connected: boolean;
  awayTicks: number;
  status: Status;
  facing: number;
  health: number;
  oilTicks: number;
  lantern: Lantern;
  flares: number;
  gold: number;
  attacking: boolean;
  stepTicks: number;
  attackTicks: number;
  abilityTicks: number;
  shieldTicks: number;
  downTicks: number;
  rescueTicks: number;
  secondWind: boolean;
  calledOff: boolean;
  /** The cells of this floor's chests and items that this hero has had. Each pays every hero once. */
  looted: number[];
  upgrades: string[];
  offers: string[];
  picksOwed: number;
  traits: Traits;
  story: Story;
}

export interface Monster extends Placed, Roller {
  /** Its place in the order of acting, from where it started, so that no other monster's existence affects it. */
  turn: number;
  awake: boolean;
  facing: number;
  /** Damage taken, after scaling. */
  wounds: number;
  mood: "calm" | "startled" | "searching" | "hunting";
  /** Where it last perceived or heard something. */
  goal: Point | null;
  /** The moves still to make toward `pathEnd`, last first. */
  path: number[];
  pathEnd: Point | null;
  guardedUntil: number;
  searchUntil: number;
  snuffAfter: number;
  waitTicks: number;
  stunTicks: number;
  /** `attack` is an index into its breed's attacks, or -1 for putting out a brazier. */
  windup: (Point & { attack: number; ticks: number; totalTicks: number }) | null;
}

export interface Missile extends Placed {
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
}

export interface Heard extends Point {
  hero: number;
  kind: SoundKind;
  loudness: number;
}

export interface World {
  seed: string;
  /** Counts the party's runs, from 1. */
  run: number;
  tick: number;
  phase: Scene["phase"];
  paused: boolean;
  sharedSight: boolean;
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
  /** What players said to the whole party, and the game's notices to it. */
  said: GameEvent[];
}
