import type { Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import type { Player } from "../bot/bot.ts";
import { MATCH } from "../content/modes.ts";
import type { Hero } from "../game/creatures.ts";
import { isReadyToStep } from "../game/heroes.ts";
import { heroById } from "../game/presence.ts";
import type { WorldOptions } from "../game/runs.ts";
import type { Match, World } from "../game/world.ts";
import { Run } from "../party/run.ts";
import { Line } from "./line.ts";

/** A match with this many drawn rounds counts as stuck. */
const STUCK_DRAWS = 4;

export interface Entrant {
  role: Role;
  player: Player;
  /** For a benchmark: what the player is shown in place of its percept. */
  shown?(percept: Percept, world: World, hero: Hero): Percept;
}

export interface MatchOutcome {
  roles: Role[];
  /** The seats that won, from 0; none if it was stuck. */
  winners: number[];
  minutes: number;
  roundMinutes: number[];
}

/** Plays one whole match of rivals in memory. */
export function playMatch(options: WorldOptions, entrants: readonly Entrant[]): MatchOutcome {
  const run = Run.start({ ...options, mode: "rivals" });
  const { world } = run;
  const match = world.match as Match;
  const seats = entrants.map((entrant, index) => ({
    ...entrant,
    id: run.join(`Bot ${index + 1}`, entrant.role).id,
    line: new Line(),
  }));
  const draws = (): number => roundMinutes.length - Object.values(match.wins).reduce((sum, wins) => sum + wins, 0);
  const roundMinutes: number[] = [];
  run.command(world.founder, { type: "start" });
  for (let roundTicks = 0; world.phase === "playing" && draws() < STUCK_DRAWS; ) {
    run.tick();
    if (match.stage === "round") roundTicks++;
    else if (roundTicks > 0) roundMinutes.push(roundTicks / TICKS_PER_SECOND / 60);
    if (match.stage !== "round") roundTicks = 0;
    for (const { id, player, shown, line } of seats) {
      const hero = heroById(world, id) as Hero;
      const percept = run.perceptOf(id);
      const { input, command } = player.decide(shown?.(percept, world, hero) ?? percept, line.isEmpty);
      if (input) line.send(input);
      run.input(id, line.take(isReadyToStep(hero) || hero.status === "watching"));
      if (command && command.type !== "again") run.command(id, command);
    }
  }
  return {
    roles: entrants.map(({ role }) => role),
    winners: world.heroes.flatMap(({ team }, seat) => (match.wins[team] === MATCH.roundsToWin ? seat : [])),
    minutes: world.tick / TICKS_PER_SECOND / 60,
    roundMinutes,
  };
}
