// `pnpm bench` runs every benchmark, in about an hour, and `pnpm bench sight load` only those named.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";

const BENCHMARKS = [
  "sight",
  "tick",
  "fog",
  "load",
  "capacity",
  "churn",
  "timing",
  "client",
  "balance",
  "rivals",
  "replay",
];
const names = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = names.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${BENCHMARKS.join(", ")}.`);
  process.exit(1);
}
console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}`);
// Each in a process of its own, so that none is slowed by what the compiler learnt in another.
for (const name of names)
  process.exitCode ||= spawnSync(process.execPath, ["--expose-gc", join(import.meta.dirname, `${name}.ts`)], {
    stdio: "inherit",
  }).status;
