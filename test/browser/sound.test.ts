// No test can say whether it sounds good. These record the page's sound in a real browser, and measure it.
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { openBrowser, openPage } from "../support/browser.ts";
import { cleanUp } from "../support/processes.ts";

const SILENT = -80;
const HUNTING = { pose: "hunting", x: 3 };

const { outputFiles } = await build({
  entryPoints: [join(import.meta.dirname, "../support/studio.ts")],
  bundle: true,
  globalName: "studio",
  write: false,
});

const held = {};
beforeAll(async () => {
  held.browser = await openBrowser();
});
afterEach(() => Promise.all(held.browser.contexts().map((context) => context.close())));
afterAll(cleanUp);

async function openStudio() {
  const page = await openPage(held.browser, "about:blank");
  await page.addScriptTag({ content: outputFiles[0].text });
  // A blank page has no storage to put settings in.
  page.errors.length = 0;
  const listen = (take) => page.evaluate((given) => window.studio.listen(given), take);
  /** Measures each percept in turn, after one in which nothing happens. */
  const each = (percepts, { gap = 1, ...take } = {}) =>
    listen({
      only: "effects",
      seconds: percepts.length * gap + 0.5,
      script: percepts.map((percept, i) => [i * gap + 0.5, percept]),
      spans: percepts.map((_, i) => [i * gap + 0.5, (i + 1) * gap + 0.5]),
      ...take,
    });
  return { page, listen, each };
}

const event = (type, kind, more) => ({ type, kind, bearing: 1, loudness: 3, x: 0, y: 0, ...more });
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
/** 1 for two that differ only in level, and 0 for two that share nothing. */
const likeness = (a, b) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));

function expectUnlike(names, shapes, most) {
  for (const [i, shape] of shapes.entries())
    for (let j = 0; j < i; j++) expect(likeness(shape, shapes[j]), `${names[i]} and ${names[j]}`).toBeLessThan(most);
}

test("every cue and effect is heard, on a phone too, at a like level, and is unlike the others", async () => {
  const { page, each } = await openStudio();
  for (const [type, kinds] of Object.entries(await page.evaluate(() => window.studio.KINDS))) {
    const heard = await each(
      kinds.map((kind) => ({ events: [event(type, kind)] })),
      { gap: 1.75 },
    );
    for (const [i, { loudest, onPhone }] of heard.entries()) {
      expect(onPhone, kinds[i]).toBeGreaterThan(-34);
      expect(loudest, kinds[i]).toBeLessThan(-11);
    }
    expectUnlike(
      kinds,
      heard.map(({ shape }) => shape),
      type === "sound" ? 0.7 : 0.8,
    );
  }
});

test("a sound comes from its side, is brighter ahead than behind, and is fainter from afar", async () => {
  const { each } = await openStudio();
  const spots = [
    [6, 0],
    [4, 4],
    [0, 6],
    [-4, 4],
    [-6, 0],
    [-4, -4],
    [0, -6],
    [4, -4],
    [0, 0],
  ];
  const cues = spots.map((_, i) => event("sound", "trap", i < 8 ? { bearing: i + 1, loudness: 1 } : { bearing: 3 }));
  for (const events of [cues, spots.map(([x, y]) => event("effect", "block", { x, y }))]) {
    const heard = await each(events.map((one) => ({ events: [one] })));
    const [east, southEast, south, southWest, west, northWest, north, northEast, near] = heard;
    for (const [side, slant, sign] of [
      [east, southEast, 1],
      [east, northEast, 1],
      [west, southWest, -1],
      [west, northWest, -1],
    ]) {
      expect(slant.rightward * sign).toBeGreaterThan(4);
      expect(side.rightward * sign).toBeGreaterThan(slant.rightward * sign + 1);
    }
    for (const { rightward } of [north, south]) expect(Math.abs(rightward)).toBeLessThan(1.5);
    for (const [ahead, behind] of [
      [north, south],
      [northEast, southEast],
      [northWest, southWest],
    ])
      expect(ahead.height).toBeGreaterThan(behind.height + 0.25);
    expect(near.level).toBeGreaterThan(south.level + 3);
  }
});

