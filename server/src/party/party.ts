import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import { type Command, type Input, MOST_PLAYERS, type Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept, Scene } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import type { Hero } from "../game/creatures.ts";
import { announce } from "../game/effects.ts";
import { isReadyToStep } from "../game/heroes.ts";
import { hasPlayed, type Wear, wearIn, wearOf } from "../game/newcomers.ts";
import { heroById } from "../game/presence.ts";
import { backdateAbsence, type WorldOptions } from "../game/roster.ts";
import type { World } from "../game/world.ts";
import { Refusal } from "../refusal.ts";
import { Door, type Knock, type SavedDoor } from "./door.ts";
import { Run, type SavedRun } from "./run.ts";
import { cleaned, distinctName, NAMELESS, UNLISTED } from "./words.ts";

export type PartyOptions = WorldOptions;

/** Absent heroes are kept for their players, up to this many in all. */
const MOST_HEROES = 32;

/** A save may lack the later fields. */
export interface SavedParty extends SavedRun, SavedDoor {
  /** Of the heroes who have been forgotten. */
  departed?: Wear;
  /** Heroes whose names stay out of the hall of fame. */
  unlisted?: number[];
}

export interface Newcomer extends Knock {
  name: string;
  role: Role;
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
  private readonly door: Door;
  private readonly unlisted: Set<number>;
  private departed: Wear | undefined;
  /** Set before a hero is forgotten, since its steps go with it. */
  private hadSetOut = false;

  private constructor(run: Run, saved: Omit<SavedParty, keyof SavedRun>) {
    this.#run = run;
    this.door = run.entry = new Door(saved);
    this.unlisted = new Set(saved.unlisted);
    this.departed = saved.departed;
  }

  static start(options: PartyOptions): Party {
    return new Party(Run.start(options), { keys: {}, bannedKeys: [] });
  }

  static restore(saved: SavedParty, campaign: readonly Plan[]): Party {
    const party = new Party(Run.restore(saved, campaign), saved);
    for (const hero of party.#run.world.heroes) {
      hero.name = cleaned(hero.name) || NAMELESS;
      party.leave(hero.id);
    }
    return party;
  }

  save(): SavedParty {
    return { ...this.#run.save(), ...this.door.save(), departed: this.departed, unlisted: [...this.unlisted] };
  }

  hasSetOut(): boolean {
    return this.hadSetOut || hasSetOut(this.#run.world);
  }

  has(id: number): boolean {
    return heroById(this.#run.world, id) !== undefined;
  }

  /** The hero that a player's secret names, if any. It refuses those whom the door would. */
  knock(knock: Knock): number | undefined {
    return this.door.answer(knock);
  }

  /** Returns the id of the player's hero: the one that their secret names, or a new one. An unused hero may make way for it. */
  admit(newcomer: Newcomer): number {
    const { world } = this.#run;
    const known = this.knock(newcomer);
    if (known !== undefined) {
      this.reconnect(known);
      return known;
    }
    this.checkForRoom();
    if (world.heroes.length >= MOST_HEROES) {
      // The latest, and never one of the first, so that a flood of newcomers only ever replaces its own.
      const unused = world.heroes.slice(MOST_PLAYERS).findLast((hero) => !hero.connected && !hasPlayed(hero));
      if (!unused)
        throw new Refusal(`This party has ${MOST_HEROES} heroes already. Ask its founder to remove one.`, 409);
      this.forget(unused);
    }
    const names = world.heroes.map(({ name }) => name);
    const hero = this.#run.join(distinctName(newcomer.name, names), newcomer.role);
    wearIn(world, hero, this.departed);
    this.door.giveKey(hero.id, newcomer.key);
    return hero.id;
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
    if (hero && !this.door.hasKey(id)) this.forget(hero);
    else this.drop(id);
  }

  /** Whoever stands in for the founder has no power over those who were there before them. */
  checkMayRemove(id: number, other: number): void {
    if (this.#run.world.founder !== id || other === id)
      throw new Refusal("Only the party's founder can remove a player.");
    if (other < id) throw new Refusal("You cannot remove someone who was in the party before you.");
  }

  setLocked(id: number, locked: boolean): void {
    const { door } = this;
    const name = this.founderNamed(id);
    if (locked === door.locked) return;
    if (door.locked && door.lockedBy < id && this.has(door.lockedBy))
      throw new Refusal("Someone who was in the party before you locked it, so you cannot unlock it.");
    door.lockedBy = locked ? id : 0;
    this.announce(locked ? `${name} locks the party: nobody new can join.` : `${name} unlocks the party.`);
  }

  replaceLink(id: number): void {
    const name = this.founderNamed(id);
    this.door.replaceLink();
    this.announce(`${name} replaces the party's link: the old one lets nobody new in.`);
  }

  setListed(id: number, listed: boolean): void {
    if (listed) this.unlisted.delete(id);
    else this.unlisted.add(id);
  }

  namesForFame(): string[] {
    return this.#run.world.heroes.map(({ id, name }) => (this.unlisted.has(id) ? UNLISTED : name));
  }

  /** Returns whether there was such a hero. */
  ban(id: number): boolean {
    const hero = heroById(this.#run.world, id);
    if (!hero) return false;
    this.door.ban(id);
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

  private founderNamed(id: number): string {
    const hero = heroById(this.#run.world, id);
    if (!hero || this.#run.world.founder !== id) throw new Refusal("Only the party's founder can do that.");
    return hero.name;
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
    hero.connected = false;
    this.departed = wearOf(this.#run.world, [hero], this.departed);
    this.door.forget(hero.id);
    this.unlisted.delete(hero.id);
    this.#run.remove(hero);
  }
}
