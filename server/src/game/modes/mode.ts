import type { Command, Input } from "@lanternfall/shared/protocol/messages.ts";
import type { Hero } from "../creatures.ts";
import type { Fixture } from "../fixtures/fixture.ts";
import type { World } from "../world.ts";

/** What a mode decides for itself. Who is an ally, and where their coordinates start, is on each hero. */
export interface Mode {
  /** Lays out the first floor, for whatever heroes there are. */
  begin(world: World): void;
  /** Gives a newcomer a place and a team. */
  seat(world: World, hero: Hero): void;
  /** Why a seat cannot be emptied, or given to a bot, just now; undefined if it can. */
  whySeatsAreFixed(world: World): string | undefined;
  /** Whether the seat of a player who has dropped is kept from newcomers. */
  keepsSeat(world: World, hero: Hero): boolean;
  /** Whether someone is away without whom play that has stood still should not go on. */
  lacksPlayers(world: World): boolean;
  /** Returns whether it has dealt with the command. */
  obey(world: World, hero: Hero, command: Command): boolean;
  /** Lets the heroes act, and returns whether the rest of the world does too. */
  actHeroes(world: World, inputs: readonly (Input | undefined)[]): boolean;
  tendBeacon(world: World, beacon: Fixture): void;
  /** At the end of a tick: who has fallen, and whether anything is won or lost. */
  judge(world: World): void;
}
