// Which cells a player ought to perceive, by the slow twin of the sight library and the world's plain data.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import {
  cellKey,
  cellOf,
  type Lamp,
  type Scene,
  slowLight,
  slowPerception,
} from "@lanternfall/shared/sight/slow-twin.ts";
import { BREEDS } from "../content/breeds.ts";
import {
  BEAM_DEGREES,
  BRAZIER,
  FIXTURE_LIGHTS,
  FLAMES,
  GLOW_FALLOFF,
  LANTERN,
  LANTERN_TINTS,
  LENS_TINTS,
  LIT_ABOVE,
  RAY,
} from "../content/lights.ts";
import { LINGER_TICKS } from "../content/rules.ts";
import type { Hero } from "../game/creatures.ts";
import type { Floor, World } from "../game/world.ts";

export const SIGHT = 12;
const DISGUISES: Record<number, number> = {
  [Terrain.rock]: Terrain.wall,
  [Terrain.secretDoor]: Terrain.wall,
  [Terrain.hiddenTrap]: Terrain.floor,
  [Terrain.mimic]: Terrain.chest,
};

export const apart = (a: Point, b: Point): number => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
export const isHere = (hero: Hero): boolean => hero.connected || hero.awayTicks < LINGER_TICKS;
export const hasBody = (hero: Hero): boolean => isHere(hero) && hero.status !== "watching";

/** The hero whose eyes and ears a player has. */
export function placeOf({ heroes }: World, viewer: Hero): Hero {
  return viewer.status === "watching"
    ? (heroes.find((hero) => hero.team === viewer.team && isHere(hero) && hero.status === "up") ?? viewer)
    : viewer;
}

/** The heroes through whose eyes a player sees. */
export function eyesOf(world: World, viewer: Hero): Hero[] {
  const team = world.heroes.filter(({ team }) => team === viewer.team);
  return (world.sharedSight ? team : [placeOf(world, viewer)]).filter(hasBody);
}

export function terrainAt({ plan, changes }: Floor, x: number, y: number): number {
  return x < 0 || y < 0 || x >= plan.width || y >= plan.height
    ? Terrain.rock
    : (changes[y * plan.width + x] ?? plan.terrain[y * plan.width + x]);
}

function shade(light: number): number {
  return [16, 8, 0].reduce((all, shift) => all * 32 + Math.round(31 * Math.sqrt(((light >> shift) & 255) / 255)), 0);
}

function lampsNear({ floor, heroes }: World, ground: Uint8Array, eye: Point): Lamp[] {
  const { width, glows } = floor.plan;
  const lamps: Lamp[] = glows.map((glow) => ({ ...glow, falloff: GLOW_FALLOFF }));
  for (let cell = ground.indexOf(Terrain.litBrazier); cell >= 0; cell = ground.indexOf(Terrain.litBrazier, cell + 1))
    lamps.push({ x: cell % width, y: Math.floor(cell / width), ...BRAZIER });
  for (const { x, y, kind } of floor.flames) lamps.push({ x, y, ...FLAMES[kind] });
  for (const { x, y, kind, facing } of floor.monsters) {
    const { carries, searchlightDegrees: angle } = BREEDS[kind];
    if (carries) lamps.push({ x, y, ...carries, cone: angle ? { direction: (facing / 256) * 360, angle } : undefined });
  }
  for (const { x, y, kind, state, ray } of floor.fixtures) {
    const own = FIXTURE_LIGHTS[`${kind} ${state}`];
    if (own) lamps.push({ x, y, ...own });
    if (!ray) continue;
    const cone = { direction: 45 * ray.move - 45, angle: RAY.degrees };
    lamps.push({ x, y, radius: RAY.radius, falloff: RAY.falloff, color: ray.color, cone });
  }
  for (const { x, y, lens, lantern, oilTicks, color, facing, traits } of heroes.filter(hasBody)) {
    if (lantern === "shuttered") continue;
    const mode = oilTicks > 0 ? lantern : "ember";
    const { radius, strength, falloff } = LANTERN[mode];
    lamps.push({
      x,
      y,
      falloff,
      radius: mode === "open" ? radius + traits.lanternBonusCells : radius,
      color: (lens ? LENS_TINTS[lens] : LANTERN_TINTS[color]).map((channel) => channel * strength),
      cone: mode === "beam" ? { direction: (facing / 256) * 360, angle: BEAM_DEGREES } : undefined,
    });
  }
  return lamps.filter((lamp) => apart(lamp, eye) <= SIGHT + lamp.radius);
}

/** The shade in which each cell is perceived, by the cell's key on the floor. */
export function perceivedBy(world: World, viewer: Hero): Map<number, number> {
  const { floor, optics } = world;
  const { width, height } = floor.plan;
  const ground = floor.plan.terrain.slice();
  for (const cell in floor.changes) ground[cell] = floor.changes[cell];
  const scene: Scene = { width, height, isOpaque: (x, y) => RULES[ground[y * width + x]].opaque };
  const cells = new Map<number, number>();
  for (const eye of eyesOf(world, viewer)) {
    const light = slowLight(
      scene,
      lampsNear(world, ground, eye).map((lamp) => ({ ...lamp, ...optics })),
    );
    for (const [key, lit] of slowPerception(scene, { x: eye.x, y: eye.y, radius: SIGHT, ...optics }, light, LIT_ABOVE))
      cells.set(key, Math.max(cells.get(key) ?? 0, shade(lit)));
  }
  return cells;
}

export type Sees = (point: Point) => boolean;

export function seerOf(cells: Map<number, number>): Sees {
  return ({ x, y }) => cells.has(cellKey(x, y));
}

export function cellLines({ floor }: World, viewer: Hero, cells: Map<number, number>): string[] {
  const { width } = floor.plan;
  const { origin } = viewer;
  return [...cells]
    .sort(([a], [b]) => a - b)
    .map(([key, light]) => {
      const [x, y] = cellOf(key);
      const look = DISGUISES[terrainAt(floor, x, y)] ?? terrainAt(floor, x, y);
      const isEmptied = look === Terrain.chest && viewer.looted.includes(y * width + x);
      return `${x - origin.x},${y - origin.y} ${isEmptied ? Terrain.openChest : look} ${light}`;
    });
}
