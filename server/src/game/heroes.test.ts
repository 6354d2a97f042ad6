import { expect, test } from "vitest";
import { FULL_OIL_TICKS, OIL } from "../content/oil.ts";
import { UPGRADES } from "../content/upgrades.ts";
import { scene } from "../testing/scene.ts";
import { dropItem } from "./stock.ts";
import { traitsOf } from "./upgrades.ts";

const HALL = `
  ################
  #@.............#
  #..............#
  ################`;
const farthestSeen = (s) =>
  Math.max(
    ...s
      .seen()
      .split("\n")
      .map((row) => row.lastIndexOf(".")),
  ) - 1;

test.each([
  [1, 3],
  [2, 4],
])("move %i can be made every %i ticks, however often it is asked for", (move, ticks) => {
  const s = scene(`
    #@......
    #.......
    #.......
    #.......
    #.......`);
  for (let tick = 0; tick < 3 * ticks; tick++) s.input({ move });
  expect(s.percept().self.x).toBe(3);
});

test("a step never cuts a wall's corner, nor crosses bars or a chasm", () => {
  const s = scene(`
    #####
    #~@=#
    ##..#
    #####`)
    .walk("southeast")
    .walk("east")
    .walk("west");
  expect(s.percept().self).toMatchObject({ x: 0, y: 0 });
});

test("a door opens when walked into, and can be shut again", () => {
  const s = scene(`
    ######
    #@+..#
    ######`).walk("east");
  expect(s.seen()).toShow(`
    ######
    #@'..#
    ######`);
  expect(s.press("use").seen()).toShow(`
    ###
    #@+
    ###`);
});

test("an open lantern reaches 7 cells, a beam 12, an ember 2, and a shuttered one only touch", () => {
  const s = scene(HALL);
  expect(["open", "beam", "shuttered"].map((mode) => farthestSeen(s.lantern(mode)))).toEqual([7, 12, 1]);
  expect(farthestSeen(s.lantern("beam", "west"))).toBe(1);
  s.hero.oilTicks = 0;
  expect(farthestSeen(s.lantern("open"))).toBe(2);
});

test("oil burns unless the lantern is shuttered, and more slowly for a hero who stands", () => {
  const s = scene(HALL).wait(9);
  const burnt = (play) => {
    s.hero.oilTicks = FULL_OIL_TICKS;
    return FULL_OIL_TICKS - play().hero.oilTicks;
  };
  expect(burnt(() => s.wait(10))).toBe(10 * OIL.burnEachTick.open * OIL.stillShare);
  expect(burnt(() => s.walk("east", 4))).toBe(12 * OIL.burnEachTick.open);
  expect(burnt(() => s.lantern("shuttered").wait(50))).toBe(0);
});

test("a flare lights where it lands for 20 seconds", () => {
  const s = scene(HALL, { all: { lantern: "shuttered" } }).press("flare", "east", { reach: 9 });
  s.until(() => farthestSeen(s) === 12);
  expect(s.until(() => farthestSeen(s) === 1)).toBe(399);
  expect(s.press("flare").press("flare").hero.flares).toBe(0);
  expect(s.wait(12).world.floor.flames).toHaveLength(1);
});

test("a hero who steps beside a fire once a second is healed for that time alone, whenever in the second it is", () => {
  for (let phase = 0; phase < 20; phase++) {
    const s = scene("#%@....#", { all: { health: 10 } })
      .walk("west")
      .walk("east", 2)
      .wait(phase);
    const { health } = s.hero;
    for (let second = 0; second < 10; second++) s.walk("west").walk("east").wait(14);
    expect(s.hero.health - health).toSatisfy((healed) => healed === 1 || healed === 2);
  }
});

test("a brazier is lit by hand, stays lit, and heals those beside it", () => {
  const s = scene(
    `
    #########
    #%@....2#
    #########`,
    { all: { health: 10 } },
  )
    .walk("west")
    .wait(200);
  expect(s.seen()).toContain("*@");
  expect([s.hero.health, s.ally.health]).toEqual([20, 10]);
});

