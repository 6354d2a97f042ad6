import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { gunzipSync, gzipSync } from "node:zlib";
import { Store } from "@lanternfall/server/store/store.ts";
import { player } from "./players.ts";
import { until } from "./processes.ts";

/** Runs one statement on a server's SQLite file. */
export function query(data, sql, ...values) {
  const database = new DatabaseSync(join(data, "lanternfall.sqlite"), { timeout: 5000 });
  try {
    return database.prepare(sql).all(...values);
  } finally {
    database.close();
  }
}

const partyIn = (row) => JSON.parse(gunzipSync(row.data).toString());

export function savedParty(data, code) {
  return partyIn(query(data, "select data from runs where code = ?", code)[0]);
}

export function editSave(data, code, edit) {
  const saved = savedParty(data, code);
  edit(saved);
  query(data, "update runs set data = ? where code = ?", gzipSync(JSON.stringify(saved)), code);
}

/** Has a second player join a lone one, which is saved at once, and waits until that save is in the store at `place`. */
export async function saveByJoining(url, code, place) {
  await player(url, { code });
  const store = await Store.open(place);
  try {
    await until(async () => partyIn(await store.find(code)).world.heroes.length === 2);
  } finally {
    await store.close();
  }
}
