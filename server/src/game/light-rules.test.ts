// What light costs and draws, and what the dark does.
import { CREEP_TICKS } from "@lanternfall/shared/protocol/steps.ts";
import { expect, test } from "vitest";
import { BREEDS } from "../content/breeds.ts";
import { FLOORS } from "../content/floors.ts";
import { FULL_OIL_TICKS, OIL } from "../content/oil.ts";
import { GLARE, LINGER_TICKS } from "../content/rules.ts";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { scene } from "../testing/scene.ts";
import { descend } from "./descent.ts";
import { wearIn } from "./newcomers.ts";
import { toughness } from "./scaling.ts";
import { dropItem } from "./stock.ts";

const DARK = { all: { lantern: "shuttered" } };
const LONG = `#@${".".repeat(24)}#`;
const kinds = (s) => s.world.floor.monsters.map(({ kind }) => kind);
const allOil = ({ heroes }) => heroes.reduce((sum, { oilTicks }) => sum + oilTicks, 0);

test("eight heroes have only a few times the oil of one, at the start and at the stairs", () => {
  const [one, eight] = [1, 8].map((size) => {
    const run = Run.start(defaultOptions("oil"));
    for (let i = 0; i < size; i++) run.join(`Hero ${i}`, "warden");
    const atFirst = allOil(run.world);
    for (const hero of run.world.heroes) hero.oilTicks = 0;
    descend(run.world);
    return [atFirst, allOil(run.world)];
  });
  for (const i of [0, 1]) expect(eight[i] / one[i]).toSatisfy((times) => times > 1 && times < 3.5);
});

test("a flask goes to the first who has room for it, and is then gone for all", () => {
  const s = scene("#@.2#", { heroes: [{ lantern: "shuttered" }, { oilTicks: 0 }] });
  dropItem(s.world, { kind: "oil", x: 3, y: 1 });
  expect(s.wait(10).walk("east").world.floor.items).toHaveLength(1);
  expect(s.events("notice").at(-1)).toContain("too full");
  s.walk("west", 1, s.ally);
  expect([s.ally.oilTicks > 0, s.percept().things.map(({ sort }) => sort)]).toEqual([true, ["hero"]]);
});

test("pouring moves oil to the ally who is faced, and makes none", () => {
  const s = scene("#2@3#", { all: { lantern: "shuttered", oilTicks: 0 }, heroes: [{ oilTicks: OIL.poured + 5 }] });
  s.press("pour", "east").press("pour", "west").press("pour", "west");
  expect(s.world.heroes.map(({ oilTicks }) => oilTicks)).toEqual([0, 5, OIL.poured]);
});

test("oil that a latecomer brings cannot be poured, and every refusal to pour is explained", () => {
  const s = scene("#@...#", { all: { lantern: "shuttered", oilTicks: 2000 } });
  const refusal = (hero) => s.press("pour", "west", { hero }).events("notice", hero).at(-1);
  expect(refusal(s.hero)).toContain("beside an ally");
  const guest = s.run.join("Guest", "warden");
  wearIn(s.world, guest, undefined);
  expect([guest.oilTicks, refusal(guest), s.hero.oilTicks]).toEqual([2000, expect.stringContaining("came late"), 2000]);
  Object.assign(guest, { oilTicks: FULL_OIL_TICKS, lantern: "shuttered" });
  expect(refusal(s.hero)).toContain("is full");
  s.hero.oilTicks = 0;
  expect(refusal(s.hero)).toContain("no oil");
});

test("eight who come one by one, after the camp, have under three lanterns between them", () => {
  const s = scene("#@...#", DARK);
  for (let i = 1; i < 8; i++) wearIn(s.world, s.run.join(`Guest ${i}`, "warden"), undefined);
  expect([s.ally.oilTicks / FULL_OIL_TICKS, allOil(s.world) < 3 * FULL_OIL_TICKS]).toEqual([0.5, true]);
});

test("a ghoul that is held in a beam cowers on every tick", () => {
  const s = scene("#@..d#").lantern("beam").wait(2);
  const poses = Array.from(
    { length: 20 },
    () =>
      s
        .wait(1)
        .percept()
        .things.find(({ kind }) => kind === "ghoul").pose,
  );
  expect(new Set(poses)).toEqual(new Set(["stunned"]));
});

