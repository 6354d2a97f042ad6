// The only door out of the world. A percept is built up from nothing: what is not listed here, no client can learn.
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { blankScene, blankSelf, type Fixture, type Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Hero } from "../game/creatures.ts";
import { isPlayedByOthers } from "../game/floors.ts";
import { isPresent, isStanding } from "../game/presence.ts";
import type { Floor, World } from "../game/world.ts";
import { Cues } from "./cues.ts";
import { endingOf, NO_EVENTS, perceiveEvents, saidTo } from "./events.ts";
import { Eyes } from "./eyes.ts";
import { describeWares, perceiveFixtures } from "./fixtures.ts";
import { Glimpse } from "./glimpse.ts";
import type { Common } from "./party.ts";
import { describeOffers, describeSelf } from "./self.ts";
import { perceiveTerrain, revealFloor } from "./terrain.ts";
import { Sightings } from "./things.ts";

function standingAlly({ heroes }: World, hero: Hero): Hero | undefined {
  return heroes.find((other) => other.team === hero.team && isStanding(other));
}

/** One player's window on the world, and their memory of it. */
export class Viewer {
  /** The same object on every tick. */
  readonly percept: Percept;
  readonly glimpse = new Glimpse();
  private readonly sightings = new Sightings();
  private readonly cues = new Cues();
  private floor: Floor;
  private toldEnding = false;
  private eyes: Eyes | undefined;
  private cellsVersion = 0;
  /** The stage's when memory was last written, or -1 if all has to be looked at again. */
  private terrainVersion = -1;

  constructor(floor: Floor, memory = new Memory(), fixtures: Fixture[] = []) {
    this.floor = floor;
    this.percept = {
      scene: blankScene(),
      self: blankSelf(),
      roster: [],
      offers: [],
      things: [],
      cells: this.glimpse.cells,
      memory,
      events: NO_EVENTS,
      fixtures,
      wares: [],
    };
  }

  /** For a new connection, which has missed whatever is said only once. */
  greet(): void {
    this.toldEnding = false;
  }

  /** In place of `perceive`, while the player is away. What is said to them is still theirs to learn. */
  sleep(world: World, hero: Hero): void {
    this.percept.events = saidTo(world, hero);
    this.sightings.clear(this.percept);
    this.cues.clear();
    this.terrainVersion = -1;
  }

  /** Begins a new memory, if the party has changed floors since the last one. */
  memoryOf(floor: Floor): Memory {
    if (this.floor !== floor) {
      this.floor = floor;
      this.toldEnding = false;
      this.cues.clear();
      this.terrainVersion = -1;
      this.percept.memory = new Memory();
      this.percept.fixtures = [];
    }
    return this.percept.memory;
  }

  /** Every present hero's glimpse must be fresh. */
  perceive(world: World, hero: Hero, common: Common, viewers: ReadonlyMap<number, Viewer>): void {
    const { percept } = this;
    const { floor } = world;
    this.memoryOf(floor);
    const ending = world.phase !== "playing" && !this.toldEnding;
    this.toldEnding ||= ending;
    if (ending && !isPlayedByOthers(world)) {
      this.terrainVersion = -1;
      percept.memory = revealFloor(floor, hero);
    }
    const place = hero.status === "watching" ? (standingAlly(world, hero) ?? hero) : hero;
    const afresh = this.terrainVersion !== floor.stage.terrainVersion;
    const sight =
      place === hero && !world.sharedSight && isPresent(hero)
        ? this.glimpse
        : this.borrow(world, place, viewers, afresh);
    const switched = sight.cells !== percept.cells;
    if (sight.changed || afresh || switched) {
      perceiveTerrain(percept, sight, floor, hero, afresh || switched);
      percept.cells.version = ++this.cellsVersion;
    }
    this.terrainVersion = floor.stage.terrainVersion;
    this.sightings.update(percept, sight, world, hero);
    describeSelf(percept, hero, place);
    describeOffers(percept, hero);
    perceiveFixtures(percept, sight, floor, hero);
    describeWares(percept, world, hero);
    percept.scene = common.scene;
    percept.roster = common.roster;
    percept.events = perceiveEvents(sight, world, hero, this.cues.update(sight, world, place));
    if (ending) percept.events = [...percept.events, endingOf(world)];
  }

  private borrow(world: World, place: Hero, viewers: ReadonlyMap<number, Viewer>, afresh: boolean): Eyes {
    const heroes = (world.sharedSight ? world.heroes.filter(({ team }) => team === place.team) : [place]).filter(
      isPresent,
    );
    this.eyes ??= new Eyes();
    this.eyes.use(
      heroes.map(({ id }) => (viewers.get(id) as Viewer).glimpse),
      afresh || this.percept.cells !== this.eyes.cells,
    );
    return this.eyes;
  }
}
