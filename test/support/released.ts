import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratchFolder } from "./processes.ts";

/** The earliest release that clients and saves must go on working from. */
const RELEASED = "53d464d";

/** Builds that release from the repository's history, with today's packages, and returns its dist folder. */
export function buildReleased() {
  const folder = scratchFolder();
  const archive = execFileSync("git", ["archive", RELEASED], { cwd: ROOT, maxBuffer: 1 << 28 });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  for (const part of ["shared", "server", "client"]) {
    // Copied with their links as they are, so that `@lanternfall/shared` leads to the release's own.
    execFileSync("cp", ["-RP", join(ROOT, part, "node_modules"), join(folder, part)]);
  }
  execFileSync(process.execPath, ["server/scripts/build.ts"], { cwd: folder });
  return join(folder, "dist");
}
