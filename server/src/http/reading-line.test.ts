import { afterEach, expect, test, vi } from "vitest";
import { ReadingLine } from "./reading-line.ts";

afterEach(() => vi.useRealTimers());

test("two uploads of an address and eight in all are held, one is read at a time, and a long wait ends in 503", async () => {
  vi.useFakeTimers();
  const line = new ReadingLine(true);
  const read = () => new Promise((resolve) => setTimeout(resolve, 6000, 200));
  const send = (address) => line.hold(address, () => line.inTurn(read)).catch(({ status }) => status);
  const answers = Promise.all([..."aaabcdefgh"].map(send));
  await vi.runAllTimersAsync();
  expect(await answers).toEqual([200, 200, 429, 200, 503, 503, 503, 503, 503, 503]);
  const later = send("a");
  await vi.runAllTimersAsync();
  expect(await later).toBe(200);
});
