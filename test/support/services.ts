// Real PostgreSQL, Redis, nginx and Caddy, each started on loopback in a scratch folder.
import { execFile, execFileSync } from "node:child_process";
import { chownSync, globSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { freePort, launch, ROOT, scratchFolder, until } from "./processes.ts";

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1", () => resolve(Boolean(socket.destroy()))).on("error", () =>
      resolve(false),
    );
  });

/** With `tls`, it takes only encrypted connections, under a certificate for localhost that is in `certificate`. */
export async function startPostgres({ tls = false } = {}) {
  const [folder, port] = [scratchFolder(), await freePort()];
  const tools = dirname(
    globSync("/usr/lib/postgresql/*/bin/initdb").at(-1) ?? execFileSync("which", ["initdb"], { encoding: "utf8" }),
  );
  // PostgreSQL will not run as root.
  const [uid, gid] =
    process.getuid() === 0
      ? ["-u", "-g"].map((which) => Number(execFileSync("id", [which, "postgres"])))
      : [process.getuid(), process.getgid()];
  chownSync(folder, uid, gid);
  const as = { uid, gid, cwd: folder };
  // It takes seconds, in which the players of concurrent tests must go on answering their servers.
  await promisify(execFile)(
    join(tools, "initdb"),
    ["-D", folder, "-U", "test", "-A", "trust", "--no-sync", "--locale=C", "-E", "UTF8"],
    as,
  );
  const certificate = join(folder, "server.crt");
  if (tls) {
    const made = selfSignedCertificate();
    for (const [from, to] of Object.entries({ "fullchain.pem": "server.crt", "privkey.pem": "server.key" })) {
      writeFileSync(join(folder, to), readFileSync(join(made, from)), { mode: 0o600 });
      chownSync(join(folder, to), uid, gid);
    }
    writeFileSync(join(folder, "postgresql.auto.conf"), "ssl = on\n");
    writeFileSync(join(folder, "pg_hba.conf"), "hostssl all all 127.0.0.1/32 trust\n");
  }
  const urlOf = (name) => `postgres://test@127.0.0.1:${port}/${name}${tls ? "?sslmode=no-verify" : ""}`;
  let databases = 0;
  const postgres = {
    port,
    certificate,
    async query(url, sql, values = []) {
      const client = new pg.Client(url);
      await client.connect();
      return (await client.query(sql, values).finally(() => client.end())).rows;
    },
    async start() {
      const running = launch(
        join(tools, "postgres"),
        ["-D", folder, "-p", String(port), "-h", "127.0.0.1", "-k", folder],
        { ...as, endWith: "SIGQUIT" },
      );
      await until(() => postgres.query(urlOf("postgres"), "select 1"));
      return Object.assign(postgres, { stop: () => running.stop("SIGINT") });
    },
    async newDatabase(options = "") {
      const name = `saves${++databases}`;
      await postgres.query(urlOf("postgres"), `create database ${name} ${options}`);
      return urlOf(name);
    },
  };
  return postgres.start();
}

export async function startRedis(port = undefined) {
  const chosen = port ?? (await freePort());
  const running = launch("redis-server", ["--port", String(chosen), "--bind", "127.0.0.1", "--save", ""], {
    cwd: scratchFolder(),
  });
  await until(() => isListening(chosen));
  return Object.assign(running, { port: chosen, url: `redis://127.0.0.1:${chosen}` });
}

/** Runs a configuration from deploy/ as it is, but for `replacements`: its ports and its certificate. */
export async function startNginx(file, port, replacements) {
  const folder = scratchFolder();
  let site = readFileSync(join(ROOT, "deploy", file), "utf8");
  for (const [from, to] of Object.entries(replacements)) site = site.replaceAll(from, to);
  const temporaries = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${folder};`)
    .join(" ");
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid ${folder}/pid; events { worker_connections 2048; } http { access_log off; ${temporaries}\n${site} }`,
  );
  const running = launch("nginx", ["-e", "stderr", "-c", join(folder, "nginx.conf")], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  await until(() => (running.child.exitCode === null ? isListening(port) : Promise.reject(new Error(running.stderr))));
  return running;
}

/** Runs deploy/Caddyfile as it is, but on loopback and with a certificate of its own in place of a public one. */
export async function startCaddy(port, serverPort) {
  const [folder, keys] = [scratchFolder(), selfSignedCertificate()];
  const site = readFileSync(join(ROOT, "deploy/Caddyfile"), "utf8")
    .replace(
      /^games.example.org {/m,
      `https://:${port} {\nbind 127.0.0.1\ntls ${keys}/fullchain.pem ${keys}/privkey.pem`,
    )
    .replace(":2567", `:${serverPort}`);
  writeFileSync(join(folder, "Caddyfile"), `{\nadmin off\nauto_https off\n}\n${site}`);
  const running = launch("caddy", ["run"], { cwd: folder, env: { XDG_DATA_HOME: folder, XDG_CONFIG_HOME: folder } });
  await until(() => (running.child.exitCode === null ? isListening(port) : Promise.reject(new Error(running.stderr))));
}

export function selfSignedCertificate() {
  const folder = scratchFolder();
  const files = ["-keyout", join(folder, "privkey.pem"), "-out", join(folder, "fullchain.pem")];
  execFileSync(
    "openssl",
    ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "1", "-subj", "/CN=localhost", ...files],
    { stdio: "ignore" },
  );
  return folder;
}
