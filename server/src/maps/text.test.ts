import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { expect, test } from "vitest";
import { BREEDS } from "../content/breeds.ts";
import { FIXTURES } from "../content/fixtures.ts";
import { ITEMS } from "../content/items.ts";
import { LEGEND } from "../content/legend.ts";
import { finish, planOf } from "./finish.ts";
import { drawSvg } from "./svg.ts";
import { printTextMap, readTextMap } from "./text.ts";

const floorOf = (text) => finish(readTextMap(text));

test("every fixture, item and breed has a letter of its own, which prints as it was read", () => {
  const row = [...LEGEND.keys()].join("");
  const floor = floorOf(row);
  const kinds = (list) => [...new Set(list.map(({ kind }) => kind))].sort();
  expect([floor.fixtures, floor.items, floor.monsters].map(kinds)).toEqual(
    [FIXTURES, ITEMS, BREEDS].map((table) => Object.keys(table).sort()),
  );
  expect(printTextMap(floor)).toEqual([row]);
  expect(row).not.toMatch(/[?!XZ\d]/);
});

test("fixtures stand on their terrain in the plan, and a capital is asleep", () => {
  const plan = planOf(floorOf("@&:YGg.>"), 1);
  expect(plan.fixtures.map(({ kind, x, y }) => [kind, plan.terrain[y * plan.width + x]])).toEqual([
    ["beacon", Terrain.crystal],
    ["bridge", Terrain.chasm],
    ["yellowSeal", Terrain.bars],
  ]);
  expect(plan.monsters).toStrictEqual([
    { kind: "goblin", asleep: true, x: 5, y: 1 },
    { kind: "goblin", x: 6, y: 1 },
  ]);
  expect(drawSvg(floorOf("@&YG.>"))).toMatch(/beacon at 1,0.*&#38;.*yellow seal at 2,0.*sleeping goblin at 3,0/s);
});

test("a map with nothing new gives a plan with no new key", () => {
  expect(Object.keys(planOf(floorOf("@.g.>"), 1)).join(" ")).toBe(
    "width height terrain arrival goal glows monsters items",
  );
});

test("a floor has 400 fixtures at most", () => {
  expect(floorOf(`@>${":".repeat(400)}`).fixtures).toHaveLength(400);
  expect(() => floorOf(`@>${":".repeat(401)}`)).toThrow("more fixtures than the limit of 400");
});

test("every @ is a start, in reading order, which neither stairs nor furniture take", () => {
  const plan = planOf(floorOf(["....@....", "@@@@@@@@@", "........@"].join("\n")), 1);
  expect(plan.starts.slice(0, 2)).toEqual([plan.arrival, { x: 1, y: 2 }]);
  expect(plan.starts.slice(1).map(({ x, y }) => plan.terrain[y * plan.width + x])).toEqual(
    Array(10).fill(Terrain.floor),
  );
});

test("what lies behind a seal or a bridge can be reached, but stairs there get a warning", () => {
  expect(floorOf("x.Y.@>.::x").warnings).toEqual([]);
  expect(floorOf("@.Y.>").warnings).toEqual([expect.stringContaining("without a seal or a bridge")]);
});

test("a cyan seal with no shrine gets a warning", () => {
  expect(floorOf(">@.Cx").warnings).toEqual([expect.stringContaining("no shrine to sell one")]);
  expect(floorOf("_@>Cx").warnings).toEqual([]);
});

test("a sun seal with no mirror gets a warning", () => {
  expect(floorOf("x.O.@.>").warnings).toEqual([expect.stringMatching(/at 2,0.*the map has no mirror/)]);
  expect(floorOf("x.O.@.>/").warnings).toEqual([]);
});

test("a beacon or a shrine that is walled in gets a warning", () => {
  expect(floorOf("&#@.>").warnings).toEqual([expect.stringMatching(/at 0,0.*beside the beacon/)]);
  expect(floorOf("&@.>#_").warnings).toEqual([expect.stringMatching(/at 5,0.*beside the shrine/)]);
});

test.each(["# Dungeon", "## The Tomb ##", "Map: Tomb", "== Home =="])("%s is a title, though all letters", (title) => {
  expect(printTextMap(floorOf(`${title}\n#@.>#`))).toEqual(["#@.>#"]);
});

test("a start that is cut off from the first gets a warning", () => {
  expect(floorOf("@.>#.@").warnings).toContain("at 5,0: a rival who starts here cannot reach the others");
});
