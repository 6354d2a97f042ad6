import { randomBytes } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { line, uvtt, WATABOU } from "@lanternfall/server/maps/testing/files.ts";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openBrowser, openPage, PHONE, screenshot } from "../support/browser.ts";
import { cleanUp, freePort, ROOT, scratchFolder, startServer } from "../support/processes.ts";
import { query } from "../support/saves.ts";
import { selfSignedCertificate, startNginx } from "../support/services.ts";
import { HALL, TILESET, tiledWith } from "../support/uploads.ts";

const held = {};
beforeAll(async () => {
  [held.browser, held.server] = await Promise.all([openBrowser(), startServer()]);
});
afterAll(cleanUp);

const CRYPT = readFileSync(join(ROOT, "docs/examples/crypt.tmx"));
const shows = (page, selector, text) => expect.poll(() => page.locator(selector).textContent()).toContain(text);
const headings = (page) => expect.poll(() => page.locator("#map-preview h3").allTextContents());
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const settled = (page) => page.locator("#map-preview[aria-busy=false]").waitFor();
const playing = (page) => shows(page, "#floor-name", "Floor 1");
/** The browser logs every refusal. */
const faults = (page) => page.errors.filter((text) => !text.includes("Failed to load resource"));

function written(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return [...new Set(Object.keys(files).map((name) => join(folder, name.split("/")[0])))];
}

/** As from a file manager, onto the page's corner. */
async function drop(page, files) {
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files: written(files), dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await devTools.send("Input.dispatchDragEvent", { type, x: 20, y: 20, data });
}

test("a dropped folder is shown floor by floor, put in order, and played", async () => {
  const page = await openPage(held.browser, held.server.url, { viewport: { width: 1280, height: 1000 } });
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  await screenshot(page, "upload-before");
  expect(await loaded()).not.toContain("shelf");
  const title = "<img src=x onerror=alert(1)>";
  await drop(page, {
    "keep/10 vault.tmx": tiledWith("sets/stone.tsx"),
    "keep/2 crypt.tmx": CRYPT,
    "keep/1 gate.json": JSON.stringify({ ...WATABOU, title }),
    "keep/sets/stone.tsx": TILESET,
    "keep/sets/stone.png": randomBytes(100),
    "keep/README.txt": "Three floors.",
  });
  await headings(page).toEqual([`Floor 1: ${title}`, "Floor 2", "Floor 3"]);
  expect(await loaded()).toContain("shelf");
  await shows(page, "#map-preview", "keep/sets/stone.tsx is used by a map");
  expect([await page.locator("#map-preview svg").count(), await page.locator("#start img").count()]).toEqual([3, 0]);
  await expect.poll(async () => (await page.locator("#map-preview svg").first().boundingBox()).y).toBeLessThan(500);
  await screenshot(page, "upload-desktop");
  await press(page, "Play keep/1 gate.json later");
  await press(page, "Start on this map");
  await playing(page);
  const [{ data }] = query(held.server.data, "select data from campaigns");
  expect(JSON.parse(gunzipSync(data)).map(({ monsters }) => monsters.length)).toEqual([2, 0, 0]);

  await press(page, "Menu");
  await press(page, "Leave");
  await press(page, "New party on your map");
  await expect.poll(() => query(held.server.data, "select hash from campaigns")).toHaveLength(2);
  expect(page.errors).toEqual([]);
});

