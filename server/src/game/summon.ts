// Monsters that come during play: a beacon's waves, hunters and gnawers.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS } from "../content/breeds.ts";
import type { Monster } from "./creatures.ts";
import { isGloomy } from "./darkness.ts";
import { flood, stepsTo } from "./flood.ts";
import { WALKING } from "./noise.ts";
import { isPresent } from "./presence.ts";
import { spawn } from "./stock.ts";
import { isWarded } from "./wards.ts";
import type { World } from "./world.ts";

const LEAST_STEPS = 2;

/** The free cells up to some steps away, farthest first. Among equals the order turns with the clock. */
function cellsAround(world: World, centre: Point, mostSteps: number): Point[] {
  const { stage } = world.floor;
  flood(stage, centre, mostSteps, WALKING);
  const cells: (Point & { rank: number })[] = [];
  for (let y = centre.y - mostSteps; y <= centre.y + mostSteps; y++) {
    for (let x = centre.x - mostSteps; x <= centre.x + mostSteps; x++) {
      const steps = stepsTo(x, y);
      if (steps < LEAST_STEPS || steps > mostSteps || !RULES[stage.terrainAt(x, y)].walkable || stage.monsterAt(x, y))
        continue;
      cells.push({ x, y, rank: steps * 2 + Math.cos(Math.atan2(y - centre.y, x - centre.x) - world.tick) * 0.99 });
    }
  }
  return cells.sort((a, b) => b.rank - a.rank);
}

/** Brings monsters that make for `centre`, from out of sight if there is such a place. It may find room for none. */
export function summon(
  world: World,
  kinds: readonly string[],
  centre: Point,
  fromSteps: number,
  searchTicks: number,
): Monster[] {
  const { stage } = world.floor;
  const heroes = world.heroes.filter(isPresent);
  const needsDark = kinds.some((kind) => BREEDS[kind].livesInTheDark);
  const free = cellsAround(world, centre, fromSteps).filter(
    (at) =>
      !heroes.some(({ x, y }) => x === at.x && y === at.y) &&
      !isWarded(world, at) &&
      (!needsDark || isGloomy(world, at)),
  );
  let hidden = free;
  // The dark hides them as it is, and a rival who stood in it must not turn them aside.
  for (const hero of needsDark ? [] : heroes) hidden = hidden.filter(({ x, y }) => !stage.perceptionOf(hero).has(x, y));
  return (hidden.length >= kinds.length ? hidden : free).slice(0, kinds.length).map(({ x, y }, i) => {
    const monster = spawn(world, { kind: kinds[i], x, y }, true);
    monster.mood = "searching";
    monster.goal = { x: centre.x, y: centre.y };
    monster.searchUntil = world.tick + searchTicks;
    return monster;
  });
}
