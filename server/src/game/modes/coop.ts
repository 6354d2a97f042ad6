import { tendCamp } from "../camp.ts";
import { arrive, enterFloor } from "../descent.ts";
import { tendBeacon } from "../fixtures/beacons.ts";
import { actHero } from "../heroes.ts";
import { isPresent } from "../presence.ts";
import { tendFallen } from "../rescue.ts";
import { takeStairs } from "../stairs.ts";
import type { Mode } from "./mode.ts";

export const COOP: Mode = {
  begin: (world) => enterFloor(world, 1),
  seat(world, hero): void {
    hero.picksOwed = world.floor.depth - 1;
    arrive(world, hero);
  },
  whySeatsAreFixed: () => undefined,
  keepsSeat: () => false,
  lacksPlayers: () => false,
  obey: () => false,
  actHeroes(world, inputs): boolean {
    for (const hero of world.heroes) if (isPresent(hero)) actHero(world, hero, inputs[hero.id]);
    return true;
  },
  tendBeacon,
  judge(world): void {
    if (world.isCamped) tendCamp(world);
    if (world.phase === "playing") tendFallen(world);
    if (world.phase === "playing") takeStairs(world);
  },
};
