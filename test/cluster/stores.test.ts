import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { corridor, durabilityTests, killTests } from "../support/durability.ts";
import { player, walk } from "../support/players.ts";
import { cleanUp, startServer, until } from "../support/processes.ts";
import { startPostgres } from "../support/services.ts";

afterAll(cleanUp);
const statusOf = async ({ url }) => (await (await fetch(`${url}/healthz`)).json()).status;

describe("SQLite", () => {
  describe.concurrent("killed", () => killTests(() => []));
});

describe("PostgreSQL", () => {
  const held = {};
  const storeArgs = async () => ["--database", await held.postgres.newDatabase()];
  beforeAll(async () => {
    held.postgres = await startPostgres();
  });

  durabilityTests(storeArgs);
  describe.concurrent("killed", () => killTests(storeArgs));

  test("while the database is lost, play goes on and health says so, and nothing is lost once it is back", async () => {
    const server = await startServer([...(await storeArgs()), "--map", corridor()]);
    const ada = await player(server.url, { secret: "mine" });
    await held.postgres.stop();
    await walk(ada, 1, 5);
    await ada.leave();
    await until(async () => (await statusOf(server)) === "degraded");
    expect(server.stdout).toContain("cannot save");
    await held.postgres.start();
    await until(async () => (await statusOf(server)) === "ok");
    await server.stop("SIGKILL");
    expect((await player((await server.again()).url, { code: ada.code, secret: "mine" })).percept.self.x).toBe(5);
  });
});
