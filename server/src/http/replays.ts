// Replays, and the way in for watchers. None of these opens a party, and no answer to a watcher holds a party's code.
import { setTimeout as sleep } from "node:timers/promises";
import { readLink } from "@lanternfall/shared/protocol/messages.ts";
import { GALLERY_NAME, WATCH_LINK_LENGTH } from "@lanternfall/shared/protocol/watching.ts";
import { type IRoomCache, matchMaker } from "colyseus";
import { type Request, type Response, Router } from "express";
import { z } from "zod";
import type { Parties } from "../net/room/parties.ts";
import { parse } from "../net/room/requests.ts";
import type { Answer } from "../net/room/room.ts";
import { NOBODY_PLAYING, WITHDRAWN } from "../net/watch/gallery.ts";
import { showingIn } from "../party/format.ts";
import type { Reel, Showing } from "../party/showing.ts";
import { messageOf, Refusal } from "../refusal.ts";
import type { Store, StoredRun } from "../store/store.ts";
import { type Allowances, isSameSecret } from "./guards.ts";
import { codeIn } from "./matchmaking.ts";

const STORED_WITHIN_MS = 5000;

const watchOptions = z.strictObject({ hero: z.int("The hero must be an id from the roster.").optional() });

function linkIn(request: Request): string {
  const link = String(request.params.link).toUpperCase();
  if (new RegExp(`^[0-9A-Z]{${WATCH_LINK_LENGTH}}$`).test(link)) return link;
  throw new Refusal("That is not a link for watching. Check that it is whole, or ask for it again.", 404);
}

export function replays(parties: Parties, store: Store, allowances: Allowances): Router {
  const { archive } = parties;
  const mayBeRunning = ({ code, ownerIsAlive }: StoredRun): boolean => parties.isRunningHere(code) || ownerIsAlive;

  async function find(code: string): Promise<StoredRun> {
    const stored = await store.find(code);
    if (!stored) throw new Refusal("There is no party with that code. Check it, or ask for the link again.", 404);
    return stored;
  }

  async function watchedBy(request: Request): Promise<StoredRun> {
    const link = linkIn(request);
    const code = parties.codeWatchedBy(link) ?? (await store.codeWatchedBy(link));
    if (code === undefined) throw new Refusal(WITHDRAWN, 404);
    return find(code);
  }

  /** From the save, once that has any ending which the players have just been shown. */
  async function showingOf(found: StoredRun): Promise<Showing> {
    if (!archive.isOn) throw new Refusal("The host has turned replays off on this server.", 403);
    const { code } = found;
    const isBehind = async (): Promise<unknown> =>
      parties.isClosing(code) || (mayBeRunning(found) && parties.call(code, "isReplayBehind").catch(() => false));
    for (const deadline = performance.now() + STORED_WITHIN_MS; await isBehind(); ) {
      if (performance.now() > deadline) throw new Refusal("The replay is not stored yet. Try again in a moment.", 503);
      await sleep(50);
    }
    const { data } = await find(code);
    return showingIn(data).catch((error) => {
      throw Object.assign(new Refusal("The party's save is damaged. Ask the host to restore a backup.", 409), {
        cause: messageOf(error),
      });
    });
  }

  /** A running party knows before its save does that a link was made or withdrawn. */
  async function checkLink(link: string, stored: StoredRun, saved: Showing): Promise<void> {
    const asked = mayBeRunning(stored) ? parties.call(stored.code, "isWatchedBy", link) : undefined;
    const isGood = (await asked?.catch(() => undefined)) ?? saved.watchLink === link;
    if (!isGood) throw new Refusal(WITHDRAWN, 404);
  }

  async function replayFor(request: Request): Promise<Reel> {
    const { replay } = await showingOf(await find(codeIn(request)));
    if (!replay)
      throw new Refusal("This party has no replay yet. One is made when a recorded run or match is over.", 409);
    // Or someone who was shut out by a new link would go on reading the party's chat.
    if (replay.invite && !isSameSecret(readLink(String(request.params.code))?.invite ?? "", replay.invite))
      throw new Refusal(
        "That link had been replaced when the run ended. Ask someone in the party for the new one.",
        404,
      );
    return replay;
  }

  async function send(request: Request, response: Response, code: string, reel: Reel): Promise<void> {
    await allowances.replays.spend(request);
    const file = Buffer.concat(await archive.fileOf(code, reel));
    response.attachment("lanternfall.lfreplay").set({ "Cache-Control": "no-store", "Content-Length": file.length });
    // Not by `send`, which would hash all of it for an ETag.
    response.end(file);
  }

  return Router()
    .get("/api/parties/:code/replay", async (request, response) => {
      const reel = await allowances.guesses.guess(request, () => replayFor(request));
      await send(request, response, codeIn(request), reel);
    })
    .get("/api/watch/:link/rounds", async (request, response) => {
      const stored = await allowances.guesses.guess(request, () => watchedBy(request));
      const showing = await showingOf(stored);
      await checkLink(linkIn(request), stored, showing);
      const { recording, replay } = showing;
      const reel = recording?.rounds ? { id: recording.id, parts: recording.rounds } : replay?.isMatch && replay;
      if (!reel) throw new Refusal("No round of a match is over yet.", 409);
      await send(request, response, stored.code, reel);
    })
    .post("/api/watch/:link", async (request, response) => {
      const { hero = 0 } = parse(watchOptions, request.body ?? {});
      const stored = await allowances.guesses.guess(request, () => watchedBy(request));
      const asked = mayBeRunning(stored) && parties.call(stored.code, "admitWatcher", linkIn(request));
      const answer = (await Promise.resolve(asked).catch(() => false)) as Answer | false;
      if (!answer) throw new Refusal(NOBODY_PLAYING, 409);
      if (answer.refusal) throw new Refusal(answer.refusal, answer.status);
      const listing = { name: GALLERY_NAME, ...answer.gallery } as IRoomCache;
      const seat = await matchMaker.reserveSeatFor(listing, { hero }).catch(() => undefined);
      if (!seat) throw new Refusal("The party cannot be reached just now. Try again in a moment.", 503);
      response.json(seat);
    });
}
