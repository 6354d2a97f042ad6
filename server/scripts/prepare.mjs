// Runs on install. From a git URL that is under npm, which knows nothing of the workspaces, so pnpm is called for them.
// Plain JavaScript, since it may be the machine's own old Node that runs it.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const run = (command) => execSync(command, { stdio: "inherit" });

if (existsSync("server/node_modules")) run("node server/scripts/build.ts");
else {
  const { npm_config_user_agent: agent = "", npm_execpath: started = "" } = process.env;
  const own = /\.[cm]?js$/.test(started) ? `node "${started}"` : `"${started}"`;
  const pnpm = agent.startsWith("pnpm/") && started ? own : "npx --yes pnpm";
  run(`${pnpm} install --frozen-lockfile --config.confirmModulesPurge=false`);
}

// For `npm install --global` from git, npm prepares its clone with an inner install that is global too. That leaves
// the package's folder as a link to the clone, so the package would be unpacked there and then deleted with it.
const { npm_config_global, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInner } = process.env;
if (npm_config_global === "true" && prefix && !isInner && basename(process.cwd()).startsWith("git-clone")) {
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules/lanternfall");
  if (existsSync(installed) && realpathSync(installed) === process.cwd()) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
