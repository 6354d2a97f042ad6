// Replays, as numbered parts. Which parts make a replay, and whether it may be seen, is in the party's save.
import { sql } from "kysely";
import type { Store } from "./store.ts";
import { type Tables, whole } from "./tables.ts";

const PAGE = 100;
/** Going some way under the budget saves doing this again after every part. */
const TRIMMED_SHARE = 0.9;

export type StoredPart = Omit<Tables["replay_parts"], "stored_at" | "bytes">;

/**
 * It takes the place of a part with that number, unless that is from a later owner of the run. It is on the disk once
 * the save after it is. In plain SQL, since building the query would cost as much as running it.
 */
export async function addPart({ database, now }: Store, part: StoredPart): Promise<void> {
  const { code, id, number, fence, stands_alone, data } = part;
  await sql`insert into replay_parts (code, id, number, fence, stands_alone, bytes, stored_at, data)
    values (${code}, ${id}, ${number}, ${fence}, ${stands_alone}, ${data.length}, ${now}, ${data})
    on conflict (code, id, number) do update set fence = excluded.fence, stands_alone = excluded.stands_alone,
      bytes = excluded.bytes, stored_at = excluded.stored_at, data = excluded.data
    where replay_parts.fence <= excluded.fence /* unsynced */`.execute(database);
}

/**
 * The first `parts` of a recording, less any that cannot be read for want of an earlier one, and less its start if it
 * is over the limits. Undefined if its end is not among them.
 */
export async function readParts(
  { database }: Store,
  code: string,
  { id, parts }: { id: string; parts: number },
  most: { bytes: number; parts: number },
): Promise<Uint8Array[] | undefined> {
  const all = database.selectFrom("replay_parts").where("code", "=", code).where("id", "=", id).orderBy("number");
  const rows = await all.select(["number", "stands_alone", "bytes"]).where("number", "<", parts).execute();
  let bytes = rows.reduce((sum, row) => sum + row.bytes, 0);
  const numbers: number[] = [];
  for (const [index, row] of rows.entries()) {
    const fits = bytes <= most.bytes && rows.length - index <= most.parts;
    if (fits && (row.stands_alone === 1 || numbers.at(-1) === row.number - 1)) numbers.push(row.number);
    bytes -= row.bytes;
  }
  if (numbers.at(-1) !== parts - 1) return undefined;
  const found: Uint8Array[] = [];
  // A page at a time, so that neither a tick nor a save waits long behind it.
  for (let i = 0; i < numbers.length; i += PAGE) {
    const page = numbers.slice(i, i + PAGE);
    const query = all
      .select(["number", "data"])
      .where("number", ">=", page[0])
      .where("number", "<=", Math.max(...page));
    for (const { number, data } of await query.execute()) if (page.includes(number)) found.push(data);
  }
  return found.length === numbers.length ? found : undefined;
}

/** Deletes a party's recordings but for `kept`, unless the run has passed to another owner. */
export async function dropOthers({ database }: Store, code: string, fence: number, kept: string[]): Promise<void> {
  await database
    .deleteFrom("replay_parts")
    .where("code", "=", code)
    .where("id", "not in", ["", ...kept])
    .where(({ exists }) =>
      exists(database.selectFrom("runs").select("code").where("code", "=", code).where("fence", "=", fence)),
    )
    .execute();
}

/** Deletes the recordings of parties that are gone. */
export async function dropOrphans({ database }: Store): Promise<void> {
  await database
    .deleteFrom("replay_parts")
    .where("code", "not in", database.selectFrom("runs").select("code"))
    .execute();
}

interface Recording {
  code: string;
  id: string;
  bytes: number;
}

/** Oldest first, by when each was last added to. */
export async function recordings({ database }: Store): Promise<Recording[]> {
  const rows = await database
    .selectFrom("replay_parts")
    .select(["code", "id", whole(sql`sum(bytes)`).as("bytes")])
    .groupBy(["code", "id"])
    .orderBy(sql`max(stored_at)`)
    .execute();
  return rows.map((row) => ({ ...row, bytes: Number(row.bytes) }));
}

/** Deletes the oldest recordings if all are over the budget. Returns the bytes that are left. */
export async function trim(store: Store, budgetBytes: number): Promise<number> {
  const all = await recordings(store);
  let total = all.reduce((sum, { bytes }) => sum + bytes, 0);
  if (total <= budgetBytes) return total;
  for (const [index, { code, id, bytes }] of all.entries()) {
    if (total <= budgetBytes * (index === all.length - 1 ? 1 : TRIMMED_SHARE)) break;
    await store.database.deleteFrom("replay_parts").where("code", "=", code).where("id", "=", id).execute();
    total -= bytes;
  }
  return total;
}

/** A store that may only be read can lack the table. */
export function hasReplays({ database }: Store): Promise<boolean> {
  return database
    .selectFrom("replay_parts")
    .select("code")
    .limit(0)
    .execute()
    .then(
      () => true,
      (error) => !/no such table|^42P01/.test(`${error.code} ${error}`) && Promise.reject(error),
    );
}

/** Call after the run has been read from `from`, so that all the parts which its save counts are there. */
export async function copyParts(from: Store, to: Store, code: string): Promise<void> {
  const all = from.database
    .selectFrom("replay_parts")
    .select(["code", "id", "number", "stands_alone", "bytes", "data", whole(sql`stored_at`).as("stored_at")])
    .where("code", "=", code)
    .orderBy("id")
    .orderBy("number")
    .limit(PAGE);
  for (let after = { id: "", number: 0 }; ; ) {
    const rows = await all.where(sql<boolean>`(id, number) > (${after.id}, ${after.number})`).execute();
    if (rows.length === 0) return;
    after = rows[rows.length - 1];
    await to.database
      .insertInto("replay_parts")
      .values(rows.map((row) => ({ ...row, fence: 0, stored_at: Number(row.stored_at) })))
      .onConflict((conflict) =>
        conflict.columns(["code", "id", "number"]).doUpdateSet(({ ref }) => ({
          stands_alone: ref("excluded.stands_alone"),
          bytes: ref("excluded.bytes"),
          data: ref("excluded.data"),
        })),
      )
      .execute();
  }
}
