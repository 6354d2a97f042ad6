// During an upgrade a page and its script may be asked of processes of different releases, so each shares its own.
import type { Store } from "./store.ts";
import { DAY_MS } from "./upkeep.ts";

/** Adds or renews these files, and drops those that no process has renewed for a day. */
export async function shareAssets(store: Store, files: Map<string, Uint8Array>): Promise<void> {
  const { database, now } = store;
  for (const [name, data] of files) {
    await database
      .insertInto("assets")
      .values({ name, data, seen_at: now })
      .onConflict((conflict) => conflict.column("name").doUpdateSet({ seen_at: now }))
      .execute();
  }
  await database.deleteFrom("assets").where("seen_at", "<", store.ago(DAY_MS)).execute();
}

export async function findAsset({ database }: Store, name: string): Promise<Uint8Array | undefined> {
  return (await database.selectFrom("assets").select("data").where("name", "=", name).executeTakeFirst())?.data;
}
