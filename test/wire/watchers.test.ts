import { afterAll, beforeAll, describe, test } from "vitest";
import { catchUp, player, ticksPass, walk } from "../support/players.ts";
import { cleanUp, mapFile, metricsOf, post, startServer, TOKEN, until } from "../support/processes.ts";
import { takeSeat, watcher, watchLinkOf } from "../support/watchers.ts";

const HALL = `
  ##############################
  #@..........................>#
  #............................#
  ##############################
  #g############################
  ##############################`;

let server = {};
beforeAll(async () => {
  server = await startServer(["--map", mapFile(HALL), "--admin-token", TOKEN]);
});
afterAll(cleanUp);

describe.concurrent("a watcher", () => {
  test("may be a removed player, of which the founder is reminded", async ({ expect }) => {
    const { url } = server;
    const ada = await player(url, { name: "Ada" });
    for (const name of ["Bo", "Cy"]) await player(url, { name, code: ada.code });
    ada.command({ type: "companion" });
    ada.command({ type: "remove", hero: 2 });
    await watchLinkOf(ada);
    for (const hero of [4, 3]) ada.command({ type: "remove", hero });
    await until(() => ada.events.some(({ text }) => text === "Cy was removed from the party."));
    await catchUp(ada);
    expect(ada.events.filter(({ text }) => /still have the link for watching/.test(text))).toHaveLength(1);
  });

  test("looks through the eyes of the hero whom they choose, and is told nothing that leads into the party", async ({
    expect,
  }) => {
    const { url } = server;
    const ada = await player(url, { name: "Ada" });
    const bo = await player(url, { name: "Bo", code: ada.code });
    ada.command({ type: "newLink" });
    const [link, invite] = [await watchLinkOf(bo), await until(() => ada.percept.scene.invite)];
    const guest = await watcher(url, link.toLowerCase(), { hero: 2 });
    await walk(bo, 1, 3);
    await expect.poll(() => guest.percept.self).toMatchObject({ id: 2, x: bo.percept.self.x });
    expect([ada.percept.scene.watchers, ada.percept.roster.length]).toEqual([1, 2]);

    for (const type of ["chat", "pause", "remove", "again"])
      guest.room.send(type, { text: "boo", paused: true, hero: 2 });
    // Last, so that the change of eyes shows that the others have been read.
    guest.room.send("eyes", { hero: 1 });
    ada.command({ type: "chat", text: `come to ${url}/#${ada.code}${invite}` });
    await expect.poll(() => guest.events.find(({ type }) => type === "chat")?.text).toBe(`come to ${url}/#…`);
    await expect.poll(() => guest.percept.self.id).toBe(1);
    await catchUp(ada);
    expect(ada.events.filter(({ type }) => type === "chat")).toHaveLength(1);
    const told = JSON.stringify(guest.seat) + Buffer.concat(guest.frames).toString("latin1");
    for (const secret of [ada.code, invite]) expect(told).not.toContain(secret);
    for (const code of [link, link.slice(0, 12), link.slice(0, 20), guest.seat.roomId])
      expect((await post(`${url}/matchmake/joinById/${code}`)).status).toBe(404);

    await ada.leave();
    await expect.poll(() => guest.percept.self.id).toBe(2);
    await guest.room.leave();
    await expect.poll(() => bo.percept.scene.watchers).toBe(0);
  });

  test("is sent out when the founder withdraws the link, and only the founder can allow another", async ({
    expect,
  }) => {
    const { url } = server;
    const ada = await player(url, { name: "Ada" });
    const bo = await player(url, { name: "Bo", code: ada.code });
    const link = await watchLinkOf(ada);
    const guest = await watcher(url, link);
    const unused = await (await post(`${url}/api/watch/${link}`)).json();
    const refusals = () => bo.events.filter(({ text }) => /Only the party's founder/.test(text)).length;
    bo.command({ type: "withdrawWatchLink" });
    await expect.poll(refusals).toBe(1);
    ada.command({ type: "withdrawWatchLink" });
    expect(await guest.closed).toEqual([4105, expect.stringMatching(/no longer good/)]);
    await expect(watcher(url, link)).rejects.toThrow(/^404 This link for watching is no longer good/);
    await expect(takeSeat(url, unused)).rejects.toThrow();
    bo.command({ type: "watchLink" });
    await expect.poll(refusals).toBe(2);
    expect(bo.percept.scene).toMatchObject({ watchers: 0, watchLink: "", watchWithdrawn: true });

    const another = await watchLinkOf(ada);
    await watcher(url, another);
    await expect(watcher(url, link)).rejects.toThrow(/^404/);
    await expect(watcher(url, ada.code)).rejects.toThrow(/^404 That is not a link for watching/);
    await expect(watcher(url, another, { hero: "Ada" })).rejects.toThrow(/^400 The hero must be/);
  });

  test("is one of sixteen at most, who leave all eight seats to heroes", async ({ expect }) => {
    const { url } = server;
    const ada = await player(url);
    const link = await watchLinkOf(ada);
    const early = await (await post(`${url}/api/watch/${link}`)).json();
    const guests = await Promise.all(Array.from({ length: 16 }, () => watcher(url, link)));
    await expect(watcher(url, link)).rejects.toThrow(/^409 16 are watching/);
    await expect(takeSeat(url, early)).rejects.toThrow(/16 are watching/);
    await Promise.all(Array.from({ length: 7 }, () => player(url, { code: ada.code })));
    await expect.poll(() => [ada.percept.scene.watchers, ada.percept.roster.length]).toEqual([16, 8]);
    guests[0].room.connection.send(Uint8Array.of(99, 99));
    expect((await guests[0].closed)[0]).toBe(4103);
    await watcher(url, link);
  });

  test("neither keeps a party running nor opens one, and their link outlives a restart", async ({ expect }) => {
    const first = await startServer(["--map", mapFile(HALL), "--admin-token", TOKEN]);
    const ada = await player(first.url, { secret: "ada" });
    const link = await watchLinkOf(ada);
    const guest = await watcher(first.url, link);
    expect(await metricsOf(first)).toMatchObject({ rooms: 1, players: 1, watchers: 1 });
    await ada.leave();
    expect(await guest.closed).toEqual([4001, expect.stringMatching(/Nobody is playing/)]);
    await expect(watcher(first.url, link)).rejects.toThrow(/^409 Nobody is playing/);
    await expect.poll(() => metricsOf(first)).toMatchObject({ rooms: 0, players: 0, watchers: 0 });

    await ticksPass(await player(first.url, { code: ada.code, secret: "ada" }), 1);
    await watcher(first.url, link);
    await post(`${first.url}/api/watch/${link}`);
    expect(await first.stop()).toBe(0);
    const { url } = await first.again();
    await expect(watcher(url, link)).rejects.toThrow(/^409 Nobody is playing/);
    await player(url, { code: ada.code, secret: "ada" });
    expect((await watcher(url, link)).percept.self.id).toBe(1);
  });
});
