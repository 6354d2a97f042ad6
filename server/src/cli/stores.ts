import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf, Refusal } from "../refusal.ts";
import { Store } from "../store/store.ts";
import { type StoreOptions, sqliteFile } from "./options.ts";

export async function openStore(place: string, name = place): Promise<Store> {
  try {
    return await Store.open(place);
  } catch (error) {
    throw new Refusal(`cannot open ${name}: ${messageOf(error)}`);
  }
}

/** The server's own store, made if need be. */
export function openSaves(options: StoreOptions): Promise<Store> {
  // Named by its host alone, since the URL may hold a password.
  if (options.database) return openStore(options.database, `the database at ${new URL(options.database).host}`);
  try {
    makeFolder(options.data);
    accessSync(options.data, constants.W_OK);
  } catch (error) {
    throw new Refusal(
      `cannot keep saves in ${options.data}: ${messageOf(error).replace(/^\w+: |, \w+ '.*/g, "")}. Choose another folder with --data.`,
    );
  }
  return openStore(sqliteFile(options));
}

/** One level at a time, since Node's recursive form never returns for some folders that cannot be made. */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder));
  try {
    mkdirSync(folder, { mode: 0o700 });
  } catch (error) {
    // Another process may have just made it.
    if (!existsSync(folder)) throw error;
  }
}
