import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { brightness, type Perception } from "@lanternfall/shared/light/perception.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { AFTERIMAGE_TICKS, type Breed } from "../content/breeds.ts";
import type { Hero, Monster } from "./creatures.ts";
import { lanternCells, lanternMode, shinesOn } from "./lighting.ts";
import { isStanding } from "./presence.ts";
import type { World } from "./world.ts";

export function look(world: World, monster: Monster, breed: Breed): Perception {
  return world.floor.stage.monsterEye.from(monster.x, monster.y, breed.sightCells);
}

/** The nearest hero that it perceives. One that seeks light has no eye for heroes, but catches a lantern's first light. */
export function watch(world: World, monster: Monster, breed: Breed): Hero | undefined {
  if (breed.seeksLight) {
    const light =
      world.floor.stage.flared.length > 0 &&
      seesFlaring(world, monster, breed) &&
      brightestPerceived(world, monster, breed);
    if (light) remember(world, monster, light);
    return undefined;
  }
  let nearest: Hero | undefined;
  let least = breed.sightCells + 1;
  for (let i = 0; i < world.heroes.length; i++) {
    const hero = world.heroes[i];
    const apart = cellsApart(monster, hero);
    // Ties go by place, and not by who joined first.
    const isNearer =
      apart < least || (apart === least && nearest !== undefined && (hero.y - nearest.y || hero.x - nearest.x) < 0);
    if (!isNearer || !isStanding(hero)) continue;
    const view = breed.livesInTheDark
      ? world.floor.stage.monsterEye.fovFrom(monster.x, monster.y, breed.sightCells)
      : look(world, monster, breed);
    if (!view.has(hero.x, hero.y)) continue;
    nearest = hero;
    least = apart;
  }
  return nearest;
}

/** Where a lantern's light is brightest, of the cells that it perceives. It need not see who carries it. */
export function glowPerceived(world: World, monster: Monster, breed: Breed): Point | undefined {
  for (let i = 0; i < world.heroes.length; i++) {
    const hero = world.heroes[i];
    const mode = lanternMode(hero);
    if (mode === undefined || cellsApart(monster, hero) > breed.sightCells + lanternCells(hero, mode)) continue;
    const glow = glowOf(world, monster, breed, hero);
    if (glow) return glow;
  }
  return undefined;
}

function seesFlaring(world: World, monster: Monster, breed: Breed): boolean {
  return world.floor.stage.flared.some((hero) => glowOf(world, monster, breed, hero));
}

/** It looks only where the lantern's reach and its own overlap, which for most monsters is a few cells of rock. */
function glowOf(world: World, monster: Monster, breed: Breed, hero: Hero): Point | undefined {
  const mode = lanternMode(hero);
  if (mode === undefined) return undefined;
  const { grid, monsterEye } = world.floor.stage;
  const { sightCells } = breed;
  const reach = lanternCells(hero, mode);
  const fov = monsterEye.fovFrom(monster.x, monster.y, sightCells);
  const left = Math.max(hero.x - reach, monster.x - sightCells);
  const right = Math.min(hero.x + reach, monster.x + sightCells);
  const bottom = Math.min(hero.y + reach, monster.y + sightCells);
  let best: Point | undefined;
  let highest = 0;
  for (let y = Math.max(hero.y - reach, monster.y - sightCells); y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      if (!fov.has(x, y)) continue;
      const rank = rankOf(400 - (x - hero.x) ** 2 - (y - hero.y) ** 2, x - monster.x, y - monster.y);
      if (rank <= highest || grid.isOpaque(x, y) || !shinesOn(world, hero, x, y)) continue;
      if (look(world, monster, breed).lightAt(x, y) === 0) continue;
      highest = rank;
      best = { x, y };
    }
  }
  return best;
}

export function remember({ tick }: World, monster: Monster, { x, y }: Point): void {
  monster.sighting ??= { x, y, tick };
  monster.sighting.x = x;
  monster.sighting.y = y;
  monster.sighting.tick = tick;
}

/** Where it saw something a moment ago. */
export function afterimage({ tick }: World, { sighting }: Monster): Point | undefined {
  return sighting && tick - sighting.tick < AFTERIMAGE_TICKS ? sighting : undefined;
}

/** Above 0 if the score is. Ties go to the nearest, then to reading order. */
function rankOf(score: number, dx: number, dy: number): number {
  return (score * 512 - (dx * dx + dy * dy) - 1) * 1024 - dy * 32 - dx;
}

/** The perceived cell that scores highest above 0. */
export function bestPerceived(
  world: World,
  monster: Monster,
  breed: Breed,
  score: (x: number, y: number, light: number) => number,
): Point | undefined {
  let best: Point | undefined;
  let highest = 0;
  look(world, monster, breed).forEach((x, y, light) => {
    const rank = rankOf(score(x, y, light), x - monster.x, y - monster.y);
    if (rank <= highest) return;
    highest = rank;
    best = { x, y };
  });
  return best;
}

/** A naked flame counts for more than any number of lanterns. */
export function brightestPerceived(world: World, monster: Monster, breed: Breed): Point | undefined {
  const { stage, flames } = world.floor;
  return bestPerceived(world, monster, breed, (x, y, light) =>
    stage.grid.isOpaque(x, y)
      ? 0
      : brightness(light) + (light !== 0 && flames.some((flame) => flame.x === x && flame.y === y) ? 255 : 0),
  );
}
