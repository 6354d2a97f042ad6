import { Client } from "@colyseus/sdk";
import { matchMaker, Server, WebSocketTransport } from "colyseus";
import { atEnd, until } from "./processes.ts";

/** A stock Colyseus server on loopback, in this process. It gives a way to open a room of any class and join it. */
export async function stockServer() {
  const server = new Server({ transport: new WebSocketTransport(), greet: false, gracefullyShutdown: false });
  await server.listen(0, "127.0.0.1");
  atEnd(() => server.gracefullyShutdown(false));
  const sdk = new Client(`http://127.0.0.1:${server.transport.server.address().port}`);
  let count = 0;
  return async (RoomClass) => {
    const name = `room${count++}`;
    server.define(name, RoomClass);
    const { roomId } = await matchMaker.createRoom(name, {});
    /** `first` is the first state that came, and `messages` all that were heard. */
    const join = async (options = {}, prepare = () => {}) => {
      const client = await sdk.joinById(roomId, options);
      prepare(client);
      Object.assign(client.reconnection, { minUptime: 0, delay: 1, minDelay: 150, maxDelay: 150 });
      client.messages = [];
      client.onMessage("*", (type, payload) => client.messages.push([type, payload]));
      client.onStateChange.once((state) => Object.assign(client, { first: state.toJSON() }));
      atEnd(() => Object.assign(client.reconnection, { enabled: false }));
      await until(() => client.first);
      return client;
    };
    return { room: matchMaker.getLocalRoomById(roomId), join };
  };
}

/** Cuts a client's socket, does something while it is away, and resolves with the first state after it has come back. */
export async function outage(room, client, meanwhile) {
  room.clients.get(client.sessionId).ref.terminate();
  await until(() => !room.clients.get(client.sessionId));
  meanwhile();
  return new Promise((resolve) => client.onStateChange.once((state) => resolve(state.toJSON())));
}
