import { FULL_OIL_TICKS } from "../content/oil.ts";
import type { Hero } from "./creatures.ts";
import { traitsOf } from "./upgrades.ts";
import type { World } from "./world.ts";

/** What stays with a hero from one run to the next. */
export type Identity = Pick<Hero, "id" | "name" | "role" | "color" | "isBot" | "team">;

export function newHero(run: number, { id, name, role, color, isBot, team }: Identity, blessings = 0): Hero {
  const traits = traitsOf({ role, upgrades: [], blessings });
  return {
    id,
    name,
    role,
    color,
    x: 0,
    y: 0,
    stream: `hero ${run} ${id}`,
    rolls: 0,
    connected: true,
    awayTicks: 0,
    status: "up",
    facing: 0,
    health: traits.maxHealth,
    oilTicks: FULL_OIL_TICKS,
    lantern: "open",
    flares: 0,
    gold: 0,
    attacking: false,
    stepTicks: 0,
    attackTicks: 0,
    abilityTicks: 0,
    shieldTicks: 0,
    downTicks: 0,
    rescueTicks: 0,
    warmTicks: 0,
    secondWind: true,
    calledOff: false,
    looted: [],
    upgrades: [],
    offers: [],
    picksOwed: 0,
    traits,
    story: {
      kills: 0,
      ambushes: 0,
      damageDealt: 0,
      damageTaken: 0,
      falls: 0,
      rescues: 0,
      braziersLit: 0,
      secretsFound: 0,
      steps: 0,
      ticksInTheDark: 0,
    },
    isBot,
    team,
    origin: { x: 0, y: 0 },
    stillTicks: 0,
    glare: 0,
    dread: 0,
    lentOilTicks: 0,
    lens: "",
    lenses: [],
    blessings,
    picksBought: 0,
    windup: null,
    lives: 0,
    darkAt: 0,
    guardedUntil: 0,
  };
}

/** Everyone as they began, but for whether they are here. */
export function renewHeroes(world: World): void {
  world.heroes = world.heroes.map((hero) => ({
    ...newHero(world.run, hero),
    connected: hero.connected,
    awayTicks: hero.awayTicks,
  }));
}
