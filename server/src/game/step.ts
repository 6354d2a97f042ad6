import type { Command, Input } from "@lanternfall/shared/protocol/messages.ts";
import { LINGER_TICKS } from "../content/rules.ts";
import { shareOutOil } from "./camp.ts";
import { obeyCommand } from "./commands.ts";
import { tendFixtures } from "./fixtures/fixtures.ts";
import { burnDown } from "./flames.ts";
import { WAKING_EVERY_TICKS, wake } from "./floors.ts";
import { tendHero } from "./heroes.ts";
import { relight } from "./lighting.ts";
import { flyMissiles } from "./missiles.ts";
import type { Mode } from "./modes/mode.ts";
import { modeOf } from "./modes/modes.ts";
import { actMonster } from "./monsters.ts";
import { spreadNoise } from "./noise.ts";
import { heroById, isAttended, isStanding } from "./presence.ts";
import { passOnFounding } from "./roster.ts";
import type { World } from "./world.ts";

export interface Intents {
  /** At most one for each hero, by id. */
  inputs: (Input | undefined)[];
  commands: { hero: number; command: Command }[];
}

/** One tick. The same world and intents always give the same result. */
export function step(world: World, { inputs, commands }: Intents): void {
  for (let i = 0; i < commands.length; i++) {
    const hero = heroById(world, commands[i].hero);
    if (hero) obeyCommand(world, hero, commands[i].command);
  }
  if (isRunning(world)) {
    const mode = modeOf(world);
    if (++world.tick % WAKING_EVERY_TICKS === 0 && world.floor.stage.stirred) wake(world);
    for (const hero of world.heroes) {
      if (hero.connected || ++hero.awayTicks !== LINGER_TICKS) continue;
      world.floor.stage.stirred = true;
      shareOutOil(world);
    }
    if (mode.actHeroes(world, inputs)) actWorld(world, mode);
    passOnFounding(world);
    mode.judge(world);
  }
  relight(world);
}

function actWorld(world: World, mode: Mode): void {
  relight(world);
  for (const hero of world.heroes) if (isStanding(hero)) tendHero(world, hero);
  tendFixtures(world, mode.tendBeacon);
  const { awake } = world.floor.stage;
  for (let i = 0; i < awake.length; i++) actMonster(world, awake[i]);
  flyMissiles(world);
  burnDown(world);
  spreadNoise(world);
}

export function isRunning(world: World): boolean {
  if (world.phase !== "playing" || world.paused) return false;
  for (const hero of world.heroes) if (isAttended(hero)) return true;
  return false;
}

/** Clears the tick's happenings, once they have been perceived. */
export function forgetTick(world: World): void {
  if (world.effects.length > 0) world.effects = [];
  if (world.noises.length > 0) world.noises = [];
  if (world.heard.length > 0) world.heard = [];
  if (world.said.length > 0) world.said = [];
  world.floor.stage.relitEnd = 0;
  if (world.floor.stage.flared.length > 0) world.floor.stage.flared = [];
}
