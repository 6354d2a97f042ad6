// Redis and PostgreSQL behind relays that cut, reset and fall silent.
import { gunzipSync } from "node:zlib";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { afterAll, beforeAll, describe, test } from "vitest";
import { corridor } from "../support/durability.ts";
import { player, walk } from "../support/players.ts";
import { cleanUp, freePort, run, sleep, startServer, until } from "../support/processes.ts";
import { startRelay } from "../support/relay.ts";
import { startPostgres, startRedis } from "../support/services.ts";

const held = {};
beforeAll(async () => {
  held.postgres = await startPostgres();
});
afterAll(cleanUp);

const isHealthy = async ({ url }) => (await (await fetch(`${url}/healthz`)).json()).status === "ok";

async function relayedDatabase() {
  const [url, relay] = [await held.postgres.newDatabase(), await startRelay(held.postgres.port)];
  const savedX = async (code) => {
    const [{ data }] = await held.postgres.query(url, "select data from runs where code = $1", [code]);
    return JSON.parse(gunzipSync(data)).world.heroes[0]?.x - 2;
  };
  return { relay, savedX, args: ["--database", url.replace(`:${held.postgres.port}`, `:${relay.port}`)] };
}

async function twoProcesses() {
  const [database, redis] = [await relayedDatabase(), await startRelay((await startRedis()).port)];
  const servers = [];
  for (const port of [await freePort(), await freePort()]) {
    const cluster = ["--redis", `redis://127.0.0.1:${redis.port}/2`, "--public-address", `127.0.0.1:${port}`];
    servers.push(await startServer([...database.args, ...cluster, "--map", corridor(), "--no-rate-limit"], { port }));
  }
  return { database, redis, servers };
}

/** Both processes are well again, each can seat a player in the other's party, and neither was ever surprised. */
async function expectRecovery(expect, servers, codes) {
  for (const server of servers) {
    await until(() => isHealthy(server), 30_000);
    for (const code of codes) await until(() => player(server.url, { code, secret: "guest" }), 30_000);
  }
  for (const server of servers)
    expect([await server.stop(), server.stdout + server.stderr]).toEqual([
      0,
      expect.not.stringMatching(/unexpected error|Unhandled/),
    ]);
}

describe.concurrent("the process outlives", () => {
  test("a Redis that drops again while it is being subscribed to, and one that goes silent for good", async ({
    expect,
  }) => {
    const { redis, servers } = await twoProcesses();
    const heroes = await Promise.all(servers.map(({ url }) => player(url)));
    let cuts = 0;
    redis.onData = (link, data, isUp) => isUp && /subscribe/i.test(data) && ++cuts && link.cut();
    for (const link of redis.links) link.cut();
    await until(() => cuts >= 6);
    redis.onData = () => {};
    await until(() => player(servers[0].url, { code: heroes[1].code }));
    for (const link of redis.links) link.hold();
    await expectRecovery(
      expect,
      servers,
      heroes.map(({ code }) => code),
    );
  });

  test.for(["one", "two"])("cuts, resets and silence at random points of both (seed %s)", async (seed, { expect }) => {
    const { database, redis, servers } = await twoProcesses();
    const heroes = await Promise.all(servers.map(({ url }) => player(url, { secret: "mine" })));
    const random = new Random("outages", seed);
    let faults = 0;
    redis.onData = database.relay.onData = (link, data, isUp) => {
      if (!random.chance(0.12)) return;
      faults++;
      link.hold();
      link.send(data.subarray(0, random.between(0, data.length)), isUp);
      if (random.chance(0.8)) link.cut(random.chance(0.5));
    };
    for (let round = 0; round < 60; round++) {
      const { code } = random.chance(0.5) ? random.pick(heroes) : {};
      player(random.pick(servers).url, { code }).then(
        (guest) => guest.leave(),
        () => {},
      );
      await sleep(300);
    }
    redis.onData = database.relay.onData = () => {};
    expect(faults).toBeGreaterThan(30);
    await expectRecovery(
      expect,
      servers,
      heroes.map(({ code }) => code),
    );
  });

  test("a Redis user who may use no channel, which the log and the health name", async ({ expect }) => {
    const { port } = await startRedis();
    await run("redis-cli", ["-p", String(port), ..."acl setuser game on >hush-hush ~* +@all resetchannels".split(" ")]);
    const server = await startServer(["--redis", `redis://game:hush-hush@127.0.0.1:${port}`]);
    await player(server.url);
    await until(() => /NOPERM.*refuses to subscribe/.test(server.stdout));
    expect([await isHealthy(server), server.stdout.includes("hush")]).toEqual([false, false]);
  });

  test("a pool whose connections all go silent, and saves again within 30 seconds", async ({ expect }) => {
    const { relay, args, savedX } = await relayedDatabase();
    const server = await startServer([...args, "--map", corridor()]);
    const [ada] = await Promise.all(Array.from({ length: 8 }, () => player(server.url, { secret: "mine" })));
    expect(relay.links.length).toBeGreaterThan(1);
    for (const link of relay.links) link.hold();
    await walk(ada, 1, 3);
    await ada.leave();
    await until(async () => (await savedX(ada.code)) === 3, 30_000);
    await until(() => isHealthy(server));
  });

  test("a save that is held up, which does not land on a later one", async ({ expect }) => {
    const { relay, args, savedX } = await relayedDatabase();
    const server = await startServer([...args, "--map", corridor()]);
    const ada = await player(server.url, { secret: "mine" });
    await walk(ada, 1, 1);
    const caught = Promise.withResolvers();
    relay.onData = (link, data) => {
      if (!data.includes('insert into "runs"')) return;
      relay.onData = () => {};
      link.hold();
      caught.resolve(link);
    };
    await player(server.url, { code: ada.code });
    const link = await caught.promise;
    await walk(ada, 1, 4);
    await until(async () => (await savedX(ada.code)) === 5);
    const answered = Promise.withResolvers();
    relay.onData = (from, data, isUp) => from === link && !isUp && answered.resolve(data);
    link.letGo();
    expect([String(await answered.promise), await savedX(ada.code)]).toEqual([
      expect.stringContaining("INSERT 0 0"),
      5,
    ]);
  });
});
