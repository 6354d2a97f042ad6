// Each trap in Colyseus, and each limit, against the built bundle. After every one the server must still be playing.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect as connectTcp } from "node:net";
import { join } from "node:path";
import { Client } from "@colyseus/sdk";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { MOST_SILENT_TICKS } from "@lanternfall/shared/protocol/steps.ts";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import { catchUp, player, rawPlayer, reserve, stockPlayer, ticksPass } from "../support/players.ts";
import { cleanUp, mapFile, metricsOf, post, scratchFolder, startServer, TOKEN, until } from "../support/processes.ts";
import { editSave, query } from "../support/saves.ts";

afterAll(cleanUp);
const quietMap = () => ["--map", mapFile("#@......>#s#")];

async function sendText(port, text) {
  const socket = connectTcp(port, "127.0.0.1").on("error", () => {});
  socket.write(text);
  const [answer] = await once(socket, "data");
  socket.destroy();
  return Number(String(answer).split(" ")[1]);
}

describe("one bad client", () => {
  const held = {};
  beforeAll(async () => {
    held.server = await startServer([...quietMap(), "--admin-token", TOKEN]);
    held.bystander = await player(held.server.url);
    // These two take ten seconds to be noticed, so they are started now and looked at last.
    held.mute = await rawPlayer(held.server.url, undefined, { acknowledge: false });
    held.unused = await reserve(held.server.url);
  });
  afterEach(async () => {
    await catchUp(held.bystander);
    expect(held.server.stdout + held.server.stderr).not.toMatch(/"level":[56]0|Error/);
  });
  const intruder = () => rawPlayer(held.server.url, held.bystander.code);

  test("an unknown message type of 100 characters is ignored", async () => {
    const { socket, closed } = await intruder();
    socket.send(Buffer.concat([Uint8Array.of(13, 0xd9, 100), Buffer.alloc(100, "x")]));
    socket.ping();
    await Promise.race([once(socket, "pong"), closed]);
    expect(socket.readyState).toBe(WebSocket.OPEN);
    socket.send(Uint8Array.of(12));
  });

  test.each([
    ["unreliable input that declares 5 million stamps", [0x94, 0xce, 0x40, 0x4b, 0x4c, 0, 1, 0, 0, 0]],
    [
      "a payload that declares arrays of 30 million items",
      [13, 0xa1, 97, ...Array(100).fill([0xdd, 1, 0xff, 0xff, 0xff]).flat()],
    ],
    ["input for a field that does not exist", [19, 0x89, 1]],
    ["a request, which the game has no use for", [21, 1, 0xa1, 97]],
    ["an empty frame", []],
  ])("%s is refused before it is decoded", async (_, bytes) => {
    const { socket, closed } = await intruder();
    socket.send(Uint8Array.from(bytes));
    expect(await closed).toEqual([4103, "The server could not read a message."]);
  });

  test("a frame over 2 KB closes the socket", async () => {
    const { socket, closed } = await intruder();
    socket.send(Buffer.alloc(2049));
    expect((await closed)[0]).toBe(1009);
  });

  test.each([
    ["messages", (socket) => socket.send(Uint8Array.of(19))],
    ["WebSocket pongs", (socket) => socket.pong()],
  ])("a flood of %s is cut off with the reason", async (_, send) => {
    const { socket, closed } = await intruder();
    for (let i = 0; i < 700; i++) send(socket);
    expect(await closed).toEqual([4103, "More than 300 messages in a second."]);
  });

  test("a flood of chat reaches the party only in part, and its sender is told", async () => {
    const talker = await player(held.server.url, { code: held.bystander.code });
    for (let i = 0; i < 100; i++) talker.command({ type: "chat", text: "hello" });
    await until(() => talker.events.some(({ text }) => text?.includes("too fast")));
    await catchUp(talker);
    await catchUp(held.bystander);
    expect(held.bystander.events.filter(({ type }) => type === "chat").length).toBeLessThanOrEqual(50);
  });

  test.each(["Host: x\r\nX-Forwarded-Proto: https, http", "Host: a b"])(
    "the header %j does no harm",
    async (header) => {
      expect(
        await sendText(
          held.server.port,
          `POST /matchmake/joinById/x HTTP/1.1\r\n${header}\r\nContent-Length: 0\r\n\r\n`,
        ),
      ).toBe(404);
    },
  );

  test("a large body is refused before it is sent, and a broken one after", async () => {
    const { port, url } = held.server;
    expect(
      await sendText(
        port,
        "POST /matchmake/create/dungeon HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nContent-Length: 99999999\r\n\r\n",
      ),
    ).toBe(413);
    expect(await (await post(`${url}/matchmake/create/dungeon`, '{"secret": "hush')).json()).toEqual({
      code: 400,
      error: "The request could not be read.",
    });
    expect((await post(`${url}/api/parties/%E0%A4%A/open`)).status).toBe(400);
  });

  test("nobody can be matched into a stranger's party, or choose the seed or the map", async () => {
    const client = new Client(held.server.url);
    for (const method of ["join", "joinOrCreate"]) await expect(client[method]("dungeon")).rejects.toThrow("joinById");
    for (const option of ["seed", "map", "setup"])
      await expect(client.create("dungeon", { [option]: "x" })).rejects.toThrow(option);
    await expect(client.create("dungeon", { protocol: 0 })).rejects.toThrow("out of date");
  });

  test("another site's page can neither call the routes nor open a socket", async () => {
    const { url } = held.server;
    const response = await post(`${url}/matchmake/create/dungeon`, {}, { Origin: "http://elsewhere.example" });
    expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([403, null]);
    const { address } = await reserve(url, held.bystander.code);
    expect(String((await once(new WebSocket(address, { origin: "http://elsewhere.example" }), "error"))[0])).toContain(
      "403",
    );
  });

  test("pages have a strict policy, and the monitor and playground are not mounted", async () => {
    const { url } = held.server;
    expect((await fetch(url)).headers.get("content-security-policy")).toMatch(
      /^default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';/,
    );
    for (const path of ["/monitor", "/colyseus", "/playground", "/assets/..%2f..%2fmain.js"])
      expect((await fetch(url + path)).status).toBe(404);
  });

  test("a seat that is never used, and a client that never acknowledges its join, are both let go", async () => {
    expect((await held.mute.closed)[0]).toBe(1006);
    await until(async () => (await metricsOf(held.server)).rooms === 1);
    expect(query(held.server.data, "select code from runs where code = ?", held.unused.roomId)).toHaveLength(1);
  });
});

