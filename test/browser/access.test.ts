// What the pages weigh, whom they ask, and whether everyone can use them.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { accessibilityFaults, step, tap } from "../support/browser.ts";
import { named, shows, usePages } from "../support/pages.ts";
import { mapFile, startServer, TOKEN, until } from "../support/processes.ts";

const { join, open } = usePages();

test("the game's page, with its type and its QR code, is under 250 KB gzipped and asks no other host", async () => {
  const { url } = await startServer();
  const ada = await join(url);
  await named(ada, "Invite").click();
  await ada.locator("#qr svg").waitFor();
  const asked = await ada.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(asked.filter((address) => !address.startsWith(url))).toEqual([]);
  expect(await ada.evaluate(() => [...document.fonts].map(({ status }) => status))).toEqual(["loaded"]);
  const files = new Set([url, `${url}/icon.svg`, ...asked.filter((address) => address.includes("/assets/"))]);
  const sizes = await Promise.all([...files].map(async (file) => gzipSync(await (await fetch(file)).bytes()).length));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(250_000);
});

// The screens of rivals, and a phone's, are checked in the tests of rivals.
test("axe finds nothing serious on any page or dialog", async () => {
  const floors = ["#@x>#", "#_@>#s#"].flatMap((picture) => ["--map", mapFile(picture)]);
  const { url } = await startServer([...floors, "--admin-token", TOKEN]);
  const ada = await join(url);
  const faults = [];
  const check = async (what, page = ada) =>
    faults.push(...(await accessibilityFaults(page)).map((fault) => `${what}: ${fault}`));
  await check("camp");
  await named(ada, "Invite").click();
  await ada.getByText("Let others watch").click();
  await check("invitation");
  await expect.poll(() => ada.getByLabel("Link for watching").inputValue()).toContain("watch#");
  const watcher = await open(await ada.getByLabel("Link for watching").inputValue());
  await shows(ada, "#watchers", "1 watching");
  await check("watching", watcher);
  await watcher.close();
  await named(ada, "Close").click();
  await named(ada, "Menu").click();
  await ada.getByText("Keys", { exact: true }).click();
  await check("menu");
  await named(ada, "Back to the game").click();
  await until(() => !ada.wire.percept.scene.paused);
  await step(ada, "KeyD");
  await tap(ada, "KeyD");
  await ada.locator("#offers").waitFor();
  await check("upgrades");
  await tap(ada, "Digit1");
  await ada.locator("#wares").waitFor();
  await check("shrine");
  await tap(ada, "KeyD");
  await shows(ada, "#stories", "Ada");
  await check("end");
  const [saved] = await Promise.all([ada.waitForEvent("download"), named(ada, "Save").click()]);
  const replay = { name: "renamed.bin", mimeType: "", buffer: readFileSync(await saved.path()) };
  await named(ada, "Leave").click();
  await ada.locator("#map-files").setInputFiles(replay);
  await ada.locator("#replay input[type=range]").waitFor();
  await check("replay");
  await ada.keyboard.press("Escape");
  await ada.locator("#map-files").setInputFiles(mapFile("#@.g.>#"));
  await ada.locator("#map-preview svg").waitFor();
  await check("start page");
  await ada.goto(`${url}/admin`);
  await ada.getByLabel("Admin token").fill(TOKEN);
  await ada.keyboard.press("Enter");
  await shows(ada, "#fame", "Ada");
  await check("admin");
  await check("lab", await open(`${url}/lab`));
  expect(faults).toEqual([]);
});