test("a monster comes to look at a glow round a corner, and not at a shuttered lantern", () => {
  const corner = `
    ###########
    #........a#
    #.#########
    #.#
    #@#
    ###`;
  expect(scene(corner, DARK).wait(30).monster.mood).toBe("calm");
  const s = scene(corner);
  s.until(() => s.monster.mood === "searching", 30);
  expect([s.monster.sighting, s.monster.goal.x]).toEqual([null, 2]);
});

test("a sleeper wakes in light, and can be crept past and ambushed in the dark", () => {
  const lit = scene("#@...G#");
  lit.until(() => lit.monster.mood !== "asleep", 40);
  expect(lit.events("effect")).toContain("wake");
  const dark = scene("#@...G#", DARK).wait(60).walk("east", 3).wait(20);
  expect([dark.percept().things[0].pose, dark.events("sound")[0]]).toEqual(["asleep", "snore"]);
  expect(dark.press("attack").events("effect")).toContain("ambush");
});

test("slow steps are silent, even to a hound", () => {
  const s = scene("#@.....H#", DARK);
  for (let step = 0; step < 4; step++) s.wait(CREEP_TICKS).walk("east");
  expect(s.monster.mood).toBe("asleep");
  expect(s.walk("west").walk("east").monster.mood).not.toBe("asleep");
});

test("light shown for long brings a warning and then a hunter, which leaves once the lantern is shuttered", () => {
  const s = scene(LONG, { all: { glare: GLARE.warning - 1 } });
  s.until(() => s.events("notice").some((text) => text.includes("scent")));
  expect(s.until(() => kinds(s).includes("hunter"), 2000)).toBeGreaterThan(100);
  expect([s.percept().things, s.lantern("shuttered").wait(8).events("sound")[0]]).toEqual([[], "howl"]);
  Object.assign(s.hero, { x: 26 });
  s.world.floor.isClassic = true;
  s.until(() => !kinds(s).includes("hunter"), 800);
});

test("only the hero whose lantern it is is warned", () => {
  const s = scene("#@#2#", { heroes: [{ glare: GLARE.warning - 0.01 }] }).wait(5);
  const warnings = (hero) => s.events("notice", hero).filter((text) => text.includes("scent"));
  expect([warnings(s.hero).length, warnings(s.ally).length]).toEqual([1, 0]);
});

test.each([
  ["a shuttered lantern", { lantern: "shuttered" }],
  ["two embers", { oilTicks: 0 }],
])("gnawers come to %s, and a flare burns them", (_, all) => {
  const s = scene("#@2.......#", { all: { ...all, dread: 95 } });
  s.until(() => s.world.heroes.some(({ story }) => story.damageTaken > 0));
  expect(new Set(kinds(s))).toEqual(new Set(["gnawer"]));
  s.press("flare", "east", { reach: 1 }).until(() => kinds(s).length === 0, 60);
  expect(s.wait(300).hero.dread).toBe(0);
});

test("a brazier only holds dread, which a lantern nearby drives back", () => {
  const dreadIn = (picture) => scene(picture, { heroes: [{ lantern: "shuttered", dread: 50 }] }).wait(60).hero.dread;
  expect([dreadIn("#@*#"), dreadIn("#@.....2#")]).toEqual([50, 50]);
  expect(dreadIn("#@...2#")).toBeLessThan(40);
});

test("glare sinks only behind a shutter, and an ember adds to it slowly", () => {
  const glareWith = (all) => scene("#@*#", { all: { ...all, glare: 50 } }).wait(99).hero.glare - 50;
  expect(glareWith({ oilTicks: 0 })).toBeCloseTo(glareWith({}) * GLARE.emberShare);
  expect(glareWith(DARK.all)).toBeLessThan(0);
});

test("an ally's lantern keeps dread off a hero who walks dark", () => {
  expect(scene("#@..2#", { heroes: [{ lantern: "shuttered" }] }).wait(100).hero.dread).toBe(0);
});

test("a puffball bursts in light, on monsters too, and settles if the light is taken off it", () => {
  const s = scene("#@.ps#", DARK).wait(5).lantern("open").wait(10);
  expect(s.percept().things[0]).toMatchObject({
    kind: "puffball",
    pose: "windup",
    splash: BREEDS.puffball.attacks[0].splashCells,
  });
  expect(s.lantern("shuttered").wait(60).hero.story.damageTaken).toBe(0);
  s.lantern("open").until(() => !kinds(s).includes("puffball"));
  expect([s.hero.story.damageTaken > 0, s.world.floor.monsters[0].wounds > 0]).toEqual([true, true]);
});

