import { expect, test } from "vitest";
import { Run } from "../party/run.ts";
import { consultBots, defaultOptions, seatBots, simulate } from "../simulation/simulate.ts";
import { scene } from "../testing/scene.ts";
import { hurtHero } from "./combat.ts";

const BELOW = { below: ["#..@..>#"] };
const fell = (s, hero) => hurtHero(s.world, hero, 999) && s.wait(1);

test("a fallen hero can crawl, see and call, but not fight", () => {
  const s = scene("#@.......2#");
  fell(s, s.hero);
  s.input({ move: 1 });
  expect([s.hero.status, s.percept().self.x, s.hero.stepTicks]).toEqual(["down", 1, 9]);
  expect(s.press("attack").command({ type: "call" }).events("call", s.ally)).toHaveLength(1);
  expect(s.events("effect")).not.toContain("swing");
});

test("an ally who stands by for 3 seconds raises a fallen hero, and walking off starts it again", () => {
  const s = scene("#@2..#");
  fell(s, s.hero).wait(40).walk("east", 1, s.ally).walk("west", 1, s.ally);
  expect(s.until(() => s.hero.status === "up")).toBe(57);
  expect([s.hero.health, s.ally.story.rescues]).toEqual([27, 1]);
});

test("a hero who is not raised watches, and comes back at the next stairs", () => {
  const s = scene("#@....2>#", BELOW);
  fell(s, s.hero).wait(600);
  expect(s.hero.status).toBe("watching");
  s.walk("east", 1, s.ally);
  expect([s.hero.status, s.percept().scene.depth]).toEqual(["up", 2]);
});

test("when all are down the run ends, and another can be started", () => {
  const s = scene("#@...2#");
  fell(fell(s, s.hero), s.ally);
  expect(s.percept().scene.phase).toBe("lost");
  s.command({ type: "again" });
  expect([s.percept().scene.phase, s.hero.status, s.hero.story.falls]).toEqual(["playing", "up", 0]);
});

test("a lone hero gets one second wind on each floor", () => {
  const s = scene("#@>#", BELOW);
  expect(fell(s, s.hero).hero.status).toBe("up");
  expect(fell(s.walk("east"), s.hero).hero.status).toBe("up");
  expect(fell(s, s.hero).world.phase).toBe("lost");
});

test("the fallen wait 30 seconds for a standing hero whose player has dropped", () => {
  const s = scene("#@...2#");
  fell(s, s.hero).run.setConnected(s.ally, false);
  expect(s.until(() => s.world.phase === "lost", 800)).toBe(699);
});

test("the fallen are told whom they wait for and for how long, and can end the wait but nothing else", () => {
  const s = scene("#@...2#");
  fell(s, s.hero).command({ type: "giveUp" }).run.setConnected(s.ally, false);
  s.command({ type: "giveUp" }).until(() => s.percept().scene.lastHope === 29);
  expect(s.events("notice").at(-1)).toBe("Nobody here is standing. The run ends in 30 seconds unless Hero 2 returns.");
  s.run.setConnected(s.ally, true);
  expect(s.command({ type: "giveUp" }).percept().scene).toMatchObject({ phase: "playing", lastHope: 0 });
  s.run.setConnected(s.ally, false);
  s.until(() => s.percept().scene.lastHope === 30);
  s.command({ type: "pause", paused: true }).command({ type: "giveUp" });
  expect(s.percept().scene).toMatchObject({ phase: "lost", lastHope: 0, paused: false });
});

test("the party goes down at once when all are at the stairs, and not before", () => {
  const s = scene("#@>....2#", BELOW).walk("east").wait(50);
  expect(s.world.floor.depth).toBe(1);
  expect(s.walk("west", 3, s.ally).world.floor.depth).toBe(2);
});

test("a hero at the stairs can start a count of 20 seconds, which each can call off once", () => {
  const s = scene("#@>......2#", BELOW);
  expect(s.press("use", "east", { hero: s.ally }).percept().scene.countdown).toBe(0);
  expect(s.press("use").percept(s.ally).scene.countdown).toBe(20);
  expect(s.command({ type: "stay" }, s.ally).percept().scene.countdown).toBe(0);
  s.press("use").command({ type: "stay" }, s.ally);
  expect(s.until(() => s.world.floor.depth === 2)).toBe(397);
});

test("stairs behind a wall do not answer to the key", () => {
  expect(scene("#2@#>#").press("use").percept().scene.countdown).toBe(0);
});

test("an absent player never holds the party up", () => {
  const s = scene("#@>.......2#", BELOW);
  s.run.setConnected(s.ally, false);
  expect(s.walk("east").world.floor.depth).toBe(2);
});

test("at each stairway every hero picks one of three upgrades, and a latecomer catches up", () => {
  const s = scene("#@>#", BELOW).walk("east");
  const [, second] = s.hero.offers;
  expect(new Set(s.percept().offers.map(({ name }) => name)).size).toBe(3);
  s.command({ type: "pick", offer: 1 }).command({ type: "pick", offer: 0 });
  expect([s.hero.upgrades, s.percept().offers]).toEqual([[second], []]);
  expect(s.run.join("Late", "ranger").offers).toHaveLength(3);
});

test("a dropped player's hero stops, leaves after 5 seconds, and returns to the same place; the founder's role passes on", () => {
  const s = scene("#@..2#").input({ buttons: 1 });
  const isSeen = () => s.percept(s.ally).things.length > 0;
  s.run.setConnected(s.hero, false);
  expect(s.until(() => !isSeen())).toBe(100);
  expect([s.events("effect", s.ally), s.world.founder]).toEqual([["swing"], 2]);
  s.run.setConnected(s.hero, true);
  expect(s.wait(1).seen(s.ally)).toContain("1..@");
});

test("time stands still with nobody connected, or when a lone player pauses", () => {
  const s = scene("#@..2#").command({ type: "pause", paused: true });
  expect(s.world.paused).toBe(false);
  s.run.setConnected(s.ally, false);
  const { tick } = s.command({ type: "pause", paused: true }).world;
  expect(s.wait(10).world.tick).toBe(tick);
  s.run.setConnected(s.hero, false);
  expect(s.command({ type: "pause", paused: false }).wait(10).world.tick).toBe(tick);
});

test("a restored run goes on exactly as it would have, wherever it was saved", () => {
  const run = Run.start(defaultOptions("restore"));
  const bots = seatBots(run, { size: 3, firstRole: 0 });
  const text = (which) => JSON.stringify(which.save());
  for (let saves = 0; saves < 40; saves++) {
    const restored = Run.restore(JSON.parse(text(run)), []);
    for (let tick = 0; tick < 137; tick++) {
      run.tick();
      restored.tick();
      consultBots(bots, run, [run, restored]);
    }
    run.tick();
    restored.tick();
    expect(text(restored)).toBe(text(run));
  }
  expect(run.world.floor.depth).toBeGreaterThan(1);
});

test("bots play whole runs, the same way each time", () => {
  const play = () => [1, 3].map((size) => simulate(defaultOptions("whole"), { size, firstRole: 0 }));
  const outcomes = play();
  expect(outcomes.map(({ result, depth }) => result !== "stuck" && depth > 2)).toEqual([true, true]);
  expect(play()).toEqual(outcomes);
});
