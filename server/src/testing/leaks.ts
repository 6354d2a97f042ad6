// Leaks that are planted to show that the audit can fail.
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Cells, shadeOf } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { announce, show } from "../game/effects.ts";
import { makeNoise } from "../game/noise.ts";

const count = ({ floor }, terrain) => floor.stage.terrain.filter((cell) => cell === terrain).length;
/** In co-op alone, so that its own twins have to catch the leak. */
export const eachHero = (change) => ({
  afterStep: (world) => world.match || world.heroes.forEach((hero) => void change(hero, world)),
});
const inSelf = (fields) => ({
  percept: (percept, world) => ({ ...percept, self: { ...percept.self, ...fields(world, percept.self) } }),
});
export const heroOf = ({ heroes }, { id }) => heroes.find((hero) => hero.id === id);

/** Whether a monster stands in a hero's line of sight, in the dark. No monster sealed in rock ever does. */
function isStalked(hero, { floor: { stage } }) {
  return stage.awake.some(({ x, y }) => stage.fovOf(hero).has(x, y) && !stage.perceptionOf(hero).has(x, y));
}

function isInView(hero, { floor: { stage } }, terrain) {
  let found = false;
  stage.perceptionOf(hero).forEach((x, y) => {
    found ||= stage.terrainAt(x, y) === terrain;
  });
  return found;
}

export const IN_THE_RULES = {
  "gold that counts secret doors": eachHero((hero, world) => {
    hero.gold = count(world, Terrain.secretDoor);
  }),
  "a notice of where a trap is": {
    afterStep(world) {
      if (world.tick % 20 === 0) announce(world, `${world.floor.stage.terrain.indexOf(Terrain.hiddenTrap)}`);
    },
  },
  "a notice when something is in the dark ahead": eachHero(
    (hero, world) => isStalked(hero, world) && announce(world, "A chill."),
  ),
  "a lantern that burns faster near what it does not show": eachHero((hero, world) => {
    if (isStalked(hero, world) && hero.oilTicks > 1) hero.oilTicks--;
  }),
  "a spark on a hero who is being watched": eachHero(
    (hero, world) => isStalked(hero, world) && show(world, "found", hero),
  ),
  "a longer cooldown in view of a hidden trap": eachHero((hero, world) => {
    if (hero.attackTicks === 5 && isInView(hero, world, Terrain.hiddenTrap)) hero.attackTicks = 4;
  }),
  "health that a mimic in view takes": eachHero((hero, world) => {
    if (hero.health > 2 && world.tick % 10 === 0 && isInView(hero, world, Terrain.mimic)) hero.health--;
  }),
  "a hero who turns toward the stairs": eachHero((hero, { floor: { plan } }) => {
    hero.facing = aimToward(plan.goal.x - hero.x, plan.goal.y - hero.y);
  }),
  "a count at the stairs that is longer on a wider map": {
    afterStep({ floor }) {
      if (floor.countdownTicks === 4) floor.countdownTicks = 5 + floor.plan.width;
    },
  },
  "offers that follow the seed": eachHero((hero, { seed }) => {
    if (hero.offers.length > 0) hero.offers = [Number.parseInt(seed.at(-3), 36) % 2 ? "glare" : "tallow"];
  }),
  "a story that counts the floor's items": eachHero((hero, { floor, phase }) => {
    if (phase !== "playing") hero.story.steps = floor.items.length;
  }),
  "a flare for every death, seen or not": eachHero((hero, { effects }) => {
    if (effects.some(({ kind }) => kind === "death")) hero.flares++;
  }),
  "an ally's gold that rubs off": eachHero((hero, { heroes }) => {
    hero.gold = Math.max(...heroes.map(({ gold }) => gold));
  }),
  "monsters that creak like doors": {
    beforeStep(world) {
      for (const monster of world.floor.stage.awake) if (monster.waitTicks === 1) makeNoise(world, "door", monster);
    },
  },
  "a cue that times a shot": {
    afterStep({ noises, heard }) {
      for (const noise of [...noises, ...heard]) noise.lagTicks = 0;
    },
  },
  "a shared random stream": {
    beforeStep({ floor, heroes }) {
      const actors = [...floor.monsters, ...heroes];
      const rolls = Math.max(...actors.map((actor) => actor.rolls));
      for (const actor of actors) actor.rolls = rolls;
    },
  },
};