describe.concurrent("limits", () => {
  test("wrong codes, and new parties, are limited for each address, whatever X-Forwarded-For claims", async () => {
    const { url } = await startServer(quietMap());
    const statuses = async (count, path) => {
      const all = [];
      for (let i = 0; i < count; i++)
        all.push((await post(url + path, {}, { "X-Forwarded-For": `10.0.0.${i}` })).status);
      return all;
    };
    expect(await statuses(21, "/matchmake/create/dungeon")).toEqual([...Array(20).fill(200), 429]);
    expect(await statuses(41, "/api/parties/0000000000AA/open")).toEqual([...Array(40).fill(404), 429]);
  });

  test("behind a trusted proxy each forwarded address has its own limit, and a listed origin is let in", async () => {
    const { url } = await startServer([
      ...quietMap(),
      "--trust-proxy",
      "1",
      "--allow-origin",
      "https://friend.example/",
    ]);
    const guess = (from) =>
      post(`${url}/api/parties/0000000000AA/open`, {}, { "X-Forwarded-For": from, Origin: "https://friend.example" });
    for (let i = 0; i < 40; i++) await guess(`spoofed, 2001:db8::${i}`);
    const [same, other] = [await guess("2001:db8:0:0:1::"), await guess("2001:db8:1::1")];
    expect([same.status, other.status, other.headers.get("access-control-allow-origin")]).toEqual([
      429,
      404,
      "https://friend.example",
    ]);
  });

  test("eight friends behind one router, each mistyping the code and reloading again and again, meet no limit", async () => {
    const { url } = await startServer(quietMap());
    const { code } = await player(url, { secret: "0" });
    await Promise.all(
      Array.from({ length: 8 }, async (_, friend) => {
        for (let slip = 0; slip < 3; slip++)
          expect((await post(`${url}/api/parties/0000000000AA/open`)).status).toBe(404);
        for (let reload = 0; reload < 8; reload++)
          expect((await player(url, { code, secret: String(friend) })).code).toBe(code);
      }),
    );
  });

  test("a full server turns new parties away, and lets friends join the running ones", async () => {
    const { url } = await startServer([...quietMap(), "--max-parties", "1"]);
    const { code } = await player(url);
    await expect(player(url)).rejects.toThrow("The server is full");
    expect((await player(url, { code })).percept.roster).toHaveLength(2);
  });

  test("a client that does not read is cut off once its backlog passes 1 MB", async () => {
    const server = await startServer([...quietMap(), "--no-rate-limit", "--admin-token", TOKEN]);
    const talker = await player(server.url);
    const { socket } = await rawPlayer(server.url, talker.code);
    const isThere = () => talker.percept.roster.length === 2 && talker.percept.roster[1].connected;
    await until(isThere);
    socket.pause();
    for (let round = 0; round < 300 && isThere(); round++) {
      for (let i = 0; i < 200; i++) talker.command({ type: "chat", text: "🔥".repeat(240) });
      // These keep the server's own heartbeat content.
      socket.pong();
      await ticksPass(talker, 1);
    }
    expect(isThere()).toBe(false);
    expect((await metricsOf(server)).sent_bytes_total).toBeGreaterThan(2 << 20);
  });

  test("a fault in one party's tick ends that party alone, keeps its last save, and tells its players nothing", async () => {
    const first = await startServer(quietMap());
    const { code } = await player(first.url, { secret: "mine" });
    await first.stop();
    editSave(first.data, code, ({ world }) =>
      Object.assign(world.floor.monsters[0], { windup: { x: 1, y: 1, attack: 99, ticks: 10, totalTicks: 10 } }),
    );
    const server = await first.again();
    const bystander = await player(server.url);
    // A bare socket, since the fault may come before a slow join has brought its first percept.
    const victim = await rawPlayer(server.url, code, { secret: "mine" });
    expect(await victim.closed).toEqual([4002, ""]);
    await ticksPass(bystander, 5);
    expect(server.stdout).toContain("a party failed and was closed");
    expect((await post(`${server.url}/api/parties/${code}/open`)).status).toBe(200);
  });

  test("secrets and reconnection tokens are never logged or stored, and no .env file is read", async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, ".env"), "LANTERNFALL_PASSWORD=surprise\nCOLYSEUS_LATENCY=900\n");
    const server = await startServer([...quietMap(), "--log-level", "debug"], { cwd });
    const room = await new Client(server.url).create("dungeon", { secret: "hush-hush", name: 'x"}\n{"level":60' });
    const token = room.reconnectionToken.split(":")[1];
    room.onMessage("*", () => {});
    await room.leave();
    await post(`${server.url}/matchmake/reconnect/${room.roomId}?reconnectionToken=${token}`, {
      reconnectionToken: token,
    });
    await server.stop();
    let saved = "";
    editSave(server.data, room.roomId, (party) => {
      saved = JSON.stringify(party);
    });
    expect(saved).toMatch(/"keys":{"1":"[\da-f]{64}"}/);
    for (const secret of ["hush-hush", token]) expect(saved + server.stdout + server.stderr).not.toContain(secret);
    expect(
      server.stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).level),
    ).not.toContain(60);
  });
});

