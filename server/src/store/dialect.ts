import type { CompiledQuery, DatabaseConnection, Dialect, Driver, QueryResult } from "kysely";

/** Somewhere to run one statement at a time. */
export interface Engine {
  run<Row>(query: CompiledQuery): Promise<QueryResult<Row>>;
  close(): Promise<void>;
}

/** Every write of the store is one statement, so there are no transactions or connections to keep. */
export function dialectOf(engine: Engine, grammar: Omit<Dialect, "createDriver">): Dialect {
  const connection: DatabaseConnection = {
    executeQuery: (query) => engine.run(query),
    async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
      yield await engine.run(query);
    },
  };
  const unused = (): Promise<void> => Promise.reject(new Error("the store uses no transactions"));
  const driver: Driver = {
    init: () => Promise.resolve(),
    acquireConnection: () => Promise.resolve(connection),
    releaseConnection: () => Promise.resolve(),
    beginTransaction: unused,
    commitTransaction: unused,
    rollbackTransaction: unused,
    destroy: () => engine.close(),
  };
  return { ...grammar, createDriver: () => driver };
}
