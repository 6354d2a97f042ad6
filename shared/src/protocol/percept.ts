// Everything that a player can learn. Coordinates are relative to the floor's arrival point.
import type { Cells } from "./cells.ts";
import type { Memory } from "./memory.ts";
import type { Difficulty, Lantern, Lens, ModeName, Role } from "./messages.ts";

export type Pose = "idle" | "wary" | "hunting" | "windup" | "stunned" | "shielding" | "down" | "asleep";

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
  /** How a hero carries their lantern; otherwise empty. */
  lantern: Lantern | "ember" | "";
}

/** The states that each kind of fixture can be in. */
export interface FixtureStates {
  /** Among rivals, all but one are dormant, and cannot be lit. */
  beacon: "cold" | "kindling" | "lit" | "dormant";
  shrine: "ready";
  mirror: "/" | "\\";
  /** A shut one is in the state of the light that it opens to. */
  seal: "yellow" | "magenta" | "cyan" | "sun" | "open";
  bridge: "faded" | "solid";
  cask: "full" | "spent";
  vent: "quiet" | "warning" | "burning";
}

/** Something built into a cell, as it was when last perceived. The terrain under it says how it is walked and seen through. */
export interface Fixture {
  /** Made from its position. */
  key: number;
  kind: keyof FixtureStates;
  x: number;
  y: number;
  state: FixtureStates[keyof FixtureStates];
  /** Hundredths of a beacon's kindling. */
  progress: number;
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
  /** Hundredths of the way to a hunter, from light shown, and to gnawers, from time in the dark. */
  glare: number;
  dread: number;
  /** The lens in use, and how many the hero has. */
  lens: Lens | "";
  lenses: number;
  /** Beacons lit in this run. Each adds health and strength. */
  blessings: number;
  /** Left in this round of rivals, with the present one; 0 in co-op. */
  lives: number;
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
  /** Played by the server. */
  bot: boolean;
  /** Heroes of one team are allies. It is 0 for all in co-op. A rival's `health` is always 100, and their `status` "up". */
  team: number;
  /** The team's points in this round of rivals, and the rounds that it has won. */
  score: number;
  rounds: number;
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
  difficulty: Difficulty;
  /** Whether heroes can still change class: until someone leaves the first arrival, or a match begins. */
  camp: boolean;
  /** This floor's own rule, as a sentence; or empty. */
  rule: string;
  /** The beacons that are lit on this floor, and how many it has; 0 where that is not told. */
  beacons: number;
  mostBeacons: number;
  mode: ModeName;
  /** Whether rivals play in two teams. */
  teams: boolean;
  /** Where a match of rivals stands; empty in co-op. Once it is over, `phase` is "won" or "lost" for this player. */
  match: "" | "lobby" | "count" | "round" | "between" | "over";
  /** From 1. */
  round: number;
  /** Seconds left of the count, the round, or the break between two. */
  clock: number;
  /** The points that win a round. */
  goal: number;
  /** How many are watching through the link for that. */
  watchers: number;
  /** That link's letters; empty until a player asks for it, and once the founder has withdrawn it. */
  watchLink: string;
  watchWithdrawn: boolean;
}

export interface Offer {
  name: string;
  text: string;
}

/** Something for sale at the shrine beside which the hero stands. */
export interface Ware extends Offer {
  price: number;
  /** Why it cannot be bought now; empty if it can. */
  refusal: string;
}

export type SoundKind =
  | "fight"
  | "door"
  | "chest"
  | "flare"
  | "bow"
  | "trap"
  | "roar"
  /** A cold beacon, and one that is being lit. */
  | "hum"
  | "beacon"
  | "snore"
  /** A hunter. */
  | "howl"
  /** A gnawer. */
  | "skitter"
  | "burst"
  /** A rival's. */
  | "steps";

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
  | "flares"
  | "pour"
  | "buy"
  /** A beacon catches. */
  | "blaze"
  | "wake"
  /** A puffball, a cask or a vent goes off; `amount` is how far. */
  | "burst"
  /** Light burns a gnawer. */
  | "wither"
  /** A blow that a shell has turned; `amount` is what got through. */
  | "glance"
  | "unseal"
  | "turn"
  /** A bridge has faded under someone. */
  | "plunge";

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
  /** Every fixture of this floor that has been perceived. A change brings a new list. */
  fixtures: Fixture[];
  wares: Ware[];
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
    difficulty: "normal",
    camp: false,
    rule: "",
    beacons: 0,
    mostBeacons: 0,
    mode: "coop",
    teams: false,
    match: "",
    round: 0,
    clock: 0,
    goal: 0,
    watchers: 0,
    watchLink: "",
    watchWithdrawn: false,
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
    glare: 0,
    dread: 0,
    lens: "",
    lenses: 0,
    blessings: 0,
    lives: 0,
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
    lantern: "",
  };
}
