import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Metronome } from "./metronome.ts";

// A clock on which each look takes a hundredth of a millisecond, and a timer rings in the millisecond that it is due.
const time = { now: 0, timers: [] };
beforeEach(() => {
  Object.assign(time, { now: 1000, timers: [] });
  vi.spyOn(performance, "now").mockImplementation(() => (time.now += 0.01));
  vi.stubGlobal("setTimeout", (call, ms, argument) => time.timers.push({ at: time.now + ms, call, argument }));
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Returns when each tick's frames were written, for rooms whose ticks take `workMs(tick)` each. */
function writes(rooms, workMs) {
  const metronome = new Metronome({ noteTick() {}, sentBytes: 0 });
  const written = Array.from({ length: rooms }, () => []);
  for (const times of written) {
    const play = (_, outbox) => {
      time.now += workMs(times.length);
      outbox.address({ write: () => times.push(time.now) });
      outbox.frame(Uint8Array.of(1), Uint8Array.of(1));
    };
    metronome.add({ play, afterWriting() {} });
  }
  while (written.some((times) => times.length < 20)) {
    const { at, call, argument } = time.timers.sort((a, b) => a.at - b.at).shift();
    time.now = Math.max(time.now, at);
    call(argument);
  }
  return written;
}
const gapsOf = (times) => times.slice(2, 20).map((at, i) => Math.round((at - times[i + 1]) * 10) / 10);

test.each([1, 300])("each of %i rooms is written to every 50 ms", (rooms) => {
  for (const times of writes(rooms, () => 0.005))
    for (const gap of gapsOf(times)) expect(Math.abs(gap - 50)).toBeLessThan(rooms === 1 ? 0.1 : 2);
});

test("frames leave on the beat whatever the work took, and after longer work a whole number of holds later", () => {
  expect(gapsOf(writes(1, (tick) => (tick * 0.37) % 3)[0])).toEqual(Array(18).fill(50));
  time.timers = [];
  expect(new Set(gapsOf(writes(1, (tick) => (tick % 2) * (4.5 + tick / 10))[0]))).toEqual(new Set([46, 54]));
});