test("after a storm of bad frames the server is up, and a bystander has missed no tick", async () => {
  const frames = Number(process.env.FUZZ_RUNS ?? 4000);
  const server = await startServer([...quietMap(), "--no-rate-limit", "--admin-token", TOKEN]);
  const bystander = await stockPlayer(server.url);
  // An idle player is sent one tick in every few, so its frames count the server's ticks.
  const ticks = () => bystander.frames.length * (MOST_SILENT_TICKS + 1);
  const random = new Random("fuzz", "frames", 0, 64);
  const bytes = (most) => Array.from({ length: random.between(0, most) }, () => random.between(0, 255));
  const text = (word) => [0xa0 + word.length, ...Buffer.from(word)];
  const scalar = () =>
    random.pick([
      text("x"),
      text("__proto__"),
      [0xc0],
      [0xc3],
      [random.between(0, 127)],
      [0xcb, ...Array.from({ length: 8 }, () => random.between(0, 255))],
      [0x90],
      [0x80],
    ]);
  // A frame that is not of the game's kinds ends its socket, so most of the storm is frames that get past that guard.
  const subtle = [
    () => [
      19,
      ...[0, 1, 2, 3, 4].flatMap((field) => (random.chance(0.5) ? [0x80 | field, random.between(0, 255)] : [])),
    ],
    () => [
      13,
      ...text(random.pick(["chat", "ping", "pick", "pause", "remove", "again", "stay", "zzz"])),
      0x82,
      ...[0, 1].flatMap(() => [...text(random.pick(["text", "x", "y", "offer", "hero", "paused"])), ...scalar()]),
    ],
    () => [13, ...text(random.pick(["chat", "ping", "pick"])), ...scalar()],
    () => [random.pick([10, 18])],
  ];
  const crude = [
    () => bytes(40),
    () => [random.between(10, 22) | random.pick([0, 0x40, 0x80]), ...bytes(20)],
    () => [13, ...text("chat"), ...bytes(12)],
    () => [13, ...text(random.pick(["constructor", "__proto__", "*", "_"])), ...scalar()],
    () => [13, ...text("chat"), 0xd4, 0x72, 0x40, ...scalar(), ...scalar()],
  ];
  const { code } = await player(server.url);
  const [startedAt, startTicks] = [performance.now(), ticks()];
  for (let sent = 0; sent < frames; sent += 50) {
    const { socket, closed } = await rawPlayer(server.url, code);
    for (let i = 0; i < 49; i++) socket.send(Uint8Array.from(random.pick(subtle)()));
    socket.send(Uint8Array.from(random.pick(crude)()));
    socket.send(Uint8Array.of(12));
    await Promise.race([closed, once(socket._socket, "data").then(() => socket._socket.end())]);
    await until(() => socket.readyState !== WebSocket.OPEN);
  }
  // A late tick is made up for, so only a dropped one can leave the count short.
  await until(() => ticks() - startTicks >= (performance.now() - startedAt) / 50 - (process.env.FUZZ_RUNS ? 2 : 40));
  expect(server.stdout + server.stderr).not.toMatch(/"level":[56]0|Error/);
}, 600_000);
