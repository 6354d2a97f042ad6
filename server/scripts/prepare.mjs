// Runs on install. From a git URL that is under npm, which knows nothing of the workspaces, so pnpm is called for them.
// Plain JavaScript, since it may be the machine's own old Node that runs it.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const run = (command) => execSync(command, { stdio: "inherit" });

if (existsSync("server/node_modules")) run("node server/scripts/build.ts");
else
  run(
    `npx --yes ${JSON.parse(readFileSync("package.json", "utf8")).packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`,
  );
