// Where rivals gather: a lit room that tells nothing of the floors to come, and in which no blow hurts.
import { cellAt, type Plan, solidGround } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import { MATCH } from "../../content/modes.ts";
import type { Hero } from "../creatures.ts";
import { changeFloor, wake } from "../floors.ts";
import { relight } from "../lighting.ts";
import type { Match, World } from "../world.ts";

function planLobby(): Plan {
  const ground = solidGround(13, 11);
  for (let y = 1; y < 10; y++) ground.terrain.fill(Terrain.floor, y * 13 + 1, y * 13 + 12);
  for (const x of [2, 10]) for (const y of [2, 8]) ground.terrain[cellAt(ground, { x, y })] = Terrain.litBrazier;
  return { ...ground, arrival: { x: 6, y: 5 }, goal: { x: 0, y: 0 }, glows: [], monsters: [], items: [] };
}

export const LOBBY: Plan = planLobby();

export function newMatch(teams: boolean): Match {
  return { teams, stage: "lobby", round: 0, ticks: 0, held: {}, wins: {} };
}

/** The smaller of two, by those who are here. */
export function smallerTeam({ heroes }: World): number {
  const size = (team: number): number => heroes.filter((hero) => hero.team === team && hero.connected).length;
  return size(2) < size(1) ? 2 : 1;
}

export function standInLobby({ floor: { plan } }: World, hero: Hero): void {
  hero.origin = { ...plan.arrival };
  hero.x = plan.arrival.x + 2 * MOVE_X[hero.color + 1];
  hero.y = plan.arrival.y + 2 * MOVE_Y[hero.color + 1];
  hero.flares = MATCH.flares;
}

export function enterLobby(world: World): void {
  changeFloor(world, LOBBY, 1);
  for (const hero of world.heroes) standInLobby(world, hero);
  wake(world);
  relight(world);
}