test("the hero's own lantern, steps and warnings are heard, and what is unknown or unchanged is not", async () => {
  const { each, listen } = await openStudio();
  const selves = [
    { lantern: "beam" },
    { lantern: "shuttered" },
    { lens: "red" },
    { oil: 15 },
    { oil: 0 },
    { glare: 75 },
    { dread: 70 },
    { health: 5 },
  ];
  const others = [
    { scene: { match: "count", clock: 3 } },
    { things: [{ pose: "windup" }] },
    { things: [{ sort: "missile" }] },
  ];
  for (const percept of [...selves.map((self) => ({ self })), ...others])
    expect((await each([percept]))[0].loudest, JSON.stringify(percept)).toBeGreaterThan(-36);
  const script = [0.5, 1.25, 1.5].map((second, i) => [second, { self: { x: i + 1 } }]);
  const [creep, walk] = await listen({
    only: "effects",
    seconds: 2,
    script,
    spans: [
      [0.5, 0.75],
      [1.5, 1.75],
    ],
  });
  expect(creep.level).toBeGreaterThan(SILENT);
  expect(walk.level).toBeGreaterThan(creep.level + 5);
  const events = ["kazoo", "constructor"].flatMap((kind) => [event("sound", kind), event("effect", kind), event(kind)]);
  const things = [{ kind: "kazoo", pose: "constructor" }];
  for (const { peak } of await each([{}, { events, things, self: { dread: undefined } }])) expect(peak).toBe(0);
});

test("each floor has its own quiet air, and a seventh has the first's", async () => {
  const { each } = await openStudio();
  const depths = [1, 2, 3, 4, 5, 6, 7];
  const airs = await each(
    depths.map((depth) => ({ scene: { depth } })),
    { only: "air", gap: 5, spans: depths.map((depth) => [depth * 5 - 2.5, depth * 5 + 0.5]) },
  );
  for (const { level, onPhone } of airs) {
    expect(onPhone).toBeGreaterThan(-52);
    expect(level).toBeLessThan(-36);
  }
  expectUnlike(
    depths,
    airs.slice(0, 6).map(({ bands }) => bands),
    0.92,
  );
  expect(likeness(airs[6].bands, airs[0].bands)).toBeGreaterThan(0.95);
});

test("the music rises with each kind of danger that is perceived, and sinks after", async () => {
  const { listen } = await openStudio();
  const under = async (percept) =>
    (await listen({ only: "music", seconds: 10, script: [[2, percept]], spans: [[5, 10]] }))[0];
  const ladder = [];
  for (const things of [[], [HUNTING], [HUNTING, HUNTING, HUNTING]]) ladder.push(await under({ things }));
  for (const i of [1, 2]) {
    expect(ladder[i].level).toBeGreaterThan(ladder[i - 1].level + 2);
    expect(ladder[i].oscillators).toBeGreaterThan(ladder[i - 1].oscillators * 1.3);
  }
  const [calm] = ladder;
  const heroes = (team) => ({
    scene: { match: "round", clock: 90 },
    things: [{ sort: "hero", hero: 2 }],
    roster: [
      { id: 1, team: 1 },
      { id: 2, team },
    ],
  });
  expect((await under(heroes(2))).level).toBeGreaterThan((await under(heroes(1))).level + 3);
  const beacon = (x) => ({ fixtures: [{ kind: "beacon", state: "kindling", progress: 50, x, y: 0 }] });
  for (const percept of [
    { self: { dread: 95 } },
    { self: { glare: 95 } },
    { self: { health: 3 } },
    { events: [event("sound", "howl")] },
    { things: [{ kind: "sentinel" }] },
    beacon(2),
  ])
    expect((await under(percept)).oscillators, JSON.stringify(percept)).toBeGreaterThan(calm.oscillators * 1.3);
  for (const percept of [{ things: [{ pose: "asleep" }, { sort: "item" }] }, beacon(30)])
    expect((await under(percept)).oscillators).toBe(calm.oscillators);

  const script = [
    [2, { things: [HUNTING, HUNTING, HUNTING] }],
    [6, {}],
  ];
  const [fight, after, later] = await listen({
    only: "music",
    seconds: 27,
    script,
    spans: [
      [4, 6],
      [7, 9],
      [22, 27],
    ],
  });
  expect(after.level).toBeGreaterThan(fight.level - 2);
  expect(later.level).toBeLessThan(calm.level + 2);
});

test("each turn of the story has its own sting, and after the end there is no music", async () => {
  const { listen } = await openStudio();
  const turns = {
    floor: { scene: { depth: 7 } },
    beacon: { scene: { beacons: 1 } },
    boss: { things: [{ kind: "snuffer" }] },
    won: { scene: { phase: "won" } },
    lost: { scene: { phase: "lost" } },
    round: { scene: { match: "round", clock: 90 } },
    roundWon: { scene: { match: "between" }, roster: [{ id: 1, rounds: 1 }] },
    roundLost: { scene: { match: "between" } },
  };
  const shapes = [];
  for (const [name, percept] of Object.entries(turns)) {
    const [sting, after] = await listen({
      only: "music",
      seconds: 13,
      script: [[4, percept]],
      spans: [
        [4, 5.5],
        [12, 13],
      ],
    });
    expect(sting.loudest, name).toBeGreaterThan(-28);
    expect(after.level < SILENT, name).toBe(name === "won" || name === "lost");
    shapes.push(sting.shape);
  }
  expectUnlike(Object.keys(turns), shapes, 0.8);
});

