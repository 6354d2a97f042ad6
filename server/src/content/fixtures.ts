import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Fixture } from "@lanternfall/shared/protocol/percept.ts";

export interface FixtureDesign extends Pick<Fixture, "kind" | "state"> {
  /** Its letter in a text map. */
  readonly letter: string;
  /** What it stands on. Clients of the first release know no more of it than this. */
  readonly terrain: Terrain;
}

/** By the name that a plan gives each. */
export const FIXTURES: Readonly<Record<string, FixtureDesign>> = {
  beacon: { letter: "&", kind: "beacon", state: "cold", terrain: Terrain.crystal },
  shrine: { letter: "_", kind: "shrine", state: "ready", terrain: Terrain.crystal },
  mirror: { letter: "/", kind: "mirror", state: "/", terrain: Terrain.crystal },
  backMirror: { letter: "\\", kind: "mirror", state: "\\", terrain: Terrain.crystal },
  yellowSeal: { letter: "Y", kind: "seal", state: "yellow", terrain: Terrain.bars },
  magentaSeal: { letter: "R", kind: "seal", state: "magenta", terrain: Terrain.bars },
  cyanSeal: { letter: "C", kind: "seal", state: "cyan", terrain: Terrain.bars },
  sunSeal: { letter: "O", kind: "seal", state: "sun", terrain: Terrain.bars },
  bridge: { letter: ":", kind: "bridge", state: "faded", terrain: Terrain.chasm },
  cask: { letter: "o", kind: "cask", state: "full", terrain: Terrain.crystal },
  vent: { letter: "v", kind: "vent", state: "quiet", terrain: Terrain.floor },
};
