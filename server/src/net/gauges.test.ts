import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Gauges } from "./gauges.ts";

beforeEach(() => vi.useFakeTimers({ toFake: ["setInterval", "performance"] }));
afterEach(() => vi.useRealTimers());

function isFullAfter(gauges, seconds, { lateMs = 0, tookMs }) {
  for (let tick = 0; tick < 20 * seconds; tick++) {
    gauges.noteTick(lateMs, tookMs);
    vi.advanceTimersByTime(50);
  }
  return gauges.isOverloaded();
}

test("a process is full while ticks take most of its time, and has room again when they do not", () => {
  const gauges = new Gauges(false);
  expect([25, 33, 23].map((tookMs) => isFullAfter(gauges, 8, { tookMs }))).toEqual([false, true, false]);
});

test("a busy process is full sooner if its ticks are late, but an idle one is not, nor one that hiccups", () => {
  expect(isFullAfter(new Gauges(false), 8, { lateMs: 40, tookMs: 25 })).toBe(true);
  expect(isFullAfter(new Gauges(false), 8, { lateMs: 40, tookMs: 1 })).toBe(false);
  expect(isFullAfter(new Gauges(false), 0.5, { lateMs: 200, tookMs: 50 })).toBe(false);
});
