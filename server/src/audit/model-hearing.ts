// What a player ought to hear, and when.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { isPassable, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { CREEP_TICKS } from "@lanternfall/shared/protocol/steps.ts";
import { cellKey, cellOf } from "@lanternfall/shared/sight/slow-twin.ts";
import { BREEDS, type Breed } from "../content/breeds.ts";
import type { NoiseKind } from "../content/rules.ts";
import type { Hero } from "../game/creatures.ts";
import type { Effect, Floor, Missile, Noise, World } from "../game/world.ts";
import { turn } from "./model.ts";
import { apart, hasBody, isHere, placeOf, type Sees, terrainAt } from "./model-sight.ts";

const BEAT_TICKS = 8;
const LONGEST_MELEE_CELLS = 2;

export const isOn = (list: readonly Point[], at: Point): boolean => list.some((other) => apart(other, at) === 0);
const isShown = (effects: readonly Effect[], kind: Effect["kind"], at: Point): boolean =>
  effects.some((effect) => effect.kind === kind && apart(effect, at) === 0);
const ROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })));
/** A plunge shows on the bridge, also for a hero who climbs back from beside it. */
const plungesIn = (effects: readonly Effect[]): Point[] =>
  effects.flatMap(({ kind, x, y }) => (kind === "plunge" ? ROUND.map((by) => ({ x: x + by.x, y: y + by.y })) : []));
/** The cells from which a hero may have been carried off since. */
export const fallsIn = (effects: readonly Effect[]): Point[] => [
  ...effects.filter(({ kind }) => kind === "fall"),
  ...plungesIn(effects),
];
const ground =
  (...terrains: number[]) =>
  ({ floor }: World, { x, y }: Point): boolean =>
    terrains.includes(terrainAt(floor, x, y));

const built =
  (kind: string, states: readonly string[]) =>
  ({ floor }: World, at: Point): boolean =>
    floor.fixtures.some(
      (fixture) => apart(fixture, at) === 0 && fixture.kind === kind && states.includes(fixture.state),
    );
/** It may have taken a step since, or died. */
const creature =
  (nature: keyof Breed) =>
  ({ floor, effects }: World, at: Point): boolean =>
    floor.monsters.some((monster) => BREEDS[monster.kind][nature] && apart(monster, at) <= 1) ||
    effects.some((effect) => effect.kind === "death" && apart(effect, at) <= 1);

/** What has to be on its cell for each noise to be a sound of something, and not a signal. */
const SOURCES: Record<NoiseKind, (world: World, at: Point) => boolean> = {
  door: (world, at) => ground(Terrain.door, Terrain.openDoor)(world, at) || built("seal", ["open"])(world, at),
  chest: ground(Terrain.chest),
  trap: ground(Terrain.trap),
  fight: ({ effects }, at) => isOn(effects, at),
  flare: ({ floor }, at) => isOn(floor.flames, at),
  bow: ({ floor, effects }, at) =>
    isOn(effects, at) ||
    floor.monsters.some(({ x, y, windup }) => x === at.x && y === at.y && windup && windup.ticks === windup.totalTicks),
  roar: ({ heroes, effects }, at) => [...heroes, ...fallsIn(effects)].some((hero) => apart(hero, at) <= 1),
  // Held to who has walked, in `falseNoise`.
  steps: () => true,
  // In a match it hums whether it is lit or not, until its turn is over.
  hum: (world, at) => built("beacon", world.match ? ["cold", "kindling", "lit", "dormant"] : ["cold"])(world, at),
  // It may have caught, or gone out, on this very tick.
  beacon: (world, at) =>
    built("beacon", ["kindling"])(world, at) ||
    isShown(world.effects, "blaze", at) ||
    isShown(world.effects, "snuff", at),
  snore: ({ floor, effects }, at) =>
    isOn(effects, at) || floor.monsters.some((monster) => monster.mood === "asleep" && apart(monster, at) === 0),
  howl: creature("tracksOil"),
  skitter: creature("livesInTheDark"),
  burst: ({ effects }, at) => isShown(effects, "burst", at),
};

function walkingSteps(floor: Floor, noise: Noise, to: Point): number | undefined {
  if (apart(noise, to) > noise.steps) return undefined;
  const steps = new Map([[cellKey(noise.x, noise.y), 0]]);
  for (const [key, taken] of steps) {
    const [x, y] = cellOf(key);
    if (x === to.x && y === to.y) return taken;
    for (let side = 0; side < 4 && taken < noise.steps; side++) {
      const [i, j] = [x + [1, -1, 0, 0][side], y + [0, 0, 1, -1][side]];
      if (isPassable(terrainAt(floor, i, j)) && !steps.has(cellKey(i, j))) steps.set(cellKey(i, j), taken + 1);
    }
  }
  return undefined;
}

