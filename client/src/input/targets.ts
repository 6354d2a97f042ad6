// What an action would act on, going by what has been perceived. The server has the last word.
import { isPassable, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Fixture, Member, Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart, MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";

const STAIRS_REACH_CELLS = 2;
const MOST_CUT_OFF_CELLS = 400;
const STRAIGHT = [1, 3, 5, 7];

export const CALL_TO_THE_STAIRS = "Call the party to the stairs";

const USES: Partial<Record<`${Fixture["kind"]} ${Fixture["state"]}`, string>> = {
  "beacon cold": "Light the beacon",
  "mirror /": "Turn the mirror",
  "mirror \\": "Turn the mirror",
  "cask full": "Tap the cask for oil",
};

export function memberOf({ roster }: Pick<Percept, "roster">, hero: number): Member | undefined {
  return roster.find(({ id }) => id === hero);
}

/** A hero is their own ally. */
export function isAlly(percept: Percept, hero: number): boolean {
  if (hero === percept.self.id || percept.scene.mode === "coop") return true;
  return percept.scene.teams && memberOf(percept, hero)?.team === memberOf(percept, percept.self.id)?.team;
}

/** Sleepers come last, so that a fight does not wake the room. */
export function nearestFoe(percept: Percept, at: { x: number; y: number }): Thing | undefined {
  const remoteness = (thing: Thing): number => cellsApart(at, thing) + (thing.pose === "asleep" ? 100 : 0);
  return percept.things
    .filter(
      ({ sort, hero, pose }) => sort === "monster" || (sort === "hero" && pose !== "down" && !isAlly(percept, hero)),
    )
    .sort((a, b) => remoteness(a) - remoteness(b))[0];
}

/** Whom to pour for: of the friends within reach, one who is down to an ember comes first. */
export function allyBeside(percept: Percept): Thing | undefined {
  const { self, things } = percept;
  if (self.status !== "up" || self.oil === 0) return undefined;
  const near = things.filter(
    (thing) =>
      thing.sort === "hero" && thing.hero !== self.id && cellsApart(self, thing) <= 1 && isAlly(percept, thing.hero),
  );
  return near.find(({ lantern }) => lantern === "ember") ?? near[0];
}

/** Whether no remembered way leads back to the arrival. */
function isCutOff({ self, memory }: Percept): boolean {
  const reached = new Map([[keyOf(self.x, self.y), [self.x, self.y]]]);
  for (const [x, y] of reached.values()) {
    if (x === 0 && y === 0) return false;
    // A bridge leads only to a small room.
    if (reached.size > MOST_CUT_OFF_CELLS) return false;
    for (const move of STRAIGHT) {
      const [toX, toY] = [x + MOVE_X[move], y + MOVE_Y[move]];
      if (isPassable(memory.terrainAt(toX, toY))) reached.set(keyOf(toX, toY), [toX, toY]);
    }
  }
  return true;
}

/** What Use would do, in words. */
export function useHere(percept: Percept): string | undefined {
  const { self, scene, fixtures, memory, cells, things } = percept;
  if (self.status !== "up") return undefined;
  for (const fixture of fixtures) {
    const use = cellsApart(self, fixture) <= 1 && USES[`${fixture.kind} ${fixture.state}`];
    if (use) return use;
  }
  if (fixtures.some((fixture) => fixture.state === "faded" && cellsApart(self, fixture) <= 1) && isCutOff(percept))
    return "Climb back across. It will hurt.";
  for (let y = self.y - STAIRS_REACH_CELLS; y <= self.y + STAIRS_REACH_CELLS; y++) {
    for (let x = self.x - STAIRS_REACH_CELLS; x <= self.x + STAIRS_REACH_CELLS; x++) {
      if (memory.terrainAt(x, y) === Terrain.stairs && cells.shadeAt(x, y) >= 0 && scene.mode === "coop")
        return scene.countdown > 0 ? undefined : CALL_TO_THE_STAIRS;
    }
  }
  const isAtDoor = STRAIGHT.some((move) => {
    const [x, y] = [self.x + MOVE_X[move], self.y + MOVE_Y[move]];
    const isInTheWay = (thing: Thing): boolean => thing.x === x && thing.y === y && thing.sort !== "item";
    return memory.terrainAt(x, y) === Terrain.openDoor && !things.some(isInTheWay);
  });
  return isAtDoor ? "Shut the door" : undefined;
}
