import { Closed, LONGEST_CHAT } from "@lanternfall/shared/protocol/messages.ts";
import { type RequestHandler, Router } from "express";
import { z } from "zod";
import type { Parties } from "../net/room/parties.ts";
import { parse, plainText } from "../net/room/requests.ts";
import type { Services } from "../net/services.ts";
import { HOST } from "../party/words.ts";
import { Refusal } from "../refusal.ts";
import { sizeOf } from "../store/upkeep.ts";
import { FAME_SHOWN, hallOfFame } from "./fame.ts";
import { type Allowances, isSameSecret } from "./guards.ts";
import { codeIn } from "./matchmaking.ts";

const notice = z.object({
  text: plainText("A notice", LONGEST_CHAT).refine((text) => text !== "", "A notice cannot be empty."),
});

/** The host's routes. They exist only when there is a token. */
export function admin(
  parties: Parties,
  { gauges, log, store }: Services,
  allowances: Allowances,
  token: string,
): Router {
  const authorised: RequestHandler = async (request, _response, next) => {
    await allowances.guesses.guess(request, () => {
      if (!isSameSecret(/^Bearer +(.*)$/is.exec(request.headers.authorization ?? "")?.[1] ?? "", token))
        throw new Refusal("That is not the admin token.", 401);
    });
    next();
  };
  const onEach = async <T>(action: (code: string) => Promise<T>): Promise<T[]> => {
    const results = await Promise.allSettled((await parties.runningCodes()).map(action));
    return results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  };

  return Router()
    .get("/metrics", authorised, async (_request, response) => {
      response.type(gauges.registry.contentType).send(await gauges.registry.metrics());
    })
    .use("/api/admin", authorised)
    .get("/api/admin/parties", async (_request, response) => {
      response.json(await onEach(async (code) => ({ code, ...((await parties.call(code, "standing")) as object) })));
    })
    .get("/api/admin/saves", async (_request, response) => {
      response.json(await sizeOf(store));
    })
    .get("/api/admin/fame", async (_request, response) => {
      // With those that would move up into the hall.
      response.json(await hallOfFame(store, 2 * FAME_SHOWN));
    })
    .delete("/api/admin/fame/:id", async (request, response) => {
      const { id } = request.params;
      if (!/^\w+ \d+$/.test(id) || !(await store.removeFame(id))) throw new Refusal("The hall has no such entry.", 404);
      log.info({ entry: id }, "the host cleared an entry from the hall of fame");
      response.json({});
    })
    .post("/api/admin/notice", async (request, response) => {
      const { text } = parse(notice, request.body ?? {});
      response.json({
        parties: (await onEach((code) => parties.call(code, "notify", `${HOST}: ${text}`))).length,
      });
    })
    .delete("/api/admin/parties/:code/heroes/:hero", async (request, response) => {
      if (!(await parties.call(codeIn(request), "removeHero", Number(request.params.hero))))
        throw new Refusal("That party has no such hero.", 404);
      log.info({ party: codeIn(request), hero: Number(request.params.hero) }, "the host removed a player");
      response.json({});
    })
    .post("/api/admin/parties/:code/close", async (request, response) => {
      await parties.call(codeIn(request), "close", Closed.byHost);
      log.info({ party: codeIn(request) }, "the host closed a party");
      response.json({});
    });
}
