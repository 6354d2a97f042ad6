import { join } from "node:path";
import { afterAll, describe, test } from "vitest";
import { clockOf, player, walk } from "../support/players.ts";
import {
  cleanUp,
  freePort,
  lanternfall,
  mapFile,
  scratchFile,
  scratchFolder,
  startServer,
  until,
} from "../support/processes.ts";
import { query, savedParty } from "../support/saves.ts";
import { startPostgres, startRedis } from "../support/services.ts";
import { refusalAt, replayAt, WAY_OUT, watcher, watchLinkOf, win } from "../support/watchers.ts";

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
    expect(summary.isPartial).toBeUndefined();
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

  test("is not for those who have only a link that was replaced before its run ended", async ({ expect }) => {
    const { url } = await startServer(["--map", mapFile(WAY_OUT)]);
    const ada = await player(url);
    ada.command({ type: "newLink" });
    const invite = await until(() => ada.percept.scene.invite);
    await win(ada);
    for (const old of ["", "0".repeat(invite.length)])
      expect(await refusalAt(`${url}/api/parties/${ada.code}${old}/replay`)).toMatch(/^404 That link had been/);
    expect((await replayAt(`${url}/api/parties/${ada.code}${invite}/replay`)).summary.result).toBe("won");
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
    await expect.poll(() => query(data, "select sum(bytes) as n from replay_parts")[0].n).toBeLessThanOrEqual(1800);
    await replayAt(routes[2]);
  });

  test("says so if its run's start was not recorded, and is not an earlier run's if none of it was", async ({
    expect,
  }) => {
    const flags = ["--map", mapFile(WAY_OUT)];
    let server = await startServer([...flags, "--no-replays"]);
    const { data } = server;
    let ada = await player(server.url, { secret: "ada" });
    const { code } = ada;
    const restart = async (...more) => {
      await server.stop();
      server = await startServer([...flags, ...more], { data });
      ada = await player(server.url, { code, secret: "ada" });
    };
    const route = () => `${server.url}/api/parties/${code}/replay`;
    // Five seconds or more, by the world's own time.
    await until(() => ada.percept.self.oil <= 97);
    await restart();
    await win(ada);
    const { summary, file } = await replayAt(route());
    expect(summary.isPartial).toBe(true);
    expect((await lanternfall(["replay", scratchFile("a", file)])).stdout).toContain("was not recorded");

    await restart("--no-replays");
    await restart();
    expect((await replayAt(route())).file).toEqual(file);

    await restart("--no-replays");
    ada.command({ type: "again" });
    await until(() => ada.percept.scene.phase === "playing");
    await win(ada);
    await restart();
    expect(await refusalAt(route())).toMatch(/^409/);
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

test.concurrent("on PostgreSQL, a watcher reaches a party in another process, and its recording outlives kill -9", async ({
  expect,
}) => {
  const [postgres, redis] = [await startPostgres(), await startRedis()];
  const shared = ["--database", await postgres.newDatabase(), "--redis", redis.url, "--map", mapFile(WAY_OUT)];
  const start = async (port) => startServer([...shared, "--public-address", `127.0.0.1:${port}`], { port });
  const [first, second] = [await start(await freePort()), await start(await freePort())];
  const ada = await player(first.url, { name: "Ada", secret: "ada" });
  const link = await watchLinkOf(ada);
  const guest = await until(() => watcher(second.url, link));
  expect([guest.seat.publicAddress, guest.percept.self.id]).toEqual([`127.0.0.1:${first.port}`, 1]);

  // Nothing but the clock saves from here on.
  const said = [];
  for (let line = 0; line < 13; line++) {
    ada.command({ type: "chat", text: String(line) });
    said.push(await until(() => guest.events.some(({ text }) => text === String(line)) && clockOf(guest)));
    await until(() => clockOf(guest) >= said[line] + 1000);
  }
  const killedAt = clockOf(guest);
  await first.stop("SIGKILL");
  await ada.leave();
  await expect(watcher(second.url, link)).rejects.toThrow(/^409 Nobody is playing/);
  const back = await until(() => player(second.url, { code: ada.code, secret: "ada" }), 30_000);
  await watcher(second.url, link);
  back.command({ type: "chat", text: "back" });
  await win(back);

  const route = `/api/parties/${ada.code}/replay`;
  const { summary, file } = await replayAt((await first.again()).url + route);
  const kept = summary.chat.map(({ text }) => text);
  expect(kept).toEqual(
    [...said.keys()]
      .map(String)
      .slice(0, kept.length - 1)
      .concat("back"),
  );
  expect(killedAt - (said[kept.length - 1] ?? killedAt)).toBeLessThanOrEqual(10_000);
  expect(summary.result).toBe("won");

  const [backup, data] = [join(scratchFolder(), "backup"), scratchFolder()];
  const other = ["--database", await postgres.newDatabase()];
  await lanternfall(["backup", backup, ...shared.slice(0, 2)]);
  await lanternfall(["restore", backup, ...other]);
  expect((await replayAt((await startServer(other, { data })).url + route)).file).toEqual(file);
});

test.concurrent("the watcher of a match gets the rounds that are over, and nothing of the one in play", async ({
  expect,
}) => {
  const { url, data } = await startServer();
  const ada = await player(url, { name: "Ada", mode: "rivals" });
  const link = await watchLinkOf(ada);
  const guest = await watcher(url, link);
  const rounds = `${url}/api/watch/${link}/rounds`;
  let rival = await player(url, { name: "Rival 1", code: ada.code });
  ada.command({ type: "start" });
  for (let round = 1; round <= 3; round++) {
    await until(() => ada.percept.scene.match === "round");
    ada.command({ type: "chat", text: `plan ${round}` });
    await until(() => ada.events.some(({ text }) => text === `plan ${round}`));
    // A join is saved at once, so the round so far is in the store.
    const next = await player(url, { name: `Rival ${round + 1}`, code: ada.code });
    await until(() => savedParty(data, ada.code).world.heroes.some(({ id }) => id === next.percept.self.id));
    if (round === 1) expect(await refusalAt(rounds)).toMatch(/^409 No round of a match is over/);
    else expect((await replayAt(rounds)).summary.marks.filter(({ kind }) => kind === "round")).toHaveLength(round - 1);
    expect(await refusalAt(`${url}/api/parties/${ada.code}/replay`)).toMatch(/^409/);

    await rival.leave();
    rival = next;
    await until(() => guest.rounds.at(-1).edition === round, 40_000);
    const { summary } = await replayAt(rounds);
    expect([summary.chat.at(-1).text, summary.result]).toEqual([`plan ${round}`, round < 3 ? "unfinished" : "won"]);
  }
  expect([guest.percept, guest.events, ada.percept.scene.watchers]).toEqual([undefined, [], 1]);
  const { summary, file } = await replayAt(`${url}/api/parties/${ada.code}/replay`);
  expect(summary.heroes[0]).toMatchObject({ name: "Ada", won: true, rounds: 3 });
  expect((await lanternfall(["replay", scratchFile("m", file)])).stdout).toMatch(
    /^A match of rivals: won by Ada.*\n\nAda \(warden\): 3 rounds won/,
  );
  ada.command({ type: "withdrawWatchLink" });
  await guest.closed;
  expect(await refusalAt(rounds)).toMatch(/^404 This link for watching is no longer good/);
});

test.concurrent("a link for watching is good, or withdrawn, from the moment that the party is told, saved or not", async ({
  expect,
}) => {
  const { url, data } = await startServer();
  const ada = await player(url, { mode: "rivals" });
  const first = await watchLinkOf(ada);
  await until(() => query(data, "select code from runs where watch_link = ?", first)[0]);
  query(data, "create trigger held before update of data on runs begin select raise(fail, 'held'); end");
  ada.command({ type: "withdrawWatchLink" });
  await until(() => ada.percept.scene.watchWithdrawn);
  expect(await refusalAt(`${url}/api/watch/${first}/rounds`)).toMatch(/^404 This link for watching is no longer good/);
  const second = await watchLinkOf(ada);
  expect(await refusalAt(`${url}/api/watch/${second}/rounds`)).toMatch(/^409 No round of a match is over/);
  query(data, "drop trigger held");
});

test.concurrent("a replay whose parts cannot be stored holds up no save, and is whole once they can", async ({
  expect,
}) => {
  const server = await startServer(["--map", mapFile(WAY_OUT)]);
  const { url, data } = server;
  query(data, "alter table replay_parts rename to away");
  const ada = await player(url);
  ada.command({ type: "chat", text: "kept" });
  await win(ada);
  await until(() => savedParty(data, ada.code).world.phase === "won");
  const route = `${url}/api/parties/${ada.code}/replay`;
  expect(await refusalAt(route)).toMatch(/^503 The replay is not stored yet/);
  expect(server.stdout.match(/cannot store the replay/g)).toHaveLength(1);
  query(data, "alter table away rename to replay_parts");
  expect((await until(() => replayAt(route))).summary.chat).toMatchObject([{ text: "kept" }]);
});
