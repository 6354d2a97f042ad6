// What must hold for saves in any store. `storeArgs` gives the flags of a new, empty one.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { expect, test } from "vitest";
import { Bot } from "../../dist/bot.js";
import { player, reserve, ticksPass, walk } from "./players.ts";
import { lanternfall, mapFile, post, scratchFolder, sleep, startServer, until } from "./processes.ts";
import { saveByJoining } from "./saves.ts";

export const corridor = () => mapFile(`#@${".".repeat(150)}>#s#`);

export function durabilityTests(storeArgs) {
  test("after SIGTERM nothing is lost, even once the map file has gone", async () => {
    const [store, map] = [await storeArgs(), corridor()];
    const first = await startServer([...store, "--map", map]);
    const ada = await player(first.url, { secret: "mine" });
    await walk(ada, 1, 12);
    expect([await first.stop(), await ada.closed]).toEqual([0, 4001]);
    rmSync(map);
    const second = await first.again(store);
    expect((await post(`${second.url}/api/parties/${ada.code}/open`)).status).toBe(200);
    const { self, memory, cells } = (await player(second.url, { code: ada.code, secret: "mine" })).percept;
    expect([self.x, memory.terrainAt(-1, 0), cells.shadeAt(-1, 0)]).toEqual([12, 1, -1]);
  });

  test("a backup made during play restores into an empty store, and overwrites nothing unasked", async () => {
    const [store, other, file] = [await storeArgs(), await storeArgs(), join(scratchFolder(), "backup.sqlite")];
    const first = await startServer([...store, "--map", corridor()]);
    const ada = await player(first.url, { secret: "mine" });
    await walk(ada, 1, 4);
    await saveByJoining(first.url, ada.code, store[1] ?? join(first.data, "lanternfall.sqlite"));
    expect((await lanternfall(["backup", file, "--data", first.data, ...store])).stdout).toContain("backed up 1 party");
    const data = scratchFolder();
    const restore = async (...more) => (await lanternfall(["restore", file, "--data", data, ...other, ...more])).stdout;
    expect(await restore()).toContain("restored 1 party");
    const second = await startServer(other, { data });
    const back = await player(second.url, { code: ada.code, secret: "mine" });
    await walk(back, 1, 2);
    expect(back.percept.self.x).toBe(6);
    await second.stop();
    expect([await restore(), await restore("--replace")]).toEqual([
      expect.stringContaining("1 already there"),
      "restored 1 party\n",
    ]);
    expect((await player((await second.again()).url, { code: ada.code, secret: "mine" })).percept.self.x).toBe(4);
  });
}

