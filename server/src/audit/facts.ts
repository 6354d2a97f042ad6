// Every field of the world, and either the twins that vary it or the reason why it is no secret.
// A field that is added to one of these types does not compile until it has a line here.
import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import type { Hero, Monster } from "../game/creatures.ts";
import type { Fixture } from "../game/fixtures/fixture.ts";
import type { Effect, Flame, Floor, Heard, Match, Missile, Noise, World } from "../game/world.ts";

export type Fact =
  /** Differs between twins that may never differ on the wire. A test holds each of these to its word. */
  | "sealed"
  /** A hero's own: varied in an ally, and held equal in the player's own hero until the model finds a cause. */
  | "ally"
  /** The team is told of it. It differs in rivals who are walled up, and is no cause for their twins to differ. */
  | "rival"
  /** Has a table of its own below. */
  | "table"
  | `public: ${string}`
  | `derived: ${string}`;

type Facts<T> = { readonly [Field in keyof T]-?: Fact };

const ROSTER = "public: in the roster";
const SCENE = "public: in the scene";

const world: Facts<World> = {
  seed: "sealed",
  isSeedOwn: "public: the host's setting, which the end screen shows",
  run: "public: the party counts its own runs",
  tick: "public: time",
  phase: SCENE,
  paused: SCENE,
  sharedSight: SCENE,
  difficulty: SCENE,
  mode: SCENE,
  match: "table",
  isCamped: SCENE,
  optics: "public: the host's setting, which any view shows",
  campaign: "sealed",
  founder: SCENE,
  nextHeroId: ROSTER,
  heroes: "table",
  floor: "table",
  effects: "sealed",
  noises: "sealed",
  heard: "derived: from noises, and held to the model's hearing",
  said: "public: to those whom it is said to, and never a cause for twins to differ",
};

const SCORE = "public: the score, to the second";
const match: Facts<Match> = {
  teams: SCENE,
  stage: SCENE,
  round: SCENE,
  ticks: SCENE,
  held: SCORE,
  wins: SCORE,
  away: "public: it follows from the roster, which says who is connected",
};

const floor: Facts<Floor> = {
  depth: SCENE,
  plan: "table",
  changes: "sealed",
  monsters: "sealed",
  lurkers: "sealed",
  items: "sealed",
  missiles: "sealed",
  flames: "sealed",
  smoulders: "sealed",
  fixtures: "sealed",
  isClassic: "public: the party knows when it began the floor",
  countdownTicks: SCENE,
  hopelessTicks: SCENE,
  stage: "derived: from the rest of the floor",
};

const plan: Facts<Plan> = {
  width: "sealed",
  height: "sealed",
  terrain: "sealed",
  arrival: "sealed",
  goal: "sealed",
  glows: "sealed",
  monsters: "sealed",
  items: "sealed",
  fixtures: "sealed",
  drawn: "sealed",
  starts: "sealed",
};

const hero: Facts<Hero> = {
  id: ROSTER,
  name: ROSTER,
  role: ROSTER,
  color: ROSTER,
  connected: ROSTER,
  status: "rival",
  health: "rival",
  awayTicks: "derived: from how long the roster has shown them away",
  isStranger: "derived: from whom the roster has shown connected since they came",
  downTicks: "rival",
  secondWind: "public: its use is announced",
  calledOff: "public: its use is announced",
  stream: "derived: from the run and the hero's id",
  traits: "derived: from the class and upgrades",
  x: "ally",
  y: "ally",
  rolls: "ally",
  facing: "ally",
  oilTicks: "ally",
  lantern: "ally",
  flares: "ally",
  gold: "ally",
  attacking: "ally",
  stepTicks: "ally",
  attackTicks: "ally",
  abilityTicks: "ally",
  shieldTicks: "ally",
  rescueTicks: "ally",
  warmTicks: "ally",
  looted: "ally",
  upgrades: "ally",
  offers: "ally",
  picksOwed: "ally",
  story: "ally",
  isBot: ROSTER,
  team: ROSTER,
  blessings: "public: the party is told of each beacon",
  origin: "sealed",
  stillTicks: "ally",
  glare: "ally",
  dread: "ally",
  lentOilTicks: "ally",
  lens: "ally",
  lenses: "ally",
  picksBought: "ally",
  windup: "ally",
  lives: "ally",
  darkAt: "ally",
  guardedUntil: "ally",
};

const monster: Facts<Monster> = {
  kind: "sealed",
  x: "sealed",
  y: "sealed",
  stream: "sealed",
  rolls: "sealed",
  turn: "sealed",
  awake: "sealed",
  facing: "sealed",
  wounds: "sealed",
  mood: "sealed",
  goal: "sealed",
  sighting: "sealed",
  path: "sealed",
  pathEnd: "sealed",
  guardedUntil: "sealed",
  searchUntil: "sealed",
  snuffAfter: "sealed",
  waitTicks: "sealed",
  stunTicks: "sealed",
  windup: "sealed",
  glowAfter: "sealed",
  usualLight: "sealed",
  stir: "sealed",
};

const fixture: Facts<Fixture> = {
  kind: "sealed",
  x: "sealed",
  y: "sealed",
  state: "sealed",
  count: "sealed",
  waves: "sealed",
  ray: "sealed",
  bank: "sealed",
};

const missile: Facts<Missile> = {
  kind: "sealed",
  x: "sealed",
  y: "sealed",
  from: "sealed",
  dx: "sealed",
  dy: "sealed",
  flownCells: "sealed",
  rangeCells: "sealed",
  paceTicks: "sealed",
  waitTicks: "sealed",
  damage: "sealed",
  pierces: "sealed",
  isFromTheDark: "sealed",
  struck: "sealed",
  hero: "sealed",
  flame: "sealed",
};

const flame: Facts<Flame> = { kind: "sealed", x: "sealed", y: "sealed", ticks: "sealed", hero: "sealed" };
const effect: Facts<Effect> = {
  kind: "sealed",
  x: "sealed",
  y: "sealed",
  amount: "sealed",
  facing: "sealed",
  onlyFor: "sealed",
};
const noise: Facts<Noise> = {
  kind: "sealed",
  x: "sealed",
  y: "sealed",
  steps: "sealed",
  lagTicks: "sealed",
  team: "derived: from the hero who walked, and held to the model's hearing",
};

const OF_A_NOISE = "derived: from a noise";
const heard: Facts<Heard> = {
  hero: OF_A_NOISE,
  kind: OF_A_NOISE,
  x: OF_A_NOISE,
  y: OF_A_NOISE,
  loudness: OF_A_NOISE,
  lagTicks: OF_A_NOISE,
};

export const FACTS: Record<string, Record<string, Fact>> = {
  world,
  match,
  floor,
  plan,
  hero,
  monster,
  fixture,
  missile,
  flame,
  effect,
  noise,
  heard,
};
