import * as fc from "fast-check";
import { expect, test } from "vitest";
import { CREEP_MS, Pace } from "./pace.ts";

/** Holds a key for 12 seconds against a server that takes a step when the last is over. Each way may stall. */
function walk({ oneWayMs, stepMs, stall: [from, to], stalled }) {
  const [pace, steps] = [new Pace(), []];
  const arrival = (at, way) => (stalled.includes(way) && at >= from ? Math.max(at, to) : at) + oneWayMs;
  pace.noteRoundTrip(2 * oneWayMs);
  for (let now = 0, freeAt = 0; now < 12_000; now += 10) {
    pace.noteTaken(steps.filter(({ heardAt }) => heardAt <= now).length, now);
    if (!pace.mayStep(now)) continue;
    const takenAt = Math.max(freeAt, Math.ceil(arrival(now, "up") / 50) * 50);
    freeAt = takenAt + stepMs;
    pace.noteStep(steps.push({ sentAt: now, heardAt: arrival(takenAt, "down") }), stepMs, now);
  }
  return steps;
}

const lines = { oneWayMs: fc.nat(250), stepMs: fc.constantFrom(150, 200, 450, 600) };

test("on a steady line, however slow, the hero walks at full speed", async () => {
  await fc.assert(
    fc.property(fc.record(lines), (line) => {
      expect(walk({ ...line, stall: [0, 0], stalled: [] })).toHaveLength(Math.ceil(12_000 / line.stepMs));
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("after a stall either way, each new step is at most 100 ms later than before it", async () => {
  const stalled = fc.constantFrom(["up"], ["down"], ["up", "down"]);
  await fc.assert(
    fc.property(fc.record({ ...lines, stalled }), fc.nat(4500), (line, lasts) => {
      const steps = walk({ ...line, stall: [2000, 2000 + lasts] });
      const lagOf = ({ sentAt, heardAt }) => heardAt - sentAt;
      const later = steps.filter(({ sentAt }) => sentAt >= 4000 + lasts);
      expect(later.length).toBeGreaterThanOrEqual(Math.floor((8000 - lasts) / line.stepMs));
      expect(Math.max(...later.map(lagOf)) - lagOf(steps[0])).toBeLessThanOrEqual(100);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("a creeping step waits from when the last was taken, so a step that the line held up does not make it loud", () => {
  const pace = new Pace();
  pace.noteRoundTrip(100);
  pace.noteStep(1, 150, 0);
  pace.noteTaken(1, 100);
  expect([CREEP_MS - 1, CREEP_MS].map((now) => pace.mayCreep(now))).toEqual([false, true]);
  pace.noteStep(2, 150, 1000);
  expect(pace.mayCreep(1000 + CREEP_MS)).toBe(false);
  pace.noteTaken(2, 1500);
  expect([1399, 1400].map((late) => pace.mayCreep(late + CREEP_MS))).toEqual([false, true]);
});
