import { join } from "node:path";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { PASSWORD_HEADER } from "@lanternfall/shared/protocol/uploads.ts";
import { test } from "vitest";
import { player, walk } from "./players.ts";
import { lanternfall, post, scratchFolder, startServer } from "./processes.ts";

export const HALL = "#########\n#@.....>#\n#########\n#s#######";

/** A Tiled map whose walls are known only by a class in the tileset at `source`. */
export const tiledWith = (
  source,
  layer = "stuff",
) => `<map orientation="orthogonal" width="6" height="3" tilewidth="8" tileheight="8">
  <tileset firstgid="1" source="${source}"/>
  <layer name="${layer}" width="6" height="3"><data encoding="csv">1,1,1,1,1,1,1,0,0,0,0,1,1,1,1,1,1,1</data></layer>
</map>`;
export const TILESET =
  '<tileset name="t" tilewidth="8" tileheight="8" tilecount="1"><tile id="0" type="wall"/></tileset>';

/** Sends files, given as contents by name. Resolves with the answer and its `status`. */
export async function upload(url, files, { walls, password, headers = {} } = {}) {
  const body = new FormData();
  for (const [name, content] of Object.entries(files)) body.append("file", new Blob([content]), name);
  if (walls) body.append("walls", JSON.stringify(walls));
  const secret = password === undefined ? {} : { [PASSWORD_HEADER]: encodeURIComponent(password) };
  const response = await fetch(`${url}/api/maps`, { method: "POST", body, headers: { ...secret, ...headers } });
  return { status: response.status, ...(await response.json()) };
}

/** Starts a party on an uploaded map, with nobody in it yet. */
export async function startOn(url, map, headers = {}, options = {}) {
  const response = await post(`${url}/matchmake/create/dungeon`, { map, ...options }, headers);
  return { status: response.status, ...(await response.json()) };
}

/** What must hold for uploads in any store. `newStore` is as for `upkeepTests`. */
export function storedUploadTests(newStore) {
  test("a dropped map lasts through a restart and a backup, and goes with its party", async ({ expect }) => {
    const { args, query } = await newStore();
    const first = await startServer(args);
    const run = (sql) => query(first.data, sql);
    const rows = async () => [
      (await run("select hash from campaigns")).length,
      (await run("select campaign from uploads")).length,
    ];
    const ids = [];
    for (let i = 0; i < 3; i++) ids.push((await upload(first.url, { "hall.txt": HALL })).map);
    const ada = await player(first.url, { map: ids[0], secret: "mine" });
    await walk(ada, 1, 2);
    await startOn(first.url, ids[1]);
    await first.stop();
    expect(await rows()).toEqual([2, 3]);

    // As a release without uploads leaves a map whose party has expired.
    await run("insert into campaigns values ('00ff', 'old')");
    await run("update runs set saved_at = 0");
    await run("update uploads set stored_at = stored_at - 16 * 60000");
    const second = await first.again([...args, "--no-uploads"]);
    expect(await rows()).toEqual([2, 1]);
    const { self, memory } = (await player(second.url, { code: ada.code, secret: "mine" })).percept;
    expect([self.x, memory.terrainAt(-1, 0)]).toEqual([2, Terrain.wall]);
    await second.stop();

    const [file, data] = [join(scratchFolder(), "backup"), scratchFolder()];
    await lanternfall(["backup", file, "--data", first.data, ...args]);
    await lanternfall(["restore", file, "--data", data]);
    const restored = await startServer([], { data });
    expect((await player(restored.url, { code: ada.code, secret: "mine" })).percept.self.x).toBe(2);
    await lanternfall(["prune", "--older-than", "0", "--data", first.data, ...args]);
    expect(await rows()).toEqual([0, 0]);
  });
}
