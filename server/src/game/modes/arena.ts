// The floor of one round, and where each side starts on it.
import type { Plan, Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { FIXTURES } from "../../content/fixtures.ts";
import { FLOORS } from "../../content/floors.ts";
import { MATCH } from "../../content/modes.ts";
import { addFixture } from "../fixtures/fixtures.ts";
import { planArena } from "../floor-plans.ts";
import { changeFloor, populate } from "../floors.ts";
import type { World } from "../world.ts";
import { surveyMap } from "./map-survey.ts";

/** Returns a start for each side. Which side has which is a secret of the seed. */
export function enterArena(world: World, round: number, sides: number): Point[] {
  const { seed, run, campaign } = world;
  const random = new Random(seed, `arena ${run} ${round}`, 0, 32);
  const depth = ((round - 1) % (campaign.length || FLOORS.length - 1)) + 1;
  const plan: Plan = campaign[depth - 1] ?? planArena(random, sides);
  changeFloor(world, plan, depth);
  populate(world, MATCH.mostMonsters);
  const { stage } = world.floor;
  // There is no way down, and a mark on one start would tell it from the others.
  for (const { x, y } of [plan.arrival, plan.goal]) {
    if (stage.terrainAt(x, y) === Terrain.arrival || stage.terrainAt(x, y) === Terrain.stairs)
      stage.setTerrain(x, y, Terrain.floor);
  }
  const { starts, beacon } = surveyMap(plan, sides);
  if (beacon) {
    stage.setTerrain(beacon.x, beacon.y, FIXTURES.beacon.terrain);
    addFixture(world, { kind: "beacon", ...beacon });
  }
  const drawn = new Random(seed, `starts ${run} ${round}`).sample(starts, sides);
  return Array.from({ length: sides }, (_, side) => drawn[side % drawn.length]);
}
