import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { player } from "../support/players.ts";
import {
  CLI,
  cleanUp,
  freePort,
  lanternfall,
  launch,
  mapFile,
  ROOT,
  scratchFile,
  scratchFolder,
  served,
  startServer,
  until,
} from "../support/processes.ts";

afterAll(cleanUp);
const serve = (...args) => ["--host", "127.0.0.1", "--port", "0", "--data", scratchFolder(), ...args];
const ownBot = (code) => ["simulate", "--bot", scratchFile("bot.mjs", code)];

describe("a failure is one plain line and a non-zero exit", () => {
  test.each([
    ["a bad port", () => serve("--port", "http"), /--port.*whole number from 0 to 65535/],
    ["an unknown algorithm", () => serve("--fov", "fast"), /symmetric, column, recursive, portal/],
    ["a misspelt flag", () => serve("--prot", "1"), /unknown option '--prot'.*--port/],
    [
      "a URL of the wrong kind, without its password",
      () => serve("--database", "mysql://me:hush@127.0.0.1/x"),
      /'mysql:\/\/…@127.0.0.1\/x' is invalid/,
    ],
    ["a missing map", () => serve("--map", "nowhere.map"), /nowhere.map: cannot be read: there is no such file/],
    ["a damaged map", () => serve("--map", mapFile("###\n#@?")), /map.txt: line 2, column 3: "\?"/],
    [
      "a folder that cannot be made",
      () => serve("--data", join(scratchFile("file", ""), "saves")),
      /cannot keep saves in .*--data/,
    ],
    [
      "a data file that is no database",
      () => serve("--data", join(scratchFile("lanternfall.sqlite", "x".repeat(999)), "..")),
      /cannot open .*not a database/,
    ],
    ["a busy port", async () => serve("--port", String((await startServer()).port)), /port \d+ is already in use/],
    [
      "no database",
      async () => serve("--database", `postgres://me:hush@127.0.0.1:${await freePort()}/x`),
      /cannot open the database at 127.0.0.1:\d+: connect/,
    ],
    ["no Redis", async () => serve("--redis", `redis://127.0.0.1:${await freePort()}`), /cannot reach Redis/],
    ["a missing bot", () => ["simulate", "--bot", "nowhere.js"], /bot nowhere.js: there is no such file/],
    ["a bot that does not parse", () => ownBot("export default ("), /cannot load the bot .*bot.mjs/],
    ["a bot with no default export", () => ownBot("export const a = 1;"), /has no default export: it needs one like/],
    ["a bot that is no player", () => ownBot("export default () => ({});"), /must return a Player/],
    ["a bot that waits", () => ownBot("export default () => ({ async decide() {} });"), /must decide at once/],
    [
      "a bot that throws",
      () => ownBot('export default () => ({\n decide() { throw new Error("oops"); } });'),
      /threw on floor 1, with the seed "simulate 0 0": oops \(line 2\)/,
    ],
    ["an unknown difficulty", () => ["simulate", "--difficulty", "grim"], /easy, normal, hard/],
    ["no server for bots", async () => ["bots", "--url", `http://127.0.0.1:${await freePort()}`], /cannot play at/],
    ["an eye outside the map", () => ["fov", mapFile("#@>#"), "--at", "9,0"], /--at 9,0 is outside/],
    [
      "nothing to back up",
      () => ["backup", join(scratchFolder(), "out"), "--data", scratchFolder()],
      /there are no saves in/,
    ],
    [
      "a backup onto some other file",
      async () => ["backup", scratchFile("notes", "mine"), "--data", (await startServer()).data],
      /not an earlier backup/,
    ],
  ])("%s", async (_, args, message) => {
    const { status, stderr } = await lanternfall(await args());
    expect(stderr).toMatch(/^lanternfall: [^\n]+\n$/);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});

test.concurrent.for([
  ["--database", "postgres://me:hush/hush@127.0.0.1:1/x"],
  ["--database", "postgres://me:hush@hush hush#@127.0.0.1:x/x"],
  ["--database", "postgres://127.0.0.1:1/hush@127.0.0.1/x"],
  ["--database", "postgres://127.0.0.1:x/x?password=hush"],
  ["--database", "host=127.0.0.1 password='hush hush'"],
  ["--database", "postgres:me:hush@127.0.0.1/x"],
  ["--databse=postgres://me:hush@127.0.0.1/x"],
  ["--pasword=it's hush"],
  ["-phush"],
  ["--password", "very", "hush"],
  ["--redis", "redis://:hush%zz@127.0.0.1:1"],
  ["--data", "postgres://me:hush@127.0.0.1/x"],
  ["backup", "postgres://me:hush@127.0.0.1/x"],
  ["bots", "--url", "http://me:hush@127.0.0.1:1"],
])("no secret is printed for %j %j", async (args, { expect }) => {
  const env = { LANTERNFALL_HOST: "127.0.0.1", LANTERNFALL_PORT: "0", LANTERNFALL_DATA: scratchFolder() };
  const byFlag = await lanternfall(args, { env });
  const byVariable =
    args[0] === "--database" ? await lanternfall([], { env: { ...env, LANTERNFALL_DATABASE: args[1] } }) : byFlag;
  for (const { status, stdout, stderr } of [byFlag, byVariable]) {
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^lanternfall: [^\n]+\n$/)]);
    expect(stdout + stderr).not.toContain("hush");
  }
});

