// The routes that the stock SDK calls, and only those of them that the game needs.
import { ROOM_NAME, readCode, readLink } from "@lanternfall/shared/protocol/messages.ts";
import { type IRoomCache, matchMaker } from "colyseus";
import { type Request, Router } from "express";
import { z } from "zod";
import { LIMITS } from "../net/limits.ts";
import { type Listing, NoSeat, type Parties } from "../net/room/parties.ts";
import { parse, parseJoinOptions } from "../net/room/requests.ts";
import { Refusal } from "../refusal.ts";
import { addressOf } from "./forwarded.ts";
import { type Allowances, checkPassword, type Policing } from "./guards.ts";
import type { Uploads } from "./uploads.ts";

export function codeIn(request: Request): string {
  const code = readCode(String(request.params.code));
  if (code === undefined) throw new Refusal("There is no party with that code. A code has 12 letters and digits.", 404);
  return code;
}

export function matchmaking(
  parties: Parties,
  uploads: Uploads,
  allowances: Allowances,
  settings: Policing & { password?: string },
): Router {
  const founders = new Map<string, string>();
  const open = (request: Request): Promise<Listing> =>
    allowances.guesses.guess(request, () => parties.open(codeIn(request)));

  function checkRunningParties(address: string): void {
    for (const code of founders.keys()) if (!parties.isRunningHere(code)) founders.delete(code);
    if (
      !settings.limitsRates ||
      [...founders.values()].filter((other) => other === address).length < LIMITS.runningPartiesEachAddress
    )
      return;
    throw new Refusal("Too many parties are running from your address. Leave one first.", 429);
  }

  return Router()
    .post(`/matchmake/create/${ROOM_NAME}`, async (request, response) => {
      const options = parseJoinOptions(request.body);
      await checkPassword(request, options.password ?? "", settings, allowances);
      await allowances.newParties.spend(request);
      checkRunningParties(addressOf(request, settings));
      const { sharedSight = false, difficulty, mode, teams, map } = options;
      if (teams && mode !== "rivals") throw new Refusal('teams goes with mode: "rivals".');
      const listing = await parties.create(
        { sharedSight, difficulty, mode, teams },
        map === undefined ? undefined : () => uploads.take(request, map),
      );
      founders.set(listing.roomId, addressOf(request, settings));
      response.json(await parties.reserveSeat(listing, options, { address: addressOf(request, settings) }));
    })
    .post("/matchmake/joinById/:code", async (request, response) => {
      const options = parseJoinOptions(request.body);
      const after = typeof request.query.after === "string" ? request.query.after.slice(0, 64) : undefined;
      const from = { invite: readLink(request.params.code)?.invite, after, address: addressOf(request, settings) };
      const reserve = (): Promise<unknown> =>
        allowances.guesses.guess(request, async () =>
          parties.reserveSeat(await parties.open(codeIn(request)), options, from),
        );
      // The room may have been closing, in which case the second try reopens it.
      response.json(await reserve().catch((error) => (error instanceof NoSeat ? reserve() : Promise.reject(error))));
    })
    .post("/matchmake/reconnect/:code", async (request, response) => {
      const { reconnectionToken } = parse(
        z.object({ reconnectionToken: z.string("A reconnection needs its token.") }),
        request.body ?? {},
      );
      const listing = await open(request);
      const sessionId = await parties.call(listing.roomId, "checkReconnectionToken", reconnectionToken);
      if (typeof sessionId !== "string")
        throw new Refusal("That connection has expired. Join again with the hero's secret.", 410);
      response.json(matchMaker.buildSeatReservation(listing as IRoomCache, sessionId));
    })
    .post("/matchmake/{*rest}", () => {
      throw new Refusal(`Use create("${ROOM_NAME}") to start a party, or joinById with its code.`, 404);
    })
    .post("/api/parties/:code/open", async (request, response) => {
      response.json({ code: (await open(request)).roomId });
    });
}
