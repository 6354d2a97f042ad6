// How large a store is, and every way in which something leaves it.
import { sql } from "kysely";
import { dropOrphans, hasReplays, recordings } from "./replays.ts";
import type { Store, StoredRun } from "./store.ts";
import { whole } from "./tables.ts";
import { dropOldPreviews, sweepUploads } from "./uploads.ts";

export const DAY_MS = 86_400_000;
/** Long enough for a link that is sent on Monday for Friday. */
export const FLEETING_DAYS = 7;
/** Longer than a room stays open with nobody in it. */
const MAY_BE_RUNNING_MS = 120_000;
const PAGE = 200;

export interface Size {
  parties: number;
  /** Those of them that will expire. */
  fleeting: number;
  maps: number;
  /** On the disk, with indexes and free space. */
  bytes: number;
  /** With those of runs in progress. Their bytes are among the others. */
  replays: number;
  replayBytes: number;
}

export async function bytesOf({ database, isPostgres }: Store): Promise<number> {
  const tables = ["runs", "campaigns", "fame", "processes", "assets", "uploads", "replay_parts"];
  // A store that may only be read can lack a later release's table.
  const bytes = isPostgres
    ? sql.join(
        tables.map((table) => sql`coalesce(pg_total_relation_size(to_regclass(${sql.lit(table)})), 0)`),
        sql` + `,
      )
    : sql`(select page_count * page_size from pragma_page_count, pragma_page_size)`;
  return Number((await database.selectNoFrom(whole(bytes).as("bytes")).executeTakeFirstOrThrow()).bytes);
}

export async function sizeOf(store: Store): Promise<Size> {
  const count = async (rows: string): Promise<number> =>
    Number((await sql<{ n: number }>`select count(*) as n from ${sql.raw(rows)}`.execute(store.database)).rows[0].n);
  const replays = (await hasReplays(store)) ? await recordings(store) : [];
  return {
    parties: await count("runs"),
    fleeting: await count("runs where fleeting_fence = fence"),
    maps: await count("campaigns"),
    bytes: await bytesOf(store),
    replays: replays.length,
    replayBytes: replays.reduce((sum, { bytes }) => sum + bytes, 0),
  };
}

/** Deletes the fleeting runs that nobody has opened for their time, and returns how many. */
export async function expire(store: Store): Promise<number> {
  const { database } = store;
  const isDue = sql<boolean>`fleeting_fence = fence and saved_at < ${store.ago(FLEETING_DAYS * DAY_MS)}`;
  for (let count = 0; ; ) {
    const { numDeletedRows } = await database
      .deleteFrom("runs")
      .where("code", "in", database.selectFrom("runs").select("code").where(isDue).limit(PAGE))
      // Again, for a run that was opened while this statement waited for its row.
      .where(isDue)
      .executeTakeFirstOrThrow();
    count += Number(numDeletedRows);
    if (numDeletedRows < PAGE) return count;
  }
}

export interface Pruning {
  olderThanMs: number;
  /** Of the runs that are old enough, which go. */
  goes(run: Pick<StoredRun, "version" | "data">): Promise<boolean> | boolean;
  isDryRun: boolean;
}

/** Deletes old runs that are not running, their replays, and the maps that no run is left on. */
export async function prune(store: Store, pruning: Pruning): Promise<{ parties: number; bytes: number }> {
  const { database } = store;
  const isOld = sql<boolean>`saved_at <= ${store.ago(pruning.olderThanMs)}
    and (owner is null or saved_at < ${store.ago(MAY_BE_RUNNING_MS)})`;
  const tally = { parties: 0, bytes: 0 };
  const old = database.selectFrom("runs").select(["code", "version", "data", "fence"]).where(isOld).orderBy("code");
  const replayBytes = new Map<string, number>();
  for (const { code, bytes } of (await hasReplays(store)) ? await recordings(store) : [])
    replayBytes.set(code, bytes + (replayBytes.get(code) ?? 0));
  for (let after = ""; ; ) {
    const runs = await old.where("code", ">", after).limit(PAGE).execute();
    if (runs.length === 0) break;
    after = runs[runs.length - 1].code;
    const sizes = new Map<string, number>();
    for (const run of runs) if (await pruning.goes(run)) sizes.set(run.code, run.data.length);
    let gone = [...sizes.keys()];
    if (gone.length > 0 && !pruning.isDryRun) {
      const deletion = database.deleteFrom("runs").where("code", "in", gone).where(isOld);
      gone = (await deletion.returning("code").execute()).map(({ code }) => code);
    }
    tally.parties += gone.length;
    for (const code of gone) tally.bytes += (sizes.get(code) ?? 0) + (replayBytes.get(code) ?? 0);
  }
  if (pruning.isDryRun) return tally;
  const used = database.selectFrom("runs").select("campaign").where("campaign", "is not", null);
  await database.deleteFrom("campaigns").where("hash", "not in", used).execute();
  await dropOrphans(store);
  await sweepUploads(store, 0);
  await dropOldPreviews(store);
  return tally;
}

/** Hands SQLite's free space back to the disk. PostgreSQL reuses its own. */
export async function shrink({ database, isPostgres }: Store): Promise<void> {
  if (isPostgres) return;
  await sql`vacuum`.execute(database);
  await sql`pragma wal_checkpoint(truncate)`.execute(database);
}
