// This release beside the earliest one, as during an upgrade.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, test } from "vitest";
import { corridor } from "../support/durability.ts";
import { player, walk } from "../support/players.ts";
import { cleanUp, freePort, mapFile, ROOT, run, scratchFolder, startServer, until } from "../support/processes.ts";
import { buildReleased } from "../support/released.ts";
import { startNginx, startPostgres, startRedis } from "../support/services.ts";

const held = {};
beforeAll(() => {
  held.dist = buildReleased();
  held.cli = join(held.dist, "cli.js");
});
afterAll(cleanUp);

/** The statuses of a page's scripts and styles, when they are asked of `other`. */
async function assetsOf(url, other = url) {
  const names = (await (await fetch(url)).text()).match(/assets\/[\w.-]+/g);
  return Promise.all(names.map(async (name) => (await fetch(`${other}/${name}`)).status));
}

test.concurrent("the earliest release's bot decodes a generated floor with its fixtures, and takes the stairs", async ({
  expect,
}) => {
  // A short walk with no hard fight, so that a slow machine cannot change the outcome.
  const { url } = await startServer(["--seed", "old3"]);
  const { Bot, connect } = await import(join(held.dist, "bot.js"));
  const ada = await player(url, { difficulty: "easy" });
  const bo = await connect(url, { code: ada.code });
  await ada.leave();
  bo.play(new Bot());
  await expect.poll(() => bo.percept.scene.depth, { timeout: 150_000, interval: 500 }).toBe(2);
  await bo.leave();
}, 180_000);

// The walk above is mostly waiting. These keep the processor busy, so they run beside it one at a time.
describe.concurrent("meanwhile", () => {
  const inTurn = { concurrent: false };

  test("the earliest release's client joins, hears and walks, and its bots win", inTurn, async ({ expect }) => {
    const { url } = await startServer(["--map", mapFile("#@....g....>#"), "--map", mapFile("#@..>#s#")]);
    const { connect } = await import(join(held.dist, "bot.js"));
    const ada = await player(url);
    const bo = await connect(url, { code: ada.code, name: "Bo" });
    const heard = [...bo.percept.events];
    bo.onTick(({ events }) => heard.push(...events));
    ada.command({ type: "chat", text: "hello" });
    await walk(bo, 5, 1);
    await until(() => heard.some(({ text }) => text === "hello"));
    expect([bo.percept.things[0].kind, bo.percept.scene.depth, heard[0].text]).toEqual([
      "warden",
      1,
      "Bo joins the party.",
    ]);
    await bo.leave();
    const { status, stdout, stderr } = await run(process.execPath, [held.cli, "bots", "--url", url, "--size", "2"]);
    expect([status, stdout, stderr]).toEqual([0, expect.stringContaining("won on floor 2"), ""]);
  });

  test(
    "in a rolling upgrade every page gets its script, and a party moves on to the new release, and is left whole by the old",
    inTurn,
    async ({ expect }) => {
      const [postgres, redis, port] = [await startPostgres(), await startRedis(), await freePort()];
      const shared = ["--database", await postgres.newDatabase(), "--redis", redis.url, "--map", corridor()];
      const start = (n, cli) => startServer([...shared, "--public-address", `127.0.0.1:${port}/p${n}`], { cli });
      const servers = [await start(1, held.cli), await start(2, held.cli), await start(3)];
      const ports = Object.fromEntries(
        servers.map((server, i) => [`127.0.0.1:${2601 + i}`, `127.0.0.1:${server.port}`]),
      );
      await startNginx("nginx-cluster.conf", port, { ...ports, "listen 80": `listen 127.0.0.1:${port}` });
      expect(await assetsOf(servers[2].url, servers[0].url)).toContain(404);
      for (let load = 0; load < 30; load++)
        expect(new Set(await assetsOf(`http://127.0.0.1:${port}`))).toEqual(new Set([200]));

      const { code } = await player(servers[0].url, { secret: "mine" });
      const stepOn = async (index) => {
        const ada = await player(servers[index].url, { code, secret: "mine" });
        await walk(ada, 1, 1);
        return ada.percept.self.x;
      };
      expect(await stepOn(2)).toBe(1);
      await servers[0].stop();
      expect([await stepOn(2), await stepOn(1)]).toEqual([2, 3]);
      await servers[2].stop();
      await expect(stepOn(1)).rejects.toThrow("is from a newer release");
      servers[2] = await servers[2].again();
      expect(await stepOn(2)).toBe(4);
    },
  );

  test(
    "behind any other proxy, a process serves the scripts of a later release that shares its store",
    inTurn,
    async ({ expect }) => {
      const [redis, data, later] = [await startRedis(), scratchFolder(), scratchFolder()];
      await run("cp", ["-R", join(ROOT, "dist"), join(ROOT, "package.json"), later]);
      writeFileSync(join(later, "dist/pages/assets/index-later.js"), "export {};");
      const old = await startServer(["--redis", redis.url], { data });
      const script = () => fetch(`${old.url}/assets/index-later.js`);
      expect((await script()).status).toBe(404);
      await (await startServer(["--redis", redis.url], { data, cli: join(later, "dist/cli.js") })).stop();
      const response = await script();
      expect([response.headers.get("content-type"), await response.text()]).toEqual([
        expect.stringContaining("javascript"),
        "export {};",
      ]);
    },
  );
});
