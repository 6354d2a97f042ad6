import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { type Logger, pino } from "pino";
import pretty from "pino-pretty";
import { createApp } from "../http/app.ts";
import { isAllowedOrigin } from "../http/guards.ts";
import { planOf } from "../maps/finish.ts";
import { readMapFile } from "../maps/read.ts";
import { Gauges } from "../net/gauges.ts";
import { Parties } from "../net/room/parties.ts";
import { startColyseus } from "../net/transport/colyseus.ts";
import { packCampaign } from "../party/format.ts";
import { messageOf, Refusal } from "../refusal.ts";
import type { ServeOptions } from "./serve-options.ts";
import { openSaves } from "./stores.ts";

/** Under the ten seconds that Docker waits before it kills. */
const SHUTDOWN_MS = 8000;

function createLog({ logLevel, logFormat }: ServeOptions): Logger {
  const readable = logFormat === "text" || (logFormat === "auto" && process.stdout.isTTY);
  const stream = readable ? pretty({ singleLine: true, sync: true }) : process.stdout;
  // A full disk or a closed pipe under the log must not end the game.
  stream.on("error", () => {});
  return pino({ level: logLevel, base: undefined }, stream);
}

async function listen(http: Server, { port, host }: ServeOptions): Promise<void> {
  try {
    await once(http.listen({ port, host, backlog: 2048 }), "listening");
  } catch (error) {
    const busy = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw new Refusal(
      busy
        ? `port ${port} is already in use. Stop what is using it, or choose another with --port.`
        : `cannot listen on ${host ?? "port"} ${port}: ${messageOf(error)}`,
    );
  }
}

function linksOf({ address, port }: AddressInfo): { local: string; lan: string[] } {
  const link = (host: string): string => `http://${host.includes(":") ? `[${host}]` : host}:${port}/`;
  if (address !== "::" && address !== "0.0.0.0") return { local: link(address), lan: [] };
  const cards = Object.values(networkInterfaces()).flatMap((card) => card ?? []);
  return {
    local: link("localhost"),
    lan: cards.filter(({ family, internal }) => family === "IPv4" && !internal).map((card) => link(card.address)),
  };
}

export async function serve(options: ServeOptions): Promise<void> {
  const log = createLog(options);
  const maps = (options.map ?? []).map((file) => readMapFile(file, options.walls));
  for (const warning of maps.flatMap(({ warnings }) => warnings)) log.warn(warning);
  const campaign = maps.length > 0 ? await packCampaign(maps.map((map, index) => planOf(map, index + 1))) : undefined;
  const store = await openSaves(options);
  if (campaign) await store.addCampaign(campaign.hash, campaign.data);

  const {
    seed,
    fov: algorithm,
    shape,
    redis,
    publicAddress,
    password,
    adminToken,
    allowOrigin = [],
    rateLimit: limitsRates,
  } = options;
  const services = { store, log, gauges: new Gauges(adminToken !== undefined) };
  const parties = new Parties(services, {
    seed,
    optics: { algorithm, shape },
    campaign,
    mostParties: options.maxParties,
    limitsRates,
    clustered: redis !== undefined,
  });
  const app = createApp(parties, services, {
    pagesFolder: fileURLToPath(new URL("./pages", import.meta.url)),
    password,
    adminToken,
    limitsRates,
    allowedOrigins: allowOrigin,
    trustedProxies: options.trustProxy,
    socketsElsewhere: publicAddress !== undefined,
  });
  const http = createServer({ headersTimeout: 10_000, requestTimeout: 15_000, connectionsCheckingInterval: 2000 }, app);
  const stopParties = await startColyseus(http, parties, services, {
    redisUrl: redis,
    publicAddress,
    isAllowedOrigin: (request) => isAllowedOrigin(request, allowOrigin),
  });
  await listen(http, options);

  let stopping = false;
  async function stop(exitCode: number): Promise<void> {
    if (stopping) return;
    stopping = true;
    log.info("saving every party, then stopping");
    http.close();
    const saved = await Promise.race([stopParties().then(() => true), sleep(SHUTDOWN_MS, false)]);
    if (saved) await Promise.race([store.close(), sleep(1000)]);
    else log.error("stopped with parties unsaved; each goes back to its last save");
    process.exit(saved ? exitCode : 1);
  }
  for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.on(signal, () => void stop(0));
  process.on("uncaughtException", (error) => {
    log.fatal({ err: error }, "unexpected error");
    void stop(1);
  });

  if (redis && !publicAddress) log.warn("with more than one process, each needs a --public-address that leads to it");
  const { local, lan } = linksOf(http.address() as AddressInfo);
  const lines = [`Lanternfall is running at ${local}`, ...lan.map((link) => `Friends on your network can use ${link}`)];
  // The links are the point of starting it, so they show at any log level.
  for (const line of lines) log.child({}, { level: "info" }).info(line);
}
