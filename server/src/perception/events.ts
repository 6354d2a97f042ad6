import type { GameEvent } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { UPGRADES } from "../content/upgrades.ts";
import type { Hero } from "../game/creatures.ts";
import type { Saying, World } from "../game/world.ts";
import type { Sound } from "./cues.ts";
import type { Sight } from "./eyes.ts";

export const NO_EVENTS: GameEvent[] = [];

type Sensed = Extract<GameEvent, { type: "effect" | "sound" }>;

export function saidTo({ said }: World, viewer: Hero): GameEvent[] {
  if (said.length === 0) return NO_EVENTS;
  const events: GameEvent[] = [];
  for (const saying of said) events.push(...overheard(saying, viewer));
  return events;
}

function overheard({ event, team, hero }: Saying, viewer: Hero): GameEvent[] {
  if ((team ?? viewer.team) !== viewer.team || (hero ?? viewer.id) !== viewer.id) return [];
  if (event.type !== "ping" && event.type !== "call") return [event];
  return [{ ...event, x: event.x - viewer.origin.x, y: event.y - viewer.origin.y }];
}

/** What a player learns of this tick's happenings. `sounds` are their cues that are due. */
export function perceiveEvents(sight: Sight, world: World, viewer: Hero, sounds: readonly Sound[]): GameEvent[] {
  const { effects, said } = world;
  if (effects.length + sounds.length + said.length === 0) return NO_EVENTS;
  const { origin } = viewer;
  const sensed: Sensed[] = [];
  for (const { kind, x, y, amount, facing, onlyFor } of effects) {
    if ((onlyFor === 0 || onlyFor === viewer.id) && sight.has(x, y))
      sensed.push({ type: "effect", kind, x: x - origin.x, y: y - origin.y, amount, facing });
  }
  // Sounds that are alike merge, so they cannot be counted.
  for (const sound of sounds) if (sensed.every((other) => byContent(other, sound) !== 0)) sensed.push(sound);
  // Sorted, since the order in which things happened follows the world's own order of monsters.
  if (sensed.length > 1) sensed.sort(byContent);
  return said.length > 0 ? [...saidTo(world, viewer), ...sensed] : sensed;
}

function byContent(a: Sensed, b: Sensed): number {
  const byKind = a.kind === b.kind ? 0 : a.kind < b.kind ? -1 : 1;
  if (a.type === "effect" && b.type === "effect")
    return a.y - b.y || a.x - b.x || byKind || a.amount - b.amount || a.facing - b.facing;
  if (a.type === "sound" && b.type === "sound") return byKind || a.bearing - b.bearing || a.loudness - b.loudness;
  return a.type === "effect" ? -1 : 1;
}

export function endingOf(world: World): Extract<GameEvent, { type: "ending" }> {
  return {
    type: "ending",
    seconds: Math.round(world.tick / TICKS_PER_SECOND),
    heroes: world.heroes.map(({ id, gold, upgrades, story }) => ({
      hero: id,
      gold,
      upgrades: upgrades.map((key) => UPGRADES[key].name),
      ...story,
    })),
  };
}