/** `newStore` gives the flags of an empty store, and the way to run a statement on it, given the server's folder. */
export function upkeepTests(newStore) {
  test("only a party that never left the arrival expires, and the host can measure and prune the rest", async ({
    expect,
  }) => {
    const { args, query } = await newStore();
    const first = await startServer([...args, "--map", corridor()]);
    const command = async (...words) => (await lanternfall([...words, "--data", first.data, ...args])).stdout;
    const [passerBy, old, idle, recent] = await Promise.all([0, 1, 2, 3].map(() => player(first.url)));
    await Promise.all([walk(passerBy, 1, 1), walk(old, 1, 1)]);
    // With no secret, the hero and its steps are forgotten.
    await passerBy.leave();
    await first.stop();
    const age = (days, { code }) =>
      query(first.data, `update runs set saved_at = saved_at - ${days * 86_400_000} where code = '${code}'`);
    for (const [days, party] of [
      [8, passerBy],
      [100, old],
      [8, idle],
      [6, recent],
    ])
      await age(days, party);
    expect(JSON.parse(await command("saves", "--json"))).toMatchObject({ parties: 4, fleeting: 2, maps: 1 });
    const server = await first.again();
    const left = async () => (await query(first.data, "select code from runs")).map(({ code }) => code).sort();
    expect(await left()).toEqual([passerBy.code, old.code, recent.code].sort());
    expect(await command("prune", "--older-than", "30", "--dry-run")).toMatch(/^would delete 1 party, \d KB/);
    expect(await command("prune", "--older-than", "30", "--unplayed")).toContain("deleted 0 parties");
    expect(await command("prune", "--older-than", "30")).toContain("deleted 1 party");
    expect(await left()).toEqual([passerBy.code, recent.code].sort());
    // The map goes with its last party, and comes back with the next.
    await command("prune", "--older-than", "0");
    expect(await query(first.data, "select hash from campaigns")).toEqual([]);
    const { roomId } = await reserve(server.url);
    expect(await command("prune", "--older-than", "0")).toContain("deleted 0 parties");
    await server.stop();
    expect((await player((await server.again(args)).url, { code: roomId })).percept.scene.depth).toBe(1);
  });

  test("restore --replace says which parties are running, and their players are told and sent back", async ({
    expect,
  }) => {
    const [{ args }, file] = [await newStore(), join(scratchFolder(), "backup.sqlite")];
    const server = await startServer([...args, "--map", corridor()]);
    const ada = await player(server.url, { secret: "mine" });
    await saveByJoining(server.url, ada.code, args[1] ?? join(server.data, "lanternfall.sqlite"));
    await lanternfall(["backup", file, "--data", server.data, ...args]);
    const bystander = await player(server.url);
    await walk(ada, 1, 3);
    expect((await lanternfall(["restore", file, "--replace", "--data", server.data, ...args])).stdout).toBe(
      `party ${ada.code} is running: its players will be told, disconnected, and sent back to the backup\nrestored 1 party\n`,
    );
    const from = bystander.ticks;
    expect([await ada.closed, ada.events.at(-1).text]).toEqual([4001, expect.stringContaining("back to a backup")]);
    expect(bystander.ticks - from).toBeLessThan(40);
    expect(server.stdout).toContain("restored from a backup");
    expect((await player(server.url, { code: ada.code, secret: "mine" })).percept.self.x).toBe(0);
  });
}

export function killTests(storeArgs) {
  test("kill -9 loses at most 10 seconds", async () => {
    const first = await startServer([...(await storeArgs()), "--map", corridor()]);
    const ada = await player(first.url, { secret: "mine" });
    ada.onTick(() => ada.input({ move: 1 }));
    // At three ticks a step this is past the first save, by the server's clock. The client's count runs ahead of that.
    await until(() => ada.percept.self.x >= 76, 40_000);
    const { x } = ada.percept.self;
    await first.stop("SIGKILL");
    await ada.leave();
    const back = await player((await first.again()).url, { code: ada.code, secret: "mine" });
    expect(x - back.percept.self.x).toBeLessThanOrEqual(200 / 3);
    expect(back.percept.self.x).toBeGreaterThan(30);
  });

  test("killed 20 times at random moments of play and of saving, every run opens whole each time", async () => {
    const random = new Random("kill", "moments");
    const codes = Array(4).fill(undefined);
    const known = Array(4).fill(0);
    let server = await startServer([...(await storeArgs()), "--no-rate-limit"]);
    for (let kills = 0; kills <= 20; kills++) {
      const { url } = server;
      const heroes = await Promise.all(codes.map((code) => player(url, { code, secret: "mine", name: "Keeper" })));
      for (const [index, hero] of heroes.entries()) {
        codes[index] = hero.code;
        expect(hero.percept.roster[0]).toMatchObject({ id: 1, name: "Keeper" });
        expect(hero.percept.self.id).toBe(1);
        expect(hero.percept.scene.depth).toBeGreaterThanOrEqual(known[index]);
        known[index] = hero.percept.scene.depth;
        hero.play(new Bot({ seed: String(kills) }));
      }
      await Promise.all(heroes.map((hero) => ticksPass(hero, 3)));
      // Each join is a save, so the store is being written to when the blow falls.
      let playing = true;
      const churn = codes.map(async (code) => {
        while (playing) await player(url, { code, secret: "guest" }).catch(() => sleep(10));
      });
      await sleep(random.between(50, 900));
      playing = false;
      await server.stop("SIGKILL");
      await Promise.all(heroes.map((hero) => hero.leave()));
      await Promise.race([Promise.all(churn), sleep(200)]);
      server = await server.again();
    }
  });
}