test("a chest pays each hero separately, and once", () => {
  const s = scene(`
    #####
    #@$2#
    #####`).walk("east");
  const { gold } = s.hero;
  expect([gold > 0, s.ally.gold, s.events("effect", s.ally).includes("gold")]).toEqual([true, 0, false]);
  s.walk("east").walk("west", 1, s.ally);
  expect([s.hero.gold, s.ally.gold > 0]).toEqual([gold, true]);
});

test("flares on the ground are there for each hero", () => {
  const s = scene(
    `
    #####
    #@.2#
    #####`,
    { all: { flares: 0 } },
  );
  dropItem(s.world, { kind: "flares", x: 3, y: 2 });
  s.wait(10).walk("east");
  expect([s.hero.flares > 0, s.percept().things.length, s.percept(s.ally).things.length]).toEqual([true, 1, 2]);
});

test("secret doors and traps are found by bright light at close range, and by nothing less", () => {
  const s = scene(`
    #########
    #@.^...S.
    #########`).wait(10);
  expect(s.seen()).toContain("#@.....#");
  s.lantern("beam").wait(3);
  expect(s.events("effect")).toEqual(["found"]);
  expect(s.walk("east", 4).seen()).toContain("@.+");
});

test("a trap hurts whoever steps on it", () => {
  const s = scene("#@^.#").walk("east");
  expect(s.hero.health).toBe(s.hero.traits.maxHealth - 6);
});

test("allies walk through one another and cannot hurt one another", () => {
  const s = scene("#@2..#", { heroes: [{ role: "ranger" }] })
    .press("attack")
    .wait(5)
    .walk("east", 2);
  s.press("attack", "east", { hero: s.ally });
  expect([s.percept().self.x, s.hero.story.damageTaken, s.ally.story.damageTaken]).toEqual([2, 0, 0]);
});

test("the warden's arc takes in what is ahead, and spares what is behind", () => {
  const s = scene(`
    #..s#
    #s@s#
    #..s#`).press("attack");
  expect(s.world.floor.monsters.map(({ wounds }) => wounds > 0)).toEqual([true, false, true, true]);
});

test("a blow on a monster that has not noticed does triple damage, and the next does not", () => {
  const s = scene("#@s#").press("attack").wait(10).press("attack");
  expect(
    s.log
      .get(1)
      .filter(({ kind }) => kind === "ambush" || kind === "hit")
      .map(({ amount }) => amount),
  ).toEqual([27, 9]);
});

test("an attack waits for its cooldown, however often it is asked for", () => {
  const s = scene("#@..#");
  for (let tick = 0; tick < 15; tick++) s.press("attack");
  expect(s.events("effect")).toEqual(["swing", "swing", "swing"]);
});

test.each([
  ["east", "block"],
  ["west", "hurt"],
])("with the shield facing %s, a shot from the east is a %s", (way, outcome) => {
  const s = scene("#@......a#");
  s.until(() => s.monster.windup);
  expect(s.press("ability", way).wait(35).events("effect")).toEqual([outcome]);
});

test("the shield covers an ally who is behind it", () => {
  const s = scene(
    `
    #.@.....#
    #2.....a#`,
    { heroes: [{ lantern: "shuttered" }] },
  );
  s.until(() => s.monster.windup);
  Object.assign(s.monster.windup, { x: s.ally.x, y: s.ally.y });
  expect(s.press("ability").wait(35).events("effect")).toEqual(["block"]);
});

test("the ranger's arrow stops at the first monster and at walls, and a burning one lights where it lands", () => {
  const s = scene("#@.........s.s#", { all: { role: "ranger", lantern: "shuttered" } })
    .press("attack")
    .wait(12);
  expect(s.world.floor.monsters.map(({ wounds }) => wounds > 0)).toEqual([true, false]);
  const walled = scene("#@..#s#", { all: { role: "ranger" } })
    .press("attack")
    .wait(12);
  expect(walled.monster.wounds).toBe(0);
  const fire = scene("#@..........%.#", { all: { role: "ranger", lantern: "shuttered" } })
    .press("ability")
    .wait(12);
  expect(fire.seen()).toContain("...*");
});

