import { cpSync, globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { cleanUp, ROOT, run, scratchFolder } from "../support/processes.ts";

afterAll(cleanUp);

const WRONG_WAY = [
  ["shared/src/sight", "node:fs"],
  ["server/src/content", "../game/world.ts"],
  ["server/src/game", "../perception/viewer.ts"],
  ["server/src/game", "colyseus"],
  ["server/src/perception", "../net/room/room.ts"],
  ["server/src/net", "../game/world.ts"],
  ["server/src/net", "../party/run.ts"],
  ["server/src/net", "../http/app.ts"],
  ["server/src/net/transport", "../room/keeper.ts"],
  ["server/src/fog", "../game/world.ts"],
  ["server/src/fog", "@lanternfall/shared/protocol/state.ts"],
  ["server/src/game/testing", "../../party/run.ts"],
  ["server/src/simulation", "../audit/model.ts"],
  ["server/src/http", "../cli/serve.ts"],
  ["server/src/maps/tiled", "../../net/room/room.ts"],
  ["server/src/replay", "../net/room/room.ts"],
  ["server/src/game", "../replay/tape.ts"],
  ["server/src/bot", "../game/world.ts"],
  ["client/src/render", "@lanternfall/shared/sight.ts"],
  ["client/src/render", "@lanternfall/shared/light/light-map.ts"],
  ["client/src/render", "@lanternfall/shared/dungeon/generate.ts"],
];

test("the linter refuses every import that runs the wrong way, and every circle", async () => {
  const cwd = scratchFolder();
  cpSync(join(ROOT, "biome.json"), join(cwd, "biome.json"));
  const files = WRONG_WAY.map(([folder, imported], index) => {
    const file = `${folder}/wrong-${index}.ts`;
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), `export type { Anything } from "${imported}";\n`);
    return file;
  });
  writeFileSync(join(cwd, "hen.ts"), 'import type { Egg } from "./egg.ts";\nexport type Hen = { lays: Egg };\n');
  writeFileSync(join(cwd, "egg.ts"), 'import type { Hen } from "./hen.ts";\nexport type Egg = { hatches: Hen };\n');
  const { stdout } = await run(
    join(ROOT, "node_modules/.bin/biome"),
    ["lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=100"],
    { cwd },
  );
  expect(stdout).toMatch(/noImportCycles.*hen\.ts/);
  const refused = stdout.split("\n").filter((line) => line.includes("noRestrictedImports"));
  expect(files.filter((file) => !refused.some((line) => line.includes(file)))).toEqual([]);
});

test("the game's page loads no sight, light or generator code, and the lab's does", () => {
  const scriptsOf = (page) =>
    Array.from(readFileSync(join(ROOT, "dist/pages", page), "utf8").matchAll(/assets\/[\w-]+\.js/g), ([file]) =>
      readFileSync(join(ROOT, "dist/pages", file), "utf8"),
    ).join();
  for (const trace of ["rounded-square", "falloff", "arx: "])
    expect(["index.html", "lab.html"].map((page) => scriptsOf(page).includes(trace))).toEqual([false, true]);
});

test("the bundle does not hold @pm2/io, which would hide crashes", () => {
  const bundled = globSync(join(ROOT, "dist/*.js")).flatMap(
    (file) => readFileSync(file, "utf8").match(/^\/\/ node_modules\/.pnpm\/[^/]+/gm) ?? [],
  );
  expect(["@colyseus+core", "@pm2"].map((name) => bundled.some((source) => source.includes(name)))).toEqual([
    true,
    false,
  ]);
});
