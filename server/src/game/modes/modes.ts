import type { World } from "../world.ts";
import { COOP } from "./coop.ts";
import type { Mode } from "./mode.ts";
import { RIVALS } from "./rivals.ts";

export function modeOf({ mode }: World): Mode {
  return mode === "rivals" ? RIVALS : COOP;
}
