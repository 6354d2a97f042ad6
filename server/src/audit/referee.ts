// All that a match tells every side of what a rival does: the score, and a round's end.
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { CONTEST } from "../content/modes.ts";
import type { World } from "../game/world.ts";
import { fallsIn } from "./model-hearing.ts";
import { apart } from "./model-sight.ts";

export function isInRound({ match }: World): boolean {
  return match?.stage === "count" || match?.stage === "round";
}

function scoresOf({ match }: World): string {
  return JSON.stringify(match?.held, (team, held) => (team ? Math.floor(held / TICKS_PER_SECOND) : held));
}

function sidesStanding({ heroes }: World): string {
  return [...new Set(heroes.filter(({ status }) => status === "up").map(({ team }) => team))].sort().join();
}

/** It may have been on the beacon's last tick, or the hero's. */
function mayScore({ floor, heroes }: World, team: number, happened: World["effects"]): boolean {
  const beacons = floor.fixtures.filter(({ state }) => state === "lit");
  const places = [...heroes.filter((hero) => hero.team === team), ...fallsIn(happened)];
  return [...beacons, ...happened.filter(({ kind }) => kind === "snuff")].some((beacon) =>
    places.some((at) => apart(at, beacon) <= CONTEST.holdCells),
  );
}

export class Referee {
  /** Set once a rule is broken whose leak twins would let off, or would seldom meet. */
  objection: string | undefined;
  private readonly held: Record<number, number>[];

  constructor(worlds: readonly World[]) {
    this.held = worlds.map(({ match }) => ({ ...match?.held }));
  }

  /** Call after each tick. Returns whether the twins' public news differs, and rightly. */
  hasOwnNews(sides: readonly { world: World; happened: Pick<World, "effects"> }[]): boolean {
    const [a, b] = sides.map(({ world }) => world);
    if (!a.match) return false;
    for (const [i, { world, happened }] of sides.entries()) {
      for (const [team, held] of Object.entries(world.match?.held ?? {}))
        if (held > (this.held[i][Number(team)] ?? 0) && !mayScore(world, Number(team), happened.effects))
          this.objection = "a side scored with nobody at a lit beacon";
      if (world.floor.monsters.some(({ awake }) => !awake))
        this.objection = "a monster rested, which tells that no rival is near it";
      this.held[i] = { ...world.match?.held };
    }
    if (this.objection) return false;
    if (scoresOf(a) !== scoresOf(b)) return true;
    const isDecided = (world: World): boolean => !sidesStanding(world).includes(",") || !isInRound(world);
    return sidesStanding(a) !== sidesStanding(b) && (isDecided(a) || isDecided(b));
  }
}
