import { once } from "node:events";
import { connect, createServer } from "node:net";
import { atEnd } from "./processes.ts";

/**
 * A TCP relay on loopback that misbehaves to order. Each of `links` is one connection, which can be held, let go, or cut.
 * `onData(link, data, isUp)` is called before each piece is passed on, so it can do any of those to it.
 */
export async function startRelay(port, { delayMs = 0 } = {}) {
  const relay = { links: [], onData: (_link, _data, _isUp) => {} };
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (near) => {
    const far = connect({ port, host: "127.0.0.1", noDelay: true, allowHalfOpen: true });
    let backlog: (() => void)[] | undefined;
    const pass = (action) => (backlog ? backlog.push(action) : delayMs > 0 ? setTimeout(action, delayMs) : action());
    const link = {
      isSocket: false,
      /** Nothing passes, not even the news that one end has closed. */
      hold: () => (backlog ??= []),
      letGo() {
        const held = backlog ?? [];
        backlog = undefined;
        for (const action of held) pass(action);
      },
      cut: (withReset = false) => [near, far].map((end) => (withReset ? end.resetAndDestroy() : end.destroy())),
      send: (data, isUp) => (isUp ? far : near).write(data),
    };
    relay.links.push(link);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on("data", (data) => {
        link.isSocket ||= from === near && /^upgrade: websocket/im.test(data.toString("latin1"));
        relay.onData(link, data, from === near);
        pass(() => to.write(data));
      });
      for (const event of ["end", "close"]) from.on(event, () => pass(() => to.end()));
      from.on("error", () => {});
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  atEnd(() => {
    server.close();
    for (const link of relay.links) link.cut();
  });
  const own = server.address().port;
  return Object.assign(relay, {
    port: own,
    url: `http://127.0.0.1:${own}`,
    /** The latest WebSocket. */
    socket: () => relay.links.findLast(({ isSocket }) => isSocket),
  });
}
