import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIPv6 } from "node:net";
import type { Request, RequestHandler } from "express";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { LIMITS } from "../net/limits.ts";
import { Refusal } from "../refusal.ts";

export function isSameSecret(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

/** A program sends no Origin. A page must be this server's own, unless the host has listed it. */
export function isAllowedOrigin({ headers }: IncomingMessage, listed: readonly string[]): boolean {
  const { origin, host } = headers;
  return origin === undefined || listed.includes(origin) || URL.parse(origin)?.host === host?.toLowerCase();
}

export function checkOrigin(listed: readonly string[]): RequestHandler {
  return (request, response, next) => {
    const { origin } = request.headers;
    if (origin !== undefined && listed.includes(origin)) {
      response.vary("Origin").set({
        "Access-Control-Allow-Origin": origin,
        "Access-Control-Allow-Credentials": "true",
        "Access-Control-Allow-Headers": "Content-Type",
      });
    }
    if (request.method !== "GET" && !isAllowedOrigin(request, listed)) {
      throw new Refusal(
        "This page is not the server's own. Behind a proxy, pass the Host header on, or list the page with --allow-origin.",
        403,
      );
    }
    if (request.method === "OPTIONS") response.sendStatus(204);
    else next();
  };
}

/** One subscriber has a whole IPv6 /64, so that is what counts as an address. */
export function addressOf({ ip = "" }: Pick<Request, "ip">): string {
  if (!isIPv6(ip) || ip.includes(".")) return ip.replace(/^::ffff:/, "");
  const [head, tail = []] = ip
    .toLowerCase()
    .split("::")
    .map((part) => part.split(":").filter(Boolean));
  return [...head, ...Array(8 - head.length - tail.length).fill("0"), ...tail]
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(":");
}

/** How often one address may do something in a minute. */
export class Allowance {
  private readonly limiter: RateLimiterMemory | undefined;
  private readonly what: string;

  constructor(what: string, eachMinute: number, enforced: boolean) {
    this.what = what;
    this.limiter = enforced ? new RateLimiterMemory({ points: eachMinute, duration: 60 }) : undefined;
  }

  async spend(request: Request): Promise<void> {
    await this.limiter?.consume(addressOf(request)).catch(() => {
      throw new Refusal(`Too many ${this.what} from your address. Try again in a minute.`, 429);
    });
  }

  /** Counts a guess only if it proves wrong. It is paid for first, so that guesses made at once cannot outrun the limit. */
  async guess<T>(request: Request, attempt: () => T | Promise<T>): Promise<T> {
    await this.spend(request);
    let wrong = false;
    try {
      return await attempt();
    } catch (error) {
      wrong = error instanceof Refusal && (error.status === 404 || error.status === 401);
      throw error;
    } finally {
      if (!wrong) await this.limiter?.reward(addressOf(request));
    }
  }
}

export interface Allowances {
  requests: Allowance;
  newParties: Allowance;
  guesses: Allowance;
}

export function allowances(enforced: boolean): Allowances {
  return {
    requests: new Allowance("requests", LIMITS.requestsEachMinute, enforced),
    newParties: new Allowance("new parties", LIMITS.newPartiesEachMinute, enforced),
    guesses: new Allowance("wrong codes or passwords", LIMITS.wrongCodesEachMinute, enforced),
  };
}
