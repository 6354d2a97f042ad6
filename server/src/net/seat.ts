import type { Input } from "@lanternfall/shared/protocol/messages.ts";
import { InputState } from "@lanternfall/shared/protocol/state.ts";
import type { Deferred, InputAccessor } from "colyseus";
import type { Feed } from "./feed.ts";
import type { Line } from "./line.ts";

// Colyseus queues a clone of each input. A schema's own clone builds a whole change tracker, which nothing here reads.
Object.assign(InputState.prototype, {
  clone(this: Input): Input {
    return { move: this.move, aim: this.aim, reach: this.reach, lantern: this.lantern, buttons: this.buttons };
  },
});

/** One session's place in a room. It outlives a dropped connection. */
export interface Seat {
  sessionId: string;
  hero: number;
  feed: Feed;
  /** While connected. */
  line: Line | undefined;
  inputs: InputAccessor<Input> | undefined;
  /** While dropped. */
  reconnection: Deferred | undefined;
  greeted: boolean;
  sayings: number;
}

/**
 * One input for each tick, however many were sent. A move waits in line until the hero can take it, so where
 * the hero ends up depends on the order of a client's inputs and never on their timing. That is what lets it predict.
 */
export function nextInput({ inputs }: Seat, isReadyToStep: boolean): Input | undefined {
  if (inputs === undefined || inputs.size === 0) return undefined;
  return isReadyToStep || inputs.peek()[0].move === 0 ? inputs.next() : undefined;
}