export class Hearing {
  private readonly world: World;
  private readonly waiting = new Map<number, { floor: Floor; dueTick: number; line: string }[]>();
  /** The missiles that were in the air before this tick, and when each one's range runs out. */
  private flying: { missile: Missile; endTick: number }[] = [];

  /** As they were before this tick. */
  private heroes = new Map<Hero, Pick<Hero, "x" | "y" | "stillTicks" | "lives"> & { steps: number }>();

  constructor(world: World) {
    this.world = world;
  }

  beforeTick(): void {
    const { floor, tick, heroes } = this.world;
    this.heroes = new Map(
      heroes.map((hero) => [
        hero,
        { x: hero.x, y: hero.y, stillTicks: hero.stillTicks, lives: hero.lives, steps: hero.story.steps },
      ]),
    );
    this.flying = floor.missiles.map((missile) => ({
      missile,
      endTick: tick + 1 + Math.max(0, missile.rangeCells - missile.flownCells) * missile.paceTicks,
    }));
  }

  /** Call once on each tick for each hero. Returns the cues that are due. */
  listen(viewer: Hero, sees: Sees): string[] {
    const { floor, noises, tick } = this.world;
    if (noises.length === 0 && !this.waiting.get(viewer.id)?.length) return [];
    const cues = (this.waiting.get(viewer.id) ?? []).filter((cue) => cue.floor === floor);
    const ears = placeOf(this.world, viewer);
    // Whoever has just woken at their start was not there to hear anything.
    const hasWoken = ears.status === "up" && ears.lives < (this.heroes.get(ears)?.lives ?? 0);
    for (const noise of hasWoken ? [] : noises) {
      const steps =
        (noise.kind !== "steps" || this.isRivals(noise, ears)) && hasBody(ears) && !sees(noise)
          ? walkingSteps(floor, noise, ears)
          : undefined;
      if (steps === undefined) continue;
      const bearing = (Math.round(turn(noise.x - ears.x, noise.y - ears.y) / 32) % 8) + 1;
      cues.push({
        floor,
        dueTick: Math.ceil((tick + noise.lagTicks) / BEAT_TICKS) * BEAT_TICKS,
        line: `sound ${noise.kind} ${bearing} ${3 - Math.floor((3 * steps) / (noise.steps + 1))}`,
      });
    }
    this.waiting.set(viewer.id, isHere(viewer) ? cues.filter(({ dueTick }) => dueTick > tick) : []);
    return [...new Set(cues.filter(({ dueTick }) => dueTick <= tick).map(({ line }) => line))].sort();
  }

  /** One of this tick's noises that nothing made, or that a shot made and whose cue would time its flight. */
  falseNoise(): Noise | undefined {
    const { world, flying } = this;
    return world.noises.find((noise) => {
      if (noise.kind === "steps") return this.walkersOf(noise).length === 0;
      if (!SOURCES[noise.kind](world, noise)) return true;
      if (noise.kind !== "fight") return false;
      const heroes = [...world.heroes, ...fallsIn(world.effects)];
      if (heroes.some((hero) => apart(hero, noise) <= LONGEST_MELEE_CELLS)) return false;
      return !flying.some(({ endTick }) => endTick === world.tick + noise.lagTicks);
    });
  }

  /** Those who have just stepped on a noise's cell too soon to be creeping, and are on it unless a fall has moved them. */
  private walkersOf(noise: Noise): Hero[] {
    const hasPlunged = isOn(plungesIn(this.world.effects), noise);
    return this.world.heroes.filter((hero) => {
      const was = this.heroes.get(hero);
      const isCarried = hasPlunged && apart(hero, noise) > 0 && hero.story.steps !== was?.steps;
      const hasFallen = isCarried || (isShown(this.world.effects, "fall", noise) && hero.lives !== was?.lives);
      const hasHurried = !was || (apart(was, noise) === 1 && was.stillTicks + 1 < CREEP_TICKS);
      return hasHurried && (hasFallen || apart(hero, noise) === 0);
    });
  }

  private isRivals(steps: Noise, ears: Hero): boolean {
    return this.walkersOf(steps).some(({ team }) => team !== ears.team);
  }
}
