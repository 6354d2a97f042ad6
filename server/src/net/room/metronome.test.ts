import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Metronome } from "./metronome.ts";

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "setImmediate", "performance"] }));
afterEach(() => vi.useRealTimers());

test.each([1, 300])("each of %i rooms plays every 50 ms", (rooms) => {
  const metronome = new Metronome({ noteTick() {}, sentBytes: 0 });
  const plays = Array.from({ length: rooms }, () => []);
  for (const times of plays) metronome.add({ play: (now) => times.push(now) });
  vi.advanceTimersByTime(1000);
  for (const times of plays) expect(times.slice(2, 19).map((now, i) => now - times[i + 1])).toEqual(Array(17).fill(50));
});
