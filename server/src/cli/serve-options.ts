import type { Algorithm } from "@lanternfall/shared/sight/fov.ts";
import type { Shape } from "@lanternfall/shared/sight/shapes.ts";
import { InvalidArgumentError, type Option } from "commander";
import {
  databaseOption,
  dataOption,
  flag,
  fovOption,
  mapsOption,
  notEmpty,
  repeated,
  type StoreOptions,
  shapeOption,
  urlWith,
  wallsOption,
  wholeNumber,
} from "./options.ts";

export interface ServeOptions extends StoreOptions {
  port: number;
  host?: string;
  map?: string[];
  walls?: string[];
  seed?: string;
  fov: Algorithm;
  shape: Shape;
  redis?: string;
  publicAddress?: string;
  password?: string;
  adminToken?: string;
  trustProxy: number;
  allowOrigin?: string[];
  maxParties: number;
  uploads?: boolean;
  replays?: boolean;
  replayMegabytes?: number;
  rateLimit: boolean;
  logLevel: string;
  logFormat: "auto" | "text" | "json";
}

export const REPLAY_MEGABYTES = 250;

function megabytes(text: string): number {
  if (/^\d*\.?\d+$/.test(text.trim()) && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError("It must be a number from 0 to 1000000.");
}

/** The SDK puts the scheme in front by itself. */
function hostAndPath(text: string): string {
  const address = text.replace(/^(http|ws)s?:\/\//, "").replace(/\/+$/, "");
  if (/^[\w.:[\]-]+(\/[\w./~-]*)?$/.test(address) && URL.canParse(`http://${address}`)) return address;
  throw new InvalidArgumentError("It must be a host with perhaps a port and a path, like play.example.org/p1.");
}

export function serveOptions(): Option[] {
  const port = flag("--port <number>", "the port for pages and sockets; PORT works too")
    .argParser(wholeNumber(0, 65535))
    .default(2567);
  if (process.env.LANTERNFALL_PORT === undefined && process.env.PORT && !process.argv.includes("--help"))
    port.env("PORT");
  return [
    port,
    flag("--host <address>", "the address to listen on (default: all of them)").argParser(notEmpty),
    dataOption(),
    databaseOption(),
    mapsOption(),
    wallsOption(),
    flag("--seed <text>", "give every party the same dungeon; anyone who knows it knows the dungeon"),
    fovOption(),
    shapeOption(),
    flag("--password <text>", "ask for this to start a party or drop a map; joining by link never needs it").argParser(
      notEmpty,
    ),
    flag("--no-uploads", "take no maps from the start page; parties on earlier ones still open"),
    flag("--no-replays", "record nothing, and give out no replay; matches cannot then be watched"),
    flag("--replay-megabytes <count>", "the room for replays, past which the oldest are dropped")
      .argParser(megabytes)
      .default(REPLAY_MEGABYTES),
    flag("--admin-token <text>", "turn on /admin and /metrics, for whoever has this token").argParser(notEmpty),
    flag("--trust-proxy <count>", "how many reverse proxies stand in front").argParser(wholeNumber(0, 9)).default(0),
    repeated(
      flag("--allow-origin <url>", "let pages from this origin play too; repeat it for more"),
      ",",
      (text) => new URL(urlWith("http", "https")(text)).origin,
    ),
    flag("--max-parties <count>", "the most parties that run at once").argParser(wholeNumber(1, 100_000)).default(500),
    flag("--redis <url>", "share parties with other processes, through redis://…").argParser(
      urlWith("redis", "rediss"),
    ),
    flag("--public-address <host/path>", "where players' sockets reach this one process").argParser(hostAndPath),
    flag("--no-rate-limit", "lift the limits on requests and messages, for load tests"),
    flag("--log-level <level>", "the least that is logged").choices(["debug", "info", "warn", "error"]).default("info"),
    flag("--log-format <format>", "auto is text in a terminal and JSON elsewhere")
      .choices(["auto", "text", "json"])
      .default("auto"),
  ];
}
