import { TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import type { Gauges } from "../gauges.ts";
import { Outbox } from "../transport/outbox.ts";

const LANES = 10;
/** A lane is filled to this before the next is used: rooms that run back to back find the code in the processor's caches. */
const ROOMS_AT_ONCE = 128;
/** After a longer stall the missed ticks are dropped, rather than played in a rush that nobody could react to. */
const LONGEST_CATCH_UP_MS = 5 * TICK_MS;
/** Frames leave this long after their tick's deadline or, if its work takes longer, at the next multiple of it. */
const HOLD_MS = 4;
/** A timer rings at any point of its millisecond, and which one depends on when the work before it ended. */
const TIMER_SLACK_MS = 1.2;
/** With more rooms than this, it is their traffic that decides the point, and waiting it out would only cost time. */
const ROOMS_TO_WAIT_OUT = 32;

/** Node's timers count the whole milliseconds of this clock. */
const TIMERS_AHEAD_MS = (Number(process.hrtime.bigint() % 1_000_000n) / 1e6 - (performance.now() % 1) + 1) % 1;
const clock = (): number => performance.now() + TIMERS_AHEAD_MS;

export interface Beat {
  /** Its frames are written once every room of the lane has played, at a time that tells nothing of how long that took. */
  play(now: number, outbox: Outbox): void;
  /** For work that could otherwise hold those frames up. */
  afterWriting(): void;
}

interface Lane {
  beats: Set<Beat>;
  outbox: Outbox;
  /** When each room began to play, and the last one finished. */
  times: number[];
  played: number;
  dueAt: number;
  writeAt: number;
  isRunning: boolean;
}

/** The clock of all rooms. It keeps to fixed deadlines, so ticks do not drift, and staggers the rooms across a tick's time. */
export class Metronome {
  private readonly lanes: Lane[] = Array.from({ length: LANES }, () => ({
    beats: new Set(),
    outbox: new Outbox(),
    times: [],
    played: 0,
    dueAt: 0,
    writeAt: 0,
    isRunning: false,
  }));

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
    if (!lane.isRunning) {
      lane.isRunning = true;
      lane.dueAt =
        Math.ceil(clock() / TICK_MS) * TICK_MS + (((this.lanes.indexOf(lane) * 3) % LANES) * TICK_MS) / LANES;
      this.schedule(lane);
    }
    return () => void lane.beats.delete(beat);
  }

  private schedule(lane: Lane): void {
    setTimeout(this.strike, Math.max(1, lane.dueAt - Math.floor(clock())), lane);
  }

  private readonly strike = (lane: Lane): void => {
    const { outbox, times, dueAt } = lane;
    let count = 0;
    times[0] = clock();
    for (const beat of lane.beats) {
      beat.play(times[count] - TIMERS_AHEAD_MS, outbox);
      times[++count] = clock();
    }
    lane.played = count;
    const ringAt = dueAt - 1 + HOLD_MS * Math.max(1, Math.ceil((times[count] - dueAt + 1 - TIMER_SLACK_MS) / HOLD_MS));
    lane.writeAt = count > ROOMS_TO_WAIT_OUT ? 0 : ringAt + TIMER_SLACK_MS;
    const waitMs = ringAt - Math.floor(clock());
    if (waitMs >= 1) setTimeout(this.write, waitMs, lane);
    else this.write(lane);
  };

  private readonly write = (lane: Lane): void => {
    const { gauges } = this;
    const { times, played } = lane;
    let now = clock();
    while (now < lane.writeAt) now = clock();
    gauges.sentBytes += lane.outbox.flush();
    const writingMs = (clock() - now) / played;
    for (let i = 0; i < played; i++)
      gauges.noteTick(Math.max(0, times[i] - lane.dueAt), times[i + 1] - times[i] + writingMs);
    for (const beat of lane.beats) beat.afterWriting();
    const behindMs = clock() - lane.dueAt;
    lane.dueAt += behindMs > LONGEST_CATCH_UP_MS ? Math.ceil(behindMs / TICK_MS) * TICK_MS : TICK_MS;
    lane.isRunning = lane.beats.size > 0;
    if (lane.isRunning) this.schedule(lane);
  };
}
