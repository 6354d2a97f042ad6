// What a player ought to know of fixtures: each as it was when last perceived, in the order of finding them.
import type { Fixture as Shown } from "@lanternfall/shared/protocol/percept.ts";
import { BEACON, SHRINE_CELLS } from "../content/fixture-rules.ts";
import type { Hero } from "../game/creatures.ts";
import type { Fixture } from "../game/fixtures/fixture.ts";
import type { Floor, World } from "../game/world.ts";
import { percent } from "./model.ts";
import { apart, isHere, type Sees, SIGHT } from "./model-sight.ts";

export function fixtureLine({ kind, x, y, state, progress }: Omit<Shown, "key">): string {
  return `${x},${y} ${kind} ${state} ${progress}`;
}

/** Those that are perceived now, in reading order. */
export function fixtureLines({ floor, heroes }: World, { origin }: Hero, sees: Sees): string[] {
  return floor.fixtures
    .filter((fixture) => heroes.some((hero) => apart(hero, fixture) <= SIGHT) && sees(fixture))
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .map(({ kind, state, count, x, y }) => {
      const progress = kind === "beacon" ? percent(count, BEACON.kindleTicks) : 0;
      return fixtureLine({ kind, state, progress, x: x - origin.x, y: y - origin.y });
    });
}

/** A shrine whose wares the hero is near enough to see. */
export function shrineSeen({ floor, phase }: World, hero: Hero, sees: Sees): Fixture | undefined {
  if (phase !== "playing" || hero.status !== "up") return undefined;
  return floor.fixtures.find((at) => at.kind === "shrine" && apart(at, hero) <= SHRINE_CELLS && sees(at));
}

const placeIn = (line: string): string => line.slice(0, line.indexOf(" "));

export class Landmarks {
  private floor: Floor;
  private readonly known = new Map<string, string>();

  constructor(floor: Floor, remembered: readonly Shown[] = []) {
    this.floor = floor;
    this.learn(remembered.map(fixtureLine));
  }

  /** Call on every tick. */
  look(world: World, viewer: Hero, sees: Sees): string[] {
    if (!isHere(viewer)) return [];
    if (world.floor !== this.floor) this.known.clear();
    this.floor = world.floor;
    this.learn(fixtureLines(world, viewer, sees));
    return [...this.known.values()];
  }

  private learn(lines: readonly string[]): void {
    for (const line of lines) this.known.set(placeIn(line), line);
  }
}