test("each volume moves its own bus alone; mute, a pause and a hidden tab silence all", async () => {
  const { listen } = await openStudio();
  const busy = { events: [event("sound", "howl")], things: [HUNTING] };
  const hear = async (volumes) =>
    (
      await listen({
        seconds: 3,
        script: [
          [0, { settings: { volumes } }],
          [1, busy],
        ],
        spans: [[1, 3]],
      })
    )[0];
  const off = { effects: 0, music: 0, air: 0 };
  expect((await hear(off)).peak).toBe(0);
  let power = 0;
  for (const bus of Object.keys(off)) {
    const [loud, soft] = [await hear({ ...off, [bus]: 0.6 }), await hear({ ...off, [bus]: 0.3 })];
    expect(loud.level - soft.level, bus).toBeCloseTo(12, 0);
    power += 10 ** (loud.level / 10);
  }
  // Were a bus to answer to another's volume too, it would have been counted twice.
  expect((await hear({ effects: 0.6, music: 0.6, air: 0.6 })).level).toBeCloseTo(10 * Math.log10(power), 0);
  for (const stored of [null, { effects: "loud", music: 99 }]) expect((await hear(stored)).level).toBeGreaterThan(-30);

  for (const quiet of [{ settings: { muted: true } }, { scene: { paused: true } }, { hidden: true }]) {
    const script = [
      [1, quiet],
      [3, { ...quiet, ...busy }],
      [4, { settings: { muted: false } }],
    ];
    const [during, after] = await listen({
      seconds: 6,
      script,
      spans: [
        [3, 4],
        [5, 6],
      ],
    });
    expect(during.level).toBeLessThan(SILENT);
    expect(after.level).toBeGreaterThan(-50);
  }
  const scene = { paused: true };
  const script = [
    [0, { scene }],
    [1, { scene, settings: { volumes: { effects: 0.5, music: 0.6, air: 0.6 } } }],
  ];
  expect((await listen({ seconds: 2, script, spans: [[1, 2]] }))[0].loudest).toBeGreaterThan(-36);
});

test("everything at once, at full volume, neither clips nor piles up voices", async () => {
  const { page, listen } = await openStudio();
  const kinds = await page.evaluate(() => window.studio.KINDS);
  const events = Object.entries(kinds).flatMap(([type, all]) =>
    all.flatMap((kind) => [1, 3, 5, 7].map((bearing) => event(type, kind, { bearing }))),
  );
  const settings = { volumes: { effects: 1, music: 1, air: 1 } };
  const script = Array.from({ length: 12 }, (_, i) => [
    i / 4,
    { settings, things: [{ kind: "snuffer" }], events: events.slice(i * 12) },
  ]);
  const [din] = await listen({ seconds: 3, script, spans: [[0, 3]] });
  expect(din.level).toBeGreaterThan(-20);
  expect(din.peak).toBeLessThan(0.9);
  // Unbounded, there would be about 900.
  expect(din.oscillators).toBeLessThan(300);
});

test("it plays on a live device once woken, and never throws without one", async () => {
  const { page } = await openStudio();
  await page.evaluate(
    (cue) => {
      const { Sound, perceptOf } = window.studio;
      const { connect } = AudioNode.prototype;
      AudioNode.prototype.connect = function (to) {
        if (to instanceof AudioDestinationNode) window.meter = connect.call(this, new AnalyserNode(this.context));
        return connect.call(this, to);
      };
      const live = new Sound();
      window.AudioContext = undefined;
      window.sounds = [live, new Sound()];
      addEventListener("keydown", () => window.sounds.map((sound) => sound.wake()));
      setInterval(() => window.sounds.map((sound) => sound.onPercept(perceptOf({ events: [cue] }))), 200);
    },
    event("sound", "roar"),
  );
  await page.keyboard.press("KeyW");
  await page.waitForFunction(() => {
    const samples = new Float32Array(2048);
    window.meter.getFloatTimeDomainData(samples);
    return Math.max(...samples) > 0.1;
  });
  await page.evaluate(() => [...window.sounds, ...window.sounds].map((sound) => sound.close()));
  await page.keyboard.press("KeyW");
  await page.waitForFunction(() => window.meter.context.state === "closed");
  expect(page.errors).toEqual([]);
});
