// The ways round Node's streams and `ws`, on real sockets with `ws` at the other end.
import { once } from "node:events";
import { Outbox } from "@lanternfall/server/net/transport/outbox.ts";
import { DirectWriter, readAhead } from "@lanternfall/server/net/transport/shortcuts.ts";
import { afterEach, expect, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { atEnd, cleanUp, until } from "../support/processes.ts";

afterEach(cleanUp);

const NOTHING = new Uint8Array(0);

async function listen() {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  await once(server, "listening");
  atEnd(() => server.close());
  return async () => {
    const far = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
    const [[near]] = await Promise.all([once(server, "connection"), once(far, "open")]);
    const got = [];
    far.on("message", (data) => got.push(data));
    atEnd(() => far.terminate());
    return { near, far, got, writer: new DirectWriter(near) };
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

test("a socket that has closed is never written to, since its descriptor may be another player's by then", async () => {
  const connect = await listen();
  const [gone, other, outbox] = [await connect(), await connect(), new Outbox()];
  gone.writer.fd = other.writer.fd;
  gone.near._socket.destroy();
  post(outbox, gone, Buffer.from("secret"));
  post(outbox, other, Buffer.from("mine"));
  outbox.flush();
  await until(() => other.got.length > 0);
  expect(other.got.map(String)).toEqual(["mine"]);
});

test("a read that looks like a frame is taken as one only between messages", async () => {
  const { near, far } = await (await listen())();
  const heard = [];
  readAhead(near, {
    take: (frame, length) => frame[0] === 19 && heard.push(["ahead", ...frame.subarray(0, length)]) > 0,
  });
  near.on("message", (data) => heard.push(["ws", ...data]));
  const input = [0x82, 0x83, 1, 2, 3, 4, 19 ^ 1, 0x80 ^ 2, 5 ^ 3];
  const reads = [
    input,
    [0x82, 0x81, 0, 0, 0, 0, 18],
    [0x82, 0x80 | input.length, 0, 0, 0, 0],
    input,
    [...input, ...input],
    input.slice(0, 4),
    input.slice(4),
    input,
  ];
  for (const bytes of reads) {
    const expected = near._socket.bytesRead + bytes.length;
    far._socket.write(Uint8Array.from(bytes));
    await until(() => near._socket.bytesRead === expected);
  }
  const [ahead, byWs] = ["ahead", "ws"].map((way) => [way, 19, 0x80, 5]);
  expect(heard).toEqual([ahead, ["ws", 18], ["ws", ...input], byWs, byWs, byWs, ahead]);
});
