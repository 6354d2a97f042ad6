import { cellAt, walkFrom } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { expect, test } from "vitest";
import { finish, framed } from "../../maps/finish.ts";
import { readTextMap } from "../../maps/text.ts";
import { dedent } from "../../testing/scene.ts";
import { surveyMap } from "./map-survey.ts";

const planOf = (picture) => framed(finish(readTextMap(dedent(picture))));

function room(side) {
  const row = ".".repeat(side);
  return [`@${row.slice(1)}`, ...new Array(side - 2).fill(row), `>${row.slice(2)}@`].join("\n");
}

test.each([9, 40, 50, 100])("the beacon that is added to an open room of %i cells a side is in its middle", (side) => {
  const { beacon } = surveyMap(planOf(room(side)), 2);
  for (const along of [beacon.x, beacon.y]) expect(Math.abs(along - (side + 1) / 2)).toBeLessThanOrEqual(1);
});

test.each([
  ["corridors", "@......\n.#####.\n.#####.\n>.....@"],
  ["one corridor", "#########\n#@..>..@#\n#########"],
  ["two cells", "####\n#@>#\n####"],
  ["a start that is walled off", "@....#@\n.....#.\n....>#."],
  ["starts too far apart to survey", room(130)],
])("a map with %s is given a beacon that can be reached, and blocks no way", (_, picture) => {
  const plan = planOf(picture);
  const [arrival, beacon] = [cellAt(plan, plan.arrival), cellAt(plan, surveyMap(plan, 2).beacon)];
  const before = walkFrom(plan, arrival).filter((cell) => cell !== beacon);
  plan.terrain[beacon] = Terrain.crystal;
  const after = walkFrom(plan, arrival);
  expect(after.length).toBe(before.length);
  expect([-1, 1, -plan.width, plan.width].some((side) => after.includes(beacon + side))).toBe(true);
});
