import { PROTOCOL_VERSION } from "@lanternfall/shared/protocol/messages.ts";
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import type { Logger } from "pino";
import { LIMITS } from "../net/limits.ts";
import type { Parties } from "../net/room/parties.ts";
import type { Services } from "../net/services.ts";
import { messageOf, Refusal } from "../refusal.ts";
import { admin } from "./admin.ts";
import { FAME_SHOWN, hallOfFame } from "./fame.ts";
import { isFromThisMachine } from "./forwarded.ts";
import { allowances, checkOrigin } from "./guards.ts";
import { lostUpgrades } from "./lost-upgrades.ts";
import { matchmaking } from "./matchmaking.ts";
import { pages } from "./pages.ts";
import { replays } from "./replays.ts";
import { type UploadSettings, Uploads } from "./uploads.ts";

export interface HttpSettings extends UploadSettings {
  pagesFolder: string;
  adminToken?: string;
  /** The link for friends on the host's network, if there is one. */
  networkUrl(): string | undefined;
  /** Whether a party's socket may be on another host than the page. */
  socketsElsewhere: boolean;
}

function securityHeaders({ socketsElsewhere }: HttpSettings): RequestHandler {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    `connect-src 'self'${socketsElsewhere ? " ws: wss:" : ""}`,
    "font-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
  return (_request, response, next) => {
    response.set({
      "Content-Security-Policy": policy,
      "X-Content-Type-Options": "nosniff",
      "Referrer-Policy": "same-origin",
      "Cache-Control": "no-cache",
    });
    next();
  };
}

/** Answers in the form that the SDK reads. Neither the URL nor the body is logged, since both can hold secrets. */
function answerErrors(log: Logger): ErrorRequestHandler {
  return (error, _request, response, _next) => {
    let refusal: Refusal;
    if (error instanceof Refusal) refusal = error;
    else if (error.status === 413) refusal = new Refusal(`A request can have at most ${LIMITS.bodyBytes} bytes.`, 413);
    else if (error.status >= 400 && error.status < 500)
      refusal = new Refusal("The request could not be read.", error.status);
    else
      refusal = Object.assign(new Refusal("The server cannot do that just now. Try again in a moment.", 503), {
        cause: messageOf(error),
      });
    if (refusal.cause) log.error({ cause: refusal.cause }, refusal.message);
    if (refusal.status === 429) response.set("Retry-After", "60");
    if (refusal.status === 413) response.set("Connection", "close");
    response.status(refusal.status).json({ code: refusal.status, error: refusal.message });
  };
}

export function createApp(parties: Parties, services: Services, settings: HttpSettings): Express {
  const { store, gauges, log } = services;
  const allowed = allowances(settings);
  const uploads = new Uploads(store, allowed, settings);
  const app = express().disable("x-powered-by");
  app.use(securityHeaders(settings));
  // Always 200 while the process can play: restarting it for a failing disk would lose the runs that it is holding.
  app.get("/healthz", (_request, response) => {
    const problems = [...new Set(gauges.troubles.values())];
    response.json({ status: problems.length > 0 ? "degraded" : "ok", problems });
  });
  app.use(async (request, _response, next) => {
    await allowed.requests.spend(request);
    next();
  });
  app.post("/api/maps", checkOrigin(settings), ...uploads.handlers());
  app.use((request, _response, next) => {
    // The body parser would read all of it before refusing.
    if (Number(request.headers["content-length"]) > LIMITS.bodyBytes) throw Object.assign(new Error(), { status: 413 });
    next();
  });
  app.use(checkOrigin(settings), express.json({ limit: LIMITS.bodyBytes, inflate: false }));
  app.use(matchmaking(parties, uploads, allowed, settings), replays(parties, store, allowed));
  app.get("/api/server", async (request, response) => {
    const fame = (await hallOfFame(store, FAME_SHOWN).catch(() => [])).map(({ id: _, ...shown }) => shown);
    const { password, takesMaps } = settings;
    response.json({
      protocol: PROTOCOL_VERSION,
      needsPassword: password !== undefined,
      fame,
      takesMaps,
      replays: parties.archive.isOn,
      networkUrl: isFromThisMachine(request) ? settings.networkUrl() : undefined,
    });
  });
  if (settings.adminToken !== undefined) app.use(admin(parties, services, allowed, settings.adminToken));
  else
    app.get(["/admin", "/admin.html", "/metrics"], () =>
      Promise.reject(new Refusal("This is off until the server is given --admin-token.", 404)),
    );
  app.use(lostUpgrades(parties, log), pages(settings.pagesFolder, store));
  app.use(() => Promise.reject(new Refusal("There is no such page.", 404)));
  app.use(answerErrors(log));
  return app;
}
