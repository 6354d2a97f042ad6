import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { MOST, THE_DARK } from "@lanternfall/shared/replay/format.ts";
import { Reader } from "@lanternfall/shared/replay/reader.ts";
import { Replay } from "@lanternfall/shared/replay/replay.ts";
import { expect, test } from "vitest";
import { LINGER_TICKS } from "../content/rules.ts";
import { Run } from "../party/run.ts";
import { consultBots, defaultOptions, seatBots } from "../simulation/simulate.ts";
import { censorOf } from "./censor.ts";
import { FRAME_TICKS } from "./recorder.ts";
import { Tape } from "./tape.ts";
import { fileOf } from "./testing.ts";

const CODE = "01ABCDEFGHJV";

function party(options = {}, size = 3) {
  const run = Run.start({ ...defaultOptions("5eed"), isSeedOwn: true, ...options });
  const [bots, showing] = [seatBots(run, { size, firstRole: 0 }), {}];
  const made = {
    run,
    showing,
    tape: new Tape(CODE, showing),
    play(ticks, each = () => {}) {
      for (let tick = 1; tick <= ticks; tick++) {
        run.tick();
        made.tape.record(run);
        each();
        consultBots(bots, run);
        if (tick % 200 === 0 || tick === ticks) made.tape.cut();
      }
    },
  };
  return made;
}

