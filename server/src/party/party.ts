import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import { type Command, type Input, MOST_PLAYERS, type Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept, Scene } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import type { Hero } from "../game/creatures.ts";
import { announce } from "../game/effects.ts";
import { isReadyToStep } from "../game/heroes.ts";
import { heroById } from "../game/presence.ts";
import { backdateAbsence, type WorldOptions } from "../game/roster.ts";
import type { World } from "../game/world.ts";
import { Refusal } from "../refusal.ts";
import { Run, type SavedRun } from "./run.ts";

export type PartyOptions = WorldOptions;

/** Absent heroes are kept for their players, up to this many in all. */
const MOST_HEROES = 32;
const MOST_BANS = 256;

export interface SavedParty extends SavedRun {
  /** The hash of each hero's secret, by id. */
  keys: Record<number, string>;
  bannedKeys: string[];
}

export interface Newcomer {
  name: string;
  role: Role;
  /** The hash of the player's secret, if they gave one. */
  key?: string;
}

/** How a run stands, for the host and the hall of fame. */
export interface Standing {
  run: number;
  phase: Scene["phase"];
  depth: number;
  seconds: number;
  gold: number;
  heroes: { id: number; name: string; connected: boolean }[];
}

/** Whether anyone who is still in the party has left the first arrival. */
export function hasSetOut({ run, floor, heroes }: World | SavedRun["world"]): boolean {
  return run > 1 || floor.depth > 1 || heroes.some(({ story }) => story.steps > 0);
}

/** All that the network may do with a run. The world stays behind it. */
export class Party {
  readonly #run: Run;
  private readonly keys: SavedParty["keys"];
  private bannedKeys: string[];
  /** Set before a hero is forgotten, since its steps go with it. */
  private hadSetOut = false;

  private constructor(run: Run, keys: SavedParty["keys"], bannedKeys: string[]) {
    this.#run = run;
    this.keys = keys;
    this.bannedKeys = bannedKeys;
  }

  static start(options: PartyOptions): Party {
    return new Party(Run.start(options), {}, []);
  }

  static restore(saved: SavedParty, campaign: readonly Plan[]): Party {
    const party = new Party(Run.restore(saved, campaign), saved.keys, saved.bannedKeys);
    for (const { id } of party.#run.world.heroes) party.leave(id);
    return party;
  }

  save(): SavedParty {
    return { ...this.#run.save(), keys: this.keys, bannedKeys: this.bannedKeys };
  }

  hasSetOut(): boolean {
    return this.hadSetOut || hasSetOut(this.#run.world);
  }

  heroWith(key: string | undefined): number | undefined {
    return key === undefined ? undefined : this.#run.world.heroes.find(({ id }) => this.keys[id] === key)?.id;
  }

  /** Returns the id of the player's hero: the one that their secret names, or a new one. */
  admit({ name, role, key }: Newcomer): number {
    const { world } = this.#run;
    if (key !== undefined && this.bannedKeys.includes(key)) throw new Refusal("You were removed from this party.", 403);
    const known = this.heroWith(key);
    if (known !== undefined) {
      this.reconnect(known);
      return known;
    }
    this.checkForRoom();
    if (world.heroes.length >= MOST_HEROES) {
      const away = world.heroes.filter(({ connected }) => !connected);
      this.forget(away.reduce((a, b) => (b.awayTicks > a.awayTicks ? b : a)));
    }
    const { id } = this.#run.join(name, role);
    if (key !== undefined) this.keys[id] = key;
    return id;
  }

  reconnect(id: number): void {
    const hero = heroById(this.#run.world, id);
    if (!hero) throw new Refusal("You were removed from this party.", 403);
    if (!hero.connected) this.checkForRoom();
    this.#run.setConnected(hero, true);
  }

  /** The hero stops, and waits for its player. The time for which the line was silent counts toward its wait. */
  drop(id: number, silentSeconds = 0): void {
    const hero = heroById(this.#run.world, id);
    if (!hero) return;
    this.#run.setConnected(hero, false);
    backdateAbsence(hero, silentSeconds * TICKS_PER_SECOND);
  }

  /** As `drop`, but a hero with no secret can never be claimed again, and so goes. */
  leave(id: number): void {
    const hero = heroById(this.#run.world, id);
    if (hero && this.keys[id] === undefined) this.forget(hero);
    else this.drop(id);
  }

  isFounder(id: number): boolean {
    return this.#run.world.founder === id;
  }

  /** Returns whether there was such a hero. */
  ban(id: number): boolean {
    const hero = heroById(this.#run.world, id);
    if (!hero) return false;
    if (this.keys[id] !== undefined) this.bannedKeys = [...this.bannedKeys, this.keys[id]].slice(-MOST_BANS);
    this.announce(`${hero.name} was removed from the party.`);
    this.forget(hero);
    return true;
  }

  announce(text: string): void {
    announce(this.#run.world, text);
  }

  greet(id: number): void {
    this.#run.greet(id);
  }

  isReadyToStep(id: number): boolean {
    const { world } = this.#run;
    const hero = heroById(world, id) as Hero;
    return isReadyToStep(hero) || hero.status === "watching" || world.paused || world.phase !== "playing";
  }

  input(id: number, input: Input | undefined): void {
    this.#run.input(id, input);
  }

  command(id: number, command: Command): void {
    this.#run.command(id, command);
  }

  /** Returns whether the tick passed a milestone: stairs, the run's end, or a new run. */
  tick(): boolean {
    const { world } = this.#run;
    const { floor, phase } = world;
    this.#run.tick();
    return floor !== world.floor || phase !== world.phase;
  }

  perceptOf(id: number): Percept {
    return this.#run.perceptOf(id);
  }

  standing(): Standing {
    const { run, phase, floor, tick, heroes } = this.#run.world;
    return {
      run,
      phase,
      depth: floor.depth,
      seconds: Math.round(tick / TICKS_PER_SECOND),
      gold: heroes.reduce((sum, { gold }) => sum + gold, 0),
      heroes: heroes.map(({ id, name, connected }) => ({ id, name, connected })),
    };
  }

  private checkForRoom(): void {
    if (this.#run.world.heroes.filter(({ connected }) => connected).length < MOST_PLAYERS) return;
    throw new Refusal(
      `This party is full: it has ${MOST_PLAYERS} players. Wait for one to leave, or start a new party.`,
      409,
    );
  }

  private forget(hero: Hero): void {
    this.hadSetOut = this.hasSetOut();
    delete this.keys[hero.id];
    this.#run.remove(hero);
  }
}
