import { expect, test } from "vitest";
import { cleaned, distinctName } from "./words.ts";

test.each([
  "שָׁלוֹם עולם\u200F!",
  "می\u200Cخواهم",
  "👩‍👩‍👧 🏳️‍🌈 1️⃣",
  "🏴\u{E0067}\u{E0062}\u{E0077}\u{E006C}\u{E0073}\u{E007F}",
  "ශ්\u200Dරී  ลังกา\u200Bไทย",
])("%s arrives whole", (text) => expect(cleaned(text)).toBe(text));

test("nothing that turns text round, opens a gap or builds a tower gets through", () => {
  expect(cleaned("\u202Aa\u202B\u202C\u202Db\u202E\u2066\u2067c\u2068\u2069")).toBe("abc");
  expect(cleaned(`hi${"\u2800\u200B\u3000".repeat(40)}Ada: bye`)).toBe("hi Ada: bye");
  expect(cleaned(`a${"\u0301\u200D".repeat(40)}b`)).toHaveLength(18);
  for (const text of ["\u200B\u200D", "\u3164", "\u2800 \u2800", "\u202E", "\uFE0F\u0301", "\u{E0041}\u00AD"])
    expect(cleaned(text)).toBe("");
});

test.each(["Alice", "ALICE", "AIice", "Аliсе", "Al\u200Dice", "Ａｌｉｃｅ", "A lice", "𝐀lice", "A1ice", "Alice\uFE0F"])(
  "%s cannot pass for Alice",
  (name) => expect(distinctName(name, ["Alice", "Bo"])).toBe(`${name} 2`),
);

test("names that look different are left alone, and a number always fits", () => {
  const taken = ["Alice", "José", "राम", "Bot 1"];
  for (const name of ["Alicia", "Jose", "रमा", "Bot 2"]) expect(distinctName(name, taken)).toBe(name);
  expect([distinctName("Bo", ["Bo", "bo 2"]), distinctName("from the host", [])]).toEqual(["Bo 3", "from the host 2"]);
  const long = `${"x".repeat(19)}👩‍👩‍👧`;
  expect(distinctName(long, [long])).toBe(`${"x".repeat(19)} 2`);
});
