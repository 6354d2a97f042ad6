import { BREEDS } from "@lanternfall/server/content/breeds.ts";
import { BEACON, VENT } from "@lanternfall/server/content/fixture-rules.ts";
import { ITEMS } from "@lanternfall/server/content/items.ts";
import { CONTEST } from "@lanternfall/server/content/modes.ts";
import { ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { afterAll, beforeAll, expect, test } from "vitest";
import { effect, fixture, hero, monster, staged, thing } from "../pictures/staged.ts";
import { openStudio } from "../pictures/studio.ts";
import { openBrowser } from "../support/browser.ts";
import { cleanUp } from "../support/processes.ts";

const CELL = 28;
const [WIDTH, HEIGHT] = [392, 420];
const FLOODLIT = [-8, -4, 0, 4, 8].map((x) => [x, 0, 200, 200, 200]);
let page = null;

beforeAll(async () => {
  page = await openStudio(await openBrowser(), { viewport: { width: WIDTH, height: HEIGHT } });
});
afterAll(cleanUp);

/** The screen, as grey levels or with `channel` as that alone, a while after the last of some percepts. */
async function look(scenes, { ms = 100, reducedMotion = false, channel } = {}) {
  const base64 = await page.evaluate(
    ([json, wait, calm, only]) => {
      easel.settings.reducedMotion = calm;
      easel.clear();
      for (const frame of JSON.parse(json)) easel.show(frame, 25);
      easel.wait(wait);
      const { data } = easel.canvas.getContext("2d").getImageData(0, 0, innerWidth, innerHeight);
      const grey = new Uint8Array(data.length / 4).map((_, i) =>
        only === undefined ? (data[4 * i] + data[4 * i + 1] + data[4 * i + 2]) / 3 : data[4 * i + only],
      );
      return btoa(Array.from(grey, (level) => String.fromCharCode(level)).join(""));
    },
    [JSON.stringify([scenes].flat().map((scene) => staged(scene))), ms, reducedMotion, channel],
  );
  return Buffer.from(base64, "base64");
}

/** Where two screens differ, in cells from the hero. */
function changes(a, b, least = 12) {
  const spots = [];
  for (let i = 0; i < a.length; i++)
    if (Math.abs(a[i] - b[i]) > least)
      spots.push({
        x: ((i % WIDTH) - WIDTH / 2) / CELL,
        y: (Math.floor(i / WIDTH) - HEIGHT / 2) / CELL,
        by: b[i] - a[i],
      });
  return spots;
}
const mean = (spots, field) => spots.reduce((sum, spot) => sum + spot[field], 0) / spots.length;

/** The pairs of scenes that cannot be told apart in grey. */
async function lookalikes(scenes, options) {
  const screens = [];
  for (const [name, scene] of Object.entries(scenes)) screens.push([name, await look(scene, options)]);
  return screens.flatMap(([name, screen], i) =>
    screens.slice(0, i).flatMap(([other, its]) => (changes(screen, its).length < 15 ? `${other} and ${name}` : [])),
  );
}

test("every class, breed and item has a figure, and no two silhouettes or poses are alike at a phone's size", async () => {
  const found = await page.evaluate((cell) => {
    const maskOf = (kind, pose) => {
      const { frame } = easel.dress(easel.FIGURES.get(kind), pose, cell);
      const pen = new OffscreenCanvas(5 * cell, 5 * cell).getContext("2d");
      pen.drawImage(frame.image, (2.5 + frame.left) * cell, (4 + frame.top) * cell);
      return pen
        .getImageData(0, 0, 5 * cell, 5 * cell)
        .data.filter((_, i) => i % 4 === 3)
        .map((alpha) => alpha >> 7);
    };
    const likeness = (a, b) => a.filter((on, i) => on && b[i]).length / a.filter((on, i) => on || b[i]).length;
    const alike = (masks, most) =>
      masks.flatMap(([name, mask], i) =>
        masks.slice(0, i).flatMap(([other, its]) => (likeness(mask, its) > most ? `${other} and ${name}` : [])),
      );
    const poses = easel.POSES.filter(([act]) => act !== "walk");
    return {
      kinds: [...easel.FIGURES.keys()],
      figures: alike(
        easel.CREATURES.map((kind) => [kind, maskOf(kind, ["idle", 0])]),
        0.75,
      ),
      poses: easel.CREATURES.flatMap((kind) =>
        alike(
          poses.map((pose) => [`${kind} ${pose[0]}`, maskOf(kind, pose)]),
          0.92,
        ),
      ),
    };
  }, CELL);
  expect(found.kinds).toEqual(expect.arrayContaining([...ROLES, ...Object.keys(BREEDS), ...Object.keys(ITEMS)]));
  expect([found.figures, found.poses]).toEqual([[], []]);
});

test("every state of a fixture or a lantern, and a rival, can be told without colour", async () => {
  const states = {
    beacon: ["dormant", "cold", "kindling", "lit"],
    shrine: ["ready"],
    mirror: ["/", "\\"],
    seal: ["yellow", "magenta", "cyan", "sun", "open"],
    bridge: ["faded", "solid"],
    cask: ["full", "spent"],
    vent: ["quiet", "warning", "burning"],
  };
  const scenes = [
    ["nothing", {}],
    ...Object.entries(states).flatMap(([kind, all]) =>
      all.map((state) => [`${kind} ${state}`, { fixtures: [fixture(kind, state, 2, 0)] }]),
    ),
    ...["open", "beam", "shuttered", "ember"].map((lantern) => [lantern, { things: [hero(2, 2, 0, { lantern })] }]),
    ["rival", { things: [hero(2, 2, 0)], rivals: [2] }],
  ];
  expect(await lookalikes(Object.fromEntries(scenes))).toEqual([]);
});

test("every cue and every effect has a picture of its own, and each floor its own stone", async () => {
  const cues = (await page.evaluate(() => Object.keys(easel.CUES))).map((kind) => [
    kind,
    { events: [{ type: "sound", kind, bearing: 1, loudness: 1 }] },
  ]);
  const effects = (await page.evaluate(() => Object.keys(easel.EFFECT_LOOKS))).map((kind) => [
    `effect ${kind}`,
    { events: [effect(kind, 3, 0, 1)] },
  ]);
  const floors = [1, 2, 3, 4, 5, 6].map((depth) => [`floor ${depth}`, { scene: { depth } }]);
  expect(await lookalikes(Object.fromEntries([...cues, ...effects, ...floors]))).toEqual([]);
  expect(changes(await look({ scene: { depth: 2 } }), await look({ scene: { depth: 8 } }))).toEqual([]);
});

test("the ground that is marked is the ground that the rules mean", async () => {
  const reach = async (marked, scene = {}) => {
    const [without, given] = [
      await look({ scene, lamps: FLOODLIT }),
      await look({ scene, lamps: FLOODLIT, fixtures: [marked] }),
    ];
    return Math.floor(Math.max(...changes(without, given).map(({ x }) => marked.x - x)) - 0.2);
  };
  expect([
    await reach(fixture("beacon", "kindling", 2, 0, 50)),
    await reach(fixture("beacon", "lit", 2, 0)),
    await reach(fixture("beacon", "lit", 2, 0), { mode: "rivals" }),
    await reach(fixture("vent", "warning", 3, 0)),
  ]).toEqual([BEACON.tendCells, BEACON.wardCells, CONTEST.holdCells, VENT.reachCells]);
});

test("a blow's ground is marked in the room, and not on its walls or in the dark beyond", async () => {
  const rows = ["#########", "#.......#", "#.......#", "#.......#", "#########"];
  const swelling = (splash) => ({
    rows,
    lamps: FLOODLIT,
    things: [monster("puffball", 2, 0, { pose: "windup", progress: 99, splash })],
  });
  const marked = changes(await look(swelling(1), { channel: 0 }), await look(swelling(3), { channel: 0 }));
  expect(marked.filter(({ x }) => x < -0.5).length).toBeGreaterThan(100);
  expect(marked.filter(({ x, y }) => x > 3.8 || Math.abs(y) > 1.9)).toEqual([]);
});

test("an attacker off the screen or under the page is marked on its own side, and an ally is not", async () => {
  const empty = await look({ rivals: [3] });
  const seen = async (other) => changes(empty, await look({ rivals: [3], things: [other] }));
  expect(mean(await seen(monster("archer", 10, 0)), "x")).toBeGreaterThan(5);
  expect(mean(await seen(monster("archer", 0, -12)), "y")).toBeLessThan(-5);
  expect(mean(await seen(hero(3, -11, 0)), "x")).toBeLessThan(-5);
  expect(await seen(hero(2, -11, 0))).toEqual([]);

  const isAbove = ({ y }) => y < HEIGHT / 4 / CELL - 0.3;
  expect((await seen(monster("goblin", 0, 5))).filter(isAbove)).toEqual([]);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML("beforeend", '<div data-covers style="position:fixed;inset:75% 0 0"></div>'),
  );
  const marked = await seen(monster("goblin", 0, 5));
  await page.evaluate(() => document.querySelector("div").remove());
  expect(marked.filter(isAbove).length).toBeGreaterThan(300);
});

