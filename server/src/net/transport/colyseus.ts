// Starts and stops Colyseus. Its own router and `Server` are left out: the router crashes on headers that proxies
// send, opens every matchmaking method to every origin, and has no limit on bodies.
import type { IncomingMessage, Server } from "node:http";
import type { Duplex } from "node:stream";
import { format } from "node:util";
import { ROOM_NAME } from "@lanternfall/shared/protocol/messages.ts";
import { Server as Colyseus, matchMaker, WebSocketTransport } from "colyseus";
import { messageOf } from "../../refusal.ts";
import { LEASE_MS } from "../../store/store.ts";
import { LIMITS } from "../limits.ts";
import type { Parties } from "../room/parties.ts";
import { DungeonRoom } from "../room/room.ts";
import type { Services } from "../services.ts";
import { connectRedis } from "./redis.ts";

const SEAT_PATH = /^\/[\w-]+\/\w+\?[\w=&%-]+$/;

export interface Networking {
  redisUrl?: string;
  publicAddress?: string;
  isAllowedOrigin(request: IncomingMessage): boolean;
}

/** Returns the way to stop, which resolves once every party is saved and closed. */
export async function startColyseus(
  http: Server,
  parties: Parties,
  services: Services,
  networking: Networking,
): Promise<() => Promise<void>> {
  const { log } = services;
  const { redisUrl, publicAddress = null } = networking;
  const admits = (request: IncomingMessage): boolean =>
    SEAT_PATH.test(request.url ?? "") && networking.isAllowedOrigin(request);
  http.on("upgrade", (request: IncomingMessage, socket: Duplex) => {
    if (!admits(request))
      socket.on("error", () => {}).end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n", () => socket.destroy());
  });
  const transport = new WebSocketTransport({
    noServer: true,
    maxPayload: LIMITS.frameBytes,
    pingInterval: 5000,
  }).attachToServer(http, { filter: admits });

  // Colyseus reports every bad frame and refused join, which would let a client fill the log.
  const quiet = (...parts: unknown[]): void => log.debug({ detail: format(...parts) }, "colyseus");
  new Colyseus({
    ...(redisUrl && (await connectRedis(redisUrl, services))),
    transport,
    publicAddress: networking.publicAddress,
    gracefullyShutdown: false,
    logger: { debug: quiet, trace: quiet, info: quiet, warn: quiet, error: quiet },
  }).define(ROOM_NAME, DungeonRoom);
  await matchMaker.accept();
  const stopHeartbeat = redisUrl ? await startHeartbeat(parties, services, publicAddress) : undefined;
  return async () => {
    await matchMaker.gracefullyShutdown();
    stopHeartbeat?.();
  };
}

/** Keeps this process's leases, all at once, by showing the store that it is alive. */
async function startHeartbeat(
  parties: Parties,
  { store, log, gauges }: Services,
  address: string | null,
): Promise<() => void> {
  await store.forgetDeadProcesses();
  await store.heartbeat(matchMaker.processId, address);
  let lastBeatAt = Date.now();
  const timer = setInterval(async () => {
    try {
      await store.heartbeat(matchMaker.processId, address);
      if (Date.now() - lastBeatAt > LEASE_MS - 1000) parties.saveAll();
      lastBeatAt = Date.now();
      gauges.troubles.delete("heartbeat");
    } catch (error) {
      if (!gauges.troubles.has("heartbeat")) log.error({ cause: messageOf(error) }, "cannot reach the database");
      gauges.troubles.set("heartbeat", "saves are failing");
    }
  }, LEASE_MS / 4);
  return () => clearInterval(timer);
}
