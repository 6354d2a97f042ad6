import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import type { Command, Input, Role } from "@lanternfall/shared/protocol/messages.ts";
import { blankScene, type Fixture, type Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Hero } from "../game/creatures.ts";
import { isPlayedByOthers } from "../game/floors.ts";
import { isPlaying, isPresent } from "../game/presence.ts";
import { addHero, removeHero, setConnected } from "../game/roster.ts";
import { createWorld, type WorldOptions } from "../game/runs.ts";
import { restoreWorld, type SavedWorld, saveWorld, toBase64 } from "../game/save.ts";
import { forgetTick, type Intents, step } from "../game/step.ts";
import type { World } from "../game/world.ts";
import { type Common, describeParty, type Entry } from "../perception/party.ts";
import { isRevealed } from "../perception/terrain.ts";
import { Viewer } from "../perception/viewer.ts";

export interface SavedRun {
  world: SavedWorld;
  /** Each hero's packed memory of this floor, by id. */
  memories: Record<number, string>;
  /** The fixtures that each remembers. */
  landmarks: Record<number, Fixture[]>;
}

function recall(world: World, hero: Hero, memories: SavedRun["memories"]): Memory | undefined {
  if (!(hero.id in memories)) return undefined;
  const memory = Memory.unpack(Buffer.from(memories[hero.id], "base64"));
  // The earliest release revealed every floor at a run's end, and saved that as the hero's memory.
  const isTooMuch = world.phase !== "playing" && isPlayedByOthers(world) && isRevealed(memory, world.floor, hero);
  return isTooMuch ? undefined : memory;
}

/** A world with a viewer for each of its heroes: intents go in, and percepts come out. */
export class Run {
  readonly world: World;
  entry: Entry = { locked: false, invite: "" };
  private readonly viewers = new Map<number, Viewer>();
  private readonly commons = new Map<number, Common>();
  private readonly intents: Intents = { inputs: [], commands: [] };

  constructor(world: World, memories: SavedRun["memories"] = {}, landmarks: SavedRun["landmarks"] = {}) {
    this.world = world;
    for (const hero of world.heroes)
      this.viewers.set(hero.id, new Viewer(world.floor, recall(world, hero, memories), landmarks[hero.id]));
  }

  static start(options: WorldOptions): Run {
    return new Run(createWorld(options));
  }

  static restore({ world, memories, landmarks }: SavedRun, campaign: readonly Plan[]): Run {
    return new Run(restoreWorld(world, campaign), memories, landmarks);
  }

  save(): SavedRun {
    const memories = this.world.heroes.map(({ id }) => [
      id,
      toBase64(this.viewerOf(id).memoryOf(this.world.floor).pack()),
    ]);
    const landmarks = this.world.heroes.map(({ id }) => [id, this.perceptOf(id).fixtures]);
    return {
      world: saveWorld(this.world),
      memories: Object.fromEntries(memories),
      landmarks: Object.fromEntries(landmarks),
    };
  }

  join(name: string, role: Role, isBot = false): Hero {
    const hero = addHero(this.world, name, role, isBot);
    this.viewers.set(hero.id, new Viewer(this.world.floor));
    return hero;
  }

  remove(hero: Hero): void {
    removeHero(this.world, hero);
    this.viewers.delete(hero.id);
    this.commons.clear();
  }

  setConnected(hero: Hero, connected: boolean): void {
    setConnected(this.world, hero, connected);
  }

  /** Makes the hero's next percept fit to be a connection's first. */
  greet(hero: number): void {
    this.viewerOf(hero).greet();
  }

  /** For the coming tick. */
  input(hero: number, input: Input | undefined): void {
    this.intents.inputs[hero] = input;
  }

  command(hero: number, command: Command): void {
    // Judged by the player's own memory, so that a refusal tells nothing.
    if (command.type === "ping" && this.perceptOf(hero).memory.terrainAt(command.x, command.y) === Terrain.unknown)
      return;
    this.intents.commands.push({ hero, command });
  }

  tick(): void {
    this.advance();
    this.perceive();
    forgetTick(this.world);
  }

  perceptOf(hero: number): Percept {
    return this.viewerOf(hero).percept;
  }

  protected advance(): void {
    const { world, intents } = this;
    step(world, intents);
    for (const { id } of world.heroes) intents.inputs[id] = undefined;
    if (intents.commands.length > 0) intents.commands = [];
  }

  protected perceive(): void {
    const { world } = this;
    for (const hero of world.heroes) {
      const { glimpse } = this.viewerOf(hero.id);
      if (isPresent(hero)) glimpse.refresh(world.floor, hero);
      else glimpse.blink();
    }
    let common: Common | undefined;
    let team = 0;
    for (const hero of world.heroes) {
      if (common === undefined || hero.team !== team) common = this.commonOf(hero.team);
      team = hero.team;
      if (isPlaying(hero)) this.viewerOf(hero.id).perceive(world, hero, common, this.viewers);
      else this.viewerOf(hero.id).sleep(world, hero);
    }
  }

  private commonOf(team: number): Common {
    const common = this.commons.get(team) ?? { scene: blankScene(), roster: [] };
    if (common.roster.length === 0) this.commons.set(team, common);
    describeParty(common, this.world, team, this.entry);
    return common;
  }

  private viewerOf(hero: number): Viewer {
    return this.viewers.get(hero) as Viewer;
  }
}
