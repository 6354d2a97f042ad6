// Which requests become sockets. Colyseus's own transport takes every upgrade, from any origin.
import type { IncomingMessage, Server } from "node:http";
import type { Duplex } from "node:stream";
import { type Client, WebSocketTransport } from "colyseus";
import { LIMITS } from "../limits.ts";

const SEAT_PATH = /^\/[\w-]+\/\w+\?(.*&)?sessionId=[\w-]/;

const streams = new WeakMap<object, Duplex>();

/** The TCP connection under a client's WebSocket. */
export function streamOf(client: Client): Duplex {
  return streams.get(client.ref) as Duplex;
}

/** `Upgrade` is a list of offers (RFC 9110, 7.8). A request that offers only others, such as h2c, is an ordinary one. */
export function offersWebSocket({ method, headers }: IncomingMessage): boolean {
  return method === "GET" && /(^|,)\s*websocket\s*(\/[^,]*)?(,|$)/i.test(headers.upgrade ?? "");
}

export class SeatTransport extends WebSocketTransport {
  constructor(http: Server, isAllowedOrigin: (request: IncomingMessage) => boolean) {
    // Each line pings for itself.
    super({ noServer: true, maxPayload: LIMITS.frameBytes, pingInterval: 0 });
    const admitted = new WeakSet<IncomingMessage>();
    http.on("upgrade", (request: IncomingMessage, stream: Duplex) => {
      // A proxy may give the whole URL (RFC 9112, 3.2.2).
      request.url = request.url?.replace(/^\w+:\/\/[^/]*/, "");
      if (offersWebSocket(request) && SEAT_PATH.test(request.url ?? "") && isAllowedOrigin(request)) {
        request.headers.upgrade = "websocket";
        admitted.add(request);
      } else {
        stream.on("error", () => {}).end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n", () => stream.destroy());
      }
    });
    this.wss.prependListener("connection", (socket, request) => streams.set(socket, request.socket));
    this.attachToServer(http, { filter: (request) => admitted.has(request) });
  }
}