export const IN_PERCEPTION = {
  "a global handle": {
    percept(percept, { floor }) {
      const { arrival } = floor.plan;
      const indexOf = ({ x, y }) =>
        floor.monsters.findIndex((monster) => monster.x === x + arrival.x && monster.y === y + arrival.y);
      return {
        ...percept,
        things: percept.things.map((thing) =>
          thing.sort === "monster" ? { ...thing, handle: 9000 + indexOf(thing) } : thing,
        ),
      };
    },
  },
  "a wall lit from behind": {
    percept(percept, { floor: { stage, plan }, tick }) {
      const cells = Object.assign(new Cells(), {
        version: tick,
        newsCount: percept.cells.newsCount,
        news: percept.cells.news,
      });
      percept.cells.forEach((x, y, shade) => {
        const around = [
          [1, 0],
          [-1, 0],
          [0, 1],
          [0, -1],
        ].map(([i, j]) => stage.lights.at(x + plan.arrival.x + i, y + plan.arrival.y + j));
        cells.add(x, y, RULES[percept.memory.terrainAt(x, y)].opaque ? shadeOf(Math.max(...around)) : shade);
      });
      return { ...percept, cells };
    },
  },
  "an event sent to all": {
    percept: (percept, { effects }) => ({
      ...percept,
      events: effects.map(({ kind }) => ({ type: "effect", kind, x: 0, y: 0, amount: 0, facing: 0 })),
    }),
  },
  "absolute coordinates": {
    percept: (percept, { floor }) => ({
      ...percept,
      self: { ...percept.self, x: percept.self.x + floor.plan.arrival.x },
    }),
  },
  "a secret door that is told": {
    percept: (percept, { floor }) => ({
      ...percept,
      self: { ...percept.self, gold: floor.stage.terrain.filter((cell) => cell === Terrain.secretDoor).length },
    }),
  },
  "the number of lights in the scene": {
    percept: (percept, { floor }) => ({ ...percept, scene: { ...percept.scene, lastHope: floor.plan.glows.length } }),
  },
  "an ally's flares in the roster": {
    percept: (percept, world) => ({
      ...percept,
      roster: percept.roster.map((member) => ({ ...member, color: heroOf(world, member).flares })),
    }),
  },
  "the range of the nearest monster": inSelf((world, self) => ({
    progress: Math.min(9, ...world.floor.monsters.map((monster) => cellsApart(monster, heroOf(world, self)))),
  })),
  "the number of chests": inSelf((world) => ({ progress: count(world, Terrain.chest) })),
  "an exact loudness": {
    percept: (percept) => ({
      ...percept,
      events: percept.events.map((event) =>
        event.type === "sound" ? { ...event, loudness: event.loudness + 0.5 } : event,
      ),
    }),
  },
  "a host's floor that is revealed at the end": {
    percept(percept, { phase, floor: { plan, stage } }) {
      for (let x = 0; phase !== "playing" && x < plan.width; x++)
        if (stage.terrainAt(x, 1) === Terrain.wall)
          percept.memory.learn(x - plan.arrival.x, 1 - plan.arrival.y, Terrain.wall);
      return phase === "playing" ? percept : { ...percept, memory: Memory.unpack(percept.memory.pack()) };
    },
  },
};

export const TO_ONLOOKERS = {
  "a watcher who is told of every monster": {
    watched: (percept, { floor }) => ({ ...percept, self: { ...percept.self, gold: floor.monsters.length } }),
  },
  "a watcher who sees a match live": {
    watched: (percept) => ({ ...percept, scene: { ...percept.scene, mode: "coop" } }),
  },
  "a watcher who costs their hero a flare": {
    watched(percept, world) {
      const hero = heroOf(world, percept.self);
      if (hero?.flares > 0) hero.flares--;
      return percept;
    },
  },
  "a replay of the dark on a host's floor": {
    recorded: (run) => ({
      world: { ...run.world, isSeedOwn: true, campaign: [] },
      perceptOf: (id) => run.perceptOf(id),
    }),
  },
};
