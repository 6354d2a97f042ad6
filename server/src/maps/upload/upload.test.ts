import { expect, test } from "vitest";
import { intGrid, ldtk, level, uvtt } from "../testing/files.ts";
import { matchesFor } from "./matching.ts";
import { preview } from "./preview.ts";
import { readyUpload } from "./ready.ts";
import { readOnThread } from "./thread.ts";

const dropped = (files, walls = []) =>
  Object.entries(files).map(([name, content]) => ({
    name,
    walls,
    bytes: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)),
  }));
const square = (side, cellAt) =>
  Array.from({ length: side }, (_, y) => Array.from({ length: side }, (_, x) => cellAt(x, y)).join("")).join("\n");

test.for([
  ["../sets/stone.tsx", "a.tmx", ["Stone.TSX", "wood.tsx"], ["Stone.TSX"]],
  ["C:/art/é.tsx", "a.tmx", ["e\u0301.tsx"], ["e\u0301.tsx"]],
  ["../cave/t.tsx", "k/maps/a.tmx", ["k/town/t.tsx", "k/cave/t.tsx", "k/maps/t.tsx"], ["k/cave/t.tsx"]],
  ["t.tsx", "k/b/a.tmx", ["k/a/t.tsx", "k/b/t.tsx", "k/b/old/t.tsx"], ["k/b/t.tsx"]],
  ["/home/me/cave/t.tsx", "k/a.tmx", ["k/town/t.tsx", "k/cave/t.tsx"], ["k/cave/t.tsx"]],
  ["t.tsx", "a.tmx", ["x/t.tsx", "y/t.tsx"], ["x/t.tsx", "y/t.tsx"]],
  ["a.tmx", "a.tmx", [], []],
  [undefined, "k/b/a.tmx", ["j/p.tiled-project", "k/q.tiled-project"], ["k/q.tiled-project"]],
])("the link %s of %s is matched among %j", ([path, name, others, expected]) => {
  const files = [name, ...others].map((one) => ({ name: one }));
  const link = path ? { kind: "tileset", path } : { kind: "project" };
  expect(matchesFor(link, files[0], files).map((file) => file.name)).toEqual(expected);
});

test("an LDtk project finds its level, and takes a wall from the choices that it lists", async () => {
  const whole = level("One", ["1111", "1..1", "1111"]);
  const project = ldtk(
    "LinearHorizontal",
    [{ ...whole, layerInstances: null, externalRelPath: "p/One.ldtkl" }],
    ["lava"],
  );
  const files = { "One.ldtkl": whole, "p.ldtk": project };
  const [part, { layers }] = (await preview(dropped(files))).files;
  expect([part.kind, layers]).toEqual(["part", [`${intGrid(["1"]).__identifier}/lava`]]);
  expect((await preview(dropped(files, layers))).files[1].floors[0].notes.join()).toContain('the value "lava"');
});

const lamps = Array.from({ length: 300 }, (_, i) => ({ position: { x: 11 + (i % 20), y: (i / 20) | 0 }, range: 50 }));
test.for([
  ["larger than the limit of 512x512", { a: ".".repeat(513) }],
  ["21 floors", Object.fromEntries(Array.from({ length: 21 }, (_, i) => [i, "#@.>#"]))],
  ["a floor has 600 monsters", { a: square(60, (x) => (x % 6 ? "." : "g")) }],
  ["200 monsters stand within 41x41", { a: square(20, (x) => (x % 2 ? "." : "g")) }],
  ["lights reach too far", { a: uvtt([], { lights: lamps }, { x: 30, y: 30 }) }],
  ["None of these files is a map", { "a.png": "#@.>#", "b.tsx": '<tileset name="t"/>' }],
])("an upload is refused with: %s", async ([words, files]) => {
  const { error, campaign } = await preview(dropped(files));
  expect([error, campaign]).toEqual([expect.stringContaining(words), undefined]);
});

test("timers get a turn between the floors of a campaign that is being made ready", async () => {
  const { campaign } = await preview(dropped({ a: "#@.>#", b: "#@..>#", c: "#@...>#" }));
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  const plans = await readyUpload(campaign);
  clearInterval(timer);
  expect(plans.map(({ width }) => width)).toEqual([7, 8, 9]);
  expect(turns).toBeGreaterThan(3);
});

test("a reading is ended by its time, by memory outside the heap, and by its sender leaving", async () => {
  const form = new FormData();
  form.append("file", new Blob(["#@.>#"]), "a.txt");
  const sent = new Response(form);
  const body = { contentType: sent.headers.get("Content-Type"), bytes: await sent.bytes(), isGzipped: false };
  const read = (upload, limits, signal = new AbortController().signal) =>
    readOnThread(upload, "id", { readingSeconds: 50, readingMegabytes: 150, ...limits }, signal);
  expect((await read(body)).status).toBe(200);
  await expect(read({ ...body, bytes: new Uint8Array(151 << 20) })).rejects.toThrow("150 MB of memory");
  await expect(read(body, { readingSeconds: 0.001 })).rejects.toThrow("0.001 seconds");
  await expect(read(body, {}, AbortSignal.timeout(1))).rejects.toThrow("aborted");
});
