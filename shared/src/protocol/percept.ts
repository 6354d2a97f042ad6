// Everything that a player can learn. Coordinates are relative to the floor's arrival point.
import type { Cells } from "./cells.ts";
import type { Memory } from "./memory.ts";
import type { Lantern, Role } from "./messages.ts";

export type Pose = "idle" | "wary" | "hunting" | "windup" | "stunned" | "shielding" | "down";

/** A hero, monster, item or missile on a perceived cell. */
export interface Thing {
  /** Counted for this player alone, and new each time the thing comes into view. */
  handle: number;
  sort: "hero" | "monster" | "item" | "missile";
  /** A class, a breed, or the name of an item or a missile. */
  kind: string;
  x: number;
  y: number;
  facing: number;
  pose: Pose;
  /** In hundredths of its whole. */
  health: number;
  /** Hundredths of a wind-up, or of a rescue. */
  progress: number;
  /** How far ahead, and how wide, a blow that is being wound up will land. */
  reach: number;
  splash: number;
  /** The hero's id in the roster; otherwise 0. */
  hero: number;
}

export type Status = "up" | "down" | "watching";

export interface Self {
  id: number;
  x: number;
  y: number;
  status: Status;
  pose: Pose;
  progress: number;
  health: number;
  maxHealth: number;
  /** In hundredths of a full lantern, rounded up. */
  oil: number;
  lantern: Lantern;
  flares: number;
  gold: number;
  /** Hundredths of the wait that are left; 0 when ready. */
  attackWait: number;
  abilityWait: number;
  /** The ally whose eyes this player watches through; otherwise 0. */
  watching: number;
  mayCallOff: boolean;
}

export interface Member {
  id: number;
  name: string;
  role: Role;
  /** 0 to 7. */
  color: number;
  /** In hundredths. */
  health: number;
  status: Status;
  connected: boolean;
}

export interface Scene {
  depth: number;
  floorName: string;
  phase: "playing" | "won" | "lost";
  paused: boolean;
  sharedSight: boolean;
  founder: number;
  /** Seconds until the party goes down; 0 when nobody is counting. */
  countdown: number;
  /** Seconds for which the fallen still wait for a standing hero whose player has dropped; otherwise 0. */
  lastHope: number;
  /** Whether new heroes are turned away. */
  locked: boolean;
  /** What a newcomer needs after the party's code; empty until the link is replaced. */
  invite: string;
}

export interface Offer {
  name: string;
  text: string;
}

export type SoundKind = "fight" | "door" | "chest" | "flare" | "bow" | "trap" | "roar";

export type EffectKind =
  | "swing"
  | "sweep"
  | "slam"
  | "flash"
  | "hit"
  | "ambush"
  | "immune"
  | "death"
  | "hurt"
  | "block"
  | "drain"
  | "heal"
  | "fall"
  | "rise"
  | "found"
  | "kindle"
  | "snuff"
  | "door"
  | "gold"
  | "oil"
  | "flares";

export interface Story {
  kills: number;
  ambushes: number;
  damageDealt: number;
  damageTaken: number;
  falls: number;
  rescues: number;
  braziersLit: number;
  secretsFound: number;
  steps: number;
  ticksInTheDark: number;
}

export type GameEvent =
  /** `bearing` is a move, 1 to 8; `loudness` is 1 to 3. */
  | { type: "sound"; kind: SoundKind; bearing: number; loudness: number }
  | { type: "effect"; kind: EffectKind; x: number; y: number; amount: number; facing: number }
  | { type: "ping" | "call"; hero: number; x: number; y: number }
  | { type: "chat"; hero: number; text: string }
  | { type: "notice"; text: string }
  | { type: "ending"; seconds: number; heroes: (Story & { hero: number; gold: number; upgrades: string[] })[] };

export interface Percept {
  scene: Scene;
  self: Self;
  roster: Member[];
  offers: Offer[];
  things: Thing[];
  /** The cells perceived now. */
  cells: Cells;
  /** Every cell as it was when last perceived. A new floor brings a new object. */
  memory: Memory;
  /** What happened on this tick. */
  events: GameEvent[];
}

export function blankScene(): Scene {
  return {
    depth: 0,
    floorName: "",
    phase: "playing",
    paused: false,
    sharedSight: false,
    founder: 0,
    countdown: 0,
    lastHope: 0,
    locked: false,
    invite: "",
  };
}

export function blankSelf(): Self {
  return {
    id: 0,
    x: 0,
    y: 0,
    status: "up",
    pose: "idle",
    progress: 0,
    health: 0,
    maxHealth: 0,
    oil: 0,
    lantern: "open",
    flares: 0,
    gold: 0,
    attackWait: 0,
    abilityWait: 0,
    watching: 0,
    mayCallOff: false,
  };
}

export function blankThing(): Thing {
  return {
    handle: 0,
    sort: "item",
    kind: "",
    x: 0,
    y: 0,
    facing: 0,
    pose: "idle",
    health: 0,
    progress: 0,
    reach: 0,
    splash: 0,
    hero: 0,
  };
}
