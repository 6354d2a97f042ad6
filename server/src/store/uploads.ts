// A dropped map waits in `uploads` for its one party, whose keeper then stores it in `campaigns`. The row stays
// behind without its data, to count against the address that sent it.
import { createHash } from "node:crypto";
import { UPLOAD } from "@lanternfall/shared/protocol/uploads.ts";
import { sql } from "kysely";
import type { Store } from "./store.ts";

/** No host's map has such a key: theirs are bare hashes. */
const PREFIX = "upload-";
const PREVIEW_MS = UPLOAD.previewMinutes * 60_000;
/** A party that has been played is kept for good, and must not count against its address for good. */
export const COUNTED_DAYS = 30;
/** For a new party's first save to land. */
const FIRST_SAVE_MS = 60_000;

const digest = (text: string): string => createHash("sha256").update(text).digest("hex");

/** The store never holds the id itself, so nothing read from it can start a party. */
function keyOf(id: string): string {
  return PREFIX + digest(id);
}

export function isUpload(campaignKey: string): boolean {
  return campaignKey.startsWith(PREFIX);
}

/** The oldest previews beyond `most` make way. A page whose preview has gone sends its files again. */
export async function addPreview(
  { database, now }: Store,
  { id, address, data }: { id: string; address: string; data: Uint8Array },
  most: { eachAddress: number; inAll: number },
): Promise<void> {
  const sender = digest(address);
  await database
    .insertInto("uploads")
    .values({ campaign: keyOf(id), sender, data, stored_at: now })
    .execute();
  const waiting = database.selectFrom("uploads").select("campaign").where("data", "is not", null);
  for (const [rows, count] of [
    [waiting.where("sender", "=", sender), most.eachAddress],
    [waiting, most.inAll],
  ] as const) {
    await database
      .deleteFrom("uploads")
      .where("data", "is not", null)
      .where("campaign", "in", rows)
      .where("campaign", "not in", rows.orderBy("stored_at", "desc").limit(count))
      .execute();
  }
}

/** How many maps parties have been started on from this address. */
export async function countMaps({ database }: Store, address: string): Promise<number> {
  const rows = database.selectFrom("uploads").where("sender", "=", digest(address)).where("data", "is", null);
  return Number((await rows.select(sql<number>`count(*)`.as("count")).executeTakeFirstOrThrow()).count);
}

/** Hands a preview over to a party at this address. Only one caller ever gets it. */
export async function takePreview(
  store: Store,
  id: string,
  address: string,
): Promise<{ hash: string; data: Uint8Array } | undefined> {
  const { database, now } = store;
  const hash = keyOf(id);
  const isWaiting = sql<boolean>`campaign = ${hash} and data is not null and stored_at > ${store.ago(PREVIEW_MS)}`;
  const row = await database.selectFrom("uploads").select("data").where(isWaiting).executeTakeFirst();
  if (!row?.data) return undefined;
  const { numUpdatedRows } = await database
    .updateTable("uploads")
    .set({ data: null, sender: digest(address), stored_at: now })
    .where(isWaiting)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0 ? { hash, data: row.data } : undefined;
}

export async function dropOldPreviews(store: Store): Promise<void> {
  const previews = store.database.deleteFrom("uploads").where("data", "is not", null);
  await previews.where("stored_at", "<=", store.ago(PREVIEW_MS)).execute();
}

/** Deletes the dropped maps whose parties have gone. A map from `--map` is never touched. */
export async function sweepUploads(store: Store, firstSaveMs = FIRST_SAVE_MS): Promise<void> {
  const { database } = store;
  const played = database.selectFrom("runs").select("campaign").where("campaign", "like", `${PREFIX}%`);
  await database
    .deleteFrom("uploads")
    .where(
      sql<boolean>`(data is null and stored_at <= ${store.ago(firstSaveMs)} and campaign not in ${played})
        or stored_at <= ${store.ago(COUNTED_DAYS * 86_400_000)}`,
    )
    .execute();
  // A new party's map is stored before its run, and until then its row in `uploads` speaks for it.
  await database
    .deleteFrom("campaigns")
    .where("hash", "like", `${PREFIX}%`)
    .where("hash", "not in", played)
    .where("hash", "not in", database.selectFrom("uploads").select("campaign"))
    .execute();
}
