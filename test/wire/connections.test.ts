// Lines that go silent, joins that come late, and proxies with ways of their own.
import { once } from "node:events";
import { request } from "node:http";
import { Client } from "@colyseus/sdk";
import { afterAll, beforeAll, describe, test } from "vitest";
import { WebSocket } from "ws";
import { player, rawPlayer, reserve, stockPlayer, walk } from "../support/players.ts";
import { cleanUp, mapFile, startServer, until } from "../support/processes.ts";
import { startRelay } from "../support/relay.ts";

const held = {};
beforeAll(async () => {
  held.server = await startServer(["--map", mapFile("#@......>#s#"), "--no-rate-limit"]);
});
afterAll(cleanUp);

const wordsOf = ({ events }) => events.flatMap(({ text }) => text ?? []);
const say = async (speaker, text) => {
  speaker.command({ type: "chat", text });
  await until(() => wordsOf(speaker).includes(text));
};

describe.concurrent("a line", () => {
  test("that goes silent takes its hero out of the world within 8 seconds of play, and one that is idle does not", async ({
    expect,
  }) => {
    const relay = await startRelay(held.server.port);
    const witness = await stockPlayer(held.server.url);
    await stockPlayer(relay.url, { secret: "mine" }, witness.room.roomId);
    const idler = await rawPlayer(held.server.url, witness.room.roomId);
    await until(() => witness.percept.things.length === 2);
    // Both are idle, so each frame is at most five ticks.
    const from = witness.frames.length;
    relay.socket().hold();
    await until(() => witness.percept.things.length === 1);
    expect(witness.frames.length - from).toSatisfy((frames) => frames > 16 && frames <= 34);
    expect([witness.percept.roster.map(({ connected }) => connected), idler.socket.readyState]).toEqual([
      [true, false, true],
      WebSocket.OPEN,
    ]);
  });

  test("that goes silent is given up by the package's client, which reconnects and has missed no word", async ({
    expect,
  }) => {
    const relay = await startRelay(held.server.port);
    const ada = await player(held.server.url, { name: "Ada" });
    const bo = await player(relay.url, { code: ada.code, name: "Bo" });
    await say(ada, "one");
    await until(() => wordsOf(bo).includes("one"));
    // The step follows the receipt for that word, which would be said again if its receipt were held.
    await walk(bo, 1, 1);
    relay.socket().hold();
    await say(ada, "two");
    await until(() => wordsOf(bo).includes("two"));
    expect(wordsOf(bo)).toEqual(["Bo joins the party.", "one", "two"]);
  });

  test("that is replaced hands on what was lost with it, and what was said while there was none", async ({
    expect,
  }) => {
    const relay = await startRelay(held.server.port);
    const ada = await player(held.server.url);
    const first = await stockPlayer(relay.url, { secret: "mine" }, ada.code);
    first.room.reconnection.enabled = false;
    await say(ada, "heard");
    await until(() => Buffer.concat(first.frames).includes("heard"));
    // This follows the receipt for that word.
    await new Promise((resolve) => first.room.ping(resolve));
    relay.socket().hold();
    await say(ada, "lost");
    relay.socket().cut();
    await until(() => ada.percept.things.length === 0);
    await say(ada, "missed");
    expect(wordsOf(await player(held.server.url, { code: ada.code, secret: "mine" }))).toEqual(["lost", "missed"]);
  });

  test("whose handshake takes many ticks still brings the welcome, and all that was said meanwhile", async ({
    expect,
  }) => {
    const ada = await player(held.server.url);
    const { socket } = await rawPlayer(held.server.url, ada.code, { acknowledge: false });
    let received = "";
    socket.on("message", (frame) => {
      received += frame;
    });
    await say(ada, "meanwhile");
    socket.send(Uint8Array.of(10));
    await expect.poll(() => received).toMatch(/joins the party.*meanwhile/s);
  });

  test("that comes back by itself takes the hero from its own lost one, and from no other", async ({ expect }) => {
    const { url } = held.server;
    const { room } = await stockPlayer(url, { secret: "mine" });
    const comeBack = () => stockPlayer(url, { secret: "mine" }, `${room.roomId}?after=${room.sessionId}`);
    await comeBack();
    await comeBack();
    const chosen = await player(url, { code: room.roomId, secret: "mine" });
    await expect(comeBack()).rejects.toThrow("another tab");
    await say(chosen, "still here");
  });

  test("from an earlier reservation cannot take the hero from a later one", async ({ expect }) => {
    const { url } = held.server;
    const { code } = await player(url);
    const late = await reserve(url, code, { secret: "mine" });
    const ada = await player(url, { code, secret: "mine" });
    await expect(new Client(url).consumeSeatReservation(late)).rejects.toThrow("joined again since");
    await say(ada, "still here");
  });
});

describe("a request", () => {
  /** Resolves with the answer, or with 101 for an upgrade. */
  async function send(path, headers, body = undefined) {
    const sent = request({ host: "127.0.0.1", port: held.server.port, path, headers, method: body ? "POST" : "GET" });
    const [answer] = await Promise.race([once(sent.end(body), "response"), once(sent, "upgrade")]);
    answer.socket.destroy();
    return answer;
  }
  const seatPath = async () => (await reserve(held.server.url)).address.replace(/^ws:\/\/[^/]+/, "");
  const KEY = { "Sec-WebSocket-Key": Buffer.alloc(16).toString("base64"), "Sec-WebSocket-Version": 13 };

  test("that offers HTTP/2 is answered as any other, and may stay open for longer than a proxy keeps it", async ({
    expect,
  }) => {
    const h2c = { Connection: "keep-alive, Upgrade, HTTP2-Settings", Upgrade: "h2c", "HTTP2-Settings": "" };
    const page = await send("/", h2c);
    expect([page.statusCode, page.headers["keep-alive"]]).toEqual([200, "timeout=620"]);
    const json = { ...h2c, "Content-Type": "application/json" };
    expect((await send("/matchmake/create/dungeon", json, '{"class":"cook"}')).statusCode).toBe(400);
    expect((await send("/matchmake/create/dungeon", json, '{"class":"ranger"}')).statusCode).toBe(200);
  });

  test.for([
    ["in capitals", "", { Connection: "keep-alive, Upgrade", Upgrade: "WebSocket" }],
    ["among other offers", "", { Connection: "upgrade", Upgrade: "h2c, websocket/13" }],
    ["by its whole URL", "http://game.example", { Connection: "upgrade", Upgrade: "websocket" }],
    [
      "with the scheme's own port",
      "",
      { Connection: "upgrade", Upgrade: "websocket", Host: "game.example:443", Origin: "https://game.example" },
    ],
  ])("for a socket %s gets one", async ([, prefix, headers], { expect }) => {
    expect((await send(`${prefix}${await seatPath()}&via=a.b`, { ...KEY, ...headers })).statusCode).toBe(101);
  });

  test("for a socket that lost its upgrade on the way is named in the log, once, if its seat is real", async ({
    expect,
  }) => {
    /** The log, up to a line that is written now. */
    const logSoFar = async () => {
      const { code } = await player(held.server.url);
      await until(() => held.server.stdout.includes(code));
      return held.server.stdout;
    };
    const path = await seatPath();
    expect((await send(`${path}x`, KEY)).statusCode).toBe(404);
    expect(await logSoFar()).not.toContain("WebSocket");
    for (const headers of [KEY, { ...KEY, Upgrade: "websocket" }])
      expect((await send(path, headers)).statusCode).toBe(426);
    expect((await logSoFar()).match(/pass on WebSocket upgrades/g)).toHaveLength(1);
  });
});
