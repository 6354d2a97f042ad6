import { expect, test } from "vitest";
import { Repeats } from "./repeats.ts";

const chat = (text) => ({ type: "chat", hero: 1, text });
const again = (text) => ({ ...chat(text), again: true });

test("what is sent again is dropped if it did arrive, and the same words said twice are not", () => {
  const repeats = new Repeats();
  repeats.sift([chat("a"), chat("b"), { type: "sound" }, chat("c")]);
  expect(repeats.sift([again("b"), again("c"), again("d"), chat("d")])).toEqual([chat("d"), chat("d")]);
  expect(repeats.sift([chat("d")])).toEqual([chat("d")]);
  expect(repeats.sift([again("e")])).toEqual([chat("e")]);
});
