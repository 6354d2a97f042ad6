import { accessSync, constants, existsSync, mkdirSync, statfsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf, Refusal } from "../refusal.ts";
import { causeAt } from "../secrets.ts";
import { type Opening, Store } from "../store/store.ts";
import { type StoreOptions, sqliteFile } from "./options.ts";

/** A command has nobody waiting on it, and may go through a whole table. */
export const COMMAND_PATIENCE_MS = 300_000;

export async function openStore(file: string, name = file, opening?: Opening): Promise<Store> {
  try {
    return await Store.open(file, opening);
  } catch (error) {
    const isFull = /I\/O|full/.test(messageOf(error)) && statfsSync(dirname(file)).bavail === 0;
    throw new Refusal(`cannot open ${name}: ${isFull ? "its disk is full" : messageOf(error)}`);
  }
}

async function openDatabase(url: string, opening?: Opening): Promise<Store> {
  try {
    return await Store.open(url, opening);
  } catch (error) {
    const hint = /certificate|SSL|no encryption/.test(messageOf(error)) ? ". See sslmode in docs/hosting.md." : "";
    throw new Refusal(`cannot open the database${causeAt(url, error)}${hint}`);
  }
}

/** Before SQLite opens it, which would leave two more files beside it that are just as read-only. */
function checkWritable(file: string): void {
  for (const part of [file, `${file}-wal`, `${file}-shm`]) {
    try {
      accessSync(part, constants.R_OK | constants.W_OK);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") continue;
      throw new Refusal(`cannot write to ${part}. Give it to the user who runs the server, or make it writable.`);
    }
  }
}

/** For a command that has no use for an empty store. */
export async function openExistingSaves(options: StoreOptions, isOnlyRead: boolean): Promise<Store> {
  if (!options.database && !existsSync(sqliteFile(options)))
    throw new Refusal(`there are no saves in ${options.data}. Give the server's --data or --database.`);
  return await openSaves(options, { patienceMs: COMMAND_PATIENCE_MS, isOnlyRead });
}

/** The server's own store, made if need be. */
export function openSaves(options: StoreOptions, opening?: Opening): Promise<Store> {
  if (options.database) return openDatabase(options.database, opening);
  if (options.data.includes("://")) throw new Refusal("--data is a folder. A URL goes with --database.");
  try {
    makeFolder(options.data);
    if (!statSync(options.data).isDirectory()) throw new Error("it is a file, and not a folder");
    accessSync(options.data, constants.W_OK);
  } catch (error) {
    throw new Refusal(
      `cannot keep saves in ${options.data}: ${messageOf(error).replace(/^\w+: |, \w+ '.*/g, "")}. Choose another folder with --data.`,
    );
  }
  const file = sqliteFile(options);
  if (!opening?.isOnlyRead) checkWritable(file);
  return openStore(file, file, opening);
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
