import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import compression from "compression";
import express, { Router } from "express";
import { findAsset } from "../store/assets.ts";
import type { Store } from "../store/store.ts";

/** An asset's name holds the hash of its content. */
const FOR_EVER = "max-age=31536000, immutable";

export function readAssets(pagesFolder: string): Map<string, Uint8Array> {
  const folder = join(pagesFolder, "assets");
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return new Map(names.map((name) => [name, readFileSync(join(folder, name))]));
}

/** This release's pages, and the assets that processes of other releases have shared. */
export function pages(folder: string, store: Store): Router {
  const own = express.static(join(folder, "assets"), {
    setHeaders: (response) => response.set("Cache-Control", FOR_EVER),
  });
  return Router()
    .use(compression())
    .use("/assets", own)
    .get("/assets/:name", async ({ params: { name } }, response, next) => {
      const data = /^[\w.-]+$/.test(name) && (await findAsset(store, name).catch(() => undefined));
      if (data) response.set("Cache-Control", FOR_EVER).type(extname(name)).send(Buffer.from(data));
      else next();
    })
    .get(/^\/(watch|admin|lab)\/$/, (request, response) => response.redirect(`../${request.params[0]}`))
    .use(express.static(folder, { extensions: ["html"], redirect: false }));
}
