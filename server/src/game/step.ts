import type { Command, Input } from "@lanternfall/shared/protocol/messages.ts";
import { obeyCommand } from "./commands.ts";
import { burnDown } from "./flames.ts";
import { WAKING_EVERY_TICKS, wake } from "./floors.ts";
import { actHero, tendHero } from "./heroes.ts";
import { relight } from "./lighting.ts";
import { flyMissiles } from "./missiles.ts";
import { actMonster } from "./monsters.ts";
import { spreadNoise } from "./noise.ts";
import { heroById, isPresent, isStanding } from "./presence.ts";
import { tendFallen } from "./rescue.ts";
import { passOnFounding } from "./roster.ts";
import { takeStairs } from "./stairs.ts";
import type { World } from "./world.ts";

export interface Intents {
  /** At most one for each hero, by id. */
  inputs: (Input | undefined)[];
  commands: { hero: number; command: Command }[];
}

/** One tick. The same world and intents always give the same result. */
export function step(world: World, { inputs, commands }: Intents): void {
  for (const { hero: id, command } of commands) {
    const hero = heroById(world, id);
    if (hero) obeyCommand(world, hero, command);
  }
  if (isRunning(world)) {
    if (++world.tick % WAKING_EVERY_TICKS === 0) wake(world);
    for (const hero of world.heroes) {
      if (!hero.connected) hero.awayTicks++;
      if (isPresent(hero)) actHero(world, hero, inputs[hero.id]);
    }
    relight(world);
    for (const hero of world.heroes) if (isStanding(hero)) tendHero(world, hero);
    for (const monster of world.floor.stage.awake) actMonster(world, monster);
    flyMissiles(world);
    burnDown(world);
    spreadNoise(world);
    passOnFounding(world);
    if (world.phase === "playing") tendFallen(world);
    if (world.phase === "playing") takeStairs(world);
  }
  relight(world);
}

function isRunning(world: World): boolean {
  if (world.phase !== "playing" || world.paused) return false;
  for (const hero of world.heroes) if (hero.connected) return true;
  return false;
}

/** Clears the tick's happenings, once they have been perceived. */
export function forgetTick(world: World): void {
  if (world.effects.length > 0) world.effects = [];
  if (world.noises.length > 0) world.noises = [];
  if (world.heard.length > 0) world.heard = [];
  if (world.said.length > 0) world.said = [];
  world.floor.stage.relitEnd = 0;
}
