import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { EffectKind } from "@lanternfall/shared/protocol/percept.ts";
import type { Hero } from "./creatures.ts";
import type { Effect, World } from "./world.ts";

/** Records something to be seen on a cell. */
export function show(world: World, kind: EffectKind, { x, y }: Point, details?: Partial<Effect>): void {
  world.effects.push({
    kind,
    x,
    y,
    amount: details?.amount ?? 0,
    facing: details?.facing ?? 0,
    onlyFor: details?.onlyFor ?? 0,
  });
}

/** Tells the whole party, so it must hold nothing of the dungeon. */
export function announce(world: World, text: string): void {
  world.said.push({ event: { type: "notice", text } });
}

/** Tells a hero's allies. */
export function tellTeam(world: World, { team }: Hero, text: string): void {
  world.said.push({ event: { type: "notice", text }, team });
}

export function tell(world: World, { id }: Hero, text: string): void {
  world.said.push({ event: { type: "notice", text }, hero: id });
}
