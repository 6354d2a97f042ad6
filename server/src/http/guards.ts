import { createHash, timingSafeEqual } from "node:crypto";
import { PASSWORD_HEADER } from "@lanternfall/shared/protocol/uploads.ts";
import type { Request, RequestHandler } from "express";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { LIMITS } from "../net/limits.ts";
import { Refusal } from "../refusal.ts";
import { addressOf, isAllowedOrigin, isListed, type Trust } from "./forwarded.ts";

export function isSameSecret(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

export function checkOrigin(trust: Trust): RequestHandler {
  return (request, response, next) => {
    const { origin } = request.headers;
    if (origin !== undefined && isListed(origin, trust)) {
      response.vary("Origin").set({
        "Access-Control-Allow-Origin": origin,
        "Access-Control-Allow-Credentials": "true",
        "Access-Control-Allow-Headers": `Content-Type, Content-Encoding, ${PASSWORD_HEADER}`,
      });
    }
    if (request.method !== "GET" && request.method !== "HEAD" && !isAllowedOrigin(request, trust)) {
      throw new Refusal(
        "This page is not the server's own. Behind a proxy, pass the Host header on, or list the page with --allow-origin.",
        403,
      );
    }
    if (request.method === "OPTIONS") response.sendStatus(204);
    else next();
  };
}

export interface Policing extends Trust {
  limitsRates: boolean;
}

/** How often one address may do something in a minute. */
export class Allowance {
  private readonly limiter: RateLimiterMemory | undefined;
  private readonly what: string;
  private readonly policing: Policing;

  constructor(what: string, eachMinute: number, policing: Policing) {
    this.what = what;
    this.policing = policing;
    this.limiter = policing.limitsRates ? new RateLimiterMemory({ points: eachMinute, duration: 60 }) : undefined;
  }

  async spend(request: Request): Promise<void> {
    await this.limiter?.consume(addressOf(request, this.policing)).catch(() => {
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
      if (!wrong) await this.limiter?.reward(addressOf(request, this.policing));
    }
  }
}

export interface Allowances {
  requests: Allowance;
  newParties: Allowance;
  guesses: Allowance;
  maps: Allowance;
  replays: Allowance;
}

export function allowances(policing: Policing): Allowances {
  return {
    requests: new Allowance("requests", LIMITS.requestsEachMinute, policing),
    newParties: new Allowance("new parties", LIMITS.newPartiesEachMinute, policing),
    guesses: new Allowance("wrong codes or passwords", LIMITS.wrongCodesEachMinute, policing),
    maps: new Allowance("maps", LIMITS.uploadsEachMinute, policing),
    replays: new Allowance("replays", LIMITS.replaysEachMinute, policing),
  };
}

export function checkPassword(
  request: Request,
  given: string,
  { password }: { password?: string },
  { guesses }: Allowances,
): Promise<void> {
  return guesses.guess(request, () => {
    if (password === undefined || isSameSecret(given, password)) return;
    throw new Refusal("Starting a party on this server needs its password. Ask the host.", 401);
  });
}
