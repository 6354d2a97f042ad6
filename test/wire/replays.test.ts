import { join } from "node:path";
import { afterAll, describe, test } from "vitest";
import { player, walk } from "../support/players.ts";
import { cleanUp, lanternfall, mapFile, scratchFile, scratchFolder, startServer, until } from "../support/processes.ts";
import { query } from "../support/saves.ts";
import { refusalAt, replayAt, WAY_OUT, win } from "../support/watchers.ts";

afterAll(cleanUp);

describe.concurrent("a replay", () => {
  test("is of the last run that ended, across a restart, and goes with its party into a backup and out by pruning", async ({
    expect,
  }) => {
    const first = await startServer(["--map", mapFile(WAY_OUT)]);
    const { url, data } = first;
    let ada = await player(url, { name: "<i>Ada</i>", secret: "ada" });
    const route = `/api/parties/${ada.code}/replay`;
    ada.command({ type: "chat", text: "before" });
    await walk(ada, 1, 1);
    expect(await refusalAt(url + route)).toMatch(/^409 This party has no replay yet/);
    expect(await refusalAt(`${url}/api/parties/000000000000/replay`)).toMatch(/^404 There is no party/);
    await first.stop();

    await first.again();
    ada = await player(url, { code: ada.code, secret: "ada" });
    await win(ada);
    const { summary, file } = await replayAt(url + route);
    expect(summary).toMatchObject({ result: "won", showsTheDark: false, chat: [{ text: "before" }] });
    const printed = await lanternfall(["replay", scratchFile("a.lfreplay", file)]);
    expect(printed.stdout).toMatch(
      /^A co-op run on normal: won after 0:\d\d, on floor 1\.\n\n<i>Ada<\/i> \(warden\): 0 slain/,
    );

    ada.command({ type: "again" });
    await until(() => ada.percept.scene.phase === "playing");
    ada.command({ type: "chat", text: "second" });
    await walk(ada, 1, 1);
    expect((await replayAt(url + route)).file).toEqual(file);
    await win(ada);
    const second = await replayAt(url + route);
    expect(second.summary.chat).toMatchObject([{ text: "second" }]);
    await ada.leave();
    await expect.poll(() => query(data, "select distinct id from replay_parts")).toHaveLength(1);

    const [backup, other] = [join(scratchFolder(), "backup"), scratchFolder()];
    await lanternfall(["backup", backup, "--data", data]);
    await lanternfall(["restore", backup, "--data", other]);
    expect((await replayAt((await startServer([], { data: other })).url + route)).file).toEqual(second.file);
    expect(JSON.parse((await lanternfall(["saves", "--json", "--data", data])).stdout).replays).toBe(1);
    await lanternfall(["prune", "--older-than", "0", "--data", data]);
    expect(query(data, "select id from replay_parts")).toEqual([]);
  });

  test("gives way to newer ones when the budget is spent", async ({ expect }) => {
    const { url, data } = await startServer(["--map", mapFile(WAY_OUT), "--replay-megabytes", "0.0018"]);
    const routes = [];
    for (let i = 0; i < 3; i++) {
      const ada = await player(url);
      await win(ada);
      routes.push(`${url}/api/parties/${ada.code}/replay`);
      await replayAt(routes[i]);
    }
    await expect.poll(() => refusalAt(routes[0])).toMatch(/^410 That replay is no longer kept/);
    await replayAt(routes[2]);
    expect(query(data, "select sum(bytes) as n from replay_parts")[0].n).toBeLessThanOrEqual(1800);
  });

  test("is not made if the host has turned them off", async ({ expect }) => {
    const { url, data } = await startServer(["--map", mapFile(WAY_OUT), "--no-replays"]);
    const ada = await player(url);
    await win(ada);
    expect(await refusalAt(`${url}/api/parties/${ada.code}/replay`)).toMatch(/^403 The host has turned replays off/);
    await until(async () => (await (await fetch(`${url}/api/server`)).json()).fame.length > 0);
    expect((await (await fetch(`${url}/api/server`)).json()).replays).toBe(false);
    expect(query(data, "select id from replay_parts")).toEqual([]);
  });
});
