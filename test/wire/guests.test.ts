// What a guest with the link and the stock SDK can and cannot do to a party.
import { Client } from "@colyseus/sdk";
import { afterAll, beforeAll, describe, test } from "vitest";
import { player, reserve, stockPlayer, walk } from "../support/players.ts";
import { AS_ADMIN, cleanUp, mapFile, startServer, TOKEN, until } from "../support/processes.ts";

let url: string;
beforeAll(async () => {
  ({ url } = await startServer(["--map", mapFile("#@.>#s#"), "--admin-token", TOKEN]));
});
afterAll(cleanUp);

describe.concurrent("guests", () => {
  test("a removed guest is kept out by a new link or a lock, and the party is not", async ({ expect }) => {
    const ada = await player(url, { secret: "ada" });
    const { code } = ada;
    const [bo, pest] = [await player(url, { code, secret: "bo" }), await player(url, { code, secret: "pest" })];
    const early = await reserve(url, code);
    ada.command({ type: "remove", hero: 3 });
    ada.command({ type: "newLink" });
    const link = code + (await until(() => bo.percept.scene.invite));
    expect([await pest.closed, pest.percept.scene.invite]).toEqual([4100, ""]);
    await expect(player(url, { code, secret: "another" })).rejects.toThrow("no longer the party's");
    await expect(new Client(url).consumeSeatReservation(early)).rejects.toThrow("no longer the party's");
    expect((await player(url, { code: link.toLowerCase() })).percept.roster).toHaveLength(3);
    ada.command({ type: "lock", locked: true });
    await until(() => bo.percept.scene.locked);
    await expect(player(url, { code: link })).rejects.toThrow("locked");
    expect((await player(url, { code, secret: "bo" })).percept.self.id).toBe(2);
  });

  test("the founder gets into a full party, and the latest guest is told why they are out", async ({ expect }) => {
    const ada = await player(url, { secret: "ada" });
    const guests = [await player(url, { code: ada.code })];
    await ada.leave();
    while (guests.length < 8) guests.push(await player(url, { code: ada.code }));
    const { percept } = await player(url, { code: ada.code, secret: "ada" });
    expect([percept.scene.founder, percept.roster.length, await guests[7].closed]).toEqual([1, 8, 4104]);
  });

  test("seats that are reserved and never used keep nobody out", async ({ expect }) => {
    const { code } = await player(url);
    for (let i = 0; i < 100; i++) await reserve(url, code);
    expect((await player(url, { code })).percept.roster).toHaveLength(2);
  });

  test("a hero that makes way for a newcomer takes its waiting seat with it, and the party plays on", async ({
    expect,
  }) => {
    const ada = await player(url);
    for (let i = 0; i < 18; i++) {
      const room = await new Client(url).joinById(ada.code, { secret: String(i) });
      room.onMessage("*", () => {});
      room.reconnection.enabled = false;
      await new Promise((resolve) => room.onStateChange.once(resolve));
      await room.leave(false);
    }
    await walk(ada, 1, 1);
    expect(ada.percept.roster).toHaveLength(16);
  });

  test("a name cannot pass for another, and stays out of the hall if asked, or once the host clears it", async ({
    expect,
  }) => {
    const ada = await player(url, { name: "Ada" });
    const twin = await player(url, { code: ada.code, name: "\u202EАda\u200B" });
    const blank = await player(url, { code: ada.code, name: "\u3164" });
    expect(blank.percept.roster.map(({ name }) => name)).toEqual(["Ada", "Аda\u200B 2", "Wanderer"]);
    twin.command({ type: "fame", listed: false });
    await walk(twin, 5, 1);
    await walk(ada, 1, 2);
    const hall = async () => (await (await fetch(`${url}/api/server`)).json()).fame.map(({ names }) => names);
    await expect.poll(hall).toEqual([["Ada", "Someone", "Wanderer"]]);
    const [{ id }] = await (await fetch(`${url}/api/admin/fame`, { headers: AS_ADMIN })).json();
    const clear = async (headers) => (await fetch(`${url}/api/admin/fame/${id}`, { method: "DELETE", headers })).status;
    expect([await clear({}), await clear(AS_ADMIN), await clear(AS_ADMIN), await hall()]).toEqual([401, 200, 404, []]);
  });

  test("each frame's clock is a count of ticks, and no time of day", async ({ expect }) => {
    const { frames } = await stockPlayer(url);
    await until(() => frames.length > 12);
    const stamps = frames.filter((frame) => frame[0] & 0x80).map((frame) => frame.readUInt32LE(1));
    const gaps = new Set(stamps.slice(1).map((stamp, i) => stamp - stamps[i]));
    expect([stamps[0] % 50, [...gaps].filter((gap) => ![50, 100, 150, 200, 250].includes(gap))]).toEqual([0, []]);
  });
});
