import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { expect, test } from "vitest";
import { makeNoise } from "../game/noise.ts";
import { scene } from "../testing/scene.ts";

const DARK = { all: { lantern: "shuttered" } };

test("a torch behind a wall does not light its near face", () => {
  expect(
    scene(
      `
    #######
    #@..#*#
    #######`,
      DARK,
    ).seen(),
  ).toShow(`
    ###
    #@.
    ###`);
});

test("a lit room shows across a dark gap, and the gap does not", () => {
  expect(
    scene(
      `
    ####################
    #@................*#
    ####################`,
      DARK,
    ).seen(),
  ).toShow(`
    ###       ####
    #@.        ...
    ###       ####`);
});

test("bars and chasms let sight through, and tall grass and doors do not", () => {
  expect(
    scene(`
    #########
    #@=~.".g#
    #+#######
    #g#######`).seen(),
  ).toShow(`
    ######
    #@=~."
    #+####`);
});

test("secret doors, traps and mimics pass for a wall, a floor and a chest", () => {
  const [secrets, plain] = [
    `
    #######
    #@^.c.S
    #######`,
    `
    #######
    #@..$.#
    #######`,
  ].map((picture) => scene(picture).percept());
  expect(secrets).toEqual(plain);
});

test("a door that is opened out of sight stays shut in memory", () => {
  const s = scene(`
    #########
    #@....+2#
    #########`).lantern("shuttered");
  s.lantern("shuttered", "west", s.ally).walk("west", 1, s.ally);
  expect(s.world.floor.stage.terrainAt(7, 2)).toBe(Terrain.openDoor);
  expect(s.seen(s.hero, true)).toShow(`
    #######
    #@....+
    #######`);
});

test("coordinates are counted from the arrival", () => {
  const { self, things } = scene(`
    ########
    #......#
    #..2.@.#
    ########`).percept();
  expect([self.x, self.y, things[0].x, things[0].y]).toEqual([0, 0, -2, 0]);
});

test("handles go by position, and are new each time a thing comes into view", () => {
  const s = scene(`
    ###########
    #s...@...s#
    ###########`);
  const handles = () => s.percept().things.map(({ handle, x }) => [handle, x]);
  expect(handles()).toEqual([
    [1, -4],
    [2, 4],
  ]);
  s.lantern("shuttered");
  expect(handles()).toEqual([]);
  s.lantern("open");
  expect(handles()).toEqual([
    [3, -4],
    [4, 4],
  ]);
});

test("an arrow from the dark first shows on a perceived cell", () => {
  const s = scene(`
    #############
    #@.........a#
    #############`);
  s.until(() => s.percept().things.length > 0);
  expect(s.percept().things).toMatchObject([{ sort: "missile", x: 7 }]);
  expect(s.events("sound")).toEqual(["bow"]);
});

test("a sound is a kind, a bearing and a loudness, and two alike are one", () => {
  const s = scene(
    `
    ##########
    #@.......#
    ##########`,
    DARK,
  );
  for (const x of [8, 9]) makeNoise(s.world, "fight", { x, y: 2 });
  s.until(() => s.events("sound").length > 0, 8);
  expect(s.percept().events).toEqual([{ type: "sound", kind: "fight", bearing: 1, loudness: 2 }]);
});

const APART = `
  ###########
  #@..#...2.#
  ###########`;

test("an ally out of sight is a line in the roster, until they call", () => {
  const s = scene(APART);
  expect(s.percept().things).toEqual([]);
  expect(s.percept().roster[1]).toEqual({
    id: 2,
    name: "Hero 2",
    role: "warden",
    color: 1,
    health: 100,
    status: "up",
    connected: true,
    bot: false,
    team: 0,
    score: 0,
    rounds: 0,
  });
  expect(s.command({ type: "call" }, s.ally).events("call")).toEqual([{ type: "call", hero: 2, x: 7, y: 0 }]);
});

test("a ping needs a cell that its maker knows", () => {
  const s = scene(APART).command({ type: "ping", x: 6, y: 0 }).command({ type: "ping", x: 2, y: 0 });
  expect(s.events("ping", s.ally)).toEqual([{ type: "ping", hero: 1, x: 2, y: 0 }]);
});

test("a party that shares sight perceives the union", () => {
  expect(scene(APART, { sharedSight: true }).seen()).toShow(APART);
});

test("a hero who was not raised watches through an ally's eyes", () => {
  const s = scene(APART, { heroes: [{ status: "watching", health: 0 }] });
  expect(s.seen()).toShow(`
    #######
    #...2.#
    #######`);
  expect(s.percept().self.watching).toBe(2);
});

test("the end tells each hero's story", () => {
  expect(scene("#@>#s#").input({ move: 1 }).wait(3).events("ending")).toMatchObject([
    { heroes: [{ hero: 1, steps: 1 }] },
  ]);
});
