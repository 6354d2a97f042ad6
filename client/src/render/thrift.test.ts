import { expect, test } from "vitest";
import { Thrift } from "./thrift.ts";

function levelAfter(thrift, seconds, frameMs) {
  for (let ms = 0; ms < seconds * 1000; ms += frameMs) thrift.onFrame(frameMs);
  return thrift.level;
}

test("a slow device sheds effects step by step, and gets them back once it is fast", () => {
  const thrift = new Thrift();
  expect([levelAfter(thrift, 2, 70), levelAfter(thrift, 10, 70)]).toEqual([1, 2]);
  expect([levelAfter(thrift, 5, 16), levelAfter(thrift, 15, 16), levelAfter(thrift, 30, 16)]).toEqual([2, 1, 0]);
});

test("a screen held to 30 frames a second, a hidden page and one stall shed nothing", () => {
  const thrift = new Thrift();
  expect([levelAfter(thrift, 20, 33.4), levelAfter(thrift, 60, 5000)]).toEqual([0, 0]);
  levelAfter(thrift, 0.9, 900);
  expect(levelAfter(thrift, 2, 16)).toBe(0);
});

test("a device that is late with every third frame is slow", () => {
  const thrift = new Thrift();
  for (let frame = 0; frame < 100; frame++) thrift.onFrame(frame % 3 === 0 ? 50 : 33.4);
  expect(thrift.level).toBe(2);
});
