import { FLOORS, type FloorKind, type FloorRules } from "../content/floors.ts";
import type { World } from "./world.ts";

const PLAIN: readonly FloorRules[] = FLOORS.slice(0, -1).map(({ waves }) => ({ rule: "", waves }));

/** Undefined on a host's map, and in a match. */
export function floorKind({ campaign, floor, match }: World): FloorKind | undefined {
  return campaign.length > 0 || match ? undefined : FLOORS[floor.depth - 1];
}

export function floorRules(world: World): FloorRules {
  const { isClassic, depth } = world.floor;
  return (isClassic ? undefined : floorKind(world)) ?? PLAIN[Math.min(depth, PLAIN.length) - 1];
}
