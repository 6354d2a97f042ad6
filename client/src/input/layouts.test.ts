import { expect, test } from "vitest";
import { capOf } from "./layouts.ts";

const walking = (typed, language) => {
  const caps = ["KeyW", "KeyA", "KeyS", "KeyD"].map((code) => capOf(code, typed, language));
  return caps.every(({ isKnown }) => isKnown) ? caps.map(({ letter }) => letter).join("") : "unsure";
};

test.each([
  ["nothing typed in France", {}, "fr-FR", "zqsd"],
  ["nothing typed in Flanders", {}, "nl-BE", "zqsd"],
  ["nothing typed in Quebec", {}, "fr-CA", "unsure"],
  ["nothing typed in English", {}, "en-US", "unsure"],
  ["a letter that AZERTY and QWERTY share", { KeyD: "d" }, "en-US", "unsure"],
  ["AZERTY under an English browser", { KeyQ: "a" }, "en-US", "zqsd"],
  ["QWERTY under a French browser", { KeyA: "a" }, "fr", "wasd"],
  ["Dvorak", { KeyH: "d" }, "en", ",aoe"],
  ["Colemak", { KeyG: "d" }, "en", "wars"],
  ["BÉPO", { KeyS: "u", KeyD: "i", KeyA: "a" }, "fr", "éaui"],
  ["a layout of one's own", { KeyW: "x", KeyA: "n" }, "en", "unsure"],
])("the walking keys, with %s", (_, typed, language, letters) => {
  expect(walking(typed, language)).toBe(letters);
});

test("keys that were never pressed follow from one that was", () => {
  expect(["KeyQ", "KeyM", "Semicolon"].map((code) => capOf(code, { KeyW: "z" }, "en").letter)).toEqual(["a", ",", "m"]);
  expect(capOf("KeyZ", {}, "de-AT").letter).toBe("y");
  expect(capOf("Space", {}, "fr")).toBeUndefined();
});
