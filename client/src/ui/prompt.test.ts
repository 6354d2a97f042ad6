import { Cells } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { blankScene, blankSelf, blankThing } from "@lanternfall/shared/protocol/percept.ts";
import { expect, test } from "vitest";
import { promptFor } from "./prompt.ts";

const STALLED = { words: "A monster beside the beacon stalls it" };

/** A hero at 0,0 with a beacon to their east, and one thing in view. */
function promptWith({ state = "kindling", mode = "coop", isSeen = true, ...thing }) {
  const cells = new Cells();
  if (isSeen) cells.add(1, 0, 1);
  return promptFor({
    scene: { ...blankScene(), mode },
    self: { ...blankSelf(), id: 1, oil: 50 },
    roster: [{ id: 2, name: "Bo" }],
    things: [{ ...blankThing(), sort: "monster", pose: "hunting", x: 2, y: 1, ...thing }],
    fixtures: [{ kind: "beacon", state, x: 1, y: 0 }],
    cells,
    memory: new Memory(),
  });
}

test("a beacon is said to stall while a waking monster is seen beside it", () => {
  expect(promptWith({})).toEqual(STALLED);
  for (const other of [{ x: 3 }, { pose: "asleep" }, { state: "lit" }, { mode: "rivals" }, { isSeen: false }])
    expect(promptWith(other), JSON.stringify(other)).toBeUndefined();
});

test("what Use would do comes before a friend who has run dry", () => {
  const dry = { sort: "hero", hero: 2, x: 0, lantern: "ember" };
  expect(promptWith({ ...dry, state: "cold" })).toEqual({ action: "use", words: "Light the beacon" });
  expect(promptWith(dry)).toEqual({ action: "pour", words: "Pour oil for ", name: "Bo" });
  expect(promptWith({ ...dry, lantern: "open" })).toBeUndefined();
});
