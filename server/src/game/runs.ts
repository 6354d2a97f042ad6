// How a party's first run begins, and each one after it.
import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import type { Difficulty, ModeName } from "@lanternfall/shared/protocol/messages.ts";
import { shareOutOil } from "./camp.ts";
import type { Optics } from "./eye.ts";
import { emptyFloor } from "./floors.ts";
import { LOBBY, newMatch } from "./modes/lobby.ts";
import { modeOf } from "./modes/modes.ts";
import { renewHeroes } from "./new-hero.ts";
import type { World } from "./world.ts";

export interface WorldOptions {
  seed: string;
  /** Whether no other party is given this seed. */
  isSeedOwn?: boolean;
  sharedSight: boolean;
  optics: Optics;
  campaign: readonly Plan[];
  difficulty?: Difficulty;
  mode?: ModeName;
  teams?: boolean;
}

export function createWorld(options: WorldOptions): World {
  const {
    seed,
    isSeedOwn = false,
    sharedSight,
    optics,
    campaign,
    difficulty = "normal",
    mode = "coop",
    teams = false,
  } = options;
  const world: World = {
    seed,
    isSeedOwn,
    run: 1,
    tick: 0,
    phase: "playing",
    paused: false,
    sharedSight: mode === "rivals" ? teams : sharedSight,
    difficulty,
    mode,
    match: mode === "rivals" ? newMatch(teams) : null,
    isCamped: true,
    optics,
    campaign,
    founder: 0,
    nextHeroId: 1,
    heroes: [],
    floor: emptyFloor(LOBBY, 1, optics),
    effects: [],
    noises: [],
    heard: [],
    said: [],
  };
  modeOf(world).begin(world);
  return world;
}

export function startAnotherRun(world: World): void {
  world.run++;
  world.tick = 0;
  world.phase = "playing";
  world.isCamped = true;
  renewHeroes(world);
  shareOutOil(world);
  modeOf(world).begin(world);
}
