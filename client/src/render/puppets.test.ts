import { blankSelf, blankThing } from "@lanternfall/shared/protocol/percept.ts";
import { expect, test } from "vitest";
import { Puppets } from "./puppets.ts";

test.each([
  ["hero", 1, ["other", "own"]],
  ["hero", 2, ["own", "other"]],
  ["monster", 1, ["own", "other"]],
])("a %s who stands %i below the player's hero is drawn in the order %j", (sort, y, order) => {
  const puppets = new Puppets();
  const things = [{ ...blankThing(), handle: 1, sort, y }];
  puppets.onPercept({ things, events: [], memory: {}, self: blankSelf(), roster: [] }, 0);
  expect(puppets.inOrder().map((puppet) => (puppet === puppets.own ? "own" : "other"))).toEqual(order);
});