test("a figure takes the colour of its light, and its shadow falls away from it", async () => {
  const statue = [monster("statue", 3, 0)];
  const onIt = ({ x, y }) => Math.abs(x - 3) < 0.15 && y > -0.5 && y < 0.1;
  const red = (lamp) => look({ lamps: [[3, 0, ...lamp]], things: statue }, { channel: 0 });
  expect(mean(changes(await red([30, 60, 255]), await red([255, 60, 30]), -1).filter(onIt), "by")).toBeGreaterThan(25);
  for (const side of [-1, 1]) {
    const lamps = [[3 + 2 * side, 0, 255, 255, 255]];
    const darkened = changes(await look({ lamps }, { ms: 400 }), await look({ lamps, things: statue }, { ms: 400 }), 8);
    const beside = darkened.filter(({ x, by }) => by < 0 && Math.abs(x - 3) > 0.8);
    expect(beside.length).toBeGreaterThan(50);
    expect(beside.filter(({ x }) => Math.sign(x - 3) === side)).toEqual([]);
  }
});

test("eight heroes on one cell each have a place of their own", async () => {
  await look({ things: [2, 3, 4, 5, 6, 7, 8].map((id) => hero(id, 0, 0)) }, { ms: 400 });
  const spots = await page.evaluate(() => easel.renderer.puppets.inOrder().map(({ aside }) => aside));
  const gaps = spots.flatMap(([x, y], i) => spots.slice(0, i).map(([p, q]) => Math.hypot(x - p, y - q)));
  expect(spots).toHaveLength(8);
  expect(Math.min(...gaps)).toBeGreaterThan(0.35);
});

