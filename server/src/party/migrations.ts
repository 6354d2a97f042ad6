// Each takes the plain data of one format to the next. They name no constant of the game, which would change under them.

type Data = Record<string, unknown>;

interface Format1 {
  world: Data & {
    heroes: Data[];
    floor: Data & { depth: number; monsters: Data[]; missiles: Data[]; plan: { arrival: Data } | null };
  };
}

export type Migration = (older: unknown, arrivalOf: (depth: number) => unknown) => unknown;

/** Beacons, perils, difficulties and rivals. The floor that the party is on keeps the rules under which it began. */
function toFormat2(older: unknown, arrivalOf: (depth: number) => unknown): unknown {
  const { world } = older as Format1;
  const { floor } = world;
  const arrival = floor.plan?.arrival ?? (arrivalOf(floor.depth) as Data);
  const heroes = world.heroes.map((hero) => ({
    warmTicks: 0,
    ...hero,
    isBot: false,
    team: 0,
    origin: { ...arrival },
    stillTicks: 0,
    glare: 0,
    dread: 0,
    lentOilTicks: 0,
    lens: "",
    lenses: [],
    blessings: 0,
    picksBought: 0,
    windup: null,
    lives: 0,
    darkAt: 0,
    guardedUntil: 0,
  }));
  const monsters = floor.monsters.map((monster) => ({
    sighting: null,
    ...monster,
    glowAfter: 0,
    usualLight: -1,
    stir: 0,
  }));
  const missiles = floor.missiles.map((missile) => ({ ...missile, isFromTheDark: false }));
  return {
    ...(older as Data),
    landmarks: {},
    world: {
      ...world,
      difficulty: "normal",
      mode: "coop",
      match: null,
      isCamped: false,
      heroes,
      floor: { ...floor, monsters, missiles, fixtures: [], isClassic: true },
    },
  };
}

/** Entry `n` turns version `n + 1` into the next. Adding one raises the version, which then needs its own fixture. */
export const MIGRATIONS: readonly Migration[] = [toFormat2];
