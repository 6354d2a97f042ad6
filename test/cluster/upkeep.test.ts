// Stopping, restoring, expiring and pruning, as a host meets them.
import { chmodSync, chownSync, copyFileSync, cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, test } from "vitest";
import { corridor, upkeepTests } from "../support/durability.ts";
import { player, reserve, stockPlayer } from "../support/players.ts";
import {
  AS_ADMIN,
  cleanUp,
  lanternfall,
  post,
  ROOT,
  run,
  scratchFolder,
  startServer,
  TOKEN,
  until,
} from "../support/processes.ts";
import { query } from "../support/saves.ts";

afterAll(cleanUp);

function releasedSaves() {
  const data = scratchFolder();
  copyFileSync(join(ROOT, "test/wire/fixtures/format-1.sqlite"), join(data, "lanternfall.sqlite"));
  return data;
}

describe.concurrent("SQLite", () => {
  upkeepTests(() => ({ args: [], query }));

  test.for(["SIGTERM", "SIGINT"])(
    "with seats unused or held for a return, a party closes at once, and %s exits 0",
    async (signal, { expect }) => {
      const server = await startServer(["--map", corridor(), "--admin-token", TOKEN]);
      const crowd = async () => {
        const ada = await player(server.url);
        const { room } = await stockPlayer(server.url, {}, ada.code);
        room.reconnection.enabled = false;
        room.connection.close(4010);
        await Promise.all([reserve(server.url, ada.code), reserve(server.url)]);
        return ada;
      };
      const [closed, running] = [await crowd(), await crowd()];
      await post(`${server.url}/api/admin/parties/${closed.code}/close`, {}, AS_ADMIN);
      expect((await player(server.url, { code: closed.code })).percept.roster).toHaveLength(1);
      expect([await server.stop(signal), await closed.closed, await running.closed]).toEqual([0, 4102, 4001]);
      expect(query(server.data, "select code from runs where owner is not null")).toEqual([]);
    },
  );

  test("a file that cannot be written is refused by name, and can still be backed up", async ({ expect }) => {
    const [data, home] = [releasedSaves(), scratchFolder()];
    // Root may write to anything, so it runs as nobody, from where nobody can read it.
    const as = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    cpSync(join(ROOT, "dist"), join(home, "dist"), { recursive: true });
    copyFileSync(join(ROOT, "package.json"), join(home, "package.json"));
    copyFileSync(process.execPath, join(home, "node"));
    for (const folder of as.uid ? [data, home] : []) chownSync(folder, as.uid, as.gid);
    chmodSync(join(data, "lanternfall.sqlite"), 0o444);
    const command = (...args) =>
      run(join(home, "node"), ["dist/cli.js", ...args, "--data", data], { ...as, cwd: home });
    expect(await command("--host", "127.0.0.1", "--port", "0")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`cannot write to ${join(data, "lanternfall.sqlite")}.`),
    });
    expect(readdirSync(data)).toEqual(["lanternfall.sqlite"]);
    expect((await command("backup", "out.sqlite")).stdout).toContain("backed up");
  });

  test("saves that are deleted under a running server are not taken for saved", async ({ expect }) => {
    const server = await startServer(["--map", corridor()]);
    const { code } = await player(server.url);
    rmSync(join(server.data, "lanternfall.sqlite"));
    await player(server.url, { code });
    await until(() => server.stdout.includes("has been deleted or moved"));
    expect((await (await fetch(`${server.url}/healthz`)).json()).status).toBe("degraded");
  });

  test("what an earlier release stored, or went on to play, never expires", async ({ expect }) => {
    const first = await startServer([], { data: releasedSaves() });
    const stored = query(first.data, "select code from runs").map(({ code }) => code);
    const [played, unused] = [(await reserve(first.url)).roomId, (await reserve(first.url)).roomId];
    await first.stop();
    query(first.data, "update runs set saved_at = 0, fence = fence + (code = ?)", played);
    const server = await first.again();
    await until(() => server.stdout.includes("expired"));
    expect(query(first.data, "select code from runs order by code").map(({ code }) => code)).toEqual(
      [...stored, played].sort(),
    );
    expect((await post(`${server.url}/api/parties/${unused}/open`)).status).toBe(404);
    expect((await lanternfall(["prune", "--data", first.data])).stderr).toContain("--older-than");
  });
});
