import type { GameEvent } from "@lanternfall/shared/protocol/percept.ts";

/** Of what was said, and again of what was seen and heard. */
const MOST_KEPT = 100;

const isWords = ({ type }: GameEvent): boolean => type === "chat" || type === "notice";
const isSaid = (event: GameEvent): boolean => isWords(event) || event.type === "ping" || event.type === "call";

/** The events that one player has yet to get: those that came while no connection was ready, and words lost with one. */
export class Mail {
  private waiting: GameEvent[] = [];
  /** Words that were written to the socket, each with the number that its receipt will bear. */
  private unconfirmed: { number: number; event: GameEvent }[] = [];
  private posted = 0;

  /** While the player is away only what is said is kept, since blows and sounds would be stale. */
  keep(events: readonly GameEvent[], isAway: boolean): void {
    // The ending is told to every new connection anyway.
    const kept = events.filter((event) => (isAway ? isSaid(event) : event.type !== "ending"));
    if (kept.length === 0) return;
    const room = [MOST_KEPT, MOST_KEPT];
    this.waiting = [...this.waiting, ...kept]
      .reverse()
      .filter((event) => room[Number(isSaid(event))]-- > 0)
      .reverse();
  }

  /** For a new floor, on which the old one's places mean nothing. */
  forgetPlaces(): void {
    this.waiting = this.waiting.filter(isWords);
  }

  /** Gives what was waiting, then `events`. With nothing waiting, that is the same list. */
  collect(events: GameEvent[]): GameEvent[] {
    return this.waiting.length === 0 ? events : [...this.waiting.splice(0), ...events];
  }

  /** Notes events that are being sent. Returns the number to ask a receipt for, or 0 if they need none. */
  post(events: readonly GameEvent[], receipt: number): number {
    if (!events.some(isWords)) return 0;
    const number = ++this.posted;
    this.unconfirmed = [
      ...this.unconfirmed.filter((sent) => sent.number > receipt),
      ...events.filter(isWords).map((event) => ({ number, event })),
    ].slice(-MOST_KEPT);
    return number;
  }

  /** For a connection that has ended with this as its last receipt. */
  takeBack(receipt: number): void {
    const lost = this.unconfirmed.splice(0).filter(({ number }) => number > receipt);
    this.waiting.unshift(...lost.map(({ event }) => ({ ...event, again: true })));
  }
}
