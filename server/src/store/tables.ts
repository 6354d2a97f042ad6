import { setTimeout as sleep } from "node:timers/promises";
import { type ColumnDefinitionBuilder, type Generated, type Kysely, type RawBuilder, sql } from "kysely";

/** Times are milliseconds by the database's clock, which is the one clock that all processes share. */
export interface Tables {
  runs: {
    code: string;
    version: number;
    data: Uint8Array;
    campaign: string | null;
    /** The process that is running it, if any. */
    owner: string | null;
    /** Goes up with each change of owner. A save that names an older fence is refused. */
    fence: number;
    /** Goes up with each write under one fence, so that one which was held up cannot land on a later one. */
    serial: Generated<number>;
    /** Equal to the fence while the run may expire. A release that knows nothing of that raises only the fence. */
    fleeting_fence: Generated<number>;
    /** The fence that the last restore from a backup gave it. */
    restored_fence: Generated<number>;
    /** The link for watching that its last save held. */
    watch_link: Generated<string | null>;
    saved_at: number;
  };
  campaigns: { hash: string; data: Uint8Array };
  fame: { id: string; won: number; depth: number; seconds: number; gold: number; names: string; ended_at: number };
  processes: { id: string; address: string | null; seen_at: number };
  assets: { name: string; data: Uint8Array; seen_at: number };
  /** `sender` is the digest of an address, and `data` is null once a party has the map. */
  uploads: { campaign: string; sender: string; data: Uint8Array | null; stored_at: number };
  /** `fence` is that of the run's owner who wrote it, and `bytes` the length of `data`. */
  replay_parts: {
    code: string;
    id: string;
    number: number;
    fence: number;
    stands_alone: number;
    bytes: number;
    stored_at: number;
    data: Uint8Array;
  };
}

/** Added to `runs` where they are missing. Each starts at 0, and a release without them can share the table. */
const LATER_COLUMNS = ["serial", "fleeting_fence", "restored_fence"] as const;

/** How a number is read. PostgreSQL rounds a float's text as its settings say, and gives this as a string. */
export function whole(expression: RawBuilder<unknown>): RawBuilder<number | string | null> {
  return sql`cast(${expression} as bigint)`;
}

const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey();
const needed = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function createTables(database: Kysely<Tables>, bytes: "blob" | "bytea", triesLeft = 4): Promise<void> {
  const { schema } = database;
  const tables = [
    schema
      .createTable("runs")
      .addColumn("code", "text", key)
      .addColumn("version", "integer", needed)
      .addColumn("data", bytes, needed)
      .addColumn("campaign", "text")
      .addColumn("owner", "text")
      .addColumn("fence", "integer", needed)
      .addColumn("saved_at", "double precision", needed),
    schema.createTable("campaigns").addColumn("hash", "text", key).addColumn("data", bytes, needed),
    schema
      .createTable("fame")
      .addColumn("id", "text", key)
      .addColumn("won", "integer", needed)
      .addColumn("depth", "integer", needed)
      .addColumn("seconds", "integer", needed)
      .addColumn("gold", "integer", needed)
      .addColumn("names", "text", needed)
      .addColumn("ended_at", "double precision", needed),
    schema
      .createTable("processes")
      .addColumn("id", "text", key)
      .addColumn("address", "text")
      .addColumn("seen_at", "double precision", needed),
    schema
      .createTable("assets")
      .addColumn("name", "text", key)
      .addColumn("data", bytes, needed)
      .addColumn("seen_at", "double precision", needed),
    schema
      .createTable("uploads")
      .addColumn("campaign", "text", key)
      .addColumn("sender", "text", needed)
      .addColumn("stored_at", "double precision", needed)
      .addColumn("data", bytes),
    schema
      .createTable("replay_parts")
      .addColumn("code", "text", needed)
      .addColumn("id", "text", needed)
      .addColumn("number", "integer", needed)
      .addColumn("fence", "integer", needed)
      .addColumn("stands_alone", "integer", needed)
      .addColumn("bytes", "integer", needed)
      .addColumn("stored_at", "double precision", needed)
      .addColumn("data", bytes, needed)
      .addPrimaryKeyConstraint("replay_parts_key", ["code", "id", "number"]),
  ];
  try {
    for (const table of tables) await table.ifNotExists().execute();
    for (const column of LATER_COLUMNS) {
      if (await hasColumn(database, column)) continue;
      await schema
        .alterTable("runs")
        .addColumn(column, "integer", (added) => added.notNull().defaultTo(0))
        .execute();
    }
    if (!(await hasColumn(database, "watch_link"))) {
      await schema.alterTable("runs").addColumn("watch_link", "text").execute();
      const index = schema.createIndex("runs_by_watch_link").ifNotExists().on("runs").column("watch_link");
      await index.where("watch_link", "is not", null).execute();
    }
  } catch (error) {
    // Processes that start together can trip over one another's half-made tables.
    if (triesLeft === 0 || !/already exists|duplicate (key|column)|locked/.test(String(error))) throw error;
    await sleep(100);
    await createTables(database, bytes, triesLeft - 1);
  }
}

async function hasColumn(database: Kysely<Tables>, column: keyof Tables["runs"]): Promise<boolean> {
  try {
    // With its table's name, or SQLite could take an unknown name for a string.
    await database.selectFrom("runs").select(`runs.${column}`).limit(0).execute();
    return true;
  } catch (error) {
    if (/no such column|^42703/.test(`${(error as { code?: string }).code} ${error}`)) return false;
    throw error;
  }
}
