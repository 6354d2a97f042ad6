import { Client } from "@colyseus/sdk";
import { afterAll, beforeAll, expect, test } from "vitest";
import { player, stockPlayer, walk } from "../support/players.ts";
import {
  AS_ADMIN,
  cleanUp,
  lanternfall,
  mapFile,
  metricsOf,
  post,
  startServer,
  TOKEN,
  until,
} from "../support/processes.ts";

let server: { url: string };
let url: string;
beforeAll(async () => {
  server = await startServer(["--admin-token", TOKEN, "--map", mapFile("#@.....>#s#"), "--map", mapFile("#@..>#s#")]);
  url = server.url;
});
afterAll(cleanUp);

const asHost = (method, path, body) =>
  fetch(`${url}/api/admin/${path}`, {
    method,
    headers: { ...AS_ADMIN, "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });

test("the stock SDK starts a party and joins it by its code, however the code is typed", async () => {
  const { room } = await stockPlayer(url, { name: "Ada" });
  const typed = room.roomId.toLowerCase().replaceAll("0", "o").replaceAll("1", "l").replace(/..../g, "$& ");
  const friend = await stockPlayer(url, { name: "Bo", class: "ranger" }, typed);
  expect(friend.room.roomId).toBe(room.roomId);
  expect(friend.room.state.toJSON()).toMatchObject({
    scene: { depth: 1 },
    roster: { 1: { name: "Ada" }, 2: { name: "Bo", role: "ranger" } },
  });
  expect((await post(`${url}/api/parties/${typed}/open`)).status).toBe(200);
});

test("a wrong code says so", async () => {
  for (const code of ["0000000000AA", "nonsense"]) {
    expect((await post(`${url}/api/parties/${code}/open`)).status).toBe(404);
    await expect(new Client(url).joinById(code)).rejects.toThrow("no party with that code");
  }
});

test("a ninth player is told that the party is full, but one of the eight can still come back", async () => {
  const first = await player(url, { secret: "mine" });
  await Promise.all(Array.from({ length: 7 }, () => player(url, { code: first.code })));
  await expect(player(url, { code: first.code })).rejects.toThrow("This party is full");
  const again = await player(url, { code: first.code, secret: "mine" });
  expect([again.percept.self.id, await first.closed, again.percept.roster.length]).toEqual([1, 4101, 8]);
});

test("a secret gets the same hero back, with its memory, and a hero with none goes when its player does", async () => {
  const ada = await player(url, { secret: "mine", name: "Ada" });
  const passerBy = await player(url, { code: ada.code });
  await walk(ada, 1, 3);
  await Promise.all([ada.leave(), passerBy.leave()]);
  const { percept } = await player(url, { code: ada.code, secret: "mine", name: "Other" });
  expect([percept.self.x, percept.memory.terrainAt(-1, 0), percept.roster.map(({ name }) => name)]).toEqual([
    3,
    1,
    ["Ada"],
  ]);
});

test("a dropped socket reconnects by itself to the same hero, and inputs work again", async () => {
  const seat = await stockPlayer(url);
  const step = async (x) => {
    seat.room.input().data.move = 1;
    seat.room.input().send();
    await until(() => seat.percept?.self.x === x);
  };
  await step(1);
  seat.room.connection.close(4010);
  await until(() => !seat.percept);
  await until(() => seat.percept);
  await step(2);
  expect(seat.percept.roster).toMatchObject([{ id: 1, connected: true }]);
});

test("names and chat arrive as typed, in any script, and what is too long is refused", async () => {
  const name = "<b>عائشة</b> 👩‍👩‍👧 李";
  const ada = await player(url, { name });
  const bo = await player(url, { code: ada.code });
  for (const text of ["'; drop table runs;-- ☃", "x".repeat(241), "half \ud83d\nline"])
    ada.command({ type: "chat", text });
  await until(() => [ada, bo].every(({ events }) => events.some(({ text }) => text?.startsWith("half"))));
  expect(bo.percept.roster[0].name).toBe(name);
  expect(bo.events.filter(({ type }) => type === "chat").map(({ text }) => text.replace(/\uFFFD+/, "?"))).toEqual([
    "'; drop table runs;-- ☃",
    "half ? line",
  ]);
  expect(ada.events).toContainEqual({ type: "notice", text: "A message can have at most 240 characters." });
  await expect(player(url, { name: "x".repeat(25) })).rejects.toThrow("A name can have at most 24 characters.");
});

test("a removed player cannot come back by secret, nor by a reconnection that was waiting", async () => {
  const founder = await player(url);
  const guest = await stockPlayer(url, { secret: "guest" }, founder.code);
  const { reconnectionToken } = guest.room;
  guest.room.reconnection.enabled = false;
  guest.room.connection.close(4010);
  await until(() => founder.percept.roster[1]?.connected === false);
  founder.command({ type: "remove", hero: 2 });
  await until(() => founder.percept.roster.length === 1);
  await expect(new Client(url).reconnect(reconnectionToken)).rejects.toThrow("expired");
  await expect(player(url, { code: founder.code, secret: "guest" })).rejects.toThrow("You were removed");
});

test("a campaign is won at its last stairs, and goes into the hall of fame without its code", async () => {
  const ada = await player(url, { name: "Winner" });
  await walk(ada, 1, 6);
  await walk(ada, 1, 3);
  expect(ada.percept.scene).toMatchObject({ depth: 2, phase: "won" });
  const facts = await until(async () => {
    const text = await (await fetch(`${url}/api/server`)).text();
    return text.includes("Winner") && text;
  });
  expect(facts).not.toContain(ada.code);
  expect(JSON.parse(facts).fame[0]).toMatchObject({ won: true, depth: 2 });
});

test("bots play over the real protocol, also as a companion", async () => {
  const own = await lanternfall(["bots", "--url", url, "--size", "2"]);
  expect([own.status, own.stdout]).toEqual([0, expect.stringContaining("won on floor 2")]);
  const ada = await player(url);
  await lanternfall(["bots", "--url", url, "--join", ada.code, "--seconds", "1"]);
  expect(ada.percept.roster.map(({ name }) => name)).toEqual(["Wanderer", "Bot 1"]);
});

test("the host can list parties, send a notice, remove a player and close a party, but only with the token", async () => {
  const ada = await player(url, { name: "Ada" });
  const bo = await player(url, { code: ada.code });
  for (const path of ["/metrics", "/api/admin/parties"])
    expect((await fetch(url + path, { headers: { Authorization: "Bearer guess" } })).status).toBe(401);
  expect(await (await asHost("GET", "parties")).json()).toContainEqual(
    expect.objectContaining({ code: ada.code, heroes: [expect.objectContaining({ name: "Ada" }), expect.anything()] }),
  );
  await asHost("POST", "notice", { text: "Back in five" });
  await until(() => ada.events.some(({ text }) => text === "From the host: Back in five"));
  await asHost("DELETE", `parties/${ada.code}/heroes/2`);
  await asHost("POST", `parties/${ada.code}/close`);
  expect([await bo.closed, await ada.closed]).toEqual([4100, 4102]);
  const metrics = await metricsOf(server);
  for (const name of [
    "players",
    "rooms",
    "sent_bytes_total",
    'saves_total{result="saved"}',
    "tick_seconds_count",
    "tick_lateness_seconds_count",
  ])
    expect(metrics[name], name).toBeGreaterThan(0);
});

test("admin and metrics are off without a token, and a password guards only the making of parties", async () => {
  const guarded = await startServer([], { env: { LANTERNFALL_PASSWORD: "sesame" } });
  for (const path of ["/admin", "/admin.html", "/metrics", "/api/admin/parties"])
    expect((await fetch(guarded.url + path)).status).toBe(404);
  await expect(player(guarded.url, { password: "wrong" })).rejects.toThrow("needs its password");
  const { code } = await player(guarded.url, { password: "sesame" });
  expect((await player(guarded.url, { code })).code).toBe(code);
});
