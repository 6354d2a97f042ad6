import type { GameEvent } from "./percept.ts";

const MOST_KEPT = 100;

/** Chat and notices that had no receipt are sent again on the next connection, marked `again`. This drops those that did arrive. */
export class Repeats {
  private heard: string[] = [];

  sift(events: GameEvent[]): GameEvent[] {
    if (!events.some((event) => "text" in event)) return events;
    const fresh = (events as (GameEvent & { again?: true })[]).map(({ again: _, ...event }) => event as GameEvent);
    const texts = fresh.map((event) => JSON.stringify(event));
    // They come first and in order, so what arrived before is how they begin, and how the last connection ended.
    let count = events.findLastIndex((event) => "again" in event) + 1;
    while (count > 0 && texts.slice(0, count).join() !== this.heard.slice(-count).join()) count--;
    this.heard = [...this.heard, ...texts.filter((_, i) => i >= count && "text" in fresh[i])].slice(-MOST_KEPT);
    return fresh.slice(count);
  }
}