test("every flag has a variable, which --help names", async () => {
  const { stdout } = await lanternfall(["--help"]);
  const flags = Array.from(
    stdout.matchAll(/^ {2}--([\w-]+)/gm),
    ([, name]) => `LANTERNFALL_${name.toUpperCase().replaceAll("-", "_")}`,
  );
  expect(flags.length).toBeGreaterThan(15);
  expect(flags.filter((variable) => !stdout.includes(variable))).toEqual([]);
});

test("PORT and the variables are obeyed, and --fov and --shape reach the game", async () => {
  const port = await freePort();
  const room = Array.from({ length: 19 }, (_, y) => (y === 9 ? ".........@.........#s" : `${".".repeat(19)}#>`)).join(
    "\n",
  );
  const env = {
    PORT: String(port),
    LANTERNFALL_HOST: "127.0.0.1",
    LANTERNFALL_DATA: scratchFolder(),
    LANTERNFALL_MAP: mapFile(room),
    LANTERNFALL_SHAPE: "square",
    LANTERNFALL_FOV: "portal",
  };
  const server = await served(launch(process.execPath, [CLI], { env }));
  expect(server.port).toBe(port);
  const { cells } = (await player(server.url)).percept;
  expect([cells.shadeAt(7, 7) > 0, cells.count]).toEqual([true, 15 * 15]);
});

test("map prints the floor and warns apart from it, and fov prints a view", async () => {
  const file = mapFile("#######\n#@.#.>#\n#######");
  expect(await lanternfall(["map", file])).toMatchObject({
    status: 0,
    stdout: "#######\n#@.#.>#\n#######\n",
    stderr: expect.stringContaining("the stairs cannot be reached"),
  });
  expect((await lanternfall(["fov", file, "--at", "2,1", "--radius", "1", "--fov", "column"])).stdout).toBe(
    " ###   \n .@#   \n ###   \n",
  );
});

