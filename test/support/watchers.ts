import { Client } from "@colyseus/sdk";
import { Receiver } from "@lanternfall/shared/protocol/receiver.ts";
import { Replay } from "@lanternfall/shared/replay/replay.ts";
import { walk } from "./players.ts";
import { atEnd, post, until } from "./processes.ts";

/** Asks for the party's link for watching, as Invite does. */
export function watchLinkOf(connection) {
  connection.command({ type: "watchLink" });
  return until(() => connection.percept.scene.watchLink);
}

/** A watcher on the stock SDK, with all that it has been sent. */
export async function watcher(url, link, options = {}) {
  const response = await post(`${url}/api/watch/${link}`, options);
  const seat = await response.json();
  if (!response.ok) throw new Error(`${response.status} ${seat.error}`);
  return takeSeat(url, seat);
}

export async function takeSeat(url, seat) {
  const room = await new Client(url).consumeSeatReservation(seat);
  const receiver = new Receiver();
  const closed = new Promise((resolve) => room.onLeave((code, reason) => resolve([code, reason])));
  const made = { seat, room, closed, frames: [], events: [], rounds: [], percept: undefined };
  const { onmessage } = room.connection.events;
  room.connection.events.onmessage = (event) => {
    made.frames.push(Buffer.from(event.data.slice(0)));
    onmessage(event);
  };
  room.reconnection.enabled = false;
  room.onMessage("*", (type, payload) =>
    type === "rounds" ? made.rounds.push(payload) : receiver.message(type, payload),
  );
  room.onStateChange((state) => {
    made.percept = receiver.patched(state);
    made.events.push(...(made.percept?.events ?? []));
  });
  atEnd(() => room.connection.close());
  await until(() => made.percept ?? made.rounds[0]);
  return made;
}

export async function refusalAt(url) {
  const response = await fetch(url);
  return `${response.status} ${(await response.json()).error}`;
}

export async function replayAt(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
  const file = Buffer.from(await response.arrayBuffer());
  return Object.assign(await Replay.open(file), { file });
}

/** A run that is won by walking east. */
export const WAY_OUT = `
  ######
  #@..>#
  ######`;

/** One step at a time, since any that were left in the queue would be taken in the next run. */
export async function win(connection) {
  await walk(connection, 1, 3 - connection.percept.self.x);
  await until(() => connection.percept.scene.phase === "won");
}
