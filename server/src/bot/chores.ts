// What a bot does with fixtures. Each has a ration of time, so that none that cannot be worked holds the bot for good.
import { Button } from "@lanternfall/shared/protocol/messages.ts";
import type { Fixture, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart, MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import type { Lamp } from "./lamp.ts";
import type { Legs } from "./legs.ts";
import { aimAt, type Wish } from "./wish.ts";

const MOST_TRIES = 3;
const PRESS_EVERY_TICKS = 12;
const BROWSING_TICKS = 50;
const BEAMING_TICKS = 16;
const PUZZLE_STEPS = 16;
/** How long a fixture to which no way is known is left alone. */
const OUT_OF_REACH_TICKS = 100;

export class Chores {
  private readonly legs: Legs;
  private readonly lamp: Lamp;
  /** By the name of each chore: how often it was tried, and until when it is put off. */
  private readonly tries = new Map<string, number>();
  private readonly putOff = new Map<string, number>();
  private pressAfter = 0;
  private browsedAt = Infinity;
  private beamingSince = Infinity;

  constructor(legs: Legs, lamp: Lamp) {
    this.legs = legs;
    this.lamp = lamp;
  }

  private isOpen(chore: string, mostTries: number): boolean {
    return (this.tries.get(chore) ?? 0) < mostTries && this.legs.tick >= (this.putOff.get(chore) ?? 0);
  }

  private count(chore: string): void {
    this.tries.set(chore, (this.tries.get(chore) ?? 0) + 1);
  }

  /** Walks up to the nearest fixture that is wanted and within reach, and there does `act`, a few times at most. */
  private visit(
    percept: Percept,
    wanted: (fixture: Fixture) => boolean,
    mostSteps: number,
    act: (fixture: Fixture) => boolean,
    mostTries = MOST_TRIES,
  ): number | undefined {
    const { self, fixtures } = percept;
    const { legs } = this;
    const nameOf = ({ kind, key }: Fixture): string => `${kind} ${key}`;
    const open = fixtures.filter(
      (fixture) => wanted(fixture) && cellsApart(self, fixture) <= mostSteps && this.isOpen(nameOf(fixture), mostTries),
    );
    if (open.length === 0) return undefined;
    const beside = open.find((fixture) => cellsApart(self, fixture) <= 1);
    if (beside) {
      if (legs.tick >= this.pressAfter && act(beside)) {
        this.count(nameOf(beside));
        this.pressAfter = legs.tick + PRESS_EVERY_TICKS;
      }
      return 0;
    }
    const move = legs.go(percept, open[0].kind, mostSteps, (x, y) =>
      open.some((at) => Math.abs(at.x - x) <= 1 && Math.abs(at.y - y) <= 1) ? 0 : Infinity,
    );
    if (move === undefined)
      for (const fixture of open) this.putOff.set(nameOf(fixture), legs.tick + OUT_OF_REACH_TICKS);
    return move;
  }

  /** Presses Use at the nearest fixture in a state. */
  use(percept: Percept, wish: Wish, state: Fixture["state"], mostSteps: number): number | undefined {
    const press = (fixture: Fixture): boolean => this.press(percept, wish, fixture);
    return this.visit(percept, (fixture) => fixture.state === state, mostSteps, press);
  }

  private press({ self }: Percept, wish: Wish, fixture: Fixture): boolean {
    aimAt(wish, self, fixture);
    wish.buttons = Button.use;
    return true;
  }

  /** Stands by a shrine for long enough to buy. */
  browse(percept: Percept, mostSteps: number): number | undefined {
    const isDone = (): boolean => {
      this.browsedAt = Math.min(this.browsedAt, this.legs.tick);
      return this.legs.tick - this.browsedAt >= BROWSING_TICKS;
    };
    return this.visit(percept, ({ kind }) => kind === "shrine", mostSteps, isDone, 1);
  }

  /** Opens the seals that a flare or a turn of the mirrors will. Bridges are left to people. */
  solve(percept: Percept, wish: Wish): number | undefined {
    const { self, fixtures } = percept;
    const redden = (seal: Fixture): boolean => {
      aimAt(wish, self, seal);
      wish.buttons = Button.flare;
      return true;
    };
    const needsRed = ({ state }: Fixture): boolean => state === "yellow" || state === "magenta";
    if (fixtures.some((fixture) => needsRed(fixture) && cellsApart(self, fixture) <= 1)) wish.lantern = "shuttered";
    const move = self.flares > 0 ? this.visit(percept, needsRed, PUZZLE_STEPS, redden, 1) : undefined;
    if (move !== undefined || !fixtures.some(({ state }) => state === "sun") || !this.lamp.gives(percept, "beam"))
      return move;
    const turn = (mirror: Fixture): boolean => this.press(percept, wish, mirror);
    return this.visit(percept, ({ kind }) => kind === "mirror", PUZZLE_STEPS, turn, 1) ?? this.beam(percept, wish);
  }

  /** Shines on each mirror from each side in turn. */
  private beam(percept: Percept, wish: Wish): number | undefined {
    const { self, fixtures } = percept;
    const { legs } = this;
    for (const mirror of fixtures) {
      if (mirror.kind !== "mirror" || cellsApart(self, mirror) > PUZZLE_STEPS) continue;
      for (let side = 1; side < 8; side += 2) {
        const chore = `beam ${mirror.key} ${side}`;
        if (!this.isOpen(chore, 1) || this.isOpen(`mirror ${mirror.key}`, 1) || !this.tries.has(`mirror ${mirror.key}`))
          continue;
        const post = { x: mirror.x + MOVE_X[side], y: mirror.y + MOVE_Y[side] };
        const move = legs.approach(percept, chore, post, 0, PUZZLE_STEPS);
        if (move === 0) {
          aimAt(wish, self, mirror);
          wish.lantern = "beam";
          this.beamingSince = Math.min(this.beamingSince, legs.tick);
        }
        if (move === undefined || legs.tick - this.beamingSince > BEAMING_TICKS) {
          this.count(chore);
          this.beamingSince = Infinity;
        }
        if (move !== undefined) return move;
      }
    }
    return undefined;
  }
}