const listed = (cells) => {
  const all = [];
  cells.forEach((...cell) => void all.push(cell.join()));
  return all.sort().join(" ");
};
const records = ({ cells: _, memory: __, ...rest }) => JSON.stringify(rest, (_, value) => sorted(value));
const sorted = (value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

test("a replay gives back each hero's percept at each frame and each blow, and every event, read in order or by seeking", async () => {
  const { run, tape, play } = party();
  const seen = [];
  const note = () => {
    const [tick, hero] = [seen.length, 1 + (seen.length % 3)];
    const percept = run.perceptOf(hero);
    const cells = tick % (5 * FRAME_TICKS) === 0 && listed(percept.cells);
    const isTaken = tick % FRAME_TICKS === 0 || percept.events.some(({ type }) => type === "effect");
    seen.push({
      hero,
      isTaken,
      records: records(isTaken ? percept : { events: percept.events }),
      cells,
      memory: tick % 100 === 0 && listed(percept.memory),
    });
    for (const each of run.world.heroes) each.health = Math.max(each.health, 30);
  };
  play(3800, note);
  expect(tape.waiting.filter(({ standsAlone }) => standsAlone)).toHaveLength(2);
  const replay = await Replay.open(await fileOf(tape));
  const read = () => {
    const { hero, isTaken, cells, memory } = seen[replay.tick];
    const { percept } = replay.views.get(hero);
    return {
      hero,
      isTaken,
      records: records(isTaken ? percept : { events: percept.events }),
      cells: cells && listed(percept.cells),
      memory: memory && listed(percept.memory),
    };
  };
  do {
    if (JSON.stringify(read()) !== JSON.stringify(seen[replay.tick])) expect(read()).toEqual(seen[replay.tick]);
  } while (replay.advance());
  expect(replay.tick).toBe(3799);
  for (const tick of [3780, 100, 3701, 0, 2000]) {
    replay.seek(tick);
    expect(read()).toEqual(seen[tick]);
  }
  expect(seen.some(({ records }) => records.includes('"monster"'))).toBe(true);
});

test("the dark is recorded only where no other party plays the same floors", async () => {
  const own = party();
  own.play(185);
  const replay = await Replay.open(await fileOf(own.tape));
  replay.seek(184);
  const { percept } = replay.views.get(THE_DARK);
  const { stage, plan } = own.run.world.floor;
  const place = ({ kind, x, y }) => [kind, x + plan.arrival.x, y + plan.arrival.y];
  expect(percept.things.map(place)).toEqual(stage.awake.map(({ kind, x, y }) => [kind, x, y]));
  expect(percept.things.length).toBeGreaterThan(0);
  expect(percept.memory.terrainAt(plan.goal.x - plan.arrival.x, plan.goal.y - plan.arrival.y)).toBe(Terrain.stairs);

  // Twins that differ in monsters, items and a change of terrain that nobody perceives.
  const filesOf = (options) =>
    Promise.all(
      [0, 1].map((wounds) => {
        const { run, tape, play } = party(options);
        run.tick();
        for (const monster of run.world.floor.monsters) monster.wounds = wounds;
        run.world.floor.items.length *= wounds;
        play(3);
        if (wounds > 0) run.world.floor.stage.setTerrain(0, 0, Terrain.wall);
        play(8);
        return fileOf(tape);
      }),
    );
  const [shared, alone] = [await filesOf({ isSeedOwn: false }), await filesOf({})];
  expect([shared[0].equals(shared[1]), alone[0].equals(alone[1])]).toEqual([true, false]);
  expect((await Replay.open(shared[0])).summary.showsTheDark).toBe(false);
});

test("a recording goes on through a restart, a pause, and heroes who come and go, and ends with its run", async () => {
  const made = party({}, 2);
  const { run, showing, play } = made;
  play(30);
  const before = made.tape.waiting;
  made.tape = new Tape(CODE, showing);
  const late = run.join("Late", "ranger");
  play(10);
  run.remove(late);
  play(1);
  run.world.paused = true;
  play(50);
  run.world.paused = false;
  run.command(1, { type: "chat", text: "<b>so dark</b>" });
  play(9);
  expect(showing.replay).toBeUndefined();
  run.world.phase = "lost";
  play(20);
  const waiting = [...before, ...made.tape.waiting];
  expect(showing).toEqual({ replay: { id: before[0].id, parts: waiting.length, isMatch: false, invite: "", run: 1 } });
  const replay = await Replay.open(await fileOf({ waiting }));
  expect(replay.summary).toMatchObject({
    result: "lost",
    ticks: 51,
    heroes: [{ name: "Bot 1", story: { falls: 0 } }, { name: "Bot 2" }, { name: "Late", class: "ranger" }],
    marks: [{ kind: "floor", tick: 0, depth: 1 }],
    chat: [{ hero: 1, tick: 41, text: "<b>so dark</b>" }],
  });
  const heroesAt = (tick) => replay.seek(tick) ?? [...replay.views.keys()].sort();
  expect([29, 30, 40].map(heroesAt)).toEqual([
    [0, 1, 2],
    [0, 1, 2, 3],
    [0, 1, 2],
  ]);
});

test("a summary counts a fall that a second wind undid", async () => {
  const { run, tape, play } = party({}, 1);
  for (const _ of ["second wind", "for good"]) {
    play(5);
    run.world.heroes[0].health = 0;
  }
  play(5);
  expect((await Replay.open(await fileOf(tape))).summary).toMatchObject({ result: "lost", heroes: [{ falls: 2 }] });
});

test("a summary says who won each round, even a player who had dropped, and that nobody won a draw", async () => {
  const { run, tape, play } = party({ mode: "rivals", teams: true }, 4);
  const { world } = run;
  const endRound = (held) => {
    while (world.match.stage !== "round") play(5);
    Object.assign(world.match, { held, ticks: 1 });
    play(10);
  };
  run.command(1, { type: "start" });
  endRound({ 1: 200, 2: 0 });
  endRound({ 1: 0, 2: 0 });
  while (world.match.stage !== "round") play(5);
  Object.assign(world.heroes[1], { connected: false, awayTicks: LINGER_TICKS });
  endRound({ 1: 0, 2: 200 });
  const { marks, heroes } = (await Replay.open(await fileOf(tape))).summary;
  expect(marks.map(({ winners }) => winners)).toEqual([[1, 3], [], [2, 4]]);
  expect(heroes.map(({ rounds }) => rounds)).toEqual([1, 1, 1, 1]);
});

test("the replay of a match that lacks its first round says that it is partial", async () => {
  const { run, tape, play } = party({ mode: "rivals" }, 2);
  const isPartial = async () => (await Replay.open(await fileOf(tape))).summary.isPartial;
  run.command(1, { type: "start" });
  while (run.world.match.round < 2) {
    play(5);
    run.world.match.ticks = 1;
  }
  expect(await isPartial()).toBeUndefined();
  tape.discard();
  tape.waiting = [];
  play(5);
  expect(await isPartial()).toBe(true);
});

test("no part holds the seed, the invite, or a link that was pasted into chat", () => {
  const { run, tape, play } = party({ seed: "feedfacefeedface" });
  run.entry = { locked: false, invite: "MNPQRSTW" };
  run.command(1, { type: "chat", text: `join http://a/#${CODE}MNPQRSTW now` });
  play(5);
  const text = Buffer.concat(tape.waiting.map(({ bytes }) => bytes)).toString();
  expect(text).toContain("join http://a/#… now");
  for (const secret of ["feedface", "MNPQRSTW", CODE]) expect(text).not.toContain(secret);
});

test.each([
  ["code olab-cdef-ghju, come", "code …, come"],
  ["０１ＡＢ ＣＤＥＦ ＧＨＪＶ", "…"],
  ["01AB-CDEF-GHJV-MNPQ-RSTW!", "…!"],
  [`${CODE} is the code`, "… is the code"],
  ["see /watch#0123456789ABCDEFGHJKMNPQ", "see /watch#…"],
  ["ｗｉｄｅ letters stay as typed", "ｗｉｄｅ letters stay as typed"],
])("%s is shown to outsiders as %s", (typed, shown) => {
  expect(censorOf(CODE)(typed)).toBe(shown);
});

test("eight who share sight make no more work for each byte than a reader allows, so no run is too long to play", async () => {
  const { tape, play } = party({ sharedSight: true }, 8);
  play(300);
  const parts = tape.waiting.map(({ bytes }) => bytes);
  const reader = new Reader(parts, 0, MOST.workEachByte * (await fileOf(tape)).length);
  let ticks = 0;
  while (reader.next()) ticks++;
  expect(ticks).toBe(300);
});
