import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Cells } from "../protocol/cells.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";
import { piecesOf } from "./file.ts";
import { BadReplay, FORMAT, MOST, Step } from "./format.ts";
import { ledger } from "./ledger.ts";
import { blankSlate, readLight, writeLight } from "./light.ts";
import { Replay } from "./replay.ts";
import { Scribe } from "./scribe.ts";

const FIXTURES = new URL("../../../test/wire/fixtures/", import.meta.url);
const FILE = readFileSync(new URL("replay-1.lfreplay", FIXTURES));
const FIRST_PART = inflateSync(FILE.subarray(18, 18 + FILE.readUInt32BE(14)));

const fileOf = (...parts) => Buffer.concat(piecesOf(parts.map((part) => deflateSync(part, { level: 1 }))));
const edited = (at, ...bytes) =>
  Buffer.concat([FILE.subarray(0, at), Buffer.from(bytes), FILE.subarray(at + bytes.length)]);

function written(write) {
  const scribe = new Scribe((text) => text);
  scribe.view = 1;
  write(scribe);
  scribe.endTick();
  return fileOf(scribe.cut());
}

function steps(...numbers) {
  const out = new ByteWriter();
  for (const number of [FORMAT, 1, Step.eyes, 1, ...numbers]) out.number(number);
  return fileOf(out.take());
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const square = (x, y) => (visit) => visit(x * 16 - 4000, y * 16 - 4000, 2);

test("a file of format 1 plays as it did on the day that it was saved", async () => {
  expect(readdirSync(FIXTURES).filter((name) => name.endsWith(".lfreplay"))).toHaveLength(FORMAT);
  const replay = await Replay.open(FILE);
  const moments = [0, 900, 3300, 4400].map((tick) => {
    replay.seek(tick);
    return Array.from(replay.views, ([id, { percept }]) => {
      const sums = { light: 0, terrain: 0 };
      percept.cells.forEach(
        (x, y, shade) => void Object.assign(sums, { light: (sums.light * 31 + x * 7 + y + shade) | 0 }),
      );
      percept.memory.forEach((x, y, kind) => void Object.assign(sums, { terrain: sums.terrain + (x * 7 + y) * kind }));
      const { x, y, health, oil, lantern } = percept.self;
      const things = percept.things.map((it) => `${it.kind} ${it.x},${it.y} ${it.pose}`).join("; ");
      return `${id} at ${x},${y}: ${health} ${oil} ${lantern}; ${sums.light} ${sums.terrain} ${percept.fixtures.length}; ${things}`;
    });
  });
  expect({ summary: replay.summary, moments }).toMatchObject(
    JSON.parse(readFileSync(new URL("replay-1.json", FIXTURES))),
  );
});

test.each([
  ["nothing", () => Buffer.alloc(0), /cut short: the file is empty/],
  ["a picture", () => Buffer.from("GIF89a, and so on and so on"), /not a Lanternfall replay/],
  ["half a head", () => FILE.subarray(0, 10), /cut short/],
  ["all but a byte", () => FILE.subarray(0, -1), /cut short: it has \d+ of its \d+ bytes/],
  ["a byte more", () => Buffer.concat([FILE, Buffer.of(0)]), /damaged: there is more/],
  ["a changed bit", () => edited(5000, FILE[5000] ^ 4), /damaged: a checksum/],
  ["a part too long for the file", () => edited(14, 127), /damaged: a part runs past/],
  ["a later format", () => edited(8, 0, 2), /newer release: it has format 2/],
  ["a part of a later format", () => fileOf(FIRST_PART, Buffer.of(2, 1, 0)), /newer release/],
  ["no part", () => fileOf(), /damaged: it has no hero/],
  ["no beginning", () => fileOf(Buffer.of(1, 0, 0)), /damaged: its beginning is missing/],
  ["a gigabyte, by its own account", () => edited(10, 64), /too large/],
  ["33 MB", () => Buffer.concat([FILE, Buffer.alloc(MOST.fileBytes)]), /too large: a replay has at most 32 MB/],
  ["a zip bomb", () => fileOf(Buffer.alloc(MOST.partBytes + 1)), /too large: .* bytes in one part/],
  [
    "too many parts",
    () => Buffer.concat(piecesOf(times(MOST.parts + 1, () => Buffer.alloc(0)))),
    /too large: .* parts/,
  ],
  ["a text of 2 GB", () => steps(Step.record, 1, 2 ** 31 - 1), /too large: .* bytes in one text/],
  ["a row of a billion cells", () => steps(Step.terrain, 1e9, 0, 0, 2), /damaged: a cell is out of range/],
  [
    "a view of millions of cells",
    () => steps(Step.light, 0, 0, 1e6, 0, 7999, 8000, 2, 0, 0, 2, 0, 0),
    /too large: .* cells/,
  ],
  [
    "a hundred heroes at once",
    () => steps(...times(100, (id) => [Step.eyes, id, Step.forget]).flat()),
    /too large: .* heroes/,
  ],
  [
    "a map that is all squares",
    () => written((scribe) => times(400, (y) => times(400, (x) => scribe.terrain(square(x, y))))),
    /too large: .* squares/,
  ],
  [
    "a flood of events",
    () => written((scribe) => times(2000, () => scribe.event({ type: "notice", text: "x" }))),
    /too large: .* events/,
  ],
  [
    "a small file that is endless work",
    () => written((scribe) => times(50, () => scribe.event({ type: "notice", text: ["x".repeat(60_000)] }))),
    /too large: it would take too long/,
  ],
])("%s is refused by its cause", async (_, make, reason) => {
  const error = await Replay.open(make()).catch((thrown) => thrown);
  expect([error instanceof BadReplay, error.message]).toEqual([true, expect.stringMatching(reason)]);
});

test("a long file is allowed work in step with its size", async () => {
  const noise = () => randomBytes(30_000).toString("hex");
  const file = written((scribe) => {
    times(34, () => scribe.event({ type: "notice", text: ["x".repeat(60_000)] }));
    times(10, () => scribe.event({ type: "notice", text: noise() }));
  });
  expect((await Replay.open(file)).summary.ticks).toBe(1);
});

test("fields that a later release adds are passed over, and those of the wrong type or size do no harm", async () => {
  const file = written((scribe) => {
    const thing = JSON.parse('{"handle":1,"kind":7,"x":1e12,"splash":9999,"wings":[2],"__proto__":{"y":5}}');
    scribe.list(ledger("things"), [thing]);
    scribe.list(ledger("weather"), [{ rain: 1.5 }]);
    scribe.event({ type: "thunder" });
    scribe.event({ type: "ending", heroes: [null, { hero: 1, kills: "many", upgrades: [{}, "Quick"] }] });
    scribe.terrain((visit) => visit(0, 0, 200));
  });
  const { views, summary } = await Replay.open(file);
  const { things, events, memory } = views.get(1).percept;
  expect(things).toMatchObject([{ handle: 1, kind: "", x: 4095, y: 0, splash: 32 }]);
  expect([events.length, memory.terrainAt(0, 0), "wings" in things[0]]).toEqual([1, 2, false]);
  expect(summary.heroes[0].story).toMatchObject({ kills: 0, upgrades: ["Quick"] });
});

test("a mangled file, with its checksums made good, is read or refused and nothing else", async () => {
  const edits = fc.array(fc.tuple(fc.nat(FIRST_PART.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const part = Buffer.from(FIRST_PART);
    for (const [at, byte] of changes) part[at] = byte;
    const outcome = await Replay.open(fileOf(part)).then(
      (replay) => Array.from(replay.views.values(), ({ percept }) => percept),
      (error) => error,
    );
    expect(outcome).toBeInstanceOf(Array.isArray(outcome) ? Array : BadReplay);
  });
  await fc.assert(property, { seed: 1, numRuns: Math.min(20_000, Number(process.env.FUZZ_RUNS ?? 60)) });
});

test("any cells in any light come back as they were written", async () => {
  const shade = fc.oneof(fc.constant(5285), fc.nat(0x7fff), fc.integer({ min: 5283, max: 5287 }));
  const row = fc.oneof(fc.array(fc.option(shade), { maxLength: 30 }), fc.constant(Array(600).fill(5285)));
  const property = fc.property(fc.array(fc.array(row, { maxLength: 4 }), { maxLength: 5 }), (frames) => {
    const [slates, mask, out] = [[blankSlate(), blankSlate()], [], new ByteWriter()];
    let read = new Cells();
    for (const rows of frames) {
      const cells = new Cells();
      for (const [y, shades] of rows.entries())
        for (const [x, each] of shades.entries()) if (each !== null) cells.add(x - 9, y - 2, each);
      writeLight(out, slates[0], mask, cells, 3, -70);
      const input = new ByteReader(out.take());
      read = readLight(input, slates[1], read);
      expect([read.runs.slice(0, read.end).join(), input.isDone]).toEqual([
        cells.runs.slice(0, cells.end).join(),
        true,
      ]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
