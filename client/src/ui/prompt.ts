import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import type { Action } from "../input/actions.ts";
import { allyBeside, CALL_TO_THE_STAIRS, memberOf, useHere } from "../input/targets.ts";

/** The line above the meters. `name` is a player's, and follows the words. */
export interface Prompt {
  action?: Action;
  words: string;
  name?: string;
}

function isBeaconStalled({ scene, fixtures, things, cells }: Percept): boolean {
  return (
    scene.mode === "coop" &&
    fixtures.some(
      (beacon) =>
        beacon.state === "kindling" &&
        cells.shadeAt(beacon.x, beacon.y) >= 0 &&
        things.some((thing) => thing.sort === "monster" && thing.pose !== "asleep" && cellsApart(thing, beacon) <= 1),
    )
  );
}

export function promptFor(percept: Percept): Prompt | undefined {
  if (isBeaconStalled(percept)) return { words: "A monster beside the beacon stalls it" };
  const use = useHere(percept);
  const isAlone = percept.roster.filter(({ connected }) => connected).length === 1;
  if (use === CALL_TO_THE_STAIRS && isAlone) return { words: "Step onto the stairs to go down" };
  if (use) return { action: "use", words: use };
  // Friends are beside each other all the time, so only one who has run dry is pointed out.
  const friend = allyBeside(percept);
  const name = friend?.lantern === "ember" ? memberOf(percept, friend.hero)?.name : undefined;
  return name ? { action: "pour", words: "Pour oil for ", name } : undefined;
}
