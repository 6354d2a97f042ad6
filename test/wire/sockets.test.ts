// Frames made by hand, on real sockets with `ws` at the other end.
import { once } from "node:events";
import { createServer } from "node:http";
import { Line } from "@lanternfall/server/net/transport/line.ts";
import { Outbox } from "@lanternfall/server/net/transport/outbox.ts";
import { SeatTransport } from "@lanternfall/server/net/transport/sockets.ts";
import { afterEach, expect, test } from "vitest";
import { WebSocket } from "ws";
import { atEnd, cleanUp, until } from "../support/processes.ts";

afterEach(cleanUp);

const NOTHING = new Uint8Array(0);

async function listen() {
  const server = createServer().listen(0, "127.0.0.1");
  // Without a room to join, Colyseus would close each socket.
  const { wss } = new (class extends SeatTransport {
    onConnection() {}
  })(server, () => true);
  await once(server, "listening");
  atEnd(() => server.close());
  return async () => {
    const far = new WebSocket(`ws://127.0.0.1:${server.address().port}/process/room?sessionId=1`);
    const [[near]] = await Promise.all([once(wss, "connection"), once(far, "open")]);
    const got = [];
    far.on("message", (data) => got.push(data));
    atEnd(() => far.terminate());
    return { near, far, got, writer: new Line({ ref: near }, () => {}) };
  };
}

function post(outbox, { writer }, ...frames) {
  outbox.address(writer);
  for (const frame of frames) outbox.frame(NOTHING, frame);
}

test("each client gets its own frames whole, at every length at which the header changes", async () => {
  const connect = await listen();
  const [pairs, outbox] = [[await connect(), await connect(), await connect()], new Outbox()];
  const sent = [[1, 125, 126], [], [65535, 65536, 3]].map((lengths, i) => lengths.map((n) => Buffer.alloc(n, i + n)));
  for (const [i, pair] of pairs.entries()) post(outbox, pair, ...sent[i]);
  outbox.flush();
  await expect.poll(() => pairs.map(({ got }) => got.length)).toEqual([3, 0, 3]);
  expect(pairs.map(({ got }, i) => got.every((frame, j) => frame.equals(sent[i][j])))).toEqual([true, true, true]);
});

test("frames keep their order and their bytes through a socket that fills up and drains", async () => {
  const [pair, outbox] = [await (await listen())(), new Outbox()];
  const frameOf = (index) => Buffer.alloc(30_000, `${index} `);
  let count = 0;
  const next = () => {
    post(outbox, pair, frameOf(count++));
    outbox.flush();
  };
  pair.far.pause();
  while (pair.near.bufferedAmount < 200_000) next();
  pair.far.resume();
  // Some while there is still a queue, and the last once there is none.
  await until(() => {
    const hadQueue = pair.near.bufferedAmount > 0;
    next();
    return !hadQueue;
  });
  await until(() => pair.got.length === count);
  expect(pair.got.findIndex((frame, index) => !frame.equals(frameOf(index)))).toBe(-1);
});

test("a ping among the frames is answered with its number, and nothing follows a close", async () => {
  const [pair, outbox] = [await (await listen())(), new Outbox()];
  post(outbox, pair, Buffer.from("before"));
  outbox.ping(70_000);
  outbox.frame(NOTHING, Buffer.from("after"));
  outbox.flush();
  await until(() => pair.writer.receipt === 70_000);
  pair.near.close(4001);
  const { bytesWritten } = pair.writer.stream;
  post(outbox, pair, Buffer.from("too late"));
  outbox.flush();
  expect([pair.writer.stream.bytesWritten, (await once(pair.far, "close"))[0]]).toEqual([bytesWritten, 4001]);
  expect(pair.got.map(String)).toEqual(["before", "after"]);
});
