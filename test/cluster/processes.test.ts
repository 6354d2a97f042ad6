// Three processes with real Redis, PostgreSQL and nginx, on the configuration in deploy/.
import { afterAll, beforeAll, expect, test } from "vitest";
import { corridor } from "../support/durability.ts";
import { player, rawPlayer, walk } from "../support/players.ts";
import {
  AS_ADMIN,
  cleanUp,
  freePort,
  metricsOf,
  post,
  sleep,
  startServer,
  TOKEN,
  until,
} from "../support/processes.ts";
import { saveByJoining } from "../support/saves.ts";
import { startNginx, startPostgres, startRedis } from "../support/services.ts";

const cluster = { servers: [] };
let url: string;

beforeAll(async () => {
  const [postgres, redis, port] = [await startPostgres(), await startRedis(), await freePort()];
  const database = await postgres.newDatabase();
  const shared = [
    "--database",
    database,
    "--redis",
    redis.url,
    "--map",
    corridor(),
    "--no-rate-limit",
    "--trust-proxy",
    "1",
    "--admin-token",
    TOKEN,
  ];
  const servers = await Promise.all(
    [1, 2, 3].map((n) => startServer([...shared, "--public-address", `127.0.0.1:${port}/p${n}`])),
  );
  const ports = Object.fromEntries(servers.map((server, i) => [`127.0.0.1:${2601 + i}`, `127.0.0.1:${server.port}`]));
  await startNginx("nginx-cluster.conf", port, { ...ports, "listen 80": `listen 127.0.0.1:${port}` });
  Object.assign(cluster, { servers, redis, database, query: (sql, values) => postgres.query(database, sql, values) });
  url = `http://127.0.0.1:${port}`;
});
afterAll(cleanUp);

async function ownerOf(code) {
  const [{ address }] = await cluster.query("select address from runs join processes on id = owner where code = $1", [
    code,
  ]);
  return Number(address.at(-1)) - 1;
}

const restart = async (index) => {
  cluster.servers[index] = await cluster.servers[index].again();
};
/** As the page does: again and again, until it works. */
const comeBack = (code, timeoutMs) => until(() => player(url, { code, secret: "mine" }), timeoutMs);

async function walker(on, steps) {
  const hero = await player(on, { secret: "mine" });
  await walk(hero, 1, steps);
  return hero;
}

test("200 joins through the proxy all work, and are spread over the processes", async () => {
  const parties = await Promise.all(
    Array.from({ length: 25 }, async () => {
      const first = await player(url);
      return [first, ...(await Promise.all(Array.from({ length: 7 }, () => player(url, { code: first.code }))))];
    }),
  );
  await until(() => parties.flat().every(({ percept }) => percept.roster.length === 8));
  expect(new Set(await Promise.all(parties.map(([{ code }]) => ownerOf(code))))).toEqual(new Set([0, 1, 2]));
  // A process that is slow to answer is left out of the list.
  await expect
    .poll(async () => (await fetch(`${url}/api/admin/parties`, { headers: AS_ADMIN })).json())
    .toHaveLength(25);
  await Promise.all(parties.flat().map((hero) => hero.leave()));
});

test("two players who open one saved party at once, on different processes, get one room", async () => {
  for (let round = 0; round < 5; round++) {
    const founder = await player(url);
    const { code } = founder;
    await post(`${url}/api/admin/parties/${code}/close`, {}, AS_ADMIN);
    await until(
      async () => (await cluster.query("select 1 from runs where code = $1 and owner is null", [code])).length === 1,
    );
    const both = await Promise.all([0, 1].map((index) => player(cluster.servers[index].url, { code })));
    await until(() => both.every(({ percept }) => percept.roster.length === 2));
    expect(await cluster.query("select fence from runs where code = $1", [code])).toEqual([{ fence: 2 }]);
    await Promise.all(both.map((hero) => hero.leave()));
  }
});

test("after kill -9 of a process, its party plays on another within 15 seconds, from its last save", async () => {
  const ada = await walker(url, 4);
  await saveByJoining(url, ada.code, cluster.database);
  const owner = await ownerOf(ada.code);
  await cluster.servers[owner].stop("SIGKILL");
  await ada.leave();
  const back = await comeBack(ada.code, 15_000);
  await walk(back, 1, 1);
  expect([back.percept.self.x, (await ownerOf(ada.code)) === owner]).toEqual([5, false]);
  await back.leave();
  await restart(owner);
});

test("a process that was paused and wakes up cannot overwrite the newer save", async () => {
  const ada = await walker(cluster.servers[0].url, 2);
  await saveByJoining(url, ada.code, cluster.database);
  const [sleeper, other] = cluster.servers;
  // Ada's client gives up a silent line, and may not be back in time to be told.
  const patient = await rawPlayer(sleeper.url, ada.code);
  sleeper.child.kill("SIGSTOP");
  const back = await until(() => player(other.url, { code: ada.code, secret: "mine" })).finally(() =>
    sleeper.child.kill("SIGCONT"),
  );
  await walk(back, 1, 5);
  await until(async () => (await metricsOf(sleeper))['saves_total{result="fenced"}'] > 0);
  expect((await patient.closed)[0]).toBe(4001);
  await other.stop();
  expect((await comeBack(ada.code)).percept.self.x).toBe(7);
  await restart(1);
});

test("a rolling restart loses nothing", async () => {
  let heroes = await Promise.all(cluster.servers.map((server) => walker(server.url, 2)));
  for (const index of [0, 1, 2]) {
    await Promise.all(heroes.map((hero) => walk(hero, 1, 2)));
    const owners = await Promise.all(heroes.map(({ code }) => ownerOf(code)));
    expect(await cluster.servers[index].stop()).toBe(0);
    heroes = await Promise.all(heroes.map((hero, i) => (owners[i] === index ? comeBack(hero.code) : hero)));
    await restart(index);
  }
  expect(heroes.map(({ percept }) => percept.self.x)).toEqual([8, 8, 8]);
});

test("play goes on through a 15-second Redis outage, and matchmaking recovers by itself", async () => {
  const heroes = await Promise.all(cluster.servers.map((server) => walker(server.url, 1)));
  const health = () =>
    Promise.all(
      cluster.servers.map(async (server) => (await (await fetch(`${server.url}/healthz`)).json()).problems.join()),
    );
  await cluster.redis.stop("SIGKILL");
  const outage = sleep(15_000);
  // A party that begins and one that ends meanwhile.
  const during = await walker(url, 2);
  await (await walker(url, 1)).leave();
  await Promise.all(heroes.map((hero) => walk(hero, 1, 40)));
  await outage;
  expect(await health()).toEqual(Array(3).fill("Redis is unreachable"));
  await startRedis(cluster.redis.port);
  await until(async () => (await health()).join("") === "");
  for (const { code } of [...heroes, during])
    for (const server of cluster.servers) expect((await player(server.url, { code })).code).toBe(code);
  await Promise.all(heroes.map((hero) => walk(hero, 1, 1)));
  expect(heroes.map(({ percept }) => percept.self.x)).toEqual([42, 42, 42]);
  // Stopping lists the rooms in Redis, which the stock driver can no longer do after an outage.
  expect(await Promise.all(cluster.servers.map((server) => server.stop()))).toEqual([0, 0, 0]);
});
