// Starts Colyseus. Its own router and `Server.listen` are left out: the router crashes on headers that proxies
// send, opens every matchmaking method to every origin, and has no limit on bodies.
import type { IncomingMessage, Server } from "node:http";
import { format } from "node:util";
import { Server as Colyseus, matchMaker, type Room } from "colyseus";
import type { Services } from "../services.ts";
import { connectRedis } from "./redis.ts";
import { SeatTransport } from "./sockets.ts";

export interface Networking {
  redisUrl?: string;
  publicAddress?: string;
  isAllowedOrigin(request: IncomingMessage): boolean;
}

/** Returns the way to stop, which resolves once every room is disposed of. */
export async function startColyseus(
  http: Server,
  rooms: Record<string, new () => Room>,
  services: Services,
  { redisUrl, publicAddress, isAllowedOrigin }: Networking,
): Promise<() => Promise<void>> {
  // Colyseus reports every bad frame and refused join, which would let a client fill the log.
  const quiet = (...parts: unknown[]): void => services.log.debug({ detail: format(...parts) }, "colyseus");
  const colyseus = new Colyseus({
    ...(redisUrl && (await connectRedis(redisUrl, services))),
    transport: new SeatTransport(http, isAllowedOrigin),
    publicAddress,
    gracefullyShutdown: false,
    logger: { debug: quiet, trace: quiet, info: quiet, warn: quiet, error: quiet },
  });
  for (const [name, RoomClass] of Object.entries(rooms)) colyseus.define(name, RoomClass);
  await matchMaker.accept();
  return () => matchMaker.gracefullyShutdown();
}
