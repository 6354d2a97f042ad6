import { once } from "node:events";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import {
  type CompiledQuery,
  type Dialect,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from "kysely";
import { dialectOf, type Engine } from "./dialect.ts";
import type { Answer, Assignment, Question } from "./sqlite-worker.ts";

const WORKER = new URL(import.meta.url.endsWith(".ts") ? "./sqlite-worker.ts" : "./sqlite-worker.js", import.meta.url);

class SqliteThread implements Engine {
  private readonly worker: Worker;
  /** A channel of its own, since under `node --watch` Node sends messages on the worker's. */
  private readonly port: MessagePort;
  /** The worker answers in the order in which it is asked. */
  private readonly waiting: ((answer: Answer) => void)[] = [];

  constructor(file: string) {
    const { port1, port2 } = new MessageChannel();
    this.worker = new Worker(WORKER, {
      workerData: { file, port: port2 } satisfies Assignment,
      transferList: [port2],
      execArgv: ["--disable-warning=ExperimentalWarning"],
    });
    this.port = port1.on("message", (answer: Answer) => this.waiting.shift()?.(answer));
  }

  async run<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const answer = await new Promise<Answer>((resolve) => {
      this.waiting.push(resolve);
      this.port.postMessage({ sql, parameters } satisfies Question);
    });
    if ("error" in answer) throw new Error(answer.error);
    return { rows: answer.rows as Row[], numAffectedRows: BigInt(answer.changes) };
  }

  async close(): Promise<void> {
    this.port.postMessage("close");
    await once(this.worker, "exit");
  }
}

export function sqliteDialect(file: string): Dialect {
  return dialectOf(new SqliteThread(file), {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (database) => new SqliteIntrospector(database),
  });
}