test("map finds linked files, takes --walls twice or as a list, and draws a picture over nothing else", async () => {
  const cwd = scratchFolder();
  const layer = (name, data) => `<layer name="${name}"><data encoding="csv">${data}</data></layer>`;
  const drawn = `<map width="4" height="1" tilewidth="8" tileheight="8">${layer("Oak", "1,0,0,0")}${layer("Ash", "0,0,0,1")}
    <objectgroup><object template="../lamp.tx" x="12" y="4"/></objectgroup></map>`;
  const members = [{ name: "color", value: "#010203" }];
  mkdirSync(join(cwd, "maps"));
  writeFileSync(join(cwd, "maps/a.tmx"), drawn);
  writeFileSync(join(cwd, "lamp.tx"), '<template><object type="Lamp"/></template>');
  writeFileSync(join(cwd, "game.tiled-project"), JSON.stringify({ propertyTypes: [{ name: "Lamp", members }] }));
  const listed = { cwd, env: { LANTERNFALL_WALLS: "Oak,Ash" } };
  const [saved, printed, refused] = await Promise.all([
    lanternfall(["map", "maps/a.tmx", "--walls", "Oak", "--walls", "Ash", "--svg", "a.svg"], { cwd }),
    lanternfall(["map", "--svg", "maps/a.tmx"], listed),
    lanternfall(["map", "maps/a.tmx", "--svg", "maps/a.tmx"], listed),
  ]);
  expect(saved).toMatchObject({
    stdout: "#>@#\n",
    stderr: expect.stringMatching(/"Oak", "Ash"\n.*placed the arrival/s),
  });
  expect([printed.stdout, printed.stdout.includes("rgb(1,2,3)")]).toEqual([
    readFileSync(join(cwd, "a.svg"), "utf8"),
    true,
  ]);
  expect([refused.status, readFileSync(join(cwd, "maps/a.tmx"), "utf8")]).toEqual([1, drawn]);
});

test("simulate prints its figures, and audit the ticks and bytes that it compared", async () => {
  const { stdout, stderr } = await lanternfall(["simulate", "--runs", "2", "--size", "1", "--json"]);
  expect([Object.keys(JSON.parse(stdout)).slice(0, 5), stderr]).toEqual([
    ["runs", "won", "lost", "stuck", "medianMinutes"],
    expect.stringContaining("run 2 of 2"),
  ]);
  expect((await lanternfall(["audit", "--ticks", "100"])).stdout).toMatch(
    /\d+ player-ticks and \d+ bytes compared: 0 bytes differ/,
  );
});

test("a bot outside any project finds the package, is told of its slips, and cannot break or hold up the command", async () => {
  const untidy = `import { Bot } from "lanternfall/bot";
    setInterval(() => {}, 1000);
    export default ({ seed }) => {
      const bot = new Bot({ seed });
      const slips = [{ move: 1 }, { input: { lantern: "open" } }];
      return {
        decide(percept, mayAct) {
          const decision = bot.decide(percept, mayAct);
          percept.things.shift();
          return slips.pop() ?? decision;
        },
      };
    };`;
  const { status, stdout, stderr } = await lanternfall([...ownBot(untidy), "--runs", "1", "--size", "1", "--json"]);
  expect([status, JSON.parse(stdout).runs]).toEqual([0, 1]);
  expect(stderr).toMatch(/lantern is not a whole number\n.*a decision that is not/);
});

test("a CommonJS bot that lies outside any project is lent the package, and cannot pause a simulation", async () => {
  const code = `const { Bot } = require("lanternfall/bot");
    module.exports = ({ seed }) => {
      const bot = new Bot({ seed });
      return { decide: (percept, mayAct) => ({ input: bot.decide(percept, mayAct).input, command: { type: "pause", paused: true } }) };
    };`;
  const args = ["simulate", "--bot", scratchFile("bot.cjs", code), "--runs", "1", "--size", "1"];
  const { stdout, stderr } = await lanternfall(args);
  expect(stderr).toContain('a "pause" command, which a simulation ignores');
  expect(stdout).toMatch(/^1 run: .* 0 stuck/);
});

test("the dev server serves the page from its source, and passes a party on to the game", async () => {
  const url = `http://127.0.0.1:${await freePort()}`;
  const args = ["--import", "tsx", "server/scripts/dev.ts", "--data", scratchFolder()];
  const dev = await served(
    launch(process.execPath, args, { cwd: ROOT, env: { PORT: new URL(url).port }, endWith: "SIGTERM" }),
  );
  await until(() => dev.stdout.includes(`Open ${url}`));
  expect(await (await fetch(url)).text()).toContain("/@vite/client");
  expect((await player(url)).percept.scene.depth).toBe(1);
});
