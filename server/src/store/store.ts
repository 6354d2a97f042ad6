import { Kysely, PostgresDialect, type RawBuilder, sql } from "kysely";
import pg from "pg";
import { sqliteDialect } from "./sqlite.ts";
import { createTables, type Tables } from "./tables.ts";

/** A process that has not been seen for this long has lost its runs to whoever opens them next. */
export const LEASE_MS = 6000;

export type StoredRun = Tables["runs"] & { address: string | null; ownerIsAlive: boolean };
export type Fame = Omit<Tables["fame"], "id">;

/** Saved runs, in SQLite or PostgreSQL through the same queries. It keeps bytes, and knows nothing of the game. */
export class Store {
  readonly database: Kysely<Tables>;
  private readonly now: RawBuilder<number>;

  private constructor(database: Kysely<Tables>, now: RawBuilder<number>) {
    this.database = database;
    this.now = now;
  }

  /** `place` is a postgres:// URL or the path of an SQLite file. */
  static async open(place: string): Promise<Store> {
    const isPostgres = /^postgres(ql)?:\/\//.test(place);
    const store = isPostgres
      ? new Store(
          new Kysely({ dialect: new PostgresDialect({ pool: postgresPool(place) }) }),
          sql`(extract(epoch from clock_timestamp()) * 1000)::float8`,
        )
      : new Store(new Kysely({ dialect: sqliteDialect(place) }), sql`(unixepoch('subsec') * 1000)`);
    try {
      await createTables(store.database, isPostgres ? "bytea" : "blob");
    } catch (error) {
      await store.close();
      throw error;
    }
    return store;
  }

  close(): Promise<void> {
    return this.database.destroy();
  }

  async find(code: string): Promise<StoredRun | undefined> {
    const row = await this.database
      .selectFrom("runs")
      .leftJoin("processes", "processes.id", "runs.owner")
      .selectAll("runs")
      .select(["address", sql<number | null>`${this.now} - seen_at`.as("silentMs")])
      .where("code", "=", code)
      .executeTakeFirst();
    return row && { ...row, ownerIsAlive: row.silentMs !== null && row.silentMs < LEASE_MS };
  }

  /** Takes a run over, unless it has been saved or taken since it was found. Returns the new fence. */
  async claim({ code, fence, saved_at }: StoredRun, owner: string): Promise<number | undefined> {
    const { numUpdatedRows } = await this.database
      .updateTable("runs")
      .set({ owner, fence: fence + 1 })
      .where("code", "=", code)
      .where("fence", "=", fence)
      .where("saved_at", "=", saved_at)
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0 ? fence + 1 : undefined;
  }

  /** Returns false, and writes nothing, if the run has passed to another owner. */
  async save(run: Omit<Tables["runs"], "saved_at">): Promise<boolean> {
    const { numInsertedOrUpdatedRows = 0 } = await this.database
      .insertInto("runs")
      .values({ ...run, saved_at: this.now })
      .onConflict((conflict) =>
        conflict
          .column("code")
          .doUpdateSet(({ ref }) => ({
            version: ref("excluded.version"),
            data: ref("excluded.data"),
            owner: ref("excluded.owner"),
            // Always later than the last, which `claim` relies on.
            saved_at: sql`case when excluded.saved_at > runs.saved_at then excluded.saved_at else runs.saved_at + 1 end`,
          }))
          .where("runs.fence", "=", run.fence),
      )
      .executeTakeFirstOrThrow();
    return numInsertedOrUpdatedRows > 0;
  }

  /** Gives a run up as it was last saved. */
  async release(code: string, fence: number): Promise<void> {
    await this.database
      .updateTable("runs")
      .set({ owner: null })
      .where("code", "=", code)
      .where("fence", "=", fence)
      .execute();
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
      .where("seen_at", "<", sql<number>`${this.now} - ${10 * LEASE_MS}`)
      .execute();
  }

  async runningCodes(): Promise<string[]> {
    const rows = await this.database
      .selectFrom("runs")
      .innerJoin("processes", "processes.id", "runs.owner")
      .select("code")
      .where("seen_at", ">", sql<number>`${this.now} - ${LEASE_MS}`)
      .execute();
    return rows.map(({ code }) => code);
  }

  async addCampaign(hash: string, data: Uint8Array): Promise<void> {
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

  async addFame(id: string, fame: Omit<Fame, "ended_at">): Promise<void> {
    await this.database
      .insertInto("fame")
      .values({ id, ...fame, ended_at: this.now })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  /** Wins first, fastest first; then the deepest and richest of the rest. */
  bestRuns(count: number): Promise<Fame[]> {
    return this.database
      .selectFrom("fame")
      .select(["won", "depth", "seconds", "gold", "names", "ended_at"])
      .orderBy("won", "desc")
      .orderBy("depth", "desc")
      .orderBy(sql`won * seconds`)
      .orderBy("gold", "desc")
      .limit(count)
      .execute();
  }
}

function postgresPool(connectionString: string): pg.Pool {
  const pool = new pg.Pool({ connectionString, max: 4, connectionTimeoutMillis: 3000, query_timeout: 5000 });
  // A connection that breaks emits an error, which would end the process. The query that next fails reports it.
  return pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
}
