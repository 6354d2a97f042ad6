import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { BEACON } from "../content/fixture-rules.ts";
import { MODE_RULES } from "../content/modes.ts";
import type { World } from "./world.ts";

/** Whether a lit beacon keeps a cell safe. */
export function isWarded({ floor: { stage }, mode }: World, at: Point): boolean {
  const { litBeacons } = stage;
  if (litBeacons.length === 0 || !MODE_RULES[mode].hasWards) return false;
  for (let i = 0; i < litBeacons.length; i++) if (stage.isInLine(litBeacons[i], at, BEACON.wardCells)) return true;
  return false;
}
