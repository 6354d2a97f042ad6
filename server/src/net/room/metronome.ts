import { TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import type { Gauges } from "../gauges.ts";
import { Outbox } from "../transport/outbox.ts";

const LANES = 10;
/** A lane is filled to this before the next is used: rooms that run back to back find the code in the processor's caches. */
const ROOMS_AT_ONCE = 128;
/** After a longer stall the missed ticks are dropped, rather than played in a rush that nobody could react to. */
const LONGEST_CATCH_UP_MS = 5 * TICK_MS;

export interface Beat {
  /** Its frames are written once every room of the lane has played, since system calls between them would empty those caches. */
  play(now: number, outbox: Outbox): void;
}

interface Lane {
  beats: Set<Beat>;
  dueAt: number;
  timer: NodeJS.Timeout | undefined;
}

/** The clock of all rooms. It keeps to fixed deadlines, so ticks do not drift, and staggers the rooms across a tick's time. */
export class Metronome {
  private readonly lanes: Lane[] = Array.from({ length: LANES }, () => ({
    beats: new Set(),
    dueAt: 0,
    timer: undefined,
  }));

  private readonly outbox = new Outbox();
  /** When each room of a lane began to play, and the last one finished. */
  private readonly times: number[] = [];
  private readonly gauges: Pick<Gauges, "noteTick" | "sentBytes">;

  constructor(gauges: Pick<Gauges, "noteTick" | "sentBytes">) {
    this.gauges = gauges;
  }

  /** Returns the way to stop. */
  add(beat: Beat): () => void {
    const lane =
      this.lanes.find(({ beats }) => beats.size < ROOMS_AT_ONCE) ??
      this.lanes.reduce((a, b) => (b.beats.size < a.beats.size ? b : a));
    lane.beats.add(beat);
    if (lane.timer === undefined) {
      lane.dueAt =
        Math.ceil(performance.now() / TICK_MS) * TICK_MS + (((this.lanes.indexOf(lane) * 3) % LANES) * TICK_MS) / LANES;
      this.schedule(lane);
    }
    return () => void lane.beats.delete(beat);
  }

  private schedule(lane: Lane): void {
    lane.timer = setTimeout(this.strike, Math.max(1, Math.ceil(lane.dueAt - performance.now())), lane);
  }

  private readonly strike = (lane: Lane): void => {
    const { outbox, times, gauges } = this;
    let count = 0;
    times[0] = performance.now();
    for (const beat of lane.beats) {
      beat.play(times[count], outbox);
      times[++count] = performance.now();
    }
    gauges.sentBytes += outbox.flush();
    const writingMs = (performance.now() - times[count]) / count;
    for (let i = 0; i < count; i++)
      gauges.noteTick(Math.max(0, times[i] - lane.dueAt), times[i + 1] - times[i] + writingMs);
    const behindMs = performance.now() - lane.dueAt;
    lane.dueAt += behindMs > LONGEST_CATCH_UP_MS ? Math.ceil(behindMs / TICK_MS) * TICK_MS : TICK_MS;
    if (lane.beats.size > 0) this.schedule(lane);
    else lane.timer = undefined;
  };
}
