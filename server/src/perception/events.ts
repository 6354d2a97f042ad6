import type { GameEvent, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { aimToward, TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { UPGRADES } from "../content/upgrades.ts";
import type { Hero, World } from "../game/world.ts";

/** What a player learns of this tick's happenings. `ears` is the hero through whom they hear. */
export function perceiveEvents({ cells }: Percept, world: World, viewer: Hero, ears: Hero): GameEvent[] {
  const { arrival } = world.floor.plan;
  const sensed = new Map<string, GameEvent>();
  for (const { kind, amount, facing, onlyFor, ...at } of world.effects) {
    const [x, y] = [at.x - arrival.x, at.y - arrival.y];
    if ((onlyFor !== 0 && onlyFor !== viewer.id) || cells.shadeAt(x, y) < 0) continue;
    let key = `effect ${y} ${x} ${kind} ${amount} ${facing}`;
    while (sensed.has(key)) key += "+";
    sensed.set(key, { type: "effect", kind, x, y, amount, facing });
  }
  for (const { hero, kind, loudness, x, y } of world.heard) {
    // What is in view needs no cue.
    if (hero !== ears.id || cells.shadeAt(x - arrival.x, y - arrival.y) >= 0) continue;
    const bearing = (((aimToward(x - ears.x, y - ears.y) + 16) >> 5) & 7) + 1;
    // Sounds that are alike merge, so they cannot be counted.
    sensed.set(`sound ${kind} ${bearing} ${loudness}`, { type: "sound", kind, bearing, loudness });
  }
  // Sorted, since the order in which things happened follows the world's own order of monsters.
  return [...world.said, ...[...sensed.keys()].sort().map((key) => sensed.get(key) as GameEvent)];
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
