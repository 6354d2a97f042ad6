import { arenaGround } from "@lanternfall/shared/dungeon/arena.ts";
import { Furnisher } from "@lanternfall/shared/dungeon/furnish.ts";
import { generateFloor, lair } from "@lanternfall/shared/dungeon/generate.ts";
import { cellAt, type Plan, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Cast } from "@lanternfall/shared/dungeon/siting.ts";
import { fairStarts, oneEach } from "@lanternfall/shared/dungeon/starts.ts";
import { FIXTURES } from "../content/fixtures.ts";
import { FLOORS } from "../content/floors.ts";
import { ARENA } from "../content/pieces/arena.ts";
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

/** In a row through the middle, for two or four sides. Any other number is better matched by a triangle round it. */
function arenaBeacons(side: number, sides: number, random: Random): Point[] {
  const [middle, turn] = [side >> 1, random.fraction()];
  const toward = (turns: number, cells: number): Point => ({
    x: middle + Math.round(cells * Math.cos(2 * Math.PI * (turn + turns))),
    y: middle + Math.round(cells * Math.sin(2 * Math.PI * (turn + turns))),
  });
  if (sides !== 2 && sides !== 4) return [0, 1, 2].map((third) => toward(third / 3, sides < 8 ? 7 : 6));
  return [toward(0, 0), toward(0, 11), toward(0.5, 11)];
}

/** A floor for a round between two to eight sides, with a start for each and no stairs. */
export function planArena(random: Random, sides: number): Plan {
  if (!Number.isInteger(sides) || sides < 2 || sides > 8)
    throw new RangeError(`An arena has 2 to 8 sides, not ${sides}`);
  const side = Math.min(45, 28 + Math.round(2.4 * sides));
  for (;;) {
    const beacons = arenaBeacons(side, sides, random);
    const plan = arenaGround(side, beacons, FIXTURES.beacon.terrain, ARENA.decor, random);
    const starts = fairStarts(plan, beacons, sides, random);
    if (!starts) continue;
    const isStocked = ARENA.eachSide.every(({ list, thing, steps }) => {
      const places = oneEach(plan, starts, steps, random);
      for (const at of places ?? []) plan[list].push({ ...thing, ...at });
      return places !== undefined;
    });
    if (isStocked)
      return { ...plan, arrival: starts[0], starts, fixtures: beacons.map((at) => ({ kind: "beacon", ...at })) };
  }
}
