// The `lanternfall` command. It has to run on any Node, so it imports the rest only once it knows that it can.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { messageOf } from "../refusal.ts";
import { fetchNode, NEEDED } from "./newer-node.ts";

const main = new URL("./main.js", import.meta.url);

function relaunch(node: string): void {
  const env = { ...process.env, LANTERNFALL_LAUNCHER: String(process.pid) };
  const child = spawn(node, [fileURLToPath(main), ...process.argv.slice(2)], { stdio: "inherit", env });
  const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"] as const;
  // Windows tells every process of the console by itself, and there `kill` would end the server before it had saved.
  for (const signal of signals) process.on(signal, () => process.platform === "win32" || child.kill(signal));
  child.on("error", giveUp).on("exit", (code, signal) => {
    for (const handled of signals) process.removeAllListeners(handled);
    if (signal) process.kill(process.pid, signal);
    else process.exit(code);
  });
}

function giveUp(error: unknown): never {
  console.error(`lanternfall: ${messageOf(error)}. Mend that, or install Node ${NEEDED} or later, and run this again.`);
  process.exit(1);
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", () => {});

if (Number.parseInt(process.versions.node, 10) >= NEEDED) void import(main.href);
else {
  console.error(
    `lanternfall: Node ${process.versions.node} is too old, so this runs on Node ${NEEDED}, fetched through npm the first time.`,
  );
  try {
    relaunch(fetchNode());
  } catch (error) {
    giveUp(error);
  }
}
