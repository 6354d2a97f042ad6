// An input frame is Colyseus's code for one, then pairs of a field's index and its one byte, for the fields that
// changed. It is read here, because Colyseus's decoder builds a schema and its change tracker for every input.
import { Button, type Input } from "@lanternfall/shared/protocol/messages.ts";
import { Protocol } from "colyseus";
import { LIMITS } from "../limits.ts";
import { Backlog, LATE_MS } from "./backlog.ts";

const FIELDS = 5;
const SCHEMA_ADD = 0x80;
const LONGEST_INPUT_BYTES = 1 + 2 * FIELDS;

export function isInput(frame: Uint8Array): boolean {
  const { length } = frame;
  if (frame[0] !== Protocol.ROOM_INPUT_RELIABLE || length % 2 === 0 || length > LONGEST_INPUT_BYTES) return false;
  for (let i = 1; i < length; i += 2) if ((frame[i] & ~SCHEMA_ADD) >= FIELDS) return false;
  return true;
}

const SLOTS = LIMITS.waitingInputs;

/** One connection's inputs that have yet to be taken. When it is full, the oldest is dropped. */
export class Inputs {
  /** How many have been taken or dropped, which is what the client is told. */
  acknowledged = 0;
  private received = 0;
  /** A ring, with each input's fields in the order of `InputState`. */
  private readonly ring = new Uint8Array(SLOTS * FIELDS);
  private readonly arrivals = new Float64Array(SLOTS);
  readonly backlog = new Backlog();
  private readonly taken: Input = { move: 0, aim: 0, reach: 0, lantern: 0, buttons: 0 };

  /** For a frame that `isInput`. */
  add(frame: Uint8Array, now: number): void {
    const { ring } = this;
    this.backlog.noteArrival(now, this.isEmpty());
    this.arrivals[this.received % SLOTS] = now;
    const last = ((this.received + SLOTS - 1) % SLOTS) * FIELDS;
    const at = (this.received++ % SLOTS) * FIELDS;
    for (let field = 0; field < FIELDS; field++) ring[at + field] = ring[last + field];
    for (let i = 1; i < frame.length; i += 2) ring[at + (frame[i] & ~SCHEMA_ADD)] = frame[i + 1];
    this.acknowledged = Math.max(this.acknowledged, this.received - SLOTS);
  }

  isEmpty(): boolean {
    return this.acknowledged === this.received;
  }

  /**
   * Good until the next call. A move waits in line until the hero can take it, so where the hero ends up depends
   * on the order of a client's inputs and never on their timing. That is what lets it predict.
   */
  take(isReadyToStep: boolean, now: number): Input | undefined {
    if (this.backlog.isStale) this.dropLate(now);
    const { ring, taken } = this;
    const at = (this.acknowledged % SLOTS) * FIELDS;
    if (this.isEmpty() || (ring[at] !== 0 && !isReadyToStep)) return undefined;
    if (!this.isLate(now)) this.backlog.noteOnTime(now);
    this.acknowledged++;
    taken.move = ring[at];
    taken.aim = ring[at + 1];
    taken.reach = ring[at + 2];
    taken.lantern = ring[at + 3];
    taken.buttons = ring[at + 4];
    return taken;
  }

  private dropLate(now: number): void {
    const { ring, received } = this;
    for (; !this.isEmpty() && this.isLate(now); this.acknowledged++) {
      const at = (this.acknowledged % SLOTS) * FIELDS;
      if (ring[at + 3] === 0 && ring[at + 4] === (this.taken.buttons & Button.attack)) continue;
      // A press or a release is never dropped, only the step that came with it. The newest is the base of the next.
      if (this.acknowledged < received - 1) ring[at] = 0;
      return;
    }
  }

  private isLate(now: number): boolean {
    return now - this.arrivals[this.acknowledged % SLOTS] > LATE_MS;
  }
}