test("a glassback's shell turns blows while a lantern shines on it", () => {
  const wounds = (lantern) => {
    const s = scene("#@k#", { all: { lantern } });
    s.monster.guardedUntil = 999;
    return s.press("attack").monster.wounds;
  };
  expect(wounds("open")).toBeLessThan(wounds("shuttered") / 2);
});

test("a ghoul can do nothing in a beam, and is not held by an open lantern", () => {
  const hurt = (lantern) => scene("#@...d#", { all: { lantern } }).wait(100).hero.story.damageTaken > 0;
  expect([hurt("beam"), hurt("open")]).toEqual([false, true]);
});

test("the sentinel's searchlight finds a shuttered hero", () => {
  const s = scene("#@.....e#", DARK);
  expect(s.wait(4).monster.mood).toBe("calm");
  s.until(() => s.monster.mood === "hunting", 240);
});

test("eight who wait in camp still set out with nine tenths of their oil", () => {
  const run = Run.start(defaultOptions("oil"));
  for (let i = 0; i < 8; i++) run.join(`Hero ${i}`, "warden");
  const atFirst = allOil(run.world);
  for (let tick = 0; tick < 1500; tick++) run.tick();
  expect(allOil(run.world) / atFirst).toBeCloseTo(0.9, 2);
});

test("friends who leave the camp leave their oil, and bring back no more than latecomers", () => {
  const run = Run.start(defaultOptions("oil"));
  const [ada, ...friends] = ["Ada", "Bo", "Cy", "Di"].map((name) => run.join(name, "warden"));
  const quarter = ada.oilTicks;
  for (const friend of friends) run.setConnected(friend, false);
  for (let tick = 0; tick < LINGER_TICKS; tick++) run.tick();
  expect(ada.oilTicks / FULL_OIL_TICKS).toBeCloseTo(1, 2);
  for (const { oilTicks, lentOilTicks } of friends)
    expect([oilTicks, lentOilTicks]).toEqual([FULL_OIL_TICKS / 4, FULL_OIL_TICKS / 4]);
  for (const friend of friends) run.setConnected(friend, true);
  for (const { oilTicks, lentOilTicks } of run.world.heroes) expect([oilTicks, lentOilTicks]).toEqual([quarter, 0]);
});

test("in camp little oil is burnt, nothing comes, and classes can be changed, until someone leaves", () => {
  const s = scene(LONG, { isCamped: true }).wait(2000).command({ type: "class", role: "ranger" });
  expect([s.hero.oilTicks, s.hero.glare, s.percept().roster[0].role]).toEqual([
    FULL_OIL_TICKS * OIL.keptInCamp,
    0,
    "ranger",
  ]);
  s.walk("east", 5).command({ type: "class", role: "warden" });
  expect([s.percept().scene.camp, s.hero.role, s.events("notice").at(-1)]).toEqual([
    false,
    "ranger",
    expect.stringContaining("too late"),
  ]);
});

test("each difficulty hurts more than the last", () => {
  const [easy, normal, hard] = ["easy", "normal", "hard"].map(
    (difficulty) => scene("#@s#", { difficulty }).wait(60).hero.story.damageTaken,
  );
  expect([easy > 0, easy < normal, normal < hard]).toEqual([true, true, true]);
});

test("a floor from the first release keeps its rules, and the next has the new ones", () => {
  const s = scene("#@.>#", { below: [LONG], all: { lantern: "shuttered" } });
  s.world.floor.isClassic = true;
  expect(s.wait(600).hero.story.damageTaken).toBe(0);
  expect(s.walk("east", 2).wait(20).hero.dread).toBeGreaterThan(0);
});

test("a run from the first release is given the blessings that it had no beacons for", () => {
  const run = Run.start(defaultOptions("classic"));
  const hero = run.join("Ada", "warden");
  descend(run.world);
  run.world.floor.isClassic = true;
  descend(run.world);
  expect(hero.blessings).toBe(FLOORS[0].beacons + FLOORS[1].beacons);
});

test("no newcomer is seated on stairs that are beside the arrival", () => {
  const s = scene("#@>#", { isCamped: true });
  for (let i = 0; i < 7; i++) s.run.join(`Guest ${i}`, "warden");
  expect(s.wait(2).world.phase).toBe("playing");
});

test("what comes for each hero grows less with the party than other monsters do", () => {
  const { world } = scene("#@23456#gnu#");
  const [goblin, gnawer, hunter] = ["goblin", "gnawer", "hunter"].map((kind) => toughness(world, { kind }));
  expect(hunter).toBe(gnawer);
  expect(hunter).toBeLessThan(goblin);
});
