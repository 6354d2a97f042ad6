import { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { Button, type Command, type Input, LANTERNS } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart, stepTicks } from "@lanternfall/shared/protocol/steps.ts";
import { Fighter, type Wish } from "./fighter.ts";
import { Legs } from "./legs.ts";
import { Traveller } from "./traveller.ts";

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
}

const CALL_EVERY_TICKS = 50;

/** Explores, fights, tends its lantern, raises allies and takes the stairs. */
export class Bot implements Player {
  private readonly random: Random;
  private readonly usesLight: boolean;
  private floor: { memory: Memory; legs: Legs; fighter: Fighter; traveller: Traveller } | undefined;
  private stepAfter = 0;
  private last: Input = { move: 0, aim: 0, reach: 0, lantern: 0, buttons: 0 };

  constructor({ seed = "", usesLight = true }: BotOptions = {}) {
    this.random = new Random(seed, "bot", 0, 8);
    this.usesLight = usesLight;
  }

  decide(percept: Percept, mayAct = true): Decision {
    const { self, scene, memory, roster, things } = percept;
    if (scene.phase !== "playing" || scene.paused) return {};
    if (this.floor?.memory !== memory) {
      const legs = new Legs();
      this.floor = {
        memory,
        legs,
        fighter: new Fighter(legs, this.random, this.usesLight),
        traveller: new Traveller(legs, this.random, this.usesLight),
      };
      this.stepAfter = 0;
    }
    const { legs, fighter, traveller } = this.floor;
    const tick = ++legs.tick;
    traveller.observe(percept);
    const command = this.chooseCommand(percept, tick, traveller.leaderOf(percept) === self.id);
    if (!mayAct || self.status !== "up") return { command };

    const wish: Wish = { buttons: 0, lantern: "open" };
    fighter.fight(percept, roster.find(({ id }) => id === self.id)?.role ?? "warden", wish);
    let move = 0;
    if (tick >= this.stepAfter) {
      const pressed = things.some((thing) => thing.sort === "monster" && cellsApart(self, thing) <= 1);
      move =
        (pressed ? wish.move : undefined) ??
        traveller.rescue(percept) ??
        wish.move ??
        traveller.travel(percept, wish) ??
        0;
      this.stepAfter = tick + (move === 0 ? 2 : stepTicks(move, false));
    } else if (wish.lantern === "open" && wish.aim === undefined) {
      // Between steps the legs are not asked, so their choice of lantern stands.
      wish.lantern = self.lantern;
    }
    if (self.abilityWait > 0) wish.buttons &= ~Button.ability;
    const aim = wish.aim ?? (move === 0 ? this.last.aim : (move - 1) * 32);
    const lantern = wish.lantern === self.lantern ? 0 : LANTERNS.indexOf(wish.lantern) + 1;
    if (move === 0 && lantern === 0 && aim === this.last.aim && wish.buttons === (this.last.buttons & Button.attack))
      return { command };
    this.last = { move, aim, reach: wish.reach ?? 0, lantern, buttons: wish.buttons };
    return { input: this.last, command };
  }

  private chooseCommand({ self, offers, roster, things }: Percept, tick: number, leads: boolean): Command | undefined {
    if (offers.length > 0 && tick % 20 === 10)
      return { type: "pick", offer: this.random.between(0, offers.length - 1) };
    if (tick % CALL_EVERY_TICKS !== 0 || !(leads || self.status === "down")) return undefined;
    const isLost = ({ id, connected, status }: Percept["roster"][number]): boolean =>
      id !== self.id && connected && status === "up" && !things.some(({ hero }) => hero === id);
    return roster.some(isLost) ? { type: "call" } : undefined;
  }
}
