// Runs SQLite on a thread of its own, so that waiting for the disk never makes a tick late.
import { existsSync } from "node:fs";
import { DatabaseSync, type SQLInputValue, type StatementSync } from "node:sqlite";
import { type MessagePort, workerData } from "node:worker_threads";

export interface Assignment {
  file: string;
  port: MessagePort;
}

export interface Question {
  sql: string;
  parameters: readonly unknown[];
}

export type Answer = { rows: unknown[]; changes: number } | { error: string };

const { file, port } = workerData as Assignment;
let database: DatabaseSync | undefined;
let synchronous = "full";
const statements = new Map<string, StatementSync>();

function open(): DatabaseSync {
  const opened = new DatabaseSync(file, { timeout: 5000 });
  try {
    opened.exec("pragma journal_mode = wal; pragma synchronous = full");
  } catch (error) {
    // It can still be backed up, and the first write will say what is wrong.
    if (/readonly/.test(String(error))) return opened;
    opened.close();
    throw error;
  }
  return opened;
}

function answer({ sql, parameters }: Question): Answer {
  try {
    database ??= open();
    // SQLite would go on writing to it, and say that all was well.
    if (!existsSync(file)) throw new Error(`${file} has been deleted or moved`);
    const statement = statements.get(sql) ?? database.prepare(sql);
    statements.set(sql, statement);
    // The log is written in order, so such a statement reaches the disk with the next one that waits for it.
    const wanted = sql.endsWith("/* unsynced */") ? "normal" : "full";
    if (wanted !== synchronous) database.exec(`pragma synchronous = ${wanted}`);
    synchronous = wanted;
    const values = parameters as SQLInputValue[];
    return statement.columns().length > 0
      ? { rows: statement.all(...values), changes: 0 }
      : { rows: [], changes: Number(statement.run(...values).changes) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

port.on("message", (question: Question | "close") => {
  if (question !== "close") return port.postMessage(answer(question));
  database?.close();
  port.close();
});
