// For running things as a user would, outside this checkout.
import { cpSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { ROOT, run, scratchFolder } from "./processes.ts";

// Without what pnpm and this checkout add, such as Node 24 itself.
export const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) =>
        /^(npm_(package|lifecycle|exec|node|command|config_(user|local|prefix))|pnpm_|NODE_PATH|NODE$)/i.test(name),
      )
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules") && !folder.startsWith(ROOT))
    .join(delimiter),
};

export async function succeedWith(more, cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env: { ...env, ...more } });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}

export const succeed = (...args) => succeedWith({}, ...args);

/** The working tree as a fresh clone would have it, so that what is tested is what is here. */
export async function freshTree() {
  const folder = scratchFolder();
  const files = (await succeed(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard")).split("\n");
  for (const file of files.filter((name) => existsSync(join(ROOT, name)))) cpSync(join(ROOT, file), join(folder, file));
  return folder;
}
