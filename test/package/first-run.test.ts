// The README's first command and the Dockerfile, each from a fresh clone with nothing cached.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { env, freshTree, succeed } from "../support/outside.ts";
import { player, walk } from "../support/players.ts";
import { atEnd, cleanUp, freePort, launch, mapFile, run, scratchFolder, served, until } from "../support/processes.ts";

afterAll(cleanUp);

/** Starts a command that serves, and gives the way to press Ctrl-C on it. */
async function serving(command, args, options) {
  const running = launch(command, args, { ...options, detached: true });
  const signalAll = (signal) => process.kill(-running.child.pid, signal);
  atEnd(() => running.child.exitCode === null && running.child.signalCode === null && signalAll("SIGKILL"));
  await until(() => running.stdout.includes("running at") || running.child.exitCode !== null, 350_000);
  return Object.assign(await served(running), { interrupt: () => signalAll("SIGINT") });
}

test("npx pnpm start serves a game on whichever pnpm that brings, fetches no other, and changes no file", async () => {
  const [cwd, caches] = [await freshTree(), scratchFolder()];
  const lock = readFileSync(join(cwd, "pnpm-lock.yaml"), "utf8");
  const empty = { npm_config_cache: caches, XDG_CACHE_HOME: caches, XDG_DATA_HOME: caches, XDG_STATE_HOME: caches };
  const args = ["--yes", "pnpm", "start", "--host", "127.0.0.1", "--port", "0", "--map", mapFile("#@..>#s#")];
  const server = await serving("npx", args, { cwd, env: { ...env, ...empty } });
  const ada = await player(server.url);
  await walk(ada, 1, 1);
  server.interrupt();
  expect([await ada.closed, readFileSync(join(cwd, "pnpm-lock.yaml"), "utf8")]).toEqual([4001, lock]);
  expect(lock + readFileSync(join(cwd, "package.json"), "utf8")).not.toMatch(/packageManager/);
});

/** What the Dockerfile needs of `node:24-slim`, from this machine: Node 24, npm, a shell, and the user `node`. */
async function baseImageFiles() {
  const root = scratchFolder();
  const put = (from, to = from) => cpSync(realpathSync(from), join(root, to), { recursive: true });
  const tools = ["sh", "env", "ln", "install", "dirname", "sed", "uname", "readlink", "id"];
  const programs = (await succeed(root, "which", ...tools)).split("\n");
  for (const program of programs) put(program, `/usr/bin/${program.split("/").at(-1)}`);
  put(process.execPath, "/usr/local/bin/node");
  for (const [library] of execFileSync("ldd", [...programs, process.execPath], { encoding: "utf8" }).matchAll(
    /\/\S+(?= \(0x)/g,
  )) {
    put(library);
    // Packages' own programs need these too.
    for (const other of ["librt.so.1", "libutil.so.1"].map((name) => join(dirname(library), name)))
      if (existsSync(other)) put(other);
  }
  put(dirname(dirname(realpathSync(await succeed(root, "which", "npm")))), "/usr/local/lib/npm");
  for (const name of ["npm", "npx"]) symlinkSync(`../lib/npm/bin/${name}-cli.js`, join(root, "usr/local/bin", name));
  symlinkSync("usr/bin", join(root, "bin"));
  for (const folder of ["etc", "root", "tmp"]) mkdirSync(join(root, folder), { recursive: true });
  writeFileSync(join(root, "etc/passwd"), "root:x:0:0::/root:/bin/sh\nnode:x:1000:1000::/home/node:/bin/sh\n");
  writeFileSync(join(root, "etc/group"), "root:x:0:\nnode:x:1000:\n");
  // How this machine reaches its registry.
  writeFileSync(join(root, "root/.npmrc"), `registry=${await succeed(root, "npm", "config", "get", "registry")}\n`);
  put(process.env.NODE_EXTRA_CA_CERTS ?? "/etc/ssl/certs/ca-certificates.crt", "/etc/ssl/certs/ca-certificates.crt");
  return root;
}

// Without root, buildah needs ranges of user ids that not every machine has.
test.runIf(process.getuid() === 0)(
  "the Dockerfile builds, and its image plays, is healthy and saves, as a user that is not root",
  async () => {
    const storage = scratchFolder();
    const place = ["--root", join(storage, "root"), "--runroot", join(storage, "run"), "--storage-driver", "vfs"];
    const buildah = (...args) => succeed(storage, "buildah", ...place, ...args);
    const base = await buildah("from", "scratch");
    await buildah("copy", base, await baseImageFiles(), "/");
    await buildah(
      "config",
      "--env",
      "PATH=/usr/local/bin:/usr/bin",
      "--env",
      "NODE_EXTRA_CA_CERTS=/etc/ssl/certs/ca-certificates.crt",
      base,
    );
    await buildah("commit", "--rm", base, "localhost/node:24-slim");
    await buildah(
      "build",
      "--isolation",
      "chroot",
      "--pull=never",
      "--format",
      "docker",
      "--tag",
      "game",
      await freshTree(),
    );

    const { config } = JSON.parse(await buildah("inspect", "--type", "image", "game")).Docker;
    const [container, port] = [await buildah("from", "--pull=never", "game"), await freePort()];
    const inside = [
      ...place,
      "run",
      "--isolation",
      "chroot",
      "--env",
      `PORT=${port}`,
      "--env",
      "LANTERNFALL_HOST=127.0.0.1",
    ];
    const healthCheck = async () =>
      (await run("buildah", [...inside, container, "--", ...config.Healthcheck.Test.slice(1)])).status;
    expect(
      await buildah(
        "run",
        "--isolation",
        "chroot",
        container,
        "--",
        "node",
        "-p",
        "fs.statSync('/data').uid + ' ' + process.getuid()",
      ),
    ).toBe("1000 1000");
    expect(await healthCheck()).toBe(1);
    const server = await serving("buildah", [...inside, container, "--", ...config.Entrypoint]);
    const ada = await player(server.url);
    expect([await healthCheck(), await (await fetch(server.url)).text()]).toEqual([
      0,
      expect.stringContaining("New party"),
    ]);
    server.interrupt();
    await server.exited;
    await ada.leave();
    expect(await buildah("run", "--isolation", "chroot", container, "--", "lanternfall", "saves")).toMatch(/^1 party /);
  },
);
