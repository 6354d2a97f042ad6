import { messageOf, Refusal } from "../refusal.ts";
import { FLEETING_DAYS, sizeOf } from "../store/upkeep.ts";
import type { StoreOptions } from "./options.ts";
import { openExistingSaves } from "./stores.ts";
import { parties, size } from "./words.ts";

export async function saves(options: StoreOptions & { json?: boolean }): Promise<void> {
  const store = await openExistingSaves(options, true);
  try {
    const found = await sizeOf(store);
    const expiring = `${found.fleeting} never left the arrival, and will expire after ${FLEETING_DAYS} days unopened`;
    const replays = found.replays > 0 ? `; replays take ${size(found.replayBytes)} of it` : "";
    console.log(
      options.json ? JSON.stringify(found) : `${parties(found.parties)} in ${size(found.bytes)}; ${expiring}${replays}`,
    );
  } catch (error) {
    throw new Refusal(`cannot measure the saves: ${messageOf(error)}`);
  } finally {
    await store.close();
  }
}
