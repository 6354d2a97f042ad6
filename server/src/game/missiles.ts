import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { aimRadians } from "@lanternfall/shared/protocol/steps.ts";
import { hurtHero, hurtMonster } from "./combat.ts";
import { hurtRival, rivalsOf } from "./duels.ts";
import { burstCask } from "./fixtures/hazards.ts";
import { kindle } from "./furniture.ts";
import { lightFlame } from "./lighting.ts";
import { makeNoise } from "./noise.ts";
import { heroById, standingHeroAt } from "./presence.ts";
import type { Missile, World } from "./world.ts";

/** The turn between the missiles of a fan, as an aim. */
export const FAN_GAP = 11;

type Shot = Pick<Missile, "kind" | "rangeCells"> &
  Partial<Pick<Missile, "damage" | "paceTicks" | "pierces" | "hero" | "flame" | "isFromTheDark">>;

export function headingOf(aim: number): Point {
  // Never -0, which a save would lose, and which makes V8 box the coordinates of every point.
  return { x: Math.round(Math.cos(aimRadians(aim)) * 1024) | 0, y: Math.round(Math.sin(aimRadians(aim)) * 1024) | 0 };
}

export function loose(world: World, { x, y }: Point, heading: Point, shot: Shot): void {
  const {
    kind,
    rangeCells,
    damage = 0,
    paceTicks = 1,
    pierces = 0,
    hero = 0,
    flame = null,
    isFromTheDark = false,
  } = shot;
  world.floor.missiles.push({
    kind,
    x,
    y,
    from: { x, y },
    dx: heading.x,
    dy: heading.y,
    flownCells: 0,
    rangeCells,
    paceTicks,
    waitTicks: 0,
    damage,
    pierces,
    struck: [],
    hero,
    flame,
    isFromTheDark,
  });
}

export function flyMissiles(world: World): void {
  const { noises } = world;
  const { missiles } = world.floor;
  let kept = 0;
  for (let i = 0; i < missiles.length; i++) {
    const missile = missiles[i];
    const firstNoise = noises.length;
    const lagTicks = ticksLeft(missile);
    if (fly(world, missile)) missiles[kept++] = missile;
    else land(world, missile);
    for (let n = firstNoise; n < noises.length; n++) noises[n].lagTicks = lagTicks;
  }
  if (kept < missiles.length) missiles.length = kept;
}

/** Until the end of its range. Its noises are cued then, whatever stops it sooner, or its shooter could time them. */
function ticksLeft({ rangeCells, flownCells, paceTicks }: Missile): number {
  return Math.max(0, rangeCells - flownCells) * paceTicks;
}

/** Returns whether it is still in the air. It takes the line that sight does: one cell for each row or column. */
function fly(world: World, missile: Missile): boolean {
  // Someone may have stepped into its cell since it last moved. A rival can share the cell that it starts from.
  if (missile.flownCells > 0 ? strikes(world, missile) : strikesRivals(world, missile)) return false;
  if (--missile.waitTicks > 0) return true;
  missile.waitTicks = missile.paceTicks;
  const share = ++missile.flownCells / Math.max(Math.abs(missile.dx), Math.abs(missile.dy));
  if (Math.hypot(missile.dx, missile.dy) * share > missile.rangeCells + 0.5) return false;
  const x = missile.from.x + (Math.round(missile.dx * share) | 0);
  const y = missile.from.y + (Math.round(missile.dy * share) | 0);
  const terrain = world.floor.stage.terrainAt(x, y);
  if (!RULES[terrain].airy) return false;
  missile.x = x;
  missile.y = y;
  if (missile.flame && terrain === Terrain.brazier) {
    kindle(world, missile, undefined);
    return false;
  }
  const cask = world.floor.stage.fixtureAt(x, y);
  if (cask?.state !== "full" || missile.hero === 0) return !strikes(world, missile);
  burstCask(world, cask);
  return false;
}

function strikesRivals(world: World, missile: Missile): boolean {
  const shooter = missile.damage > 0 ? heroById(world, missile.hero) : undefined;
  if (!shooter) return false;
  const rivals = rivalsOf(world, shooter).filter(({ x, y }) => x === missile.x && y === missile.y);
  for (const rival of rivals) hurtRival(world, rival, missile.damage, shooter, missile.from, missile.isFromTheDark);
  return rivals.length > 0;
}

/** Returns whether it is spent. */
function strikes(world: World, missile: Missile): boolean {
  if (missile.damage === 0) return false;
  if (missile.hero === 0) {
    const hero = standingHeroAt(world, missile.x, missile.y);
    if (hero) hurtHero(world, hero, missile.damage, missile.from);
    return hero !== undefined;
  }
  if (strikesRivals(world, missile)) return true;
  const monster = world.floor.stage.monsterAt(missile.x, missile.y);
  if (monster === undefined || missile.struck.includes(monster.turn)) return false;
  hurtMonster(world, monster, missile.damage, heroById(world, missile.hero), missile.from);
  return missile.struck.push(monster.turn) > missile.pierces;
}

function land(world: World, missile: Missile): void {
  if (missile.flame) lightFlame(world, missile.flame, missile, missile.hero);
  if (missile.flame === "flare") makeNoise(world, "flare", missile);
}
