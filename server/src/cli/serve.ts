import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { ROOM_NAME } from "@lanternfall/shared/protocol/messages.ts";
import { GALLERY_NAME } from "@lanternfall/shared/protocol/watching.ts";
import { createApp } from "../http/app.ts";
import { isAllowedOrigin } from "../http/forwarded.ts";
import { readAssets } from "../http/pages.ts";
import { readMapFiles } from "../maps/disk.ts";
import { planOf } from "../maps/finish.ts";
import { readyUpload } from "../maps/upload/ready.ts";
import { Gauges } from "../net/gauges.ts";
import { startChores } from "../net/room/chores.ts";
import type { Metronome } from "../net/room/metronome.ts";
import { Parties } from "../net/room/parties.ts";
import { DungeonRoom } from "../net/room/room.ts";
import { startColyseus } from "../net/transport/colyseus.ts";
import { offersWebSocket } from "../net/transport/sockets.ts";
import { GalleryRoom } from "../net/watch/gallery.ts";
import { packCampaign } from "../party/format.ts";
import { messageOf, Refusal } from "../refusal.ts";
import { createLog } from "./log.ts";
import { likeliestOf, qrCodeFor } from "./qr.ts";
import { REPLAY_MEGABYTES, type ServeOptions } from "./serve-options.ts";
import { openSaves } from "./stores.ts";

/** Under the ten seconds that Docker waits before it kills. */
const SHUTDOWN_MS = 8000;
/** Longer than any usual proxy keeps an idle connection, so that none sends a request down one that is being closed. */
const KEEP_ALIVE_MS = 620_000;
/** On Windows these are Ctrl-C, closing the console (which allows about 10 seconds), and Ctrl-Break. */
const STOP_SIGNALS = ["SIGINT", "SIGHUP", "SIGBREAK", "SIGTERM"];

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

/** Resolves with its link. The audit brings a metronome of its own. */
export async function serve(options: ServeOptions, metronomeFor?: (gauges: Gauges) => Metronome): Promise<string> {
  const log = createLog(options);
  const maps = readMapFiles(options.map ?? [], options.walls);
  for (const note of maps.flatMap(({ notes }) => notes)) log.info(note);
  for (const warning of maps.flatMap(({ warnings }) => warnings)) log.warn(warning);
  const campaign = maps.length > 0 ? await packCampaign(maps.map((map, index) => planOf(map, index + 1))) : undefined;
  const store = await openSaves(options);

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
  const parties = new Parties(
    services,
    {
      seed,
      optics: { algorithm, shape },
      campaign,
      readyUpload,
      mostParties: options.maxParties,
      limitsRates,
      replayBytes: options.replays === false ? 0 : 1e6 * (options.replayMegabytes ?? REPLAY_MEGABYTES),
      clustered: redis !== undefined,
    },
    metronomeFor?.(services.gauges),
  );
  const pagesFolder = fileURLToPath(new URL("./pages", import.meta.url));
  const trust = { allowedOrigins: allowOrigin, trustedProxies: options.trustProxy };
  const app = createApp(parties, services, {
    ...trust,
    pagesFolder,
    networkUrl: () => likeliestOf(linksOf(http.address() as AddressInfo).lan),
    password,
    adminToken,
    limitsRates,
    takesMaps: options.uploads ?? true,
    socketsElsewhere: publicAddress !== undefined,
  });
  const http: Server = createServer(
    {
      headersTimeout: 10_000,
      requestTimeout: 15_000,
      keepAliveTimeout: KEEP_ALIVE_MS,
      connectionsCheckingInterval: 2000,
      shouldUpgradeCallback: offersWebSocket,
    },
    app,
  );
  // A promise that a library let fall has broken nothing else, so it is no reason to end every party.
  process.on("unhandledRejection", (error) => log.error({ err: error }, "unexpected error; play goes on"));
  const stopParties = await startColyseus(http, { [ROOM_NAME]: DungeonRoom, [GALLERY_NAME]: GalleryRoom }, services, {
    redisUrl: redis,
    publicAddress,
    isAllowedOrigin: (request) => isAllowedOrigin(request, trust),
  });
  const cluster = redis ? { address: publicAddress ?? null, assets: readAssets(pagesFolder) } : undefined;
  await startChores(parties, services, cluster);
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
  for (const signal of STOP_SIGNALS) process.on(signal, () => void stop(0));
  // A launcher that is killed passes nothing on, and would leave the server holding its port.
  const launcher = Number(process.env.LANTERNFALL_LAUNCHER);
  if (launcher === process.ppid) setInterval(() => process.ppid === launcher || void stop(0), 250).unref();
  process.on("uncaughtException", (error) => {
    log.fatal({ err: error }, "unexpected error");
    void stop(1);
  });

  if (redis && !publicAddress) log.warn("with more than one process, each needs a --public-address that leads to it");
  const { local, lan } = linksOf(http.address() as AddressInfo);
  const lines = [`Lanternfall is running at ${local}`, ...lan.map((link) => `Friends on your network can use ${link}`)];
  // The links are the point of starting it, so they show at any log level.
  for (const line of lines) log.child({}, { level: "info" }).info(line);
  if (process.stdout.isTTY && options.logFormat !== "json")
    process.stdout.write(qrCodeFor([local, ...lan], process.stdout));
  return local;
}
