import { once } from "node:events";
import { Client } from "@colyseus/sdk";
import { Receiver } from "@lanternfall/shared/protocol/receiver.ts";
import { WebSocket } from "ws";
import { connect } from "../../dist/bot.js";
import { atEnd, post, until } from "./processes.ts";

/** A player on the package's own client. `events` gathers all that it is told, and `ticks` counts its percepts. */
export async function player(url, options = {}) {
  const connection = Object.assign(await connect(url, options), { events: [], ticks: 0 });
  connection.events.push(...connection.percept.events);
  connection.onTick(({ events }) => {
    connection.events.push(...events);
    connection.ticks++;
  });
  atEnd(() => void connection.leave());
  return connection;
}

/** Takes steps, and waits for each. */
export async function walk(connection, move, steps) {
  for (let step = 0; step < steps; step++) {
    const { x, y } = connection.percept.self;
    connection.input({ move });
    await until(() => connection.percept.self.x !== x || connection.percept.self.y !== y);
  }
}

/** The client makes up as many as four ticks in a row, so this does not show that the server has done anything. */
export async function ticksPass(connection, count) {
  const wanted = connection.ticks + count;
  await until(() => connection.ticks >= wanted);
}

/** Waits until the server has read all that this player sent, and they have been told all that it had for them. */
export async function catchUp(connection) {
  // A refusal goes to its sender alone, with the next tick.
  const refusals = () => connection.events.filter(({ text }) => text === "A message cannot be empty.").length;
  const before = refusals();
  connection.command({ type: "chat", text: "" });
  await until(() => refusals() > before);
}

/** The room's clock, from the stamp of the last patch. */
export const clockOf = ({ frames }) => frames.findLast(([code]) => (code & 31) === 15).readUInt32LE(1);

/** A player on the stock SDK alone, with every frame that it receives after the handshake. */
export async function stockPlayer(url, options = {}, code = undefined) {
  const client = new Client(url);
  const room = await (code ? client.joinById(code, options) : client.create("dungeon", options));
  const seat = { room, frames: [], percept: undefined };
  const receiver = new Receiver();
  const { onmessage } = room.connection.events;
  room.connection.events.onmessage = (event) => {
    seat.frames.push(Buffer.from(event.data.slice(0)));
    onmessage(event);
  };
  room.reconnection.minUptime = 0;
  room.onMessage("*", (type, payload) => receiver.message(type, payload));
  room.onDrop(() => {
    receiver.restart();
    seat.percept = undefined;
  });
  room.onStateChange((state) => {
    seat.percept = receiver.patched(state);
  });
  atEnd(() => {
    Object.assign(room.reconnection, { enabled: false, maxRetries: 0 });
    room.connection.close();
  });
  await until(() => seat.percept);
  return seat;
}

export async function reserve(url, code = undefined, options = {}) {
  const seat = await (await post(`${url}/matchmake/${code ? `joinById/${code}` : "create/dungeon"}`, options)).json();
  return {
    ...seat,
    address: `${url.replace("http", "ws")}/${seat.processId}/${seat.roomId}?sessionId=${seat.sessionId}`,
  };
}

/** A bare socket in a party, for saying what no SDK would. */
export async function rawPlayer(url, code = undefined, { acknowledge = true, ...options } = {}) {
  const seat = await reserve(url, code, options);
  const socket = new WebSocket(seat.address).on("error", () => {});
  const closed = new Promise((resolve) =>
    socket.on("close", (closeCode, reason) => resolve([closeCode, String(reason)])),
  );
  atEnd(() => socket.terminate());
  await once(socket, "message");
  if (acknowledge) socket.send(Uint8Array.of(10));
  return { socket, closed, code: seat.roomId };
}
