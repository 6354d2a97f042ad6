// The package as a host gets it: installed by npm outside the checkout, and run by the machine's own Node.
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { env, freshTree, succeed } from "../support/outside.ts";
import { player, walk } from "../support/players.ts";
import { cleanUp, launch, mapFile, ROOT, run, scratchFolder, served, startServer } from "../support/processes.ts";

afterAll(cleanUp);

async function tarball() {
  const folder = scratchFolder();
  // From a copy, since packing would build again under the other tests' feet.
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const name of [...manifest.files, "README.md", "LICENSE"])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  return join(folder, await succeed(folder, "npm", "pack", "--silent"));
}

/** The working tree as a repository of its own, so that what is tested is what is here. */
async function gitUrl() {
  const folder = await freshTree();
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "test"],
  ])
    await succeed(folder, "git", ...args);
  return `git+file://${folder}`;
}

const USES_TYPES = `
  import { Bot, connect, type Percept, Terrain } from "lanternfall/bot";
  import { type PerViewer, perViewer } from "lanternfall/colyseus";
  import { Fov, Grid, LightMap } from "lanternfall/sight";
  const grid = Grid.from(3, 3, (x, y) => x === y);
  const size: number = new Fov({ algorithm: "portal" }).compute(grid, 0, 1).size + new LightMap(grid).at(0, 0);
  export const isWall = (percept: Percept): boolean => percept.memory.terrainAt(0, 0) === Terrain.wall;
  export type Views = PerViewer<{ x: number }>;
  // @ts-expect-error There is no such algorithm.
  export const wrong = () => new Fov({ algorithm: "fast" });
  // @ts-expect-error A percept has no such field.
  export const secret = (percept: Percept) => percept.self.seed;
  console.log(size, typeof connect, typeof new Bot().decide, typeof perViewer);`;

test.each([
  ["a tarball", tarball],
  ["a git URL", gitUrl],
])("installed from %s, it serves a game, and the entries that need no peer import with types", async (_, source) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  await succeed(cwd, "npm", "install", await source());
  expect((await succeed(cwd, "npm", "ls", "--all", "--parseable")).split("\n")).toHaveLength(2);

  writeFileSync(join(cwd, "uses.ts"), USES_TYPES);
  await succeed(
    cwd,
    process.execPath,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "uses.ts",
  );
  expect(await succeed(cwd, "node", "uses.js")).toBe("5 function function function");

  const server = await served(
    launch(
      join(cwd, "node_modules/.bin/lanternfall"),
      ["--host", "127.0.0.1", "--port", "0", "--map", mapFile("#@...>#s#")],
      { cwd, env, endWith: "SIGTERM" },
    ),
  );
  const ada = await player(server.url);
  await walk(ada, 1, 2);
  expect(await (await fetch(server.url)).text()).toContain("New party");
  expect([await server.stop(), await ada.closed, existsSync(join(cwd, "data/lanternfall.sqlite"))]).toEqual([
    0,
    4001,
    true,
  ]);
});

test("the tarball has the docs, and publint and attw find nothing wrong with it", async () => {
  const file = await tarball();
  expect((await succeed(ROOT, "tar", "-tf", file)).split("\n")).toEqual(
    expect.arrayContaining(["package/docs/fog-kit.md", "package/docs/examples/tank-duel/server.js"]),
  );
  for (const [tool, ...args] of [["publint", "--strict"], ["attw"]]) {
    const { status, stdout, stderr } = await run(join(ROOT, "node_modules/.bin", tool), [...args, file]);
    expect(status, stdout + stderr).toBe(0);
  }
});

