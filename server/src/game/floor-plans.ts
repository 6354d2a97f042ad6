import { Furnisher } from "@lanternfall/shared/dungeon/furnish.ts";
import { generateFloor, lair } from "@lanternfall/shared/dungeon/generate.ts";
import { cellAt, type Plan } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Cast } from "@lanternfall/shared/dungeon/siting.ts";
import { FIXTURES } from "../content/fixtures.ts";
import { FLOORS } from "../content/floors.ts";
import { DRESSINGS, legendOf, PIECES } from "../content/pieces/index.ts";

function castOf(depth: number, random: Random): Cast {
  const pick = (role: keyof typeof PIECES, count: number): string[] => {
    const pool = PIECES[role].filter(({ floors, chance = 1 }) => floors.includes(depth) && random.chance(chance));
    return random.sample(pool, count).map(({ picture }) => picture);
  };
  const [arrival] = pick("arrivals", 1);
  return {
    arrival,
    stairs: pick("stairs", 1)[0],
    beacons: pick("beacons", FLOORS[depth - 1].beacons - Number(arrival.includes(FIXTURES.beacon.letter))),
    puzzles: pick("puzzles", random.between(1, 2)),
    places: pick("places", DRESSINGS[depth - 1].places),
  };
}

function planLair(depth: number, random: Random): Plan {
  const plan = lair(FLOORS[depth - 1].decor, random);
  const shrine = { kind: "shrine", x: plan.arrival.x, y: plan.arrival.y + 2 };
  plan.terrain[cellAt(plan, shrine)] = FIXTURES.shrine.terrain;
  return { ...plan, fixtures: [shrine] };
}

/** The generator's floor at a depth, from 1. */
export function planFloor(depth: number, random: Random): Plan {
  const { layout, ...design } = FLOORS[depth - 1];
  if (layout === "lair") return planLair(depth, random);
  const plan = generateFloor({ ...design, layout }, castOf(depth, random), legendOf(depth), random);
  const { cellsEachFungus, strewn } = DRESSINGS[depth - 1];
  if (cellsEachFungus) new Furnisher(plan, random).addFungus(cellsEachFungus);
  if (strewn)
    new Furnisher(plan, random).addStrewn(
      strewn.kind,
      FIXTURES[strewn.kind].terrain,
      strewn.cellsEach,
      strewn.berthCells,
    );
  return plan;
}
