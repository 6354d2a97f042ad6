import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import type { Command, Input, ModeName } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept, Scene } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import type { Hero } from "../game/creatures.ts";
import { announce } from "../game/effects.ts";
import { isReadyToStep } from "../game/heroes.ts";
import { heroById, isAttended, isPlaying } from "../game/presence.ts";
import type { WorldOptions } from "../game/runs.ts";
import { isRunning } from "../game/step.ts";
import type { World } from "../game/world.ts";
import { Companions } from "./companions.ts";
import { Members, type SavedMembers } from "./members.ts";
import { Run, type SavedRun } from "./run.ts";
import type { Showing } from "./showing.ts";
import { cleaned, NAMELESS } from "./words.ts";

export type PartyOptions = WorldOptions;
export type SavedParty = SavedRun & SavedMembers & { showing?: Showing };

/** How a run stands, for the host and the hall of fame. */
export interface Standing {
  run: number;
  mode: Scene["mode"];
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
  readonly #companions = new Companions();
  readonly members: Members;
  readonly showing: Showing = {};

  private constructor(run: Run, saved: SavedMembers) {
    this.#run = run;
    this.members = new Members(run, saved);
  }

  static start(options: PartyOptions): Party {
    return new Party(Run.start(options), { keys: {}, bannedKeys: [] });
  }

  static restore(saved: SavedParty, campaign: readonly Plan[]): Party {
    const party = new Party(Run.restore(saved, campaign), saved);
    Object.assign(party.showing, saved.showing);
    for (const hero of party.#run.world.heroes) {
      hero.name = cleaned(hero.name) || NAMELESS;
      if (!hero.isBot) party.members.leave(hero.id);
    }
    return party;
  }

  save(): SavedParty {
    return { ...this.#run.save(), ...this.members.save(), showing: this.showing };
  }

  hasSetOut(): boolean {
    return this.members.hasLostSteps || hasSetOut(this.#run.world);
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
    if (isRunning(world)) this.#companions.consult(this.#run);
    return floor !== world.floor || phase !== world.phase;
  }

  perceptOf(id: number): Percept {
    return this.#run.perceptOf(id);
  }

  get mode(): ModeName {
    return this.#run.world.mode;
  }

  /** Those whose percepts are being kept up. */
  playingHeroes(): number[] {
    return this.#run.world.heroes.filter(isPlaying).map(({ id }) => id);
  }

  recordOn<T>(tape: { record(run: Run): T }): T {
    return tape.record(this.#run);
  }

  standing(): Standing {
    const { run, mode, phase, floor, tick, heroes } = this.#run.world;
    return {
      run,
      mode,
      phase,
      depth: floor.depth,
      seconds: Math.round(tick / TICKS_PER_SECOND),
      gold: heroes.reduce((sum, { gold }) => sum + gold, 0),
      heroes: heroes.map((hero) => ({ id: hero.id, name: hero.name, connected: isAttended(hero) })),
    };
  }
}