test("under reduced motion a scene stands still, which otherwise does not", async () => {
  const scene = {
    self: { dread: 90, glare: 90 },
    things: [
      monster("torchbearer", 3, 0),
      monster("moths", -3, 0),
      monster("ghoul", 0, 3, { pose: "stunned" }),
      thing("item", "oil", 0, -3),
    ],
    fixtures: [fixture("beacon", "lit", -2, 2), fixture("vent", "warning", 4, 3)],
  };
  const moved = async (reducedMotion) =>
    changes(await look(scene, { ms: 700, reducedMotion }), await look(scene, { ms: 900, reducedMotion }), 3).length;
  expect(await moved(true)).toBe(0);
  expect(await moved(false)).toBeGreaterThan(1000);
});

test("a boss has its entrance once, and not again when it comes back into view or after a seek", async () => {
  const boss = { things: [monster("sentinel", 4, 2)] };
  const hasCard = () =>
    page.evaluate(() => {
      easel.wait(400);
      const { data } = easel.canvas.getContext("2d").getImageData(innerWidth / 2, 0, innerWidth / 2, innerHeight / 4);
      return data.filter((level, i) => i % 4 === 1 && level > 220).length > 200;
    });
  const show = (scene, ms) => page.evaluate(([frame, wait]) => easel.show(frame, wait), [staged(scene), ms]);
  await look([{}, boss]);
  expect(await hasCard()).toBe(true);
  await show({}, 3500);
  await show(boss, 50);
  expect(await hasCard()).toBe(false);
  await look({});
  await page.evaluate(() => easel.renderer.reset());
  await show(boss, 50);
  expect(await hasCard()).toBe(false);
});

test("kinds that a later server may send are drawn as their sort, or passed over", async () => {
  const strangers = (kind) => ({
    things: [
      monster(kind, 3, 0, { pose: kind }),
      thing("item", kind, -3, 0),
      thing("missile", kind, 0, 3),
      thing("hero", kind, 0, -3, { hero: 99, lantern: kind }),
    ],
    fixtures: [fixture(kind, kind, 2, 2), fixture("seal", kind, -2, 2)],
    events: [effect(kind, 1, 1), { type: "sound", kind, bearing: 3, loudness: 1 }, { type: kind }],
  });
  const expected = await look(strangers("novelty"));
  for (const kind of ["constructor", "__proto__"]) {
    expect(changes(expected, await look(strangers(kind)))).toEqual([]);
    await page.evaluate(() => new easel.Chart(document.createElement("canvas")).draw(easel.percept, 100));
  }
  expect(changes(await look({}), expected).filter(({ x }) => x > 2.5).length).toBeGreaterThan(200);
  expect(page.errors).toEqual([]);
});
