import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export { sleep };
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.js");

const leftovers = [];

export function atEnd(undo) {
  leftovers.push(undo);
}

/** Ends all that was started here, latest first. */
export async function cleanUp() {
  while (leftovers.length > 0) await leftovers.pop()();
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "lanternfall-test-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

/** A text map, from a picture that is indented with the code round it. */
export function mapFile(picture) {
  return scratchFile("map.txt", picture.trim().replace(/^ +/gm, ""));
}

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Resolves with the first true thing that `check` gives. A throw counts as not yet. */
export async function until(check, timeoutMs = 20_000) {
  let last: unknown;
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(20)) {
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      last = error;
    }
  }
  throw new Error(`Never came true: ${check}`, { cause: last });
}

export function launch(command, args, { endWith = "SIGKILL", ...options } = {}) {
  const child = spawn(command, args, {
    stdio: ["ignore", "pipe", "pipe"],
    ...options,
    env: { ...process.env, ...options.env },
  });
  const running = {
    child,
    stdout: "",
    stderr: "",
    exited: once(child, "close").then(([code, signal]) => code ?? signal),
  };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      running[stream] += text;
    });
  }
  const stop = (signal = "SIGTERM") => {
    child.kill(signal);
    return running.exited;
  };
  atEnd(() => stop(endWith));
  return Object.assign(running, { stop });
}

export async function run(command, args, options) {
  const running = launch(command, args, options);
  const status = await running.exited;
  return { status, stdout: running.stdout, stderr: running.stderr };
}

export const lanternfall = (args, options) => run(process.execPath, [CLI, ...args], options);

export async function served(running) {
  const link = () => /running at (http:\/\/[\d.:]+)/.exec(running.stdout)?.[1];
  await until(() => link() ?? running.child.exitCode !== null, 120_000);
  const url = link();
  if (!url) throw new Error(`The server did not start: ${running.stderr}${running.stdout}`);
  return Object.assign(running, { url, port: Number(new URL(url).port) });
}

/** Starts the built server on loopback. */
export async function startServer(args = [], { data = scratchFolder(), port = 0, nodeArgs = [], ...options } = {}) {
  const all = [...nodeArgs, options.cli ?? CLI, "--host", "127.0.0.1", "--port", String(port), "--data", data, ...args];
  const server = await served(launch(process.execPath, all, options));
  return Object.assign(server, {
    data,
    again: (other = args) => startServer(other, { ...options, data, port: server.port }),
  });
}

export function post(url, body = {}, headers = {}) {
  return fetch(url, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
}

export const TOKEN = "a token for tests";
export const AS_ADMIN = { Authorization: `Bearer ${TOKEN}` };

/** The server's metrics, by name and labels. It must have been given `TOKEN`. */
export async function metricsOf({ url }) {
  const text = await (await fetch(`${url}/metrics`, { headers: AS_ADMIN })).text();
  return Object.fromEntries(
    Array.from(text.matchAll(/^([a-z]\S*) (\S+)$/gm), ([, name, value]) => [
      name.replace("lanternfall_", ""),
      Number(value),
    ]),
  );
}
