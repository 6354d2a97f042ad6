import { MOST_PLAYERS, ROLES, type Role } from "@lanternfall/shared/protocol/messages.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { RISEN_HEALTH_SHARE } from "../content/heroes.ts";
import type { Hero } from "../game/creatures.ts";
import { announce } from "../game/effects.ts";
import { modeOf } from "../game/modes/modes.ts";
import { areOnlyStrangersHere, hasPlayed, type Wear, wearIn, wearOf } from "../game/newcomers.ts";
import { heroById } from "../game/presence.ts";
import { backdateAbsence } from "../game/roster.ts";
import { Refusal } from "../refusal.ts";
import { COMPANION_NAMES } from "./companions.ts";
import { Door, type Knock, type SavedDoor } from "./door.ts";
import type { Run } from "./run.ts";
import { distinctName, UNLISTED } from "./words.ts";

/** Absent heroes are kept for their players, up to this many in all, and half of that from one address. */
const MOST_HEROES = 32;

/** A save may lack the later fields. */
export interface SavedMembers extends SavedDoor {
  /** Of the heroes who have been forgotten. */
  departed?: Wear;
  /** Heroes whose names stay out of the hall of fame. */
  unlisted?: number[];
  origins?: Record<number, string>;
}

export interface Newcomer extends Knock {
  name: string;
  role: Role;
  /** The same for all who come from one address, and too short to tell which. */
  origin?: string;
}

/** Who has a hero in a party, and what its founder may do about that. */
export class Members {
  /** Whether a hero who had taken a step has been forgotten. */
  hasLostSteps = false;
  readonly #run: Run;
  private readonly door: Door;
  private readonly unlisted: Set<number>;
  private readonly origins: Record<number, string>;
  private departed: Wear | undefined;

  constructor(run: Run, saved: SavedMembers) {
    this.#run = run;
    this.door = run.entry = new Door(saved);
    this.unlisted = new Set(saved.unlisted);
    this.origins = saved.origins ?? {};
    this.departed = saved.departed;
  }

  save(): SavedMembers {
    return { ...this.door.save(), departed: this.departed, unlisted: [...this.unlisted], origins: this.origins };
  }

