import { Button, LANTERNS, type Lantern } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { aimToward, stepTicks, TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import { CREEP_MS } from "../net/pace.ts";
import { type Prediction, predict, steer } from "../net/prediction.ts";
import type { Session } from "../net/session.ts";
import type { Controls } from "./controls.ts";
import { allyBeside, nearestFoe } from "./targets.ts";

const AIM_EVERY_MS = 100;

export interface Spot {
  x: number;
  y: number;
}

/** Turns the controls into inputs. It sends one only when there is something to say, and paces steps as the server will. */
export class Pilot {
  aim = 0;
  /** The cell that is aimed at, if any is. */
  target: Spot | undefined;
  /** How long the step in hand takes. */
  stepMs = 3 * TICK_MS;
  private readonly session: Session;
  private readonly controls: Controls;
  private sent = { at: 0, aim: 0, attacking: false };
  private buttons = 0;
  private lantern: Lantern | undefined;

  constructor(session: Session, controls: Controls) {
    this.session = session;
    this.controls = controls;
  }

  push(button: number): void {
    this.buttons |= button;
  }

  /** It goes by what was last asked for, since a second press may come before the server has answered the first. */
  toggleLantern(lantern: Lantern, { self }: Percept): void {
    const expected = this.lantern ?? this.session.pendingLantern() ?? self.lantern;
    this.lantern = expected === lantern ? "open" : lantern;
  }

  /** `pointed` is the spot under the pointer. Returns where the hero is expected to be. */
  update(percept: Percept, now: number, pointed: Spot | undefined): Prediction {
    const { session, controls } = this;
    const { self, scene } = percept;
    const pending = session.pendingMoves();
    const at = predict(percept, pending);
    const { pace } = session;
    const isHeldStill = scene.paused || scene.match === "count" || scene.match === "between";
    const mayMove = scene.phase === "playing" && !isHeldStill && self.status !== "watching";
    const creeping = controls.isCreeping();
    const wished = pace.mayStep(now) && (!creeping || pace.mayCreep(now)) ? controls.takeMove(now) : 0;
    const move = mayMove ? steer(at, wished) : 0;
    const holding = controls.isHeld("attack");
    // A click can come and go between two frames.
    const attacking = holding || (this.buttons & Button.attack) !== 0;
    this.takeAim(percept, at, pointed, wished, attacking || this.buttons !== 0);

    const aimMatters = (self.lantern === "beam" || attacking || self.pose === "shielding") && pace.isDue(now);
    const turned = aimMatters && this.aim !== this.sent.aim && now - this.sent.at >= AIM_EVERY_MS;
    if (move === 0 && !turned && this.buttons === 0 && this.lantern === undefined && attacking === this.sent.attacking)
      return at;
    const reach = this.target
      ? Math.min(255, Math.max(1, Math.round(Math.hypot(this.target.x - at.x, this.target.y - at.y))))
      : 0;
    const lantern = this.lantern ? LANTERNS.indexOf(this.lantern) + 1 : 0;
    const went = session.input({
      move,
      aim: this.aim,
      reach,
      lantern,
      buttons: this.buttons | (attacking ? Button.attack : 0),
    });
    this.sent = { at: now, aim: this.aim, attacking };
    this.buttons = 0;
    this.lantern = undefined;
    if (move === 0 || !went) return at;
    this.stepMs = stepTicks(move, self.status === "down") * TICK_MS;
    pace.noteStep(went, this.stepMs, now);
    if (creeping) this.stepMs = Math.max(this.stepMs, CREEP_MS);
    return predict(percept, [...pending, move]);
  }

  private takeAim(percept: Percept, at: Spot, pointed: Spot | undefined, move: number, fighting: boolean): void {
    const { stickAim } = this.controls;
    this.target = stickAim === undefined ? (pointed ?? (fighting ? nearestFoe(percept, at) : undefined)) : undefined;
    // Oil goes to the friend whom the button names, wherever the pointer is.
    if (this.buttons & Button.pour) this.target = allyBeside(percept) ?? this.target;
    if (this.target) this.aim = aimToward(this.target.x - at.x, this.target.y - at.y);
    else this.aim = stickAim ?? (move === 0 ? this.aim : (move - 1) * 32);
  }
}
