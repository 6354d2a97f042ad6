import { isUnplayed } from "../party/format.ts";
import { messageOf, Refusal } from "../refusal.ts";
import { DAY_MS, prune as pruneStore, shrink } from "../store/upkeep.ts";
import type { StoreOptions } from "./options.ts";
import { openExistingSaves } from "./stores.ts";
import { parties, size } from "./words.ts";

export interface PruneOptions extends StoreOptions {
  olderThan: number;
  unplayed?: boolean;
  dryRun?: boolean;
}

export async function prune({ olderThan, unplayed, dryRun = false, ...options }: PruneOptions): Promise<void> {
  const store = await openExistingSaves(options, dryRun);
  try {
    const goes = unplayed ? isUnplayed : (): boolean => true;
    const gone = await pruneStore(store, { olderThanMs: olderThan * DAY_MS, goes, isDryRun: dryRun });
    console.log(`${dryRun ? "would delete" : "deleted"} ${parties(gone.parties)}, ${size(gone.bytes)}`);
    if (!dryRun)
      await shrink(store).catch((error) => console.error(`warning: the file was not shrunk: ${messageOf(error)}`));
  } catch (error) {
    throw new Refusal(`cannot prune the saves: ${messageOf(error)}`);
  } finally {
    await store.close();
  }
}
