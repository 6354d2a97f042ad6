// The `lanternfall` command. It has to run on any Node, so it imports the rest only once it knows that it can.
import { spawn, spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";

const NEEDED = 24;
const main = new URL("./main.js", import.meta.url);

function relaunch(): void {
  console.error(
    `lanternfall: Node ${process.versions.node} is too old, so Node ${NEEDED} is being fetched through npm.`,
  );
  // npm is asked only where that Node is. Signals do not pass through npm and its shell reliably.
  const command = `npm exec --yes --package=node@${NEEDED} -- node -p process.execPath`;
  const found = spawnSync(command, { shell: true, encoding: "utf8", cwd: tmpdir() });
  const node = found.stdout?.trim().split("\n").pop();
  if (found.status !== 0 || !node || node === process.execPath) {
    console.error(`lanternfall: that did not work. Install Node ${NEEDED} or later, and run this again.`);
    process.exit(1);
  }
  const child = spawn(node, [fileURLToPath(main), ...process.argv.slice(2)], { stdio: "inherit" });
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => {
    for (const handled of signals) process.removeAllListeners(handled);
    if (signal) process.kill(process.pid, signal);
    else process.exit(code);
  });
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", () => {});

if (Number.parseInt(process.versions.node, 10) >= NEEDED) void import(main.href);
else relaunch();
