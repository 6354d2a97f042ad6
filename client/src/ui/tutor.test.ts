import { Cells } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { blankScene, blankSelf, blankThing } from "@lanternfall/shared/protocol/percept.ts";
import { beforeEach, expect, test, vi } from "vitest";
import { settings } from "../settings.ts";
import { CALM, PRESSING, WARY } from "./hint-table.ts";
import { Tutor } from "./tutor.ts";

vi.hoisted(() =>
  vi.stubGlobal("matchMedia", (query) => Object.assign(new EventTarget(), { matches: query.includes("coarse") })),
);
vi.mock("./icon.ts", () => ({}));

const HINTS = { ...PRESSING, ...WARY, ...CALM };
const SELF = { ...blankSelf(), health: 50, oil: 100, flares: 2 };
const monster = (pose) => ({ ...blankThing(), sort: "monster", kind: "goblin", pose });

/** Returns a function that lets time pass in one situation, and gives the different things that were said in it. */
function lesson() {
  const tutor = new Tutor();
  const cells = new Cells();
  cells.add(0, 0, 0);
  let now = 0;
  return (ms, { self, things = [], isAway = false, wares = [], fixtures = [] } = {}) => {
    const percept = {
      scene: { ...blankScene(), mode: "coop", depth: 1 },
      self: { ...SELF, ...self },
      things,
      cells,
      memory: new Memory(),
      roster: [],
      events: [],
      fixtures,
      wares,
    };
    const said = new Set();
    for (const end = now + ms; now < end; now += 250) {
      tutor.notice(percept, now);
      said.add(tutor.advise(percept, { isAway, isReading: false, isCreeping: false }, now));
    }
    return [...said].filter(Boolean).join(" ");
  };
}

beforeEach(() => {
  settings.hintsSeen = ["move", "fight"];
});

test.each([
  ["Tap Shutter", { lantern: "shuttered" }],
  ["Tap Beam", { lantern: "beam" }],
  ["Tap Beam", { oil: 0 }],
  ["Tap Creep", { isCreeping: true }],
  ["Tap Flare", { flares: 0 }],
])("no hint says %s to a hero with %o", (words, state) => {
  const asking = (hero) => Object.keys(HINTS).filter((name) => HINTS[name][1](hero).includes(words));
  expect(asking(SELF)).not.toEqual([]);
  expect(asking({ ...SELF, ...state })).toEqual([]);
});

test("a shuttered hero is not told to save oil, nor one with little to give it away", () => {
  const friend = { ...blankThing(), sort: "hero", hero: 2 };
  const said = lesson()(60_000, { self: { oil: 10, glare: 60, lantern: "shuttered" }, things: [friend] });
  expect(said).not.toMatch(/Oil is|Glare|unseen/);
});

test("lesser hints wait until a fight is well over", () => {
  const pass = lesson();
  const self = { oil: 20, glare: 60 };
  expect(pass(20_000, { self, things: [monster("hunting"), monster("asleep")] })).toBe("");
  expect(pass(3000, { self })).toBe("");
  expect(pass(20_000, { self })).toMatch(/Glare rises.*Oil is low/);
});

test.each([
  ["a monster hunts", { things: [monster("windup")] }],
  ["a blow comes from the dark", { self: { oil: 20, health: 40 } }],
  ["a dialog opens", { isAway: true }],
  ["the hero falls", { self: { status: "down" } }],
])("a hint goes when %s, and comes again since it was not read", (_, interruption) => {
  const pass = lesson();
  expect(pass(1000, { self: { oil: 20 } })).toContain("Oil is low");
  expect(pass(1000, interruption)).toBe("");
  expect(pass(20_000, { self: { oil: 20 } })).toContain("Oil is low");
  expect(pass(60_000, { self: { oil: 20 } })).not.toContain("Oil is low");
});

test("the advice to stand by a shrine goes once its wares are open", () => {
  const pass = lesson();
  const near = { self: { gold: 5 }, fixtures: [{ kind: "shrine", x: 0, y: 0 }] };
  expect(pass(1000, near)).toContain("Stand by the shrine");
  expect(pass(1000, { ...near, wares: [{}] })).toBe("");
});

test("what can hurt is told in the midst of a fight, without waiting for a lesser hint", () => {
  const pass = lesson();
  pass(500, { self: { oil: 20 } });
  expect(pass(250, { things: [{ ...monster("hunting"), kind: "hound" }] })).toContain("Hounds are blind");
});
