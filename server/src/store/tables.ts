import { setTimeout as sleep } from "node:timers/promises";
import type { ColumnDefinitionBuilder, Kysely } from "kysely";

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
    saved_at: number;
  };
  campaigns: { hash: string; data: Uint8Array };
  fame: { id: string; won: number; depth: number; seconds: number; gold: number; names: string; ended_at: number };
  processes: { id: string; address: string | null; seen_at: number };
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
  ];
  try {
    for (const table of tables) await table.ifNotExists().execute();
  } catch (error) {
    // Processes that start together can trip over one another's half-made tables.
    if (triesLeft === 0 || !/already exists|duplicate key|locked/.test(String(error))) throw error;
    await sleep(100);
    await createTables(database, bytes, triesLeft - 1);
  }
}
