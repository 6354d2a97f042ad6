import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { Button, type Command, type Input, LANTERNS, type Lantern } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart, MOVE_X, MOVE_Y, stepTicks } from "@lanternfall/shared/protocol/steps.ts";
import { Company } from "./company.ts";
import { Dodger } from "./dodger.ts";
import { Fighter } from "./fighter.ts";
import { purchase } from "./gatherer.ts";
import { Lamp } from "./lamp.ts";
import { Legs } from "./legs.ts";
import { Rival } from "./rivals/rival.ts";
import { type Manner, Traveller } from "./traveller.ts";
import { aimAt, type Wish } from "./wish.ts";

export interface Decision {
  input?: Input;
  command?: Command;
}

/** Anything that plays from a percept alone. `decide` is called once for each tick. */
export interface Player {
  /** `mayAct` is false while the last input is still on its way. */
  decide(percept: Percept, mayAct?: boolean): Decision;
}

export interface BotOptions {
  seed?: string;
  /** False for a bot that never shutters its lantern, throws a flare or lights a brazier. */
  usesLight?: boolean;
  /** True for a bot that heads straight for the stairs, and leaves beacons and puzzles alone. */
  rushes?: boolean;
}

const CALL_EVERY_TICKS = 30;
const BLOCKED_TICKS = 20;
/** After this long, it looks for another way. */
const BARRED_TICKS = 100;

/** All that a bot has in mind on one floor. */
interface Mind {
  memory: Memory;
  legs: Legs;
  company: Company;
  lamp: Lamp;
  dodger: Dodger;
  fighter: Fighter;
  traveller: Traveller;
}

/** Explores, fights, tends its lantern, lights beacons, raises allies and takes the stairs; or follows whoever leads. */
export class Bot implements Player {
  private readonly random: Random;
  private readonly manner: Manner;
  private readonly rival: Rival;
  private mind: Mind | undefined;
  private stepAfter = 0;
  private unblockedAt = 0;
  /** What the last errand asked of the lantern, which stands between steps. */
  private errandsLantern: Lantern | undefined;
  private last: Input = { move: 0, aim: 0, reach: 0, lantern: 0, buttons: 0 };

  constructor({ seed = "", usesLight = true, rushes = false }: BotOptions = {}) {
    this.random = new Random(seed, "bot", 0, 8);
    this.rival = new Rival(this.random, usesLight);
    this.manner = { usesLight, rushes };
  }

  decide(percept: Percept, mayAct = true): Decision {
    const { self, scene, memory } = percept;
    if (scene.phase !== "playing" || scene.paused) return {};
    if (scene.mode === "rivals") return { input: this.rival.decide(percept, mayAct) };
    if (this.mind?.memory !== memory) this.mind = this.arrive(memory);
    const { mind } = this;
    mind.legs.tick++;
    mind.legs.observe(percept);
    mind.company.observe(percept);
    mind.lamp.observe(percept);
    mind.traveller.observe(percept);
    const command = this.chooseCommand(percept, mind);
    return { input: mayAct && self.status === "up" ? this.chooseInput(percept, mind) : undefined, command };
  }

  private arrive(memory: Memory): Mind {
    const legs = new Legs();
    const company = new Company(legs);
    const lamp = new Lamp(legs, company);
    this.stepAfter = this.unblockedAt = 0;
    return {
      memory,
      legs,
      company,
      lamp,
      dodger: new Dodger(this.random),
      fighter: new Fighter(legs, company, lamp, !this.manner.rushes),
      traveller: new Traveller(legs, company, lamp, this.manner),
    };
  }

  private chooseInput(percept: Percept, mind: Mind): Input | undefined {
    const { self, roster, things, events } = percept;
    const { legs, lamp, dodger, fighter, traveller } = mind;
    const monsters = things.filter(({ sort }) => sort === "monster");
    const mayStep = legs.tick >= this.stepAfter;
    if (!mayStep && monsters.length === 0 && events.length === 0) return undefined;
    monsters.sort((a, b) => cellsApart(self, a) - cellsApart(self, b));
    const role = roster.find(({ id }) => id === self.id)?.role ?? "warden";
    const wish: Wish = { buttons: 0 };
    const sidestep = dodger.dodge(percept, monsters, role, wish);
    wish.move = sidestep;
    fighter.fight(percept, monsters, role, wish, traveller.beacon);
    const fightsLantern = wish.lantern;
    const move = mayStep ? (sidestep ?? this.chooseMove(percept, mind, monsters, wish)) : 0;
    if (mayStep) {
      this.stepAfter = legs.tick + (move === 0 ? 2 : stepTicks(move, false));
      this.errandsLantern = wish.lantern === fightsLantern ? undefined : wish.lantern;
    }
    wish.lantern = fightsLantern ?? this.errandsLantern;
    const wanted = this.manner.usesLight ? lamp.tend(percept, wish) : "open";
    if (!this.manner.usesLight) wish.buttons &= ~Button.flare;
    if (self.abilityWait > 0) wish.buttons &= ~Button.ability;
    const aim = wish.aim ?? (move === 0 ? this.last.aim : (move - 1) * 32);
    const lantern = wanted === self.lantern ? 0 : LANTERNS.indexOf(wanted) + 1;
    if (move === 0 && lantern === 0 && aim === this.last.aim && wish.buttons === (this.last.buttons & Button.attack))
      return undefined;
    this.last = { move, aim, reach: wish.reach ?? 0, lantern, buttons: wish.buttons };
    return this.last;
  }

  private chooseMove(
    percept: Percept,
    { legs, company, dodger, fighter, traveller }: Mind,
    monsters: Thing[],
    wish: Wish,
  ): number {
    const { self } = percept;
    const isPressed = monsters.length > 0 && cellsApart(self, monsters[0]) <= 1;
    const fightsMove = fighter.isStalemated ? undefined : wish.move;
    const move =
      (traveller.flees ? traveller.travel(percept, wish) : undefined) ??
      (isPressed ? fightsMove : undefined) ??
      company.rescue(percept) ??
      fightsMove ??
      traveller.travel(percept, wish) ??
      0;
    const blocker = monsters.find(({ x, y }) => x === self.x + MOVE_X[move] && y === self.y + MOVE_Y[move]);
    if (!blocker) {
      this.unblockedAt = legs.tick;
      return dodger.forbids(self, move) ? 0 : move;
    }
    // What it would rather have left alone is in the way: round it if there is room, and through it if not.
    if (legs.tick - this.unblockedAt > BLOCKED_TICKS) {
      aimAt(wish, self, blocker);
      wish.buttons |= Button.attack;
    }
    if (legs.tick - this.unblockedAt > BARRED_TICKS) legs.shunned.add(keyOf(blocker.x, blocker.y));
    return ((move + (this.random.chance(0.5) ? 0 : 6)) % 8) + 1;
  }

  private chooseCommand(percept: Percept, { legs: { tick }, company }: Mind): Command | undefined {
    const { self, offers, wares } = percept;
    if (offers.length > 0 && tick % 20 === 10)
      return { type: "pick", offer: this.random.between(0, offers.length - 1) };
    if (wares.length > 0 && tick % 10 === 5) return purchase(percept, company.serves);
    if (tick % CALL_EVERY_TICKS !== 0) return undefined;
    // A lost companion says where it is, but seldom, since a person has to listen to it.
    if (company.serves && self.status === "up")
      return tick % (10 * CALL_EVERY_TICKS) === 0 && company.unseenTicks(company.leader) > 100
        ? { type: "call" }
        : undefined;
    return (company.leads || self.status === "down") && company.missesAnyone(percept, 3) ? { type: "call" } : undefined;
  }
}
