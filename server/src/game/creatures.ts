import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Lantern, Lens, Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Status, Story } from "@lanternfall/shared/protocol/percept.ts";
import type { Traits } from "../content/heroes.ts";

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
  /** Came while the party was away, and has yet to meet it. Strangers alone cannot lose its run. */
  isStranger?: boolean;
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
  /** Toward the next healing by a fire. */
  warmTicks: number;
  secondWind: boolean;
  calledOff: boolean;
  /** The cells of this floor's chests and items that this hero has had. Each pays every hero once. */
  looted: number[];
  upgrades: string[];
  offers: string[];
  picksOwed: number;
  traits: Traits;
  story: Story;
  /** Played by the server. */
  isBot: boolean;
  /** Heroes of one team are allies. */
  team: number;
  /** The cell from which their player's coordinates count. */
  origin: Point;
  /** Since the last step, up to what it takes to creep. */
  stillTicks: number;
  /** In hundredths. */
  glare: number;
  dread: number;
  /** Oil that came with a newcomer and is no part of the floor's supply, so that it cannot be poured. */
  lentOilTicks: number;
  lens: Lens | "";
  lenses: Lens[];
  blessings: number;
  picksBought: number;
  /** A blow that is on its way, in a mode where heroes wind up. */
  windup: { ticks: number; reach: number; isAbility: boolean; isFromTheDark: boolean } | null;
  /** Among rivals: the lives that are left, the last tick on a dark cell, and until when no blow is an ambush. */
  lives: number;
  darkAt: number;
  guardedUntil: number;
}

export interface Monster extends Point, Roller {
  kind: string;
  /** Its place in the order of acting, from where it started, so that no other monster's existence affects it. */
  turn: number;
  awake: boolean;
  facing: number;
  /** Damage taken, after scaling. */
  wounds: number;
  mood: "asleep" | "calm" | "startled" | "searching" | "hunting";
  /** Where it last perceived or heard something. */
  goal: Point | null;
  /** Where and when it last perceived a hero, or a lantern's first light. */
  sighting: (Point & { tick: number }) | null;
  /** The moves still to make toward `pathEnd`, last first. */
  path: number[];
  pathEnd: Point | null;
  guardedUntil: number;
  searchUntil: number;
  snuffAfter: number;
  glowAfter: number;
  waitTicks: number;
  stunTicks: number;
  /** `attack` is an index into its breed's attacks, or -1 for putting out a brazier. */
  windup: (Point & { attack: number; ticks: number; totalTicks: number }) | null;
  /** The least light that it has had on its cell, as 0xRRGGBB, which is what it is used to; -1 at first. */
  usualLight: number;
  /** Toward waking. */
  stir: number;
}
