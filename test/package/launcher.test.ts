// The command on a Node that is too old for it.
import { once } from "node:events";
import { chmodSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { env, succeed } from "../support/outside.ts";
import { player, ticksPass } from "../support/players.ts";
import {
  atEnd,
  CLI,
  cleanUp,
  freePort,
  launch,
  run,
  scratchFile,
  scratchFolder,
  served,
} from "../support/processes.ts";

const held = {};
beforeAll(async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), "{}");
  const node = `${process.platform === "darwin" && process.arch === "arm64" ? "node-bin" : "node"}-${process.platform}-${process.arch}`;
  await succeed(folder, "npm", "install", "--ignore-scripts", `${node}@20`, "npm@12");
  held.node = join(folder, "node_modules", node, "bin/node");
  held.npm12 = join(folder, "node_modules/npm/bin/npm-cli.js");
  held.cache = scratchFolder();
});
afterAll(cleanUp);

const version = (more, cwd = scratchFolder()) =>
  run(held.node, [CLI, "--version"], { cwd, env: { ...env, XDG_CACHE_HOME: held.cache, ...more } });
const registry = (port) => ({ npm_config_registry: `http://127.0.0.1:${port}`, npm_config_cache: scratchFolder() });

test("it fetches Node under npm 12, runs nothing that was left in a shared folder, and needs the network only once", async () => {
  const [shared, tools] = [scratchFolder(), scratchFolder()];
  mkdirSync(join(shared, "node_modules/node"), { recursive: true });
  mkdirSync(join(shared, "node_modules/.bin"));
  writeFileSync(join(shared, "node_modules/node/package.json"), '{ "name": "node", "version": "24.99.0" }');
  writeFileSync(join(shared, "node_modules/.bin/node"), `#!/bin/sh\ntouch ${shared}/ran\n`, { mode: 0o755 });
  writeFileSync(join(tools, "npm"), `#!/bin/sh\nexec "${process.execPath}" "${held.npm12}" "$@"\n`, { mode: 0o755 });
  const first = await version({ TMPDIR: shared, PATH: tools + delimiter + env.PATH }, shared);
  expect([first.status, first.stdout, readdirSync(shared)]).toEqual([
    0,
    expect.stringMatching(/^\d/),
    expect.not.arrayContaining(["ran"]),
  ]);
  expect((await version(registry(await freePort()))).status).toBe(0);
});

test("it refuses a cache that others can write to", async () => {
  const open = scratchFolder();
  chmodSync(open, 0o777);
  expect(await version({ XDG_CACHE_HOME: open })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`other users can write to ${open}`),
  });
});

test("with a registry that is away or silent it tries once, and says what to do", async () => {
  let calls = 0;
  const silent = createServer((socket) => {
    calls++;
    socket.on("error", () => {}).resume();
  });
  await once(silent.listen(0, "127.0.0.1"), "listening");
  atEnd(() => void silent.close());
  for (const port of [await freePort(), silent.address().port]) {
    const { status, stderr } = await version({ ...registry(port), XDG_CACHE_HOME: scratchFolder() });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/could not get node-.*install Node 24 or later/)]);
  }
  expect(calls).toBe(1);
});

test("on Windows, where passing Ctrl-C on would kill the server, it leaves the server to hear the console", async () => {
  // Only what the launcher does once the server runs is under test, so the platform changes then.
  const asWindows = scratchFile(
    "windows.cjs",
    'setTimeout(() => Object.defineProperty(process, "platform", { value: "win32" }), 500);',
  );
  const server = await served(
    launch(held.node, ["--require", asWindows, CLI, "--host", "127.0.0.1", "--port", "0"], {
      cwd: scratchFolder(),
      env: { ...env, XDG_CACHE_HOME: held.cache },
      detached: true,
    }),
  );
  const toConsole = (signal) => process.kill(-server.child.pid, signal);
  atEnd(() => server.child.exitCode === null && toConsole("SIGKILL"));
  const ada = await player(server.url);
  await ticksPass(ada, 15);
  server.child.kill("SIGINT");
  await ticksPass(ada, 15);
  toConsole("SIGINT");
  expect([await server.exited, await ada.closed]).toEqual([0, 4001]);
});

test("if the launcher is killed, the server saves and stops", async () => {
  const server = await served(
    launch(held.node, [CLI, "--host", "127.0.0.1", "--port", "0"], {
      cwd: scratchFolder(),
      env: { ...env, XDG_CACHE_HOME: held.cache },
    }),
  );
  const ada = await player(server.url);
  expect([await server.stop("SIGKILL"), await ada.closed]).toEqual(["SIGKILL", 4001]);
  expect(server.stdout).toContain("saving every party");
});
