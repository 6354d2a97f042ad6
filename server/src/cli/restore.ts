import { chmodSync, copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf, Refusal } from "../refusal.ts";
import { copyStore } from "../store/copy.ts";
import { isSqliteFile } from "./backup.ts";
import type { StoreOptions } from "./options.ts";
import { openSaves, openStore } from "./stores.ts";

export async function restore(file: string, options: StoreOptions & { replace?: boolean }): Promise<void> {
  if (!isSqliteFile(file)) throw new Refusal(`${file} is not a backup`);
  // From a copy, since SQLite writes beside any file that it opens, and a backup may be kept read-only.
  const folder = mkdtempSync(join(tmpdir(), "lanternfall-"));
  try {
    const copy = join(folder, "backup");
    copyFileSync(file, copy);
    chmodSync(copy, 0o600);
    const [from, to] = [await openStore(copy, file), await openSaves(options)];
    const { copied, kept } = await copyStore(from, to, options.replace ?? false).finally(() =>
      Promise.all([from.close(), to.close()]),
    );
    console.log(
      `restored ${copied} ${copied === 1 ? "party" : "parties"}${kept > 0 ? `; ${kept} already there left as they were (--replace overwrites them)` : ""}`,
    );
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`cannot restore ${file}: ${messageOf(error)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
