import { rowsOfPiece, stamp } from "@lanternfall/shared/dungeon/pieces.ts";
import { solidGround } from "@lanternfall/shared/dungeon/plan.ts";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { CREEP_TICKS } from "@lanternfall/shared/protocol/steps.ts";
import { expect, test } from "vitest";
import { FLOORS } from "../content/floors.ts";
import { legendOf, PIECES } from "../content/pieces/index.ts";
import { scene } from "../testing/scene.ts";

/** The first floor's opening as it is drawn, with a hero where the passage meets the sleeper's room. */
function atTheSleepersDoor(lantern) {
  const plan = {
    ...solidGround(40, 30),
    goal: { x: 0, y: 0 },
    glows: [],
    monsters: [],
    items: [],
    fixtures: [],
    drawn: [],
  };
  const site = { x: 1, y: 1, rows: rowsOfPiece(PIECES.arrivals[0].picture) };
  stamp(plan, site, { legend: legendOf(1), decor: FLOORS[0].decor, owners: [], owner: 1 }, new Random("", ""));
  return scene("@s", { campaign: [plan], all: { x: 20, y: 6, lantern } });
}

function crossTheRoom(play) {
  for (const [way, steps] of [
    ["east", 1],
    ["south", 1],
    ["east", 2],
    ["south", 1],
    ["east", 3],
    ["south", 3],
  ])
    for (let step = 0; step < steps; step++) play.walk(way).wait(CREEP_TICKS);
  return play;
}

test("the opening's sleeper shows in the fungus's glow, and can be crept past in the dark", () => {
  const play = atTheSleepersDoor("shuttered");
  expect(play.percept().things).toContainEqual(expect.objectContaining({ kind: "goblin", pose: "asleep" }));
  crossTheRoom(play);
  expect([play.hero.x, play.hero.y, play.monster.mood]).toEqual([26, 11, "asleep"]);
});

test("the same walk with an open lantern wakes it", () => {
  expect(crossTheRoom(atTheSleepersDoor("open")).monster.mood).not.toBe("asleep");
});