test("on a phone, a picked map with no known walls has them chosen, and a bad file is removed", async () => {
  const page = await openPage(held.browser, held.server.url, PHONE);
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Choose files" }).press("Enter");
  await (await choosing).setFiles(written({ "a.tmx": tiledWith("lost.tsx", "Steine"), "b.json": '{"layers": [' }));
  await shows(page, "#map-error", "2 files below cannot be played");
  expect(await page.locator("#map-preview").textContent()).not.toContain("--walls");
  expect(await page.getByRole("button", { name: "Start on this map" }).isDisabled()).toBe(true);
  await page.locator("#own-map").evaluate((card) => card.scrollIntoView());
  await screenshot(page, "upload-phone-errors");
  await page.getByLabel("Steine").check();
  await press(page, "Remove b.json");
  await shows(page, "#map-status", "1 floor.");
  await shows(page, "#map-preview .warning", "lost.tsx");
  await page.getByLabel("Enlarge").check();
  expect((await page.locator("#map-preview svg").boundingBox()).width).toBeGreaterThan(PHONE.viewport.width);
  await screenshot(page, "upload-phone");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  await press(page, "Start on this map");
  await playing(page);
  expect(faults(page)).toEqual([]);
});

test("a 40 MB tabletop file goes through nginx without its image, once the password is typed", async () => {
  const [server, port] = [await startServer(["--password", "sésame 100%", "--trust-proxy", "1"]), await freePort()];
  await startNginx("nginx.conf", port, {
    "listen 443": `listen 127.0.0.1:${port}`,
    "/etc/letsencrypt/live/games.example.org": selfSignedCertificate(),
    ":2567": `:${server.port}`,
  });
  const page = await openPage(held.browser, `https://127.0.0.1:${port}/lanternfall/`, { ignoreHTTPSErrors: true });
  await page.locator("#password").waitFor();
  // What is left is still more than nginx takes by default.
  const more = { image: randomBytes(30 << 20).toString("base64"), other: randomBytes(2 << 20).toString("base64") };
  await drop(page, { "inn.dd2vtt": JSON.stringify(uvtt([line(1, 1, 7, 1, 7, 3, 1, 3, 1, 1)], more)) });
  await shows(page, "#map-error", "needs the server's password");
  await page.keyboard.type("sesame");
  await page.keyboard.press("Tab");
  await shows(page, "#map-error", "not the server's password");
  await page.locator("#password").fill("sésame 100%");
  await page.keyboard.press("Tab");
  await headings(page).toEqual(["Floor 1"]);
  await settled(page);
  await press(page, "Start on this map");
  await playing(page);
  expect(faults(page)).toEqual([]);
});

test("drops that overlap keep the page busy, keep their refusals, and all go with Remove all", async () => {
  const page = await openPage(held.browser, held.server.url);
  // As a large file on a slow disk does, this one opens only when the test says so.
  await page.evaluate(() => {
    const { promise, resolve } = Promise.withResolvers();
    window.openSlowFile = resolve;
    File.prototype.arrayBuffer = async function () {
      if (this.name === "slow.txt") await promise;
      return Blob.prototype.arrayBuffer.call(this);
    };
  });
  await drop(page, { "hall.txt": HALL });
  await drop(page, { "battle.png": randomBytes(100) });
  await shows(page, "#map-status", "1 floor.");
  await shows(page, "#map-error", "There is no map in that.");

  await drop(page, { "pit.txt": HALL });
  await drop(page, { "slow.txt": HALL });
  await headings(page).toHaveLength(2);
  expect(await page.locator("#map-status, #map-error").allTextContents()).toEqual(["Reading…", ""]);
  await press(page, "Remove all");
  await page.evaluate(() => window.openSlowFile());
  await drop(page, { "last.txt": `The Last\n${HALL}` });
  await headings(page).toEqual(["Floor 1: The Last"]);
  expect(page.errors).toEqual([]);
});

test("an image alone, and a drop on a server that takes no maps, are each explained", async () => {
  const page = await openPage(held.browser, held.server.url);
  await drop(page, { "battle.webp": randomBytes(100) });
  await shows(page, "#map-error", "There is no map in that.");
  await page.goto((await startServer(["--no-uploads"])).url);
  await page.locator("#own-map").waitFor({ state: "hidden" });
  await drop(page, { "hall.txt": HALL });
  await shows(page, "#start-error", "turned off");
  expect(page.errors).toEqual([]);
});
