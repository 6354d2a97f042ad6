// Maps that are dropped on the page, as the server meets them.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Store } from "@lanternfall/server/store/store.ts";
import { sweepUploads } from "@lanternfall/server/store/uploads.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { afterAll, beforeAll, describe, test } from "vitest";
import { player, ticksPass } from "../support/players.ts";
import { cleanUp, post, scratchFile, startServer, until } from "../support/processes.ts";
import { query, savedParty } from "../support/saves.ts";
import { HALL, startOn, TILESET, tiledWith, upload } from "../support/uploads.ts";

const held = {};
beforeAll(async () => {
  held.server = await startServer(["--trust-proxy", "1"]);
});
afterAll(cleanUp);

const from = (host) => ({ "X-Forwarded-For": `192.0.2.${host}` });

describe("uploads", () => {
  test("two maps are a campaign for one party, whose end reveals nothing and earns no fame", async ({ expect }) => {
    const { url, data } = held.server;
    const { map, files } = await upload(url, { "z.txt": "#@>#s#", "a.txt": `The Pit\n${HALL}`, "a.png": "\0" });
    expect(files).toMatchObject([
      { kind: "map", floors: [{ width: 6, warnings: [expect.stringContaining("cannot be reached")] }] },
      { kind: "map", floors: [{ title: "The Pit", svg: expect.stringMatching(/^<svg/) }] },
      { kind: "image" },
    ]);
    const ada = await player(url, { map });
    expect((await startOn(url, map)).status).toBe(404);
    const [{ campaign }] = query(data, "select campaign from runs where code = ?", ada.code);
    expect((await startOn(url, campaign)).status).toBe(404);
    expect((await fetch(`${url}/api/maps/${map}`)).status).toBe(404);
    await until(() => {
      ada.input({ move: 1 });
      return ada.percept.scene.phase === "won";
    });
    await ticksPass(ada, 5);
    const { memory, scene } = ada.percept;
    expect([scene.depth, memory.terrainAt(1, 0), memory.terrainAt(0, 2)]).toEqual([2, Terrain.floor, Terrain.unknown]);
    // Fame is written after the save of the ending, and before the save that gives the party up.
    await until(() => savedParty(data, ada.code).world.phase === "won");
    await ada.leave();
    await until(() => query(data, "select 1 from runs where code = ? and owner is null", ada.code)[0]);
    expect((await (await fetch(`${url}/api/server`)).json()).fame).toEqual([]);
  });

  test("an answer does not tell whether some party plays the same map", async ({ expect }) => {
    const send = (host) => upload(held.server.url, { "twin.txt": "#@...>#g#" }, { headers: from(host) });
    const before = await send(6);
    expect((await startOn(held.server.url, before.map, from(6))).status).toBe(200);
    const after = await send(7);
    expect(after.map).not.toBe(before.map);
    expect({ ...after, map: before.map }).toEqual(before);
  });

  test("a path leads to a dropped file, and never to the disk", async ({ expect }) => {
    const path = scratchFile("stone.tsx", TILESET);
    const send = (files, walls) => upload(held.server.url, files, { walls, headers: from(1) });
    const alone = { [`${path}/../a.tmx`]: tiledWith(path) };
    expect(await send(alone)).toMatchObject({
      status: 422,
      error: expect.stringContaining("it was not dropped with the map"),
      files: [{ layers: ["stuff"] }],
    });
    expect((await send(alone, [["stuff"]])).status).toBe(200);
    expect(await send({ "stone.tsx": TILESET, ...alone })).toMatchObject({
      status: 200,
      files: [{ kind: "part" }, { floors: [{ warnings: [] }] }],
    });
  });

  test("a bad body is refused in words, and other routes still take only 4 KB", async ({ expect }) => {
    const form = { "Content-Type": "multipart/form-data; boundary=b" };
    const cases = [
      ["api/maps", "{}", {}, 415, "multipart"],
      ["api/maps", "nonsense", form, 400, "damaged"],
      ["api/maps", Buffer.alloc((4 << 20) + 1), form, 413, "4 MB"],
      ["api/maps", gzipSync(Buffer.alloc(17 << 20)), { ...form, "Content-Encoding": "gzip" }, 413, "16 MB"],
      ["api/maps", "", { ...form, Origin: "https://elsewhere.example" }, 403, "not the server's own"],
      ["api/maps/x", "x".repeat(5000), form, 413, "4096 bytes"],
      ["matchmake/create/dungeon", "x".repeat(5000), {}, 413, "4096 bytes"],
    ];
    for (const [path, body, headers, code, words] of cases) {
      const sending = { method: "POST", body, headers: { ...headers, ...from(2) } };
      const answer = await (await fetch(`${held.server.url}/${path}`, sending)).json();
      expect(answer).toEqual({ code, error: expect.stringContaining(words) });
    }
  });

  test("an address has 30 uploads a minute, 5 previews and 40 stored maps", async ({ expect }) => {
    const { url, data } = held.server;
    const send = (host) => upload(url, { "hall.txt": HALL }, { headers: from(host) });
    const copies = (count, columns) =>
      query(
        data,
        `with recursive n(i) as (select 1 union select i + 1 from n where i < ${count})
         insert into uploads (campaign, sender, data, stored_at) select hex(randomblob(8)), sender, ${columns}
         from n, (select * from uploads where sender = ? limit 1)`,
        sender,
      );
    const sender = createHash("sha256").update("192.0.2.3").digest("hex");
    const oldest = await send(3);
    copies(4, "data, stored_at + 1");
    const latest = await send(3);
    expect((await startOn(url, oldest.map, from(3))).status).toBe(404);
    copies(39, "null, stored_at");
    expect((await startOn(url, latest.map, from(3))).status).toBe(200);
    const other = await send(4);
    for (const refused of [await send(3), await startOn(url, other.map, from(3))])
      expect(refused).toMatchObject({ status: 429, error: expect.stringContaining("40 maps") });
    expect((await startOn(url, other.map, from(4))).status).toBe(200);

    for (let i = 0; i < 30; i++) await (await post(`${url}/api/maps`, {}, from(5))).json();
    expect(await send(5)).toMatchObject({ status: 429, error: expect.stringContaining("Too many maps") });
  });

  test("a map is stored before its party, and a sweep spares it while the party is on its way", async ({ expect }) => {
    const server = await startServer();
    const run = (sql) => query(server.data, sql);
    const rows = () => ["campaigns", "runs"].map((table) => run(`select 1 from ${table}`).length);
    run("create trigger no_runs before insert on runs begin select raise(fail, 'full'); end");
    const { map } = await upload(server.url, { "hall.txt": HALL });
    await startOn(server.url, map);
    await server.stop("SIGKILL");
    expect(rows()).toEqual([1, 0]);

    const store = await Store.open(join(server.data, "lanternfall.sqlite"));
    await sweepUploads(store);
    const spared = rows();
    await sweepUploads(store, 0);
    await store.close();
    expect([spared, rows()]).toEqual([
      [1, 0],
      [0, 0],
    ]);
  });

  test("a linked file that is only a Git LFS pointer is named as one", async ({ expect }) => {
    const files = { "a.tmx": tiledWith("a.tsx"), "a.tsx": "version https://git-lfs.github.com/spec/v1\nsize 9\n" };
    expect((await upload(held.server.url, files, { headers: from(9) })).error).toMatch(/^a\.tmx: .*a\.tsx.*Git LFS/);
  });

  test("the password guards reading and starting, and the variable turns both off", async ({ expect }) => {
    const password = "sésame 100%";
    const [guarded, off] = await Promise.all([
      startServer(["--password", password]),
      startServer([], { env: { LANTERNFALL_NO_UPLOADS: "1" } }),
    ]);
    const send = (server, options) => upload(server.url, { "hall.txt": HALL }, options);
    const { map } = await send(guarded, { password });
    const answers = [
      await send(guarded),
      await send(guarded, { password: "wrong" }),
      await startOn(guarded.url, map),
      await startOn(guarded.url, map, {}, { password }),
      await send(off),
      await startOn(off.url, map),
    ];
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 200, 403, 403]);
  });
});