const USES_THE_KIT = `
  import { Room } from "@colyseus/core";
  import { schema, t } from "@colyseus/schema";
  import { connect } from "lanternfall/bot";
  import { perViewer } from "lanternfall/colyseus";
  import { type Fog, fogOfWar } from "lanternfall/fog";
  import { FogCells } from "lanternfall/fog/client";
  import { assertNoLeak } from "lanternfall/fog/testing";
  import { Grid } from "lanternfall/sight";
  const Tank = schema({ x: t.number(), y: t.number(), gun: t.ref(schema({ kind: t.string() })) });
  const State = schema({ round: t.number(), tanks: t.map(Tank) });
  const grid = Grid.from(9, 3, (x) => x === 4);
  class Arena extends Room {
    state = new State({ round: 1, tanks: { near: new Tank({ x: 1, y: 1 }), far: new Tank({ x: 7, y: 1 }) } });
    fog!: Fog;
    onCreate() {
      this.fog = fogOfWar(this, {
        grid,
        eyes: () => [this.state.tanks.get("near")],
        show: { tanks: { fields: ["x", "gun.kind"], owns: (client, tank, key) => key === client.sessionId && tank.x > 0 } },
      });
    }
    wrong() {
      // @ts-expect-error The state has no such field.
      fogOfWar(this, { grid, eyes: () => [], show: { rounds: true } });
      // @ts-expect-error Nor has a tank.
      fogOfWar(this, { grid, eyes: () => [], show: { tanks: { fields: ["hull"] } } });
      // @ts-expect-error Nor its gun.
      fogOfWar(this, { grid, eyes: () => [], show: { tanks: { ownFields: ["gun.ammo"] } } });
    }
  }
  assertNoLeak(Arena, { change: (room) => room.state.tanks.delete("far") }).then(async ({ changes }) => {
    const hero = await connect("SERVER", { name: "Ada" });
    console.log(String(changes[0].ticks), hero.percept.self.status, typeof perViewer, typeof FogCells);
    await hero.leave();
  });`;

const nodeTwenty = async (cwd) =>
  (await succeed(cwd, "node", "-v")).startsWith("v20.")
    ? "node"
    : succeed(cwd, "npm", "exec", "--yes", "--package=node@20", "--", "node", "-p", "process.execPath");

test("beside a user's own Colyseus, every entry has types and works, imported or required, on Node 20 and 24", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "package.json"), "{}");
  await succeed(cwd, "npm", "install", await tarball(), "@colyseus/core@0.18", "@colyseus/schema@5");
  const { url } = await startServer();
  for (const name of ["uses.mts", "uses.cts"]) writeFileSync(join(cwd, name), USES_THE_KIT.replace("SERVER", url));
  const flags = "--strict --skipLibCheck --module nodenext --target es2022".split(" ");
  await succeed(cwd, process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "uses.mts", "uses.cts");
  const oldNode = await nodeTwenty(cwd);
  for (const node of [oldNode, process.execPath]) {
    for (const program of ["uses.mjs", "uses.cjs"])
      expect(await succeed(cwd, node, program)).toBe("40 up function function");
  }
  // Where a module cannot be required, the CommonJS builds are used.
  const required = `
    const { Grid } = require("lanternfall/sight");
    for (const entry of ["fog", "fog/client", "fog/testing", "colyseus", "bot"]) require("lanternfall/" + entry);
    String(Grid.from(2, 1, () => false).width)`;
  expect(await succeed(cwd, oldNode, "--no-experimental-require-module", "-p", required)).toBe("2");
});

test("installed globally from a git URL, the command runs", async () => {
  const prefix = scratchFolder();
  await succeed(prefix, "npm", "install", "--global", "--prefix", prefix, await gitUrl());
  expect(await succeed(prefix, join(prefix, "bin/lanternfall"), "map", mapFile("#@>#"))).toBe("#@>#");
});

test("on Node 20 the command says so in one line, relaunches itself on Node 24, and passes signals on", async () => {
  const cwd = scratchFolder();
  const oldNode = await nodeTwenty(cwd);
  const server = await served(
    launch(oldNode, [join(ROOT, "dist/cli.js"), "--host", "127.0.0.1", "--port", "0"], {
      cwd,
      env,
      endWith: "SIGTERM",
    }),
  );
  const ada = await player(server.url);
  expect(server.stderr).toMatch(
    /^lanternfall: Node 20\.[\d.]+ is too old, so this runs on Node 24, fetched through npm the first time\.\n$/,
  );
  expect([await server.stop(), await ada.closed]).toEqual([0, 4001]);
});

test("the lock file names no registry", () => {
  expect(readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball:/);
});

test("pnpm chooses native packages for the project's own Node, and not for the machine's", () => {
  const { node } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).devDependencies;
  expect(readFileSync(join(ROOT, "pnpm-workspace.yaml"), "utf8")).toContain(`\nnodeVersion: ${node}\n`);
});
