import {
  type CompiledQuery,
  type Dialect,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
} from "kysely";
import pg from "pg";
import { dialectOf } from "./dialect.ts";

/** `pg` checks the certificate under each of these, and warns that it will stop. Naming the mode keeps the check. */
function withCertificateChecked(url: string): string {
  return /[?&]uselibpqcompat=true/.test(url)
    ? url
    : url.replace(/([?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/, "$1verify-full");
}

/** Set by statement, since poolers refuse settings in the opening message. */
function sessionSettings(patienceMs: number): string {
  return [
    // Just before the client gives up, or a statement that waits for a lock would hold its connection for good.
    `set statement_timeout = ${patienceMs - 500}`,
    "set lock_timeout = 0",
    // The pool closes idle connections itself, and never one that it is just handing out. PostgreSQL 13 has no such setting.
    "select set_config(name, '0', false) from pg_settings where name = 'idle_session_timeout'",
    // The stricter levels fail one of two writes to a row, where the store counts on the second one waiting.
    "set default_transaction_isolation = 'read committed'",
    "select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'",
  ].join("; ");
}

export function postgresDialect(url: string, patienceMs: number): Dialect {
  const pool = new pg.Pool({
    connectionString: withCertificateChecked(url),
    max: 4,
    connectionTimeoutMillis: 3000,
    query_timeout: patienceMs,
    keepAlive: true,
    onConnect: async (client) => {
      // A connection that breaks emits an error, which would end the process. The query that next fails reports it.
      client.on("error", () => {});
      await client.query(sessionSettings(patienceMs));
    },
  }).on("error", () => {});
  return dialectOf(
    {
      // The pool's own `query` throws a connection away after any failure. Kysely's driver would hand a silent one back.
      async run<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
        const { rows, rowCount } = await pool.query(sql, [...parameters]);
        return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
      },
      close: () => pool.end(),
    },
    {
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (database) => new PostgresIntrospector(database),
    },
  );
}
