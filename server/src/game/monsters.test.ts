import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { expect, test } from "vitest";
import { BREEDS } from "../content/breeds.ts";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { scene } from "../testing/scene.ts";
import { hurtMonster } from "./combat.ts";
import { descend } from "./descent.ts";
import { makeNoise } from "./noise.ts";

const DARK = { all: { lantern: "shuttered" } };
const isHurt = (s) => s.hero.story.damageTaken > 0;

test("every attack winds up for 400 ms or more, and every breed has a letter of its own", () => {
  const breeds = Object.values(BREEDS);
  expect(
    Math.min(...breeds.flatMap(({ attacks }) => attacks.map(({ windupTicks }) => windupTicks))),
  ).toBeGreaterThanOrEqual(8);
  expect(new Set(breeds.map(({ letter }) => letter)).size).toBe(breeds.length);
});

test("a goblin hunts a lit hero, and cannot see one on a dark cell", () => {
  const corridor = `
    ###########
    #@.......g#
    ###########`;
  expect(isHurt(scene(corridor).wait(80))).toBe(true);
  expect(scene(corridor, DARK).wait(80).monster.mood).toBe("calm");
});

test("a goblin that has lost sight goes to where it last saw the hero, searches, and gives up", () => {
  const s = scene(`
    ##############
    #@.........g.#
    #.############
    #.############
    #............#
    ##############`);
  s.until(() => s.monster.mood === "hunting");
  const lastSeen = { x: s.hero.x, y: s.hero.y };
  s.lantern("shuttered").walk("south", 3).walk("east", 10);
  expect(s.monster.mood).toBe("searching");
  s.until(() => cellsApart(s.monster, lastSeen) <= 1);
  s.until(() => s.monster.mood === "calm");
  expect(isHurt(s)).toBe(false);
});

test("a wind-up shows, and stepping away in time dodges it", () => {
  const s = scene("#..@g#");
  s.until(() => s.percept().things[0].pose === "windup");
  s.wait(6).walk("west");
  expect([s.events("effect"), isHurt(s)]).toEqual([["slam"], false]);
});

test("a torchbearer's glow comes round the corner before it does", () => {
  expect(
    scene(
      `
    #########
    #@......#
    #######.#
    #######t#
    #########`,
      DARK,
    ).seen(),
  ).toShow(`
    ###  ####
    #@.   ..#
    ###  ## #`);
});

test("a torchbearer exposes a shuttered hero", () => {
  expect(isHurt(scene("#@....t#", DARK).wait(70))).toBe(true);
});

test("an archer stands in the dark and shoots at what is lit, and only that", () => {
  const lit = scene("#@.........a#").wait(60);
  expect([isHurt(lit), lit.seen().includes("a")]).toEqual([true, false]);
  expect(scene("#@.........a#", DARK).wait(60).events("sound")).toEqual([]);
});

test("moths fly over a chasm to a lantern and drink its oil, and a flare draws them off", () => {
  const s = scene(`
    ############
    #@...~..m..#
    #....~.....#
    ############`);
  s.until(() => s.events("effect").includes("drain"));
  expect(s.hero.oilTicks).toBeLessThan(4500);
  s.press("flare", "east", { reach: 8 }).wait(80);
  expect(cellsApart(s.monster, s.world.floor.flames[0])).toBe(0);
});

test("a hound is blind to a lit hero who stands still, and comes to footsteps", () => {
  const s = scene("#@....h#").wait(60);
  expect(s.monster.mood).toBe("calm");
  expect(isHurt(s.walk("east", 2).wait(60))).toBe(true);
});

test("noise travels along walkable paths, and not through walls", () => {
  const s = scene(
    `
    ###########
    #@#s....#s#
    ###########`,
    DARK,
  );
  makeNoise(s.world, "fight", { x: 8, y: 2 });
  expect(s.wait(1).world.floor.monsters.map(({ mood }) => mood)).toEqual(["searching", "calm"]);
  expect(s.events("sound")).toEqual([]);
});

test("a statue moves only while no hero perceives it", () => {
  const s = scene("#@..........s#").wait(80);
  expect(s.seen()).toContain("@......s");
  expect(s.wait(80).seen()).toContain("@......s");
  s.lantern("beam", "west").wait(20);
  expect(s.seen()).toContain("@s");
});

test("a shade can be hurt only on a brightly lit cell", () => {
  const blow = (lantern) => scene("#@w#", { all: { lantern } }).press("attack").events("effect");
  expect(blow("open")).toEqual(["swing", "immune"]);
  expect(blow("beam")).toContain("death");
});

test("a shade puts out a brazier, which cannot be lit again until it has cooled", () => {
  const s = scene(`
    #########
    #@#w...*#
    #########`);
  const brazier = () => s.world.floor.stage.terrainAt(8, 2);
  s.until(() => brazier() === Terrain.smoulderingBrazier);
  expect(s.until(() => brazier() === Terrain.brazier)).toBe(199);
});

test("a mimic is a chest until it is touched", () => {
  const s = scene("#@c#").wait(50);
  expect(s.seen()).toContain("@$");
  expect(s.walk("east").seen()).toContain("@c");
  expect(isHurt(s.wait(20))).toBe(true);
});

test("the boss can be hurt only in a brazier's light, and puts the brazier out", () => {
  const s = scene("#@.b...*#", { all: { role: "ranger" } })
    .press("attack")
    .wait(2);
  const { wounds } = s.monster;
  expect(wounds).toBeGreaterThan(0);
  s.until(() => s.events("effect").includes("snuff"));
  s.press("attack").wait(4);
  expect([s.monster.wounds, s.events("effect").includes("immune")]).toEqual([wounds, true]);
});

test("the sixth floor is the boss's, and its death wins the run", () => {
  const run = Run.start(defaultOptions("boss"));
  const hero = run.join("Ada", "warden");
  for (let floor = 1; floor < 6; floor++) descend(run.world);
  expect(run.world.floor.monsters.map(({ kind }) => kind)).toEqual(["snuffer"]);
  hurtMonster(run.world, run.world.floor.monsters[0], 9999, hero);
  expect(run.world.phase).toBe("won");
});

test("a monster far from every hero is not stepped at all", () => {
  const s = scene(`#@${".".repeat(60)}g#`).wait(100);
  expect([s.world.floor.stage.awake, s.monster.rolls, s.monster.waitTicks]).toEqual([[], 0, 0]);
});

test("monsters are tougher for as long as more heroes are present", () => {
  const wounds = (picture) => scene(picture).press("attack").monster.wounds;
  expect(wounds("#2@s#")).toBeLessThan(wounds("#@s#") / 1.5);
});
