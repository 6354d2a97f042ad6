/** A client that keeps pace has each input taken sooner than this. */
export const LATE_MS = 130;
/** Longer than the slowest step. */
const IN_A_ROW_MS = 900;
const STANDING_MS = 900;
const BURST_MS = 20;
/** Longer than any stall that a line survives. */
const PACED_WITHIN_MS = 8000;

/**
 * Tells a backlog that a stall left from one that was meant. A client that sends by its own clock never works off the
 * burst that follows a stall, and hurrying its hero would be a way to gain speed, so its late inputs have to go.
 * One that waits for each acknowledgement has no backlog, and one that queues a path was not keeping pace before it.
 */
export class Backlog {
  /** For a client that has said that it holds back by itself. */
  isAlwaysKept = false;
  /** Whether late inputs are being dropped, which goes on until one is on time. */
  isStale = false;
  private arrivedAt = -Infinity;
  /** Since when every input has come to find another waiting. */
  private standingSince = Infinity;
  private onTimeAt = -Infinity;
  /** When two in a row were last taken on time, with none behind them. */
  private pacedAt = -Infinity;

  noteArrival(now: number, isAlone: boolean): void {
    const isInBurst = now - this.arrivedAt < BURST_MS;
    this.arrivedAt = now;
    this.standingSince = isAlone ? Infinity : Math.min(this.standingSince, now);
    const hasStood = now - this.standingSince >= STANDING_MS && this.standingSince - this.pacedAt < PACED_WITHIN_MS;
    if (hasStood && !isInBurst && !this.isAlwaysKept) this.isStale = true;
  }

  noteOnTime(now: number): void {
    this.isStale = false;
    if (this.standingSince !== Infinity) return;
    if (now - this.onTimeAt < IN_A_ROW_MS) this.pacedAt = now;
    this.onTimeAt = now;
  }
}
