import { Kysely, type RawBuilder, sql } from "kysely";
import { postgresDialect } from "./postgres.ts";
import { sqliteDialect } from "./sqlite.ts";
import { createTables, type Tables, whole } from "./tables.ts";

/** A process that has not been seen for this long has lost its runs to whoever opens them next. */
export const LEASE_MS = 6000;
/** A run with a player in it is saved twice in this time. */
export const IN_PLAY_MS = 20_000;
const CODES_AT_ONCE = 200;

export interface StoredRun extends Pick<Tables["runs"], "code" | "version" | "data" | "campaign" | "owner" | "fence"> {
  address: string | null;
  /** Whether its owner is alive, and has lately saved or claimed it. */
  isHeld: boolean;
  ownerIsAlive: boolean;
  isFleeting: boolean;
}

export interface Save extends Omit<StoredRun, "address" | "isHeld" | "ownerIsAlive"> {
  serial: number;
  watchLink?: string;
}

export type Fame = Tables["fame"];

export interface Opening {
  /** How long PostgreSQL may take over one statement. */
  patienceMs?: number;
  /** Takes a store that cannot be written to. */
  isOnlyRead?: boolean;
}

/** Saved runs, in SQLite or PostgreSQL through the same queries. It keeps bytes, and knows nothing of the game. */
export class Store {
  readonly database: Kysely<Tables>;
  readonly isPostgres: boolean;
  readonly now: RawBuilder<number>;

  private constructor(place: string, patienceMs: number) {
    this.isPostgres = /^postgres(ql)?:\/\//i.test(place);
    this.database = new Kysely({
      dialect: this.isPostgres ? postgresDialect(place, patienceMs) : sqliteDialect(place),
    });
    this.now = this.isPostgres
      ? sql`cast(extract(epoch from clock_timestamp()) * 1000 as bigint)`
      : sql`cast(unixepoch('subsec') * 1000 as bigint)`;
  }

  /** `place` is a postgres:// URL or the path of an SQLite file. */
  static async open(place: string, { patienceMs = 5000, isOnlyRead = false }: Opening = {}): Promise<Store> {
    const store = new Store(place, patienceMs);
    const { database } = store;
    try {
      await createTables(database, store.isPostgres ? "bytea" : "blob").catch((error) =>
        isOnlyRead ? database.selectFrom("runs").select("code").limit(0).execute() : Promise.reject(error),
      );
      // It changes nothing, and fails wherever a save would.
      if (!isOnlyRead) await database.updateTable("runs").set({ serial: 0 }).where("code", "=", "").execute();
    } catch (error) {
      await store.close();
      throw error;
    }
    return store;
  }

  close(): Promise<void> {
    return this.database.destroy();
  }

  /** The time that was this long ago. */
  ago(ms: number): RawBuilder<number> {
    return sql`(${this.now} - cast(${Math.round(ms)} as bigint))`;
  }

  async find(code: string): Promise<StoredRun | undefined> {
    const row = await this.database
      .selectFrom("runs")
      .leftJoin("processes", "processes.id", "runs.owner")
      .select(["code", "version", "data", "campaign", "owner", "fence", "fleeting_fence", "address"])
      .select([whole(sql`${this.now} - seen_at`).as("silentMs"), whole(sql`${this.now} - saved_at`).as("unsavedMs")])
      .where("code", "=", code)
      .executeTakeFirst();
    if (!row) return undefined;
    const { silentMs, unsavedMs, fleeting_fence, ...run } = row;
    const ownerIsAlive = silentMs !== null && Number(silentMs) < LEASE_MS;
    const isHeld = ownerIsAlive && Number(unsavedMs) < IN_PLAY_MS;
    return { ...run, ownerIsAlive, isHeld, isFleeting: fleeting_fence === run.fence };
  }

  async codeWatchedBy(link: string): Promise<string | undefined> {
    const query = this.database.selectFrom("runs").select("code").where("watch_link", "=", link);
    return (await query.executeTakeFirst())?.code;
  }

  /** Takes a run over, unless it has been changed or taken since it was found. Returns the new fence. */
  async claim({ code, fence, data, isFleeting }: StoredRun, owner: string): Promise<number | undefined> {
    const { numUpdatedRows } = await this.database
      .updateTable("runs")
      .set({ owner, fence: fence + 1, serial: 0, fleeting_fence: isFleeting ? fence + 1 : 0, saved_at: this.now })
      .where("code", "=", code)
      .where("fence", "=", fence)
      .where("data", "=", data)
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0 ? fence + 1 : undefined;
  }

