import { expect, test } from "vitest";
import { FIXTURES } from "../content/fixtures.ts";
import { FULL_OIL_TICKS } from "../content/oil.ts";
import { startBeacon } from "../game/fixtures/beacons.ts";
import { spawn } from "../game/stock.ts";
import { scene } from "../testing/scene.ts";
import { Bot } from "./bot.ts";
import { Legs } from "./legs.ts";
import { Searcher } from "./searcher.ts";

const BEACON = FIXTURES.beacon.letter;
const MINUTE = 1200;

/** Lets a bot play the first hero, and returns how many ticks it was until something held. */
function play(s, holds, mostTicks, eachTick = () => {}) {
  const bot = new Bot();
  for (let tick = 0; tick < mostTicks; tick++) {
    if (holds()) return tick;
    eachTick();
    s.run.input(s.hero.id, bot.decide(s.percept()).input);
    s.run.tick();
  }
  return Infinity;
}

test("errands that undo one another are dropped for a while, but for the one that leads on", () => {
  const s = scene("#@..........#");
  const legs = new Legs();
  const walk = (errand, x) => {
    for (; ; legs.tick += 3) {
      const move = legs.approach(s.percept(), errand, { x, y: 0 }, 0);
      if (!move) return;
      legs.observe(s.walk(move === 1 ? "east" : "west").percept());
    }
  };
  for (let lap = 0; lap < 6; lap++) {
    walk("explore", 5);
    walk("close in", 0);
  }
  const tries = () => ["explore", "close in"].map((errand) => legs.approach(s.percept(), errand, { x: 6, y: 0 }, 0));
  expect(tries()).toEqual([1, undefined]);
  legs.tick += MINUTE;
  expect(tries()).toEqual([1, 1]);
});

test("a hurt bot fights the statue that stalls its beacon", () => {
  const s = scene(`#@${BEACON}s#`, { all: { role: "ranger", health: 10 } });
  startBeacon(s.world, s.world.floor.fixtures[0]);
  expect(play(s, () => s.monster.wounds > 0, 100)).toBeLessThan(100);
});

test("a bot gives up on a beacon that will not catch", () => {
  const s = scene(`#${BEACON}@..>#`, { below: ["#@.#"] });
  const [beacon] = s.world.floor.fixtures;
  startBeacon(s.world, beacon);
  const stall = () => Object.assign(beacon, { count: 10, waves: 9 });
  expect(play(s, () => s.world.floor.depth === 2, MINUTE, stall)).toBeLessThan(MINUTE);
});

test("a bot walks away from a fight that never ends", () => {
  const s = scene(`#.@${".".repeat(20)}>#`, { below: ["#@.#"], all: { role: "ranger" } });
  const at = { kind: "goblin", x: s.hero.x - 1, y: s.hero.y };
  const besiege = () => {
    const goblin = s.world.floor.monsters[0] ?? spawn(s.world, at, true);
    goblin.wounds = 0;
    Object.assign(s.hero, { health: s.hero.traits.maxHealth, oilTicks: FULL_OIL_TICKS, glare: 0, dread: 0 });
  };
  const ticks = play(s, () => s.world.floor.depth === 2, 10 * MINUTE, besiege);
  expect(ticks / MINUTE).toBeCloseTo(9, 0);
});

test("a bot leaves a foe within touch that its blows do nothing to", () => {
  const s = scene(`#b@${".".repeat(8)}>#\n#..*${"#".repeat(8)}#`, { below: ["#@.#"] });
  // The foe stays where it is, and no blow is seen to land.
  const hold = () => {
    s.monster.stunTicks = 2;
    s.percept().events.length = 0;
    s.monster.wounds = 0;
  };
  expect(play(s, () => s.world.floor.depth === 2, MINUTE, hold)).toBeLessThan(MINUTE);
});

test("a bot with a beacon to light goes round the stairs", () => {
  const s = scene(`#.........#\n#@...>...${BEACON}#\n#.........#`, { below: ["#@.#"] });
  play(s, () => s.world.floor.depth === 2 || s.world.floor.fixtures[0].state === "kindling", 200);
  expect(s.world.floor).toMatchObject({ depth: 1, fixtures: [{ state: "kindling" }] });
});

test("a search reaches both ends of a hall, and keeps going", () => {
  const s = scene(`#@${".".repeat(29)}#`).walk("east", 29);
  const legs = new Legs();
  const searcher = new Searcher(legs);
  const trodden = [];
  for (; legs.tick < MINUTE; legs.tick += 3) {
    searcher.observe(s.percept());
    const move = searcher.search(s.percept(), { buttons: 0 });
    if (move) s.walk(move === 1 ? "east" : "west");
    s.hero.glare = 0;
    trodden.push(s.percept().self.x);
  }
  const lately = trodden.slice(-150);
  expect(Math.max(...lately) - Math.min(...lately)).toBeGreaterThan(15);
});
