// The only door out of the world. A percept is built up from nothing: what is not listed here, no client can learn.
import { Cells } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { blankScene, blankSelf, type GameEvent, type Percept } from "@lanternfall/shared/protocol/percept.ts";
import { isPresent, isStanding } from "../game/presence.ts";
import type { Floor, Hero, World } from "../game/world.ts";
import { endingOf, perceiveEvents } from "./events.ts";
import { Glimpse, unite } from "./glimpse.ts";
import { describeOffers, describeParty, describeSelf } from "./party.ts";
import { rememberTerrain, revealFloor } from "./terrain.ts";
import { Sightings } from "./things.ts";

const NOTHING: GameEvent[] = [];

/** One player's window on the world, and their memory of it. */
export class Viewer {
  /** The same object on every tick. */
  readonly percept: Percept;
  readonly glimpse = new Glimpse();
  private readonly sightings = new Sightings();
  private floor: Floor;
  private toldEnding = false;
  /** The glimpses that the cells were last made of, and the version of each. */
  private readonly sources: (Cells | number)[] = [];
  private sourcesEnd = -1;

  constructor(floor: Floor, memory = new Memory()) {
    this.floor = floor;
    this.percept = {
      scene: blankScene(),
      self: blankSelf(),
      roster: [],
      offers: [],
      things: [],
      cells: new Cells(),
      memory,
      events: NOTHING,
    };
  }

  /** For a new connection, which has missed whatever is said only once. */
  greet(): void {
    this.toldEnding = false;
  }

  /** In place of `perceive`, while the player is away. */
  sleep(): void {
    this.sightings.clear(this.percept);
  }

  /** Begins a new memory, if the party has changed floors since the last one. */
  memoryOf(floor: Floor): Memory {
    if (this.floor !== floor) {
      this.floor = floor;
      this.toldEnding = false;
      this.percept.memory = new Memory();
    }
    return this.percept.memory;
  }

  /** Every present hero's glimpse must be fresh. */
  perceive(world: World, hero: Hero, viewers: ReadonlyMap<number, Viewer>): void {
    const { percept } = this;
    this.memoryOf(world.floor);
    const ending = world.phase !== "playing" && !this.toldEnding;
    if (ending) {
      this.toldEnding = true;
      this.sourcesEnd = -1;
      percept.memory = revealFloor(world.floor, hero);
    }
    const place = hero.status === "watching" ? (world.heroes.find(isStanding) ?? hero) : hero;
    if (this.chooseGlimpses(world, place, viewers)) {
      percept.cells.count = 0;
      percept.cells.version++;
      for (let i = 0; i < this.sourcesEnd; i += 2) {
        if (i === 0) percept.cells.copy(this.sources[i] as Cells);
        else unite(percept.cells, this.sources[i] as Cells);
      }
      rememberTerrain(percept, world.floor, hero);
    }
    this.sightings.update(percept, world, hero);
    describeSelf(percept, world, hero, place);
    describeOffers(percept, hero);
    describeParty(percept, world);
    const eventful = world.effects.length + world.heard.length + world.said.length > 0;
    percept.events = eventful ? perceiveEvents(percept, world, hero, place) : NOTHING;
    if (ending) percept.events = [...percept.events, endingOf(world)];
  }

  /** Lists whose eyes the player sees through: one hero's, or with shared sight all. Returns whether anything changed. */
  private chooseGlimpses(world: World, place: Hero, viewers: ReadonlyMap<number, Viewer>): boolean {
    const { sources } = this;
    let end = 0;
    let changed = false;
    for (const hero of world.heroes) {
      if ((hero !== place && !world.sharedSight) || !isPresent(hero)) continue;
      const { cells } = (viewers.get(hero.id) as Viewer).glimpse;
      changed ||= sources[end] !== cells || sources[end + 1] !== cells.version;
      sources[end++] = cells;
      sources[end++] = cells.version;
    }
    changed ||= end !== this.sourcesEnd;
    this.sourcesEnd = end;
    return changed;
  }
}