  /** Returns false, and writes nothing, if the run has passed to another owner or a later write has landed. */
  async save({ isFleeting, watchLink, ...run }: Save): Promise<boolean> {
    const { numInsertedOrUpdatedRows = 0 } = await this.database
      .insertInto("runs")
      .values({ ...run, watch_link: watchLink ?? null, fleeting_fence: isFleeting ? run.fence : 0, saved_at: this.now })
      .onConflict((conflict) =>
        conflict
          .column("code")
          .doUpdateSet(({ ref }) => ({
            version: ref("excluded.version"),
            data: ref("excluded.data"),
            owner: ref("excluded.owner"),
            serial: ref("excluded.serial"),
            fleeting_fence: ref("excluded.fleeting_fence"),
            watch_link: ref("excluded.watch_link"),
            saved_at: ref("excluded.saved_at"),
          }))
          .where("runs.fence", "=", run.fence)
          .where("runs.serial", "<", run.serial),
      )
      .executeTakeFirstOrThrow();
    return numInsertedOrUpdatedRows > 0;
  }

  /** Gives a run up as it was last saved. */
  async release(code: string, fence: number, serial: number): Promise<void> {
    await this.database
      .updateTable("runs")
      .set({ owner: null, serial })
      .where("code", "=", code)
      .where("fence", "=", fence)
      .execute();
  }

  async fencesOf(codes: string[]): Promise<{ code: string; fence: number; restored_fence: number }[]> {
    const rows = [];
    for (let i = 0; i < codes.length; i += CODES_AT_ONCE) {
      const query = this.database.selectFrom("runs").select(["code", "fence", "restored_fence"]);
      rows.push(...(await query.where("code", "in", codes.slice(i, i + CODES_AT_ONCE)).execute()));
    }
    return rows;
  }

  async heartbeat(id: string, address: string | null): Promise<void> {
    await this.database
      .insertInto("processes")
      .values({ id, address, seen_at: this.now })
      .onConflict((conflict) => conflict.column("id").doUpdateSet({ seen_at: this.now }))
      .execute();
  }

  async forgetDeadProcesses(): Promise<void> {
    await this.database
      .deleteFrom("processes")
      .where("seen_at", "<", this.ago(10 * LEASE_MS))
      .execute();
  }

  async runningCodes(): Promise<string[]> {
    const rows = await this.database
      .selectFrom("runs")
      .innerJoin("processes", "processes.id", "runs.owner")
      .select("code")
      .where("seen_at", ">", this.ago(LEASE_MS))
      .execute();
    return rows.map(({ code }) => code);
  }

  async addCampaign(hash: string, data: Uint8Array): Promise<void> {
    if (await this.database.selectFrom("campaigns").select("hash").where("hash", "=", hash).executeTakeFirst()) return;
    await this.database
      .insertInto("campaigns")
      .values({ hash, data })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  async findCampaign(hash: string): Promise<Uint8Array | undefined> {
    return (await this.database.selectFrom("campaigns").select("data").where("hash", "=", hash).executeTakeFirst())
      ?.data;
  }

  async addFame(id: string, fame: Omit<Fame, "id" | "ended_at">): Promise<void> {
    await this.database
      .insertInto("fame")
      .values({ id, ...fame, names: asAscii(fame.names), ended_at: this.now })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  /** Returns whether there was such an entry. */
  async removeFame(id: string): Promise<boolean> {
    return (await this.database.deleteFrom("fame").where("id", "=", id).executeTakeFirstOrThrow()).numDeletedRows > 0;
  }

  /** Wins first, fastest first; then the deepest and richest of the rest. */
  async bestRuns(count: number): Promise<Fame[]> {
    const rows = await this.database
      .selectFrom("fame")
      .select(["id", "won", "depth", "seconds", "gold", "names", whole(sql`ended_at`).as("ended_at")])
      .orderBy("won", "desc")
      .orderBy("depth", "desc")
      .orderBy(sql`won * seconds`)
      .orderBy("gold", "desc")
      .limit(count)
      .execute();
    return rows.map((row) => ({ ...row, ended_at: Number(row.ended_at) }));
  }
}

/** The same JSON, for a database whose encoding lacks the players' letters. */
export function asAscii(json: string): string {
  return json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
