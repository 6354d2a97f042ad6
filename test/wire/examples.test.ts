// The examples in the docs, run against the build in a project that has its own copy of Colyseus.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@colyseus/sdk";
import { afterAll, expect, test } from "vitest";
import {
  CLI,
  cleanUp,
  launch,
  mapFile,
  ROOT,
  run,
  scratchFolder,
  served,
  startServer,
  until,
} from "../support/processes.ts";

afterAll(cleanUp);

function projectWith(main) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/lanternfall"));
  for (const name of ["colyseus", "@colyseus"])
    symlinkSync(join(ROOT, "test/node_modules", name), join(cwd, "node_modules", name));
  cpSync(join(ROOT, "docs/examples"), cwd, { recursive: true });
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  writeFileSync(join(cwd, "main.js"), main);
  return { cwd };
}

/** A page's JavaScript, as one program in which `value; // → answer` is an assertion. */
function programOf(page, isWanted = () => true) {
  const blocks = Array.from(
    readFileSync(join(ROOT, page), "utf8").matchAll(/^```js\n(.*?)^```/gms),
    ([, block]) => block,
  );
  const program = blocks
    .filter(isWanted)
    .join("\n")
    .replace(/^(.+); +\/\/ → (.+)$/gm, "assert.deepEqual($1, $2);");
  expect(program).toContain("assert.deepEqual");
  return `import assert from "node:assert/strict";\n${program}`;
}

test.each(["README.md", "docs/sight.md"])("the examples in %s give the answers that they show", async (page) => {
  expect(await run(process.execPath, ["main.js"], projectWith(programOf(page)))).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test("the example in docs/protocol.md plays", async () => {
  const { url } = await startServer(["--map", mapFile("#@...>#s#")]);
  const program = programOf("docs/protocol.md", (block) => block.includes("connect("));
  const project = projectWith(program.replaceAll("http://localhost:2567", url));
  expect(await run(process.execPath, ["main.js"], project)).toMatchObject({ status: 0, stderr: "" });
});

test("the careless bot in docs/protocol.md plays a run, and throws no flare", async () => {
  const [, bot] = /^```js\n(\/\/ careless\.js\n.*?)^```/ms.exec(readFileSync(join(ROOT, "docs/protocol.md"), "utf8"));
  const args = [CLI, "simulate", "--bot", "main.js", "--runs", "1", "--size", "1", "--json"];
  const { status, stdout } = await run(process.execPath, args, projectWith(bot));
  expect([status, JSON.parse(stdout)]).toEqual([
    0,
    expect.objectContaining({ runs: 1, stuck: 0, lowOnOil: 1, medianFlaresThrown: 0 }),
  ]);
});

test("fog of war in somebody else's game: a rival is not sent until the wall is out of the way", async () => {
  const main = `
    import { Server, WebSocketTransport } from "colyseus";
    import { Arena } from "./fog-of-war.js";
    const server = new Server({ transport: new WebSocketTransport(), greet: false });
    server.define("arena", Arena);
    await server.listen(0, "127.0.0.1");
    console.log("running at http://127.0.0.1:" + server.transport.server.address().port);`;
  const client = new Client((await served(launch(process.execPath, ["main.js"], projectWith(main)))).url);
  const west = await client.create("arena");
  const sightings = [];
  west.onStateChange(({ rivals }) => sightings.push(...Object.values(rivals.toJSON())));
  const east = await client.joinById(west.roomId);
  for (const room of [east, west]) for (let step = 0; step < 4; step++) room.send("down");
  await until(() => sightings.some(({ y }) => y === 4) && east.state.rivals.has(west.sessionId));
  expect(sightings.filter(({ y }) => y < 3)).toEqual([]);
  expect(east.state.rivals.has(east.sessionId)).toBe(false);
  await east.leave();
  await until(() => west.state.rivals.size === 0);
  await west.leave();
});

test("docs/fog-kit.md takes a room that leaks to one that passes, and its encoder's example runs", async () => {
  const page = readFileSync(join(ROOT, "docs/fog-kit.md"), "utf8");
  const project = projectWith(programOf("docs/fog-kit.md", (block) => !/^\/\/ \S+\.js\n/.test(block)));
  for (const [, code, name] of page.matchAll(/^```js\n(\/\/ (\S+\.js)\n.*?)^```/gms))
    writeFileSync(join(project.cwd, name), code);
  const before = await run(process.execPath, ["arena.test.js"], project);
  expect([before.status, before.stdout]).toEqual([1, expect.stringContaining(/^```text\n(.*)$/m.exec(page)[1])]);

  const file = join(project.cwd, "arena.js");
  const edit = (old, now) => {
    expect(readFileSync(file, "utf8")).toContain(old);
    writeFileSync(file, readFileSync(file, "utf8").replace(old, now));
  };
  for (const hunk of /^```diff\n(.*?)^```/ms.exec(page)[1].split("@@\n"))
    edit(...[/^\+.*\n/gm, /^-.*\n/gm].map((other) => hunk.replace(other, "").replace(/^./gm, "")));
  for (const program of ["arena.test.js", "main.js"])
    expect(await run(process.execPath, [program], project)).toMatchObject({ status: 0, stderr: "" });

  edit("shots: { fields", "shots: { keepKeys: true, fields");
  expect((await run(process.execPath, ["arena.test.js"], project)).stdout).toContain("[ 'shot1' ] in the other");
});

test("the tank duel does not leak", async () => {
  expect(await run(process.execPath, ["tank-duel/leaks.js"], projectWith(""))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("moving the hidden tanks"),
  });
});
