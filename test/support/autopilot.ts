import { Room } from "@colyseus/sdk";
import { Receiver } from "@lanternfall/shared/protocol/receiver.ts";
import { PlayerState } from "@lanternfall/shared/protocol/state.ts";

/**
 * Reads along with a page's socket, so that `tap.percept` is what the page was last sent.
 * With `tap.player` set, that bot plays the page's hero. Call it before the page joins.
 */
export async function tapInto(page) {
  const tap = { percept: undefined, player: undefined, events: [] };
  await page.addInitScript(() => {
    const { send } = WebSocket.prototype;
    WebSocket.prototype.send = function (frame) {
      window.socket = this;
      send.call(this, frame);
    };
  });
  page.on("websocket", (socket) => {
    const [room, receiver] = [new Room("dungeon", PlayerState), new Receiver()];
    tap.percept = undefined;
    let sending = 0;
    const send = (bytes) => {
      sending++;
      page
        .evaluate((frame) => window.socket.send(Uint8Array.from(frame)), [...bytes])
        .then(
          () => sending--,
          () => {},
        );
    };
    room.connection = { isOpen: true, send };
    room.onMessage("*", (type, payload) => receiver.message(type, payload));
    room.onStateChange((state) => {
      tap.percept = receiver.patched(state);
      tap.events.push(...(tap.percept?.events ?? []));
      const { input, command } = (tap.percept && tap.player?.decide(tap.percept, sending === 0)) ?? {};
      if (input)
        send([
          19,
          ...["move", "aim", "reach", "lantern", "buttons"].flatMap((field, index) => [0x80 | index, input[field]]),
        ]);
      if (command) room.send(command.type, command);
    });
    socket.on(
      "framereceived",
      ({ payload }) => [13, 14, 15, 17].includes(payload[0] & 31) && room.onMessageCallback({ data: payload }),
    );
  });
  return tap;
}
