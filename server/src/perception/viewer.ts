// The only door out of the world. A percept is built up from nothing: what is not listed here, no client can learn.
import { Cells } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { blankScene, blankSelf, type GameEvent, type Percept } from "@lanternfall/shared/protocol/percept.ts";
import { isPresent, isStanding } from "../game/presence.ts";
import type { Floor, Hero, World } from "../game/world.ts";
import { endingOf, perceiveEvents } from "./events.ts";
import { Eyes, Glimpse } from "./glimpse.ts";
import { type Common, describeOffers, describeSelf } from "./party.ts";
import { perceiveTerrain, revealFloor } from "./terrain.ts";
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
  private readonly eyes = new Eyes();
  /** The stage's when memory was last written, or -1 for a memory that is new. */
  private terrainVersion = -1;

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
      this.terrainVersion = -1;
      this.percept.memory = new Memory();
    }
    return this.percept.memory;
  }

  /** Every present hero's glimpse must be fresh. */
  perceive(world: World, hero: Hero, common: Common, viewers: ReadonlyMap<number, Viewer>): void {
    const { percept, eyes } = this;
    const { floor } = world;
    this.memoryOf(floor);
    const ending = world.phase !== "playing" && !this.toldEnding;
    if (ending) {
      this.toldEnding = true;
      this.terrainVersion = -1;
      percept.memory = revealFloor(floor, hero);
    }
    const place = hero.status === "watching" ? (world.heroes.find(isStanding) ?? hero) : hero;
    if (world.sharedSight) {
      for (const other of world.heroes) if (isPresent(other)) eyes.add((viewers.get(other.id) as Viewer).glimpse);
    } else if (isPresent(place)) {
      eyes.add(place === hero ? this.glimpse : (viewers.get(place.id) as Viewer).glimpse);
    }
    const afresh = this.terrainVersion !== floor.stage.terrainVersion;
    if (eyes.settle() || afresh) perceiveTerrain(percept, eyes.cells(), floor, hero, afresh);
    this.terrainVersion = floor.stage.terrainVersion;
    this.sightings.update(percept, eyes, world, hero);
    describeSelf(percept, world, hero, place);
    describeOffers(percept, hero);
    percept.scene = common.scene;
    percept.roster = common.roster;
    const eventful = world.effects.length + world.heard.length + world.said.length > 0;
    percept.events = eventful ? perceiveEvents(percept, world, hero, place) : NOTHING;
    if (ending) percept.events = [...percept.events, endingOf(world)];
  }
}
