import type { Gauges } from "../../net/gauges.ts";
import { type Beat, Metronome } from "../../net/room/metronome.ts";
import { Outbox } from "../../net/transport/outbox.ts";

/** A "paced" tick is struck and written by the real metronome, at its next beat. */
export type Order = "count" | "tick" | "paced";

export interface Count {
  players: number;
  rooms: number;
}

/** Ticks only when told to, so that two servers take the same input on the same tick however busy the machine is. */
export class Crank extends Metronome {
  private readonly rooms = new Set<Beat>();
  private readonly outbox = new Outbox();
  private readonly players: () => number;

  constructor(gauges: Gauges) {
    super(gauges);
    this.players = (): number => gauges.players;
  }

  override add(beat: Beat): () => void {
    this.rooms.add(beat);
    return () => void this.rooms.delete(beat);
  }

  async obey(order: Order): Promise<Count> {
    let hasPlayed = false;
    const play = (now: number, outbox: Outbox): void => {
      hasPlayed = true;
      for (const room of this.rooms) room.play(now, outbox);
    };
    if (order === "tick") {
      play(performance.now(), this.outbox);
      this.outbox.flush();
    } else if (order === "paced") {
      const written = Promise.withResolvers<void>();
      // It may be added between a beat and that beat's writing.
      const stop = super.add({ play, afterWriting: () => hasPlayed && written.resolve() });
      await written.promise;
      stop();
    }
    if (hasPlayed) for (const room of this.rooms) room.afterWriting();
    return { players: this.players(), rooms: this.rooms.size };
  }
}
