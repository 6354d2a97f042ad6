// Who a request is from, and which host it was meant for, as browsers and proxies write those.
import type { IncomingMessage } from "node:http";
import { isIPv4, isIPv6 } from "node:net";

export interface Trust {
  /** How many proxies stand in front, each adding to X-Forwarded-For or to Forwarded. */
  trustedProxies: number;
  allowedOrigins: readonly string[];
}

type Incoming = Pick<IncomingMessage, "headers"> & { socket: { remoteAddress?: string } };

function listIn(header: string | string[] | undefined): string[] {
  return `${header ?? ""}`
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

/** One parameter of each element of `Forwarded` (RFC 7239). Quotes are not followed, so a client's open one swallows nothing. */
function forwarded({ headers }: Incoming, name: "for" | "host"): string[] {
  const pair = new RegExp(`(?:^|;)\\s*${name}=([^;]*)`, "i");
  return listIn(headers.forwarded).map((element) => pair.exec(element)?.[1].replaceAll('"', "").trim() ?? "");
}

/** The address in `1.2.3.4:5`, `[::1]:5`, `"::1%eth0"` and the like. */
function addressIn(node: string): string | undefined {
  const bare = node.replace(/^"|"$/g, "").replace(/^\[(.*)\].*$/, "$1");
  return [bare, bare.replace(/:[\w.-]*$/, "")].map((text) => text.split("%")[0]).find((ip) => isIPv4(ip) || isIPv6(ip));
}

/** One subscriber has a whole IPv6 /64, so that is what counts as an address. */
function subscriberOf(ip: string): string {
  if (!isIPv6(ip)) return ip;
  const [head, tail = []] = new URL(`http://[${ip}]`).hostname
    .slice(1, -1)
    .split("::")
    .map((part) => part.split(":").filter(Boolean));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill("0"), ...tail];
  // These two ranges each carry an IPv4 address in their last 32 bits.
  if (!/^(0:0:0:0:0:ffff|64:ff9b:0:0:0:0):/.test(groups.join(":"))) return groups.slice(0, 4).join(":");
  return groups
    .slice(6)
    .flatMap((group) => [Number.parseInt(group, 16) >> 8, Number.parseInt(group, 16) & 255])
    .join(".");
}

/** What the limits count by. Where the outermost trusted proxy names no address, all such requests count as the peer's. */
export function addressOf(request: Incoming, { trustedProxies }: Pick<Trust, "trustedProxies">): string {
  const listed = listIn(request.headers["x-forwarded-for"]);
  const hops = trustedProxies === 0 ? [] : listed.length > 0 ? listed : forwarded(request, "for");
  const client = hops[Math.max(0, hops.length - trustedProxies)] ?? "";
  return subscriberOf(addressIn(client) ?? addressIn(request.socket.remoteAddress ?? "") ?? "");
}

function isAt(origin: URL, host: string, isProxied: boolean): boolean {
  const named = /^[^\s/?#@\\]+$/.test(host) ? URL.parse(`${origin.protocol}//${host}`) : null;
  if (!named || named.hostname.replace(/\.$/, "") !== origin.hostname.replace(/\.$/, "")) return false;
  // A proxy may leave the port out, or give the one that it listens on behind another.
  return named.port === origin.port || (isProxied && ["", "80", "443"].includes(named.port));
}

export function isListed(origin: string, { allowedOrigins }: Trust): boolean {
  return allowedOrigins.includes(URL.parse(origin)?.origin ?? "");
}

/** Most programs send no Origin. A page must be this server's own, unless the host has listed it. */
export function isAllowedOrigin(request: Incoming, trust: Trust): boolean {
  const { origin = "", host = "", "x-forwarded-host": forwardedHost } = request.headers;
  const isProxied = trust.trustedProxies > 0;
  const hosts = isProxied ? [host, ...listIn(forwardedHost), ...forwarded(request, "host")] : [host];
  // RFC 6454 allows a list, and a proxy may repeat the header.
  return origin.split(/[\s,]+/).every((text) => {
    if (text === "" || isListed(text, trust)) return true;
    const url = URL.parse(text);
    return url !== null && /^(http|ws)s?:$/.test(url.protocol) && hosts.some((name) => isAt(url, name, isProxied));
  });
}

/** Whether a page was opened as localhost on the server's own machine, with no proxy between. */
export function isFromThisMachine({ headers, socket }: Incoming): boolean {
  return (
    /^(::1|(::ffff:)?127\.[\d.]+)$/.test(socket.remoteAddress ?? "") &&
    /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(headers.host ?? "") &&
    !Object.keys(headers).some((name) => /forwarded|^via$|^x-real-ip$/.test(name))
  );
}
