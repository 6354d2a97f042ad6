import { expect, test } from "vitest";
import { Mail } from "./mail.ts";

const chat = (text) => ({ type: "chat", hero: 1, text });
const [sound, ping] = [{ type: "sound" }, { type: "ping" }];

test("a player who is joining is kept everything, and one who is away what was said", () => {
  const mail = new Mail();
  mail.keep([chat("a"), sound, ping], true);
  mail.keep([sound, { type: "ending" }], false);
  expect([mail.collect([chat("b")]), mail.collect([])]).toEqual([[chat("a"), ping, sound, chat("b")], []]);
});

test("no din pushes words out, and a new floor leaves only the words", () => {
  const mail = new Mail();
  mail.keep([chat("a"), ping, ...Array(500).fill(sound)], false);
  const kept = mail.collect([]);
  expect([kept[0], kept.length]).toEqual([chat("a"), 102]);
  mail.keep(kept, false);
  mail.forgetPlaces();
  expect(mail.collect([])).toEqual([chat("a")]);
});

test("words with no receipt are sent again, in order, and no others", () => {
  const mail = new Mail();
  expect([[chat("a")], [sound], [chat("b"), sound], [chat("c")]].map((events) => mail.post(events, 0))).toEqual([
    1, 0, 2, 3,
  ]);
  mail.takeBack(1);
  mail.keep([chat("d")], true);
  expect(mail.collect([])).toEqual([{ ...chat("b"), again: true }, { ...chat("c"), again: true }, chat("d")]);
});
