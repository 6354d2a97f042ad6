/** The numbers travel on the wire and in saves: add to the end, never renumber. */
export const Terrain = {
  unknown: 0,
  wall: 1,
  floor: 2,
  door: 3,
  openDoor: 4,
  bars: 5,
  chasm: 6,
  grass: 7,
  trap: 8,
  brazier: 9,
  litBrazier: 10,
  smoulderingBrazier: 11,
  chest: 12,
  openChest: 13,
  stairs: 14,
  arrival: 15,
  fungus: 16,
  crystal: 17,
  lava: 18,
  rock: 19,
  secretDoor: 20,
  hiddenTrap: 21,
  mimic: 22,
} as const;
export type Terrain = (typeof Terrain)[keyof typeof Terrain];

export interface TerrainRule {
  readonly walkable: boolean;
  readonly opaque: boolean;
  /** Shots and wings pass over it. */
  readonly airy: boolean;
  /** Walking into it works it. */
  readonly worked: boolean;
}

const SOLID: TerrainRule = { walkable: false, opaque: true, airy: false, worked: false };
const GROUND: TerrainRule = { walkable: true, opaque: false, airy: true, worked: false };
const GAP: TerrainRule = { ...GROUND, walkable: false };
const FIXTURE: TerrainRule = { ...GAP, worked: true };

const RULES_BY_NAME: Record<keyof typeof Terrain, TerrainRule> = {
  unknown: SOLID,
  wall: SOLID,
  floor: GROUND,
  door: { ...SOLID, worked: true },
  openDoor: GROUND,
  bars: GAP,
  chasm: GAP,
  grass: { ...GROUND, opaque: true },
  trap: GROUND,
  brazier: FIXTURE,
  litBrazier: GAP,
  smoulderingBrazier: GAP,
  chest: FIXTURE,
  openChest: GAP,
  stairs: GROUND,
  arrival: GROUND,
  fungus: GROUND,
  crystal: GAP,
  lava: GAP,
  rock: SOLID,
  secretDoor: SOLID,
  hiddenTrap: GROUND,
  mimic: FIXTURE,
};

export const TERRAIN_NAMES = Object.keys(Terrain) as (keyof typeof Terrain)[];
export const RULES: readonly TerrainRule[] = TERRAIN_NAMES.map((name) => RULES_BY_NAME[name]);

/** What each terrain passes for. A secret has the rules of its disguise, so bumping into it tells nothing either. */
export const LOOKS: Uint8Array = Uint8Array.from(TERRAIN_NAMES, (name) => Terrain[name]);
LOOKS[Terrain.rock] = Terrain.wall;
LOOKS[Terrain.secretDoor] = Terrain.wall;
LOOKS[Terrain.hiddenTrap] = Terrain.floor;
LOOKS[Terrain.mimic] = Terrain.chest;

export function isWall(terrain: number): boolean {
  return LOOKS[terrain] === Terrain.wall;
}

/** Ground, or a door that can be opened on the way. */
export function isPassable(terrain: number): boolean {
  return RULES[terrain].walkable || terrain === Terrain.door;
}
