import { MOVE_X, MOVE_Y, moveToward } from "@lanternfall/shared/protocol/steps.ts";
import { type Action, moveOf } from "./actions.ts";

/** A press shorter than this is one step, although a step takes less. */
const REPEAT_MS = 210;
const MOST_TAPS_WAITING = 3;

/** What the player is doing, gathered from every device. */
export class Controls {
  /** Called once for each press of an action that is not a move. */
  onPress: (action: Action) => void = () => {};
  /** Where the mouse or a finger points, in CSS pixels; or the way that a stick does. Without either, aim is automatic. */
  pointer: { x: number; y: number } | undefined;
  stickAim: number | undefined;
  /** Creeping without a key: by the button on a touch screen, which stays down, or by a light push of a stick. */
  creepsAlways = false;
  creepsByStick = false;
  private readonly held = new Map<string, Action>();
  private readonly sticks = new Map<string, number>();
  private taps: number[] = [];
  private repeatAt = 0;

  /** `source` names one key, button or finger. */
  press(source: string, action: Action): void {
    if (this.held.has(source)) return;
    const wasStill = this.heldMove() === 0;
    this.held.set(source, action);
    if (moveOf(action) === 0) this.onPress(action);
    else this.noteTap(wasStill);
  }

  release(source: string): void {
    this.held.delete(source);
    this.sticks.delete(source);
  }

  tilt(source: string, x: number, y: number, deadZone: number): void {
    const wasStill = this.heldMove() === 0;
    if (Math.hypot(x, y) < deadZone) this.sticks.delete(source);
    else this.sticks.set(source, (Math.round((Math.atan2(y, x) * 4) / Math.PI + 8) % 8) + 1);
    if (wasStill && this.sticks.has(source)) this.noteTap(true);
  }

  releaseAll(): void {
    this.held.clear();
    this.sticks.clear();
    this.taps = [];
    this.stickAim = undefined;
  }

  isHeld(action: Action): boolean {
    return [...this.held.values()].includes(action);
  }

  isCreeping(): boolean {
    return this.creepsAlways || this.creepsByStick || this.isHeld("creep");
  }

  /** For when the hero is ready to step: a tap that is waiting, or else what is held. */
  takeMove(now: number): number {
    return this.taps.shift() ?? (now >= this.repeatAt ? this.heldMove() : 0);
  }

  private noteTap(wasStill: boolean): void {
    if (wasStill) this.repeatAt = performance.now() + REPEAT_MS;
    // A second key that joins one whose step has not gone yet makes that step a diagonal.
    else this.taps.pop();
    if (this.taps.length < MOST_TAPS_WAITING && this.heldMove() !== 0) this.taps.push(this.heldMove());
  }

  private heldMove(): number {
    const moves = [...Array.from(this.held.values(), moveOf), ...this.sticks.values()];
    // The latest key wins on each axis, so rolling from left to right never stalls.
    return moveToward(
      moves.map((move) => MOVE_X[move]).findLast(Boolean) ?? 0,
      moves.map((move) => MOVE_Y[move]).findLast(Boolean) ?? 0,
    );
  }
}
