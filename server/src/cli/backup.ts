import { closeSync, existsSync, openSync, readSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { messageOf, Refusal } from "../refusal.ts";
import { copyStore } from "../store/copy.ts";
import { type StoreOptions, sqliteFile } from "./options.ts";
import { openExistingSaves, openStore } from "./stores.ts";
import { parties } from "./words.ts";

export function isSqliteFile(file: string): boolean {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  const head = Buffer.alloc(15);
  const descriptor = openSync(file, "r");
  readSync(descriptor, head);
  closeSync(descriptor);
  return head.toString() === "SQLite format 3";
}

/** The backup is an SQLite file whichever store it is from. It takes the old one's place only once it is whole. */
export async function backup(file: string, options: StoreOptions): Promise<void> {
  const live = sqliteFile(options);
  if (file.includes("://"))
    throw new Refusal("a backup is a file. To read from a database, give its URL with --database.");
  if (existsSync(file) && existsSync(live) && realpathSync(file) === realpathSync(live))
    throw new Refusal(`${file} is the server's own file of saves`);
  if (existsSync(file) && statSync(file).size > 0 && !isSqliteFile(file))
    throw new Refusal(`${file} is not an earlier backup, so it was not overwritten`);
  const unfinished = `${file}.${process.pid}.part`;
  const from = await openExistingSaves(options, true);
  try {
    const to = await openStore(unfinished, file);
    const { copied } = await copyStore(from, to, false).finally(() => to.close());
    renameSync(unfinished, file);
    console.log(`backed up ${parties(copied)} to ${file}`);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`cannot back up to ${file}: ${messageOf(error)}`);
  } finally {
    rmSync(unfinished, { force: true });
    await from.close();
  }
}
