import { CREEP_TICKS, TICK_MS } from "@lanternfall/shared/protocol/steps.ts";

/** How long a step may wait its turn on the server, which evens out a line's jitter. */
const SLACK_MS = 75;
/** On a stalled line the hero stops, rather than run far ahead of the server. */
const MOST_AHEAD_MS = 800;
/** The server keeps 8 inputs. */
const MOST_STEPS_AHEAD = 6;
/** A tick more than the server asks for, since a step can just miss one. */
export const CREEP_MS = (CREEP_TICKS + 1) * TICK_MS;

/**
 * When the next step may be sent. The server never hurries, so steps that arrive together after a stall would keep
 * all later ones waiting. The page holds back until they have been walked.
 */
export class Pace {
  /** The quicker of the last two. */
  roundTripMs = 0;
  private lastTripMs = Infinity;
  private dueAt = 0;
  private waiting: { input: number; ms: number }[] = [];
  /** When the news would come of a step that the server took as soon as its last was over. */
  private freeAt = 0;
  private sentAt = -Infinity;
  private takenAt = -Infinity;

  noteRoundTrip(ms: number): void {
    this.roundTripMs = Math.min(ms, this.lastTripMs);
    this.lastTripMs = ms;
  }

  /** `input` is the step's place among the connection's inputs, from 1. */
  noteStep(input: number, ms: number, now: number): void {
    this.waiting.push({ input, ms });
    this.sentAt = now;
    // Counted from when the last step was due, so that the frame rate does not slow the walk.
    this.dueAt = (now - this.dueAt < TICK_MS ? this.dueAt : now) + ms;
  }

  noteTaken(inputs: number, now: number): void {
    if (this.waiting[0]?.input <= inputs) this.takenAt = now;
    while (this.waiting[0]?.input <= inputs) this.freeAt = now + (this.waiting.shift()?.ms ?? 0);
  }

  /** Whether the last step is over, by the page's own clock. */
  isDue(now: number): boolean {
    return now >= this.dueAt;
  }

  /** Whether a step sent now would be silent. It counts from when the last was taken, which a slow line may have put off. */
  mayCreep(now: number): boolean {
    return this.waiting.length === 0 && now >= Math.max(this.sentAt, this.takenAt - this.roundTripMs) + CREEP_MS;
  }

  mayStep(now: number): boolean {
    const aheadMs = this.waiting.reduce((sum, { ms }) => sum + ms, 0);
    if (this.waiting.length >= MOST_STEPS_AHEAD || aheadMs > MOST_AHEAD_MS + this.roundTripMs) return false;
    return this.isDue(now) && now + this.roundTripMs + SLACK_MS >= this.freeAt + aheadMs;
  }
}
