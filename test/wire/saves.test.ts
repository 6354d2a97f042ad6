import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { migrate, SAVE_VERSION } from "@lanternfall/server/party/format.ts";
import { afterAll, describe, expect, test } from "vitest";
import { Bot } from "../../dist/bot.js";
import { corridor, durabilityTests } from "../support/durability.ts";
import { player, ticksPass, walk } from "../support/players.ts";
import { cleanUp, mapFile, post, scratchFolder, startServer, until } from "../support/processes.ts";
import { query, savedParty } from "../support/saves.ts";

afterAll(cleanUp);
const FIXTURES = join(import.meta.dirname, "fixtures");

describe.concurrent("SQLite", () => {
  durabilityTests(() => []);

  test("a run is saved at the stairs, and when its last player leaves", async () => {
    const { url, data } = await startServer(["--map", mapFile("#@>#s#"), "--map", corridor()]);
    const ada = await player(url, { secret: "mine" });
    ada.input({ move: 1 });
    await until(() => savedParty(data, ada.code).world.floor.depth === 2);
    await walk(ada, 1, 2);
    await ada.leave();
    await until(() => savedParty(data, ada.code).world.heroes[0].x === 4);
    expect(savedParty(data, ada.code).world.tick).toBeLessThan(190);
  });

  test.each([
    ["from a newer release", "version = version + 1", "is from a newer release"],
    ["that is cut short", "data = substr(data, 1, 200)", "is damaged"],
    ["whose campaign is missing", "campaign = 'gone'", "is damaged"],
  ])("a save %s is refused by name and left untouched", async (_, damage, message) => {
    const first = await startServer();
    const { code } = await player(first.url);
    await first.stop();
    query(first.data, `update runs set ${damage}`);
    const before = query(first.data, "select * from runs");
    const server = await first.again();
    const response = await post(`${server.url}/api/parties/${code}/open`);
    expect([response.status, (await response.json()).error]).toEqual([
      409,
      expect.stringContaining(`party ${code} ${message}`),
    ]);
    await server.stop();
    expect(query(first.data, "select * from runs")).toEqual(before);
  });

  test("while saves fail, play goes on, health says so, and nothing is lost once they work again", async ({
    expect,
  }) => {
    const server = await startServer(["--map", corridor()]);
    const health = async () => (await fetch(`${server.url}/healthz`)).json();
    const ada = await player(server.url, { secret: "mine" });
    query(
      server.data,
      "create trigger full before insert on runs begin select raise(fail, 'database or disk is full'); end",
    );
    const bo = await player(server.url, { secret: "mine" });
    await Promise.all([walk(ada, 1, 3), walk(bo, 1, 2)]);
    await Promise.all([ada.leave(), bo.leave()]);
    expect(await health()).toEqual({ status: "degraded", problems: ["saves are failing"] });
    expect(server.stdout).toContain("database or disk is full");
    query(server.data, "drop trigger full");
    await until(async () => (await health()).status === "ok");
    await expect
      .poll(() => [ada, bo].map(({ code }) => savedParty(server.data, code).world.heroes[0].x))
      .toEqual([5, 4]);
  });

  test("a locked database makes no tick wait", async () => {
    const { url, data } = await startServer(["--map", corridor()]);
    const ada = await player(url);
    await until(() => savedParty(data, ada.code).world.heroes.length === 1);
    const lock = new DatabaseSync(join(data, "lanternfall.sqlite"), { timeout: 5000 });
    lock.exec("begin immediate");
    const { code } = await player(url, { code: ada.code });
    await ticksPass(ada, 20);
    expect(savedParty(data, code).world.heroes).toHaveLength(1);
    lock.close();
    await until(() => savedParty(data, code).world.heroes.length === 2);
  });

  test.each(Array.from({ length: SAVE_VERSION }, (_, i) => i + 1))(
    "the saves of format %i open whole, and play on",
    async (version) => {
      const data = scratchFolder();
      copyFileSync(join(FIXTURES, `format-${version}.sqlite`), join(data, "lanternfall.sqlite"));
      const { url } = await startServer([], { data });
      const seen = [];
      for (const { code } of query(data, "select code from runs order by campaign")) {
        const hero = await player(url, { code, secret: "fixture" });
        const { scene, self, roster, memory } = hero.percept;
        let knownCells = 0;
        memory.forEach(() => void knownCells++);
        seen.push({
          floor: scene.floorName,
          at: [self.x, self.y],
          health: self.health,
          gold: self.gold,
          names: roster.map(({ name }) => name).join(),
          knownCells,
        });
        if (scene.paused && scene.mode === "rivals") hero.command({ type: "start" });
        hero.play(new Bot());
        await until(() => hero.percept.self.x !== self.x || hero.percept.self.y !== self.y);
      }
      expect(seen).toEqual(JSON.parse(readFileSync(join(FIXTURES, `format-${version}.json`), "utf8")));
    },
  );
});

test("there is a fixture for every format, and migrations run in order from a save's own version", () => {
  expect(readdirSync(FIXTURES).filter((file) => file.endsWith(".sqlite"))).toHaveLength(SAVE_VERSION);
  const migrations = ["2", "3", "4"].map((version) => (saved) => `${saved} ${version}`);
  expect([1, 3, 4].map((version) => migrate("saved", version, migrations))).toEqual([
    "saved 2 3 4",
    "saved 4",
    "saved",
  ]);
});
