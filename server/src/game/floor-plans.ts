import { generateFloor } from "@lanternfall/shared/dungeon/generate.ts";
import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { FLOORS } from "../content/floors.ts";

/** The generator's floor at a depth, from 1. */
export function planFloor(depth: number, random: Random): Plan {
  return generateFloor(FLOORS[depth - 1], random);
}
