import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { corridor, durabilityTests, killTests, upkeepTests } from "../support/durability.ts";
import { player, walk } from "../support/players.ts";
import { cleanUp, lanternfall, mapFile, scratchFolder, startServer, until } from "../support/processes.ts";
import { query } from "../support/saves.ts";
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
  upkeepTests(async () => {
    const args = await storeArgs();
    return { args, query: (_, sql) => held.postgres.query(args[1], sql) };
  });

  test("with every default set against it, parties reopen, any name reaches the hall, and a backup keeps its times", async () => {
    const url = await held.postgres.newDatabase("encoding 'LATIN1' template template0");
    const defaults = {
      extra_float_digits: -15,
      bytea_output: "escape",
      default_transaction_isolation: "serializable",
      standard_conforming_strings: "off",
      timezone: "Pacific/Chatham",
      datestyle: "German",
      idle_session_timeout: 200,
      lock_timeout: 1,
    };
    const name = new URL(url).pathname.slice(1);
    for (const [setting, value] of Object.entries(defaults))
      await held.postgres.query(url, `alter database ${name} set ${setting} = '${value}'`);
    const first = await startServer(["--database", url, "--map", mapFile("#@..>#s#")]);
    const ada = await player(first.url, { secret: "mine", name: "李 🔥" });
    await walk(ada, 1, 1);
    expect(await first.stop()).toBe(0);
    const server = await first.again();
    await walk(await player(server.url, { code: ada.code, secret: "mine" }), 1, 2);
    const best = await until(async () => (await (await fetch(`${server.url}/api/server`)).json()).fame[0]);
    expect([best.names, Math.abs(best.endedAt - Date.now()) < 60_000]).toEqual([["李 🔥"], true]);
    const folder = scratchFolder();
    await lanternfall(["backup", `${folder}/lanternfall.sqlite`, "--database", url]);
    expect(query(folder, "select ended_at from fame")).toEqual([{ ended_at: best.endedAt }]);
  });

  test("a database that can only be read is refused at the start", async () => {
    const [, url] = await storeArgs();
    await (await startServer(["--database", url])).stop();
    await held.postgres.query(
      url,
      `alter database ${new URL(url).pathname.slice(1)} set default_transaction_read_only = on`,
    );
    await expect(startServer(["--database", url])).rejects.toThrow(/cannot open the database at .*read-only/);
  });

  test("each sslmode does what the docs say", async () => {
    const { port, certificate } = await startPostgres({ tls: true });
    const outcome = async (search) => {
      const { stdout, stderr } = await lanternfall([
        "saves",
        "--database",
        `postgres://test@localhost:${port}/postgres?${search}`,
      ]);
      return stdout + stderr;
    };
    for (const search of ["sslmode=no-verify", `sslmode=verify-full&sslrootcert=${certificate}`])
      expect(await outcome(search)).toMatch(/^0 parties[^\n]*\n$/);
    for (const search of ["sslmode=require", "sslmode=prefer", "sslmode=verify-full"])
      expect(await outcome(search)).toMatch(/^lanternfall: [^\n]*self-signed certificate[^\n]*sslmode[^\n]*\n$/);
    for (const search of ["", "sslmode=disable"]) expect(await outcome(search)).toMatch(/no encryption.*sslmode/);
  });
  describe.concurrent("killed", () => killTests(storeArgs));

  test("while the database is lost, play goes on and health says so, and nothing is lost once it is back", async () => {
    const server = await startServer([...(await storeArgs()), "--map", corridor()]);
    const ada = await player(server.url, { secret: "mine" });
    await held.postgres.stop();
    await walk(ada, 1, 5);
    await ada.leave();
    await until(async () => (await statusOf(server)) === "degraded");
    await expect.poll(() => server.stdout).toContain("cannot save");
    await held.postgres.start();
    await until(async () => (await statusOf(server)) === "ok");
    await server.stop("SIGKILL");
    expect((await player((await server.again()).url, { code: ada.code, secret: "mine" })).percept.self.x).toBe(5);
  });
});
