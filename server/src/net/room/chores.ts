// What a process does for its store by the clock.
import { setTimeout as sleep } from "node:timers/promises";
import { matchMaker } from "colyseus";
import { messageOf } from "../../refusal.ts";
import { shareAssets } from "../../store/assets.ts";
import { dropOrphans } from "../../store/replays.ts";
import { LEASE_MS } from "../../store/store.ts";
import { bytesOf, expire } from "../../store/upkeep.ts";
import { dropOldPreviews, sweepUploads } from "../../store/uploads.ts";
import type { Services } from "../services.ts";
import type { Parties } from "./parties.ts";

const FENCES_EVERY_MS = 800;
const SIZE_EVERY_MS = 60_000;
const PREVIEWS_EVERY_MS = 60_000;
const TIDY_EVERY_MS = 3_600_000;

/** Resolves after the first time, and never rejects. */
async function repeat(everyMs: number, chore: () => Promise<void>, onFailure: (cause: string) => void): Promise<void> {
  await chore().catch((error) => onFailure(messageOf(error)));
  void sleep(everyMs, undefined, { ref: false }).then(() => void repeat(everyMs, chore, onFailure));
}

/** With `cluster`, the process also keeps its leases and shares its pages' files. */
export async function startChores(
  parties: Parties,
  { store, log, gauges }: Services,
  cluster: { address: string | null; assets: Map<string, Uint8Array> } | undefined,
): Promise<void> {
  const noteSize = async (): Promise<void> => {
    gauges.storeBytes = await bytesOf(store);
  };
  const tidy = async (): Promise<void> => {
    if (cluster) await Promise.all([shareAssets(store, cluster.assets), store.forgetDeadProcesses()]);
    const count = await expire(store);
    await sweepUploads(store);
    await dropOrphans(store);
    if (parties.archive.isOn) await parties.archive.keepInBudget();
    if (count > 0) log.info({ count }, "parties that never left the arrival have expired");
  };
  // A save would report the same failure.
  const ignore = (): void => {};
  await Promise.all([
    repeat(FENCES_EVERY_MS, () => parties.checkFences(), ignore),
    repeat(SIZE_EVERY_MS, noteSize, ignore),
    repeat(PREVIEWS_EVERY_MS, () => dropOldPreviews(store), ignore),
    repeat(TIDY_EVERY_MS, tidy, (cause) => log.warn({ cause }, "cannot tidy the store; it is tried again in an hour")),
  ]);
  if (!cluster) return;

  const beat = async (): Promise<void> => {
    try {
      await store.heartbeat(matchMaker.processId, cluster.address);
      gauges.troubles.delete("heartbeat");
    } catch (error) {
      if (matchMaker.state === matchMaker.MatchMakerState.SHUTTING_DOWN) return;
      if (!gauges.troubles.has("heartbeat")) log.error({ cause: messageOf(error) }, "cannot reach the database");
      gauges.troubles.set("heartbeat", "saves are failing");
    }
  };
  await beat();
  // Not one after another, or a single silent connection would cost the process its leases.
  setInterval(beat, LEASE_MS / 4).unref();
}