test("the lamplighter's bolt is short, and the flash stuns what sees it and heals allies", () => {
  const s = scene(
    `
    ##########
    #g#h@2...s
    ##########`,
    { all: { role: "lamplighter", health: 10 } },
  ).press("ability");
  expect(s.world.floor.monsters.map(({ stunTicks }) => stunTicks > 0)).toEqual([false, false, true]);
  expect(s.ally.health).toBe(17);
  expect(
    scene("#@......s#", { all: { role: "lamplighter" } })
      .press("attack")
      .wait(10).monster.wounds,
  ).toBe(0);
});

const upgraded = (upgrade, picture, hero = {}) => scene(picture, { heroes: [{ upgrades: [upgrade], ...hero }] });
const hurtOnes = (s) => s.world.floor.monsters.filter(({ wounds }) => wounds > 0).length;
const UPGRADE_CHECKS = {
  cutthroat: (u) => upgraded(u, "#@.s#", { role: "ranger" }).press("attack").wait(2).monster.wounds === 30,
  nightBlood: (u) => upgraded(u, HALL, { lantern: "shuttered", health: 1 }).wait(40).hero.health === 3,
  feltSoles: (u) => upgraded(u, "#@.....h#").walk("east").monster.mood === "calm",
  greatLens: (u) => farthestSeen(upgraded(u, HALL)) === 10,
  glare: (u) =>
    upgraded(u, "#@.......g#", { lantern: "beam" }).wait(52).hero.story.damageTaken === 0 &&
    upgraded(u, "#@.......g#").wait(52).hero.story.damageTaken > 0,
  greekFire: (u) => hurtOnes(upgraded(u, "#@...s#").press("flare", "east", { reach: 3 }).wait(30)) === 1,
  bandolier: (u) =>
    scene("#@>#", { all: { upgrades: [u], flares: 0 }, below: ["#@.#"] }).walk("east").hero.flares === 6,
  hearthKeeper: (u) => upgraded(u, "#@%#", { health: 1 }).walk("east").hero.health === 16,
  tallow: (u) => upgraded(u, "#@g#", { oilTicks: 0 }).press("attack").hero.oilTicks > 110,
  brambleMail: (u) => hurtOnes(upgraded(u, "#@g#").wait(30)) === 1,
  fieldSurgeon: (u) =>
    scene("#@2#", { heroes: [{ upgrades: [u] }, { status: "down", health: 0 }] }).wait(20).ally.status === "up",
  glassEdge: (u) => upgraded(u, "#@s#").press("attack").monster.wounds === 39,
  secondNature: (u) => upgraded(u, HALL).press("ability").wait(110).hero.abilityTicks === 0,
  whirlwind: (u) => hurtOnes(upgraded(u, "#s@s#").press("attack")) === 2,
  longHaft: (u) => hurtOnes(upgraded(u, "#@.s#").press("attack")) === 1,
  bodkin: (u) => hurtOnes(upgraded(u, "#@.s.s.s.s#", { role: "ranger" }).press("attack").wait(12)) === 3,
  scatter: (u) => hurtOnes(upgraded(u, "#....s#\n#@...s#\n#....s#", { role: "ranger" }).press("attack").wait(6)) === 3,
};

test.each(Object.keys(UPGRADES))("the upgrade %s does what it says", (upgrade) => {
  expect(UPGRADE_CHECKS[upgrade](upgrade)).toBe(true);
});

test("beacons multiply a class's damage, thorns and flames, but not the damage that an upgrade adds", () => {
  const upgrades = ["glassEdge", "brambleMail", "greekFire"];
  expect(traitsOf({ role: "ranger", upgrades, blessings: 10 })).toMatchObject({
    damage: 16,
    thorns: 10,
    flameDamage: 10,
  });
});
