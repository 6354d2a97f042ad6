import { chmodSync, copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf, Refusal } from "../refusal.ts";
import { copyStore, inPlay } from "../store/copy.ts";
import { isSqliteFile } from "./backup.ts";
import type { StoreOptions } from "./options.ts";
import { COMMAND_PATIENCE_MS, openSaves, openStore } from "./stores.ts";
import { parties } from "./words.ts";

export async function restore(file: string, options: StoreOptions & { replace?: boolean }): Promise<void> {
  if (!isSqliteFile(file)) throw new Refusal(`${file} is not a backup`);
  // From a copy, since SQLite writes beside any file that it opens, and a backup may be kept read-only.
  const folder = mkdtempSync(join(tmpdir(), "lanternfall-"));
  try {
    const copy = join(folder, "backup");
    copyFileSync(file, copy);
    chmodSync(copy, 0o600);
    const [from, to] = [await openStore(copy, file), await openSaves(options, { patienceMs: COMMAND_PATIENCE_MS })];
    try {
      for (const code of options.replace ? await inPlay(from, to) : [])
        console.log(`party ${code} is running: its players will be told, disconnected, and sent back to the backup`);
      const { copied, kept } = await copyStore(from, to, options.replace ?? false);
      const rest = kept > 0 ? `; ${kept} already there left as they were (--replace overwrites them)` : "";
      console.log(`restored ${parties(copied)}${rest}`);
    } finally {
      await Promise.all([from.close(), to.close()]);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`cannot restore ${file}: ${messageOf(error)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
