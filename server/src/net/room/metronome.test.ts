import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Metronome } from "./metronome.ts";

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "setImmediate", "performance"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Runs for a second, and returns when each room played and when each nap began and ended. */
function runWith(rooms) {
  const naps = [];
  vi.spyOn(Atomics, "wait").mockImplementation((_array, _index, _value, ms) => {
    const from = performance.now();
    vi.advanceTimersByTime(ms);
    naps.push([from, performance.now()]);
  });
  const metronome = new Metronome({ noteTick() {}, sentBytes: 0 });
  const plays = Array.from({ length: rooms }, () => []);
  for (const times of plays) metronome.add({ play: (now) => times.push(now) });
  vi.advanceTimersByTime(1000);
  return { plays, naps };
}

test("a process with few rooms is always ready for a request", () => {
  const { plays, naps } = runWith(31);
  expect(plays[30].slice(1, 4)).toEqual([50, 100, 150]);
  expect(naps).toEqual([]);
});

test.each([32, 300])(
  "one with %i naps for most of the time, never for long, and is awake before every tick",
  (rooms) => {
    const { plays, naps } = runWith(rooms);
    for (const times of plays)
      expect(times.slice(2, 19).map((now, i) => now - times[i + 1])).toEqual(Array(17).fill(50));
    const lengths = naps.map(([from, to]) => to - from);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(20);
    expect(lengths.reduce((sum, ms) => sum + ms)).toBeGreaterThan(700);
    const ticks = [...new Set(plays.flat())];
    expect(naps.filter(([from, to]) => ticks.some((at) => at > from && at < to + 2))).toEqual([]);
  },
);
