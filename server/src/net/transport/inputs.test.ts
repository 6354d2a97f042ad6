import { InputEncoder } from "@colyseus/schema/input";
import { InputState } from "@lanternfall/shared/protocol/state.ts";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Inputs, isInput } from "./inputs.ts";

const byte = fc.oneof(fc.constant(0), fc.nat(255));
const input = fc.record({ move: byte, aim: byte, reach: byte, lantern: byte, buttons: byte });

test("what the SDK encodes is taken in order, the oldest of over 8 are dropped, and a move waits for the hero", async () => {
  await fc.assert(
    fc.property(fc.array(fc.oneof(input, input, fc.boolean()), { maxLength: 60, size: "max" }), (happenings) => {
      const [encoder, inputs, waiting] = [new InputEncoder(new InputState()), new Inputs(), []];
      let sent = 0;
      for (const happening of happenings) {
        if (typeof happening === "boolean") {
          const expected = happening || waiting[0]?.move === 0 ? waiting.shift() : undefined;
          expect(inputs.take(happening, 0)).toEqual(expected);
        } else {
          Object.assign(encoder.instance, happening);
          const frame = Uint8Array.of(19, ...encoder.encode());
          expect(isInput(frame)).toBe(true);
          inputs.add(frame, 0);
          sent++;
          if (waiting.push(happening) > 8) waiting.shift();
        }
        expect(inputs.acknowledged).toBe(sent - waiting.length);
      }
    }),
    { seed: 1 },
  );
});

/** Plays `sends`, each a time and an input, through a line that holds everything from `stall[0]` to `stall[1]`. */
function play(sends, stall = [0, 0], stepTicks = 3) {
  const [inputs, taken] = [new Inputs(), []];
  const arrivals = sends.map(([at, sent]) => ({ at: at >= stall[0] ? Math.max(at, stall[1]) : at, sent }));
  for (let now = 0, readyAt = 0; now < 15_000; now += 50) {
    while (arrivals[0]?.at <= now) {
      const { at, sent } = arrivals.shift();
      inputs.add(Uint8Array.of(19, 0, sent.move ?? 0, 3, sent.lantern ?? 0, 4, sent.buttons ?? 0), at);
    }
    const input = inputs.take(now >= readyAt, now);
    if (input) taken.push({ ...input, now, lagMs: now - sends[inputs.acknowledged - 1][0] });
    if (input?.move) readyAt = now + 50 * stepTicks;
  }
  return taken;
}
const every = (ms, count, input) => Array.from({ length: count }, (_, i) => [10 + i * ms, input]);

test("two seconds after any stall, a client that keeps its own pace is within a step of where it was, and was never hurried", async () => {
  const paces = fc.constantFrom([1, 0], [3, 1], [4, 2], [9, 1], [12, 2]);
  await fc.assert(
    fc.property(paces, fc.integer({ min: 1300, max: 2000 }), fc.nat(5000), ([ticks, move], from, lasts) => {
      const taken = play(every(50 * ticks, 240 / ticks, { move }), [from, from + lasts], ticks);
      const later = taken.filter(({ now }) => now >= from + lasts + 2000);
      expect(later.length).toBeGreaterThan(3);
      expect(Math.max(...later.map(({ lagMs }) => lagMs)) - taken[0].lagMs).toBeLessThanOrEqual(
        Math.max(150, 50 * ticks),
      );
      expect(Math.min(...taken.slice(1).map(({ now }, i) => now - taken[i].now))).toBe(50 * ticks);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("no press is dropped with the late steps", () => {
  const sends = every(150, 60, { move: 1 });
  for (let i = 10; i < 30; i += 2) sends[i][1] = { move: 1, ...(i % 4 ? { buttons: 4 } : { lantern: 2 }) };
  const taken = play(sends, [1000, 1900]);
  expect(taken.filter(({ move }) => move).length).toBeLessThan(60);
  expect(taken.filter(({ buttons, lantern }) => buttons + lantern > 0)).toHaveLength(10);
});

test("a client that queues a path on purpose keeps every step", () => {
  const toppedUp = [...every(0, 5, { move: 1 }), ...every(150, 40, { move: 1 }).slice(1)];
  const bursts = [
    ...every(150, 5, { move: 1 }),
    ...[1000, 2060, 3260].flatMap((at) => Array(8).fill([at, { move: 1 }])),
  ];
  for (const sends of [toppedUp, bursts]) expect(play(sends)).toHaveLength(sends.length);
});

test("a client that waits for each acknowledgement, and one that says that it holds back, keep every step", () => {
  const [waiter, holder, step] = [new Inputs(), new Inputs(), Uint8Array.of(19, 0, 1)];
  holder.backlog.isAlwaysKept = true;
  const steps = [0, 0];
  for (let tick = 0; tick < 300; tick++) {
    const now = 50 * tick;
    if (waiter.isEmpty() && (tick > 9 || tick % 3 === 0)) waiter.add(step, now - 45);
    for (let i = tick % 3 === 0 ? (tick === 30 ? 4 : 1) : 0; i > 0; i--) holder.add(step, now - 45);
    for (const [i, inputs] of [waiter, holder].entries()) if (inputs.take(tick % 3 === 0, now)) steps[i]++;
  }
  expect([steps, waiter.acknowledged, holder.acknowledged]).toEqual([[100, 100], 100, 100]);
});
