import { readCode } from "@lanternfall/shared/protocol/messages.ts";
import { Router } from "express";
import type { Logger } from "pino";
import type { Parties } from "../net/room/parties.ts";
import { Refusal } from "../refusal.ts";

const LOG_EVERY_MS = 60_000;

/** A seat's address asked for as a page: by a proxy that dropped the upgrade, or by a page whose socket never opened. */
export function lostUpgrades(parties: Parties, log: Logger): Router {
  let loggedAt = -Infinity;
  return Router().get("/:process/:code", async (request, response, next) => {
    const [code, { sessionId }] = [readCode(request.params.code), request.query];
    if (code === undefined || typeof sessionId !== "string") return next();
    // Only for a seat that is still waiting, so that no stranger can send the host looking for a fault.
    if ((await parties.call(code, "hasReservedSeat", sessionId).catch(() => false)) !== true) return next();
    if (performance.now() - loggedAt > LOG_EVERY_MS) {
      loggedAt = performance.now();
      log.warn(
        "a player's WebSocket did not arrive, though their requests do. A proxy in front must pass on WebSocket upgrades (the Upgrade and Connection headers, over HTTP/1.1), and any --public-address must lead to its process",
      );
    }
    response.set("Upgrade", "websocket");
    throw new Refusal(
      "The server answers, but the game's WebSocket does not reach it: a proxy on the way is not passing on WebSocket upgrades. Tell the host, or try another network.",
      426,
    );
  });
}
