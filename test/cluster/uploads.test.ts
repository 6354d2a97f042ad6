import { randomBytes } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { player, walk } from "../support/players.ts";
import { cleanUp, freePort, startServer, until } from "../support/processes.ts";
import { query } from "../support/saves.ts";
import { startNginx, startPostgres, startRedis } from "../support/services.ts";
import { HALL, startOn, storedUploadTests, upload } from "../support/uploads.ts";

const held = {};
beforeAll(async () => {
  held.postgres = await startPostgres();
});
afterAll(cleanUp);

describe("SQLite", () => storedUploadTests(() => ({ args: [], query })));

describe("PostgreSQL", () =>
  storedUploadTests(async () => {
    const database = await held.postgres.newDatabase();
    return { args: ["--database", database], query: (_, sql) => held.postgres.query(database, sql) };
  }));

test("a map that one process has read starts one party on another, which outlives that process", async () => {
  const [database, redis, port] = [await held.postgres.newDatabase(), await startRedis(), await freePort()];
  const shared = ["--database", database, "--redis", redis.url, "--trust-proxy", "1"];
  const servers = await Promise.all(
    [1, 2, 3].map((n) => startServer([...shared, "--public-address", `127.0.0.1:${port}/p${n}`])),
  );
  const ports = Object.fromEntries(servers.map((server, i) => [`127.0.0.1:${2601 + i}`, `127.0.0.1:${server.port}`]));
  await startNginx("nginx-cluster.conf", port, { ...ports, "listen 80": `listen 127.0.0.1:${port}` });
  const url = `http://127.0.0.1:${port}`;

  const large = await upload(url, { "hall.txt": HALL, "hall.png": randomBytes(3 << 20) });
  const rivals = await Promise.all(servers.map((server) => startOn(server.url, large.map)));
  expect(rivals.map(({ status }) => status).sort()).toEqual([200, 404, 404]);

  const { map } = await upload(servers[0].url, { "hall.txt": HALL });
  const ada = await player(servers[1].url, { map, secret: "mine" });
  await walk(ada, 1, 3);
  await servers[1].stop();
  expect((await until(() => player(url, { code: ada.code, secret: "mine" }))).percept.self.x).toBe(3);
});