  /** Undefined for a hero that is no longer in the party. */
  isConnected(id: number): boolean | undefined {
    return heroById(this.#run.world, id)?.connected;
  }

  isBot(id: number): boolean {
    return heroById(this.#run.world, id)?.isBot === true;
  }

  /** The hero that a player's secret names, if any. It refuses those whom the door would. */
  knock(knock: Knock): number | undefined {
    return this.door.answer(knock);
  }

  /** Gives the player the hero that their secret names, or a new one. Another hero may have to make way. */
  admit(newcomer: Newcomer): { hero: number; note?: string } {
    const { world } = this.#run;
    const known = this.knock(newcomer);
    if (known !== undefined) {
      this.reconnect(known);
      return { hero: known };
    }
    this.findSeat(undefined);
    this.findPlace(newcomer.origin);
    const names = world.heroes.map(({ name }) => name);
    const strangers = areOnlyStrangersHere(world) && world.heroes.filter(({ isStranger }) => isStranger);
    const hero = this.#run.join(distinctName(newcomer.name, names), newcomer.role);
    if (strangers && names.length > strangers.length) for (const one of [...strangers, hero]) one.isStranger = true;
    this.door.giveKey(hero.id, newcomer.key);
    if (newcomer.origin !== undefined) this.origins[hero.id] = newcomer.origin;
    return { hero: hero.id, note: wearIn(world, hero, this.departed) };
  }

  /** The class that the party has least of, unless one is asked for. */
  addCompanion(role: Role | undefined): void {
    const { world } = this.#run;
    const { heroes } = world;
    this.checkSeatsMayChange();
    if (this.seated().length >= MOST_PLAYERS)
      throw new Refusal(`This party is full: it has ${MOST_PLAYERS} heroes here.`, 409);
    this.findPlace(undefined);
    const names = heroes.map(({ name }) => name);
    const count = (wanted: Role): number => heroes.filter((hero) => hero.connected && hero.role === wanted).length;
    const name = distinctName(COMPANION_NAMES.find((free) => !names.includes(free)) ?? COMPANION_NAMES[0], names);
    wearIn(world, this.#run.join(name, role ?? ROLES.toSorted((a, b) => count(a) - count(b))[0], true), this.departed);
  }

  reconnect(id: number): void {
    const hero = heroById(this.#run.world, id);
    if (!hero) throw new Refusal("You were removed from this party.", 403);
    if (!hero.connected) this.findSeat(hero);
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

  /** Whoever stands in for the founder has no power over those who were there before them, or over an absent friend's play. */
  checkMayRemove(id: number, other: number): void {
    const { world } = this.#run;
    if (world.founder !== id || other === id) throw new Refusal("Only the party's founder can remove a player.");
    this.checkSeatsMayChange();
    if (this.isBot(other)) return;
    if (other < id) throw new Refusal("You cannot remove someone who was in the party before you.");
    const hero = heroById(world, other);
    if (id !== world.heroes[0].id && hero && !hero.connected && hasPlayed(hero))
      throw new Refusal("While you stand in for the founder, you cannot remove someone who is away.");
  }

  /** Returns whether there was such a hero. */
  ban(id: number): boolean {
    const hero = heroById(this.#run.world, id);
    if (!hero) return false;
    this.door.ban(id);
    this.sendAway(hero, `${hero.name} ${hero.isBot ? "is dismissed" : "was removed from the party"}.`);
    return true;
  }

  private sendAway(hero: Hero, notice: string): void {
    announce(this.#run.world, notice);
    // Or a guest could fall on purpose, and leave every later friend to watch.
    if (hero.status !== "up") Object.assign(hero, { status: "up", health: hero.traits.maxHealth * RISEN_HEALTH_SHARE });
    this.forget(hero);
  }

  setLocked(id: number, locked: boolean): void {
    const { door } = this;
    const { world } = this.#run;
    const name = this.founderNamed(id);
    if (locked === door.locked) return;
    if (door.locked && door.lockedBy < id && heroById(world, door.lockedBy))
      throw new Refusal("Someone who was in the party before you locked it, so you cannot unlock it.");
    door.lockedBy = locked ? id : 0;
    announce(world, locked ? `${name} locks the party: nobody new can join.` : `${name} unlocks the party.`);
  }

  replaceLink(id: number): void {
    const name = this.founderNamed(id);
    this.door.replaceLink();
    announce(this.#run.world, `${name} replaces the party's link: the old one lets nobody new in.`);
  }

  setListed(id: number, listed: boolean): void {
    if (listed) this.unlisted.delete(id);
    else this.unlisted.add(id);
  }

  namesForFame(): string[] {
    return this.#run.world.heroes.map(({ id, name, isBot }) =>
      isBot ? `${name} (bot)` : this.unlisted.has(id) ? UNLISTED : name,
    );
  }

  private seated(): Hero[] {
    const { world } = this.#run;
    return world.heroes.filter((hero) => hero.connected || modeOf(world).keepsSeat(world, hero));
  }

  private checkSeatsMayChange(): void {
    const { world } = this.#run;
    const reason = modeOf(world).whySeatsAreFixed(world);
    if (reason) throw new Refusal(reason, 409);
  }

  /** It refuses anyone else. */
  founderNamed(id: number): string {
    const hero = heroById(this.#run.world, id);
    if (!hero || this.#run.world.founder !== id) throw new Refusal("Only the party's founder can do that.");
    return hero.name;
  }

  /** In a full party a bot gives way to anyone, the latest to have come to the founder, and a stranger to anyone who is not. */
  private findSeat(returning: Hero | undefined): void {
    const { heroes } = this.#run.world;
    const here = this.seated().filter((hero) => hero !== returning);
    if (here.length < MOST_PLAYERS) return;
    const latest = here[here.length - 1];
    const bot = here.findLast(({ isBot }) => isBot);
    if (!returning) this.checkSeatsMayChange();
    if (bot) this.sendAway(bot, `${bot.name} gives up a seat.`);
    else if (returning && (returning === heroes[0] || (latest.isStranger && !returning.isStranger)))
      this.leave(latest.id);
    else
      throw new Refusal(
        `This party is full: it has ${MOST_PLAYERS} players. Wait for one to leave, or start a new party.`,
        409,
      );
  }

  private findPlace(origin: string | undefined): void {
    const { heroes } = this.#run.world;
    const alike = heroes.filter(({ id }) => origin !== undefined && this.origins[id] === origin);
    const crowd = alike.length >= MOST_HEROES / 2 ? alike : heroes.length >= MOST_HEROES ? heroes : undefined;
    if (!crowd) return;
    // The latest, and never one of the first, so that a flood of newcomers only ever replaces its own.
    const unused = crowd.slice(MOST_PLAYERS).findLast((hero) => !hero.connected && !hasPlayed(hero));
    const whose = crowd === alike ? " from your address" : "";
    if (!unused)
      throw new Refusal(`This party has ${crowd.length} heroes${whose} already. Ask its founder to remove one.`, 409);
    this.forget(unused);
  }

  private forget(hero: Hero): void {
    this.hasLostSteps ||= hero.story.steps > 0;
    this.departed = wearOf(this.#run.world, [hero], this.departed);
    this.door.forget(hero.id);
    this.unlisted.delete(hero.id);
    delete this.origins[hero.id];
    this.#run.remove(hero);
    const { heroes } = this.#run.world;
    if (heroes.length > 0 && heroes.every(({ isBot }) => isBot)) this.forget(heroes[0]);
  }
}
