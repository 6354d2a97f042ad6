// Gets the Node that this release was tested on, into a folder that is the user's alone. It runs on old Nodes.
//
// `npm exec` would run whatever it found in a `node_modules` above its folder, and the `node` package needs an install
// script, which npm may refuse. So the package that holds the program itself is unpacked, and nothing else is run.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import manifest from "../../../package.json" with { type: "json" };

const NODE_VERSION = manifest.devDependencies.node;
export const NEEDED: number = Number.parseInt(NODE_VERSION, 10);

const { platform, arch, env } = process;
const isWindows = platform === "win32";
const PACKAGE = `${platform === "darwin" && arch === "arm64" ? "node-bin" : "node"}-${isWindows ? "win" : platform}-${arch}`;
const NPM_FLAGS = "--global=false --ignore-scripts --no-save --no-audit --no-fund --no-update-notifier";
const WITHOUT_WAITING = "--fetch-retries=0 --fetch-timeout=8000";

/** Throws if another user could change this file or folder, or swap it for their own. */
function checkPrivate(path: string): void {
  const me = process.getuid?.();
  // Windows keeps a user's own folders private, by lists that Node cannot read.
  if (me === undefined) return;
  const real = realpathSync(path);
  for (let at = real; at !== dirname(at); at = dirname(at)) {
    const { uid, gid, mode } = statSync(at);
    // A group with the user's own number is that user's alone. In a sticky folder nobody can move another's files.
    const isShared = (mode & (gid === me ? 0o002 : 0o022)) !== 0 && (at === real || (mode & 0o1000) === 0);
    if (isShared || (uid !== me && uid !== 0))
      throw new Error(`other users can write to ${at}, so nothing is run from it (XDG_CACHE_HOME names another place)`);
  }
}

function cacheFolder(): string {
  const named = [env.CACHE_DIRECTORY, env.XDG_CACHE_HOME, env.LOCALAPPDATA].find((path) => path && isAbsolute(path));
  const folder = join(named ?? join(homedir(), ".cache"), "lanternfall");
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  checkPrivate(folder);
  return realpathSync(folder);
}

function install(cache: string, home: string): void {
  const cwd = mkdtempSync(join(cache, "fetching-"));
  try {
    // With a manifest of its own, and a prefix, npm looks in no folder above.
    writeFileSync(join(cwd, "package.json"), "{}");
    const command = `npm install ${PACKAGE}@${NODE_VERSION} --prefix . ${NPM_FLAGS} ${WITHOUT_WAITING} --umask=077`;
    const { status, stderr } = spawnSync(command, { shell: true, encoding: "utf8", cwd });
    if (status !== 0) {
      // Only its code, since the rest may hold the registry's URL and token.
      const code = /^npm \S+ code (\w+)/m.exec(stderr ?? "")?.[1];
      throw new Error(code ? `npm could not get ${PACKAGE} from its registry (${code})` : "npm could not be run");
    }
    renameSync(join(cwd, "node_modules", PACKAGE), home);
  } catch (error) {
    // Another process may have got there first.
    if (!existsSync(home)) throw error;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Returns the program's path. Only the first call needs the network. */
export function fetchNode(): string {
  const cache = cacheFolder();
  const home = join(cache, `${PACKAGE}-${NODE_VERSION}`);
  if (!existsSync(home)) install(cache, home);
  const node = join(home, "bin", isWindows ? "node.exe" : "node");
  checkPrivate(node);
  return node;
}
