import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Button, type Input } from "@lanternfall/shared/protocol/messages.ts";
import { MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import { CLASSES } from "../content/heroes.ts";
import type { Hero } from "../game/creatures.ts";
import { heroById } from "../game/presence.ts";
import { restoreWorld, type SavedWorld } from "../game/save.ts";
import type { Floor, Noise, World } from "../game/world.ts";
import { findCause, hasOwnNews, heroesAsSites, reaches, type Site, shortLived, sitesOf, TALLY } from "./causes.ts";
import { eyesOf } from "./model-sight.ts";
import { MUTATIONS } from "./mutations.ts";
import { Referee } from "./referee.ts";
import type { Sides, Twins } from "./twins.ts";
import { unlikeField, unmatched } from "./unlike.ts";

const MUTATE_EVERY_TICKS = 8;
const SNIPING_SHARE = 0.4;
/** Longer than any cue is held back. */
const ECHO_TICKS = 48;

/** The aim with the most open floor ahead. */
function longestLine({ floor: { stage } }: World, { x, y }: Hero): number {
  const lengths = MOVE_X.slice(1).map((dx, i) => {
    let cells = 1;
    while (stage.terrainAt(x + cells * dx, y + cells * MOVE_Y[i + 1]) === Terrain.floor) cells++;
    return cells;
  });
  return lengths.indexOf(Math.max(...lengths)) * 32;
}

/** Twins that differ in what moves, shines or blocks the way, within reach. A hero is let off once the model finds a cause. */
export class LivingTwins implements Twins {
  readonly name: string = "living twins";
  readonly worlds: readonly [World, World];
  readonly unheld = TALLY;
  readonly holdsEveryTicks = 1;
  readonly allows = { joins: true, drops: false };
  readonly parted = new Set<number>();
  free: ReadonlySet<number> | undefined;
  protected readonly subject: number;
  protected kinds: string[];
  private readonly random: Random;
  private readonly referee: Referee;
  private readonly firstFloors: Floor[];
  /** Set if the subject stands in the dark and shoots into it. */
  private readonly snipingAim: number | undefined;
  private before: Site[] = [];
  private after: Site[] = [];
  /** Where heroes who differ stood a tick ago, since a fall may have put them elsewhere. */
  private trail: Site[] = [];
  private lastStood: Site[] = [];
  private noisesDifferUntil = -1;

  constructor(read: () => SavedWorld, random: Random) {
    this.worlds = [restoreWorld(read(), []), restoreWorld(read(), [])];
    this.firstFloors = this.worlds.map(({ floor }) => floor);
    this.random = random;
    this.referee = new Referee(this.worlds);
    this.subject = random.pick(this.worlds[0].heroes).id;
    const subject = heroById(this.worlds[0], this.subject) as Hero;
    if (CLASSES[subject.role].missile && random.chance(SNIPING_SHARE))
      this.snipingAim = longestLine(this.worlds[0], subject);
    this.kinds =
      this.snipingAim === undefined ? random.sample(Object.keys(MUTATIONS), 3) : ["monsters in the line of fire"];
    for (const world of this.snipingAim === undefined ? [] : this.worlds)
      Object.assign(heroById(world, this.subject) as Hero, { facing: this.snipingAim, lantern: "shuttered" });
  }

  inputFor(hero: number): Input | undefined {
    if (hero !== this.subject || this.snipingAim === undefined) return undefined;
    return { move: 0, aim: this.snipingAim, reach: 0, lantern: 0, buttons: Button.attack };
  }

  /** Heroes who are alike loose shots that are alike. Later on, a shot that differs is a cause like any other. */
  objection(): string | undefined {
    const [mine, theirs] = this.worlds.map(({ floor }) =>
      floor.missiles.filter(({ hero, flownCells }) => hero !== 0 && flownCells === 1 && !this.parted.has(hero)),
    );
    if (this.referee.objection) return this.referee.objection;
    const odd = mine.length === theirs.length && mine.find((shot, i) => unlikeField(shot, theirs[i], ["struck"]));
    return odd ? `a hero's ${odd.kind} was loosed differently with no cause` : undefined;
  }

  beforeTick(tick: number): string[] {
    const { random, parted } = this;
    const world = this.worlds[1];
    this.before = this.after;
    if (tick % MUTATE_EVERY_TICKS !== 0) return [];
    const subject = heroById(world, this.subject) as Hero;
    const eyes = eyesOf(world, subject);
    const perceives = ({ x, y }: { x: number; y: number }): boolean =>
      eyes.some((eye) => world.floor.stage.perceptionOf(eye).has(x, y));
    const kind = random.pick(this.kinds);
    if (!MUTATIONS[kind]({ world, subject, random, parted, perceives })) return [];
    this.before = sitesOf(this.worlds);
    return [kind];
  }

  afterTick(sides: Sides): boolean {
    const isOver = ({ floor, phase }: World, i: number): boolean =>
      floor !== this.firstFloors[i] || phase !== "playing";
    if (this.parted.has(this.subject) || this.worlds.some(isOver)) return false;
    this.after = sitesOf(this.worlds);
    [this.trail, this.lastStood] = [this.lastStood, heroesAsSites(sides, this.parted)];
    if (hasOwnNews(sides, this.sites(sides))) return false;
    if (this.referee.hasOwnNews(sides) && this.sites(sides).length > 0) return false;
    const isCued = ({ kind }: Noise): boolean => kind !== "steps" || this.worlds[0].match !== null;
    const [mine, theirs] = sides.map(({ happened }) => happened.noises.filter(isCued));
    if (mine.length + theirs.length === 0) return true;
    const sites = this.sites(sides);
    const odd = unmatched(mine, theirs);
    // The same noise is heard otherwise if the way to it, the light on it or the watched ally differs.
    if (odd.length > 0 ? odd.every((noise) => reaches(sites, noise, 1)) : sites.length > 0)
      this.noisesDifferUntil = this.worlds[0].tick + ECHO_TICKS;
    return true;
  }

  causeFor(hero: number, sides: Sides): string | undefined {
    const isNoiseAccountedFor = this.worlds[0].tick <= this.noisesDifferUntil;
    return findCause(hero, sides, { sites: this.sites(sides), parted: this.parted, isNoiseAccountedFor });
  }

  private sites(sides: Sides): Site[] {
    return [...this.before, ...this.after, ...this.trail, ...shortLived(sides), ...heroesAsSites(sides, this.parted)];
  }
}
