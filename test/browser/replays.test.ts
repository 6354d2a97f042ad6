import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  accessibilityFaults,
  enter,
  openBrowser,
  openPage,
  PHONE,
  PLAIN_PHONE,
  screenshot,
} from "../support/browser.ts";
import { player } from "../support/players.ts";
import { cleanUp, lanternfall, mapFile, ROOT, startServer, until } from "../support/processes.ts";
import { WAY_OUT, watchLinkOf } from "../support/watchers.ts";

const FIXTURE = readFileSync(join(ROOT, "test/wire/fixtures/replay-1.lfreplay"));

let browser = {};
let url = "";
beforeAll(async () => {
  [browser, { url }] = await Promise.all([openBrowser(), startServer(["--map", mapFile(WAY_OUT)])]);
});
afterAll(cleanUp);

const button = (page, name) => page.getByRole("button", { name, exact: true });
const tickOf = async (page) => Number(await page.getByLabel("Seek").inputValue());
const scriptsOf = (page) =>
  page.evaluate(() =>
    performance.getEntriesByType("resource").flatMap(({ name }) => /\w+(?=-.{8}\.js$)/.exec(name) ?? []),
  );

/** The share of the picture that is not black. */
const drawnShare = (page) =>
  page.locator("#replay canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, index) => index % 4 === 2 && value > 12).length / (data.length / 4);
  });

function drop(page, target, name, bytes) {
  return page.locator(target).evaluate(
    (element, file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(file.bytes), (letter) => letter.charCodeAt(0))], file.name),
      );
      element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    { name, bytes: bytes.toString("base64") },
  );
}

test("the end screen plays the run and saves it, and loads the player only then", async () => {
  const page = await enter(browser, url);
  const code = new URL(page.url()).hash.slice(1);
  await page.locator("#invite").click();
  await button(page, "Replace the link").click();
  await until(() => !page.url().endsWith(code));
  await page.keyboard.press("Escape");
  await page.keyboard.down("ArrowRight");
  await button(page, "Watch").waitFor();
  await page.keyboard.up("ArrowRight");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
  expect(download.suggestedFilename()).toMatch(/^lanternfall-[\d-]+\.lfreplay$/);
  expect((await lanternfall(["replay", await download.path()])).stdout).toMatch(/won after .*\n\nAda \(warden\)/);
  expect(await scriptsOf(page)).not.toContain("open");

  await button(page, "Watch").click();
  await page.getByLabel("Speed").selectOption("8");
  await page.locator("#replay h2", { hasText: "the light holds" }).waitFor();
  expect(await scriptsOf(page)).toContain("open");
  await page.keyboard.press("Escape");
  await page.locator("#replay").waitFor({ state: "detached" });
  expect([await button(page, "Watch").isVisible(), page.errors]).toEqual([true, []]);

  await button(page, "Watch").click();
  await page.getByLabel("Speed").waitFor();
  (await player(url, { code: new URL(page.url()).hash.slice(1) })).command({ type: "again" });
  await page.getByText("Your party has begun again").waitFor();
  await screenshot(page, "replay-begun-again");
  await page.locator("#replay").getByRole("button", { name: "Close" }).click();
  await button(page, "Menu").click();
  await screenshot(page, "menu-replay");
  const [again] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
  expect(readFileSync(await again.path())).toEqual(readFileSync(await download.path()));
  await page.close();
});

test("on a narrow phone the controls take one row, and the keys work after a control has been clicked", async () => {
  const page = await openPage(browser, `${url}/watch`, { ...PLAIN_PHONE, viewport: { width: 360, height: 640 } });
  await page.locator("input[type=file]").setInputFiles({ name: "a", mimeType: "text/plain", buffer: FIXTURE });
  await button(page, "Pause").waitFor();
  const [play, zoom] = await Promise.all(["Pause", "Zoom in"].map((name) => button(page, name).boundingBox()));
  expect(zoom.y).toBeLessThan(play.y + play.height / 2);

  await button(page, "Ada").click();
  await page.keyboard.press("Space");
  await button(page, "Play").waitFor();
  await page.getByLabel("Speed").dispatchEvent("pointerdown");
  await page.getByLabel("Speed").focus();
  await page.getByLabel("Speed").selectOption("4");
  await page.keyboard.press("2");
  await expect.poll(() => button(page, "<b>Bo</b>").getAttribute("aria-pressed")).toBe("true");
  expect([await page.getByLabel("Speed").inputValue(), page.errors]).toEqual(["4", []]);
  await page.close();
});

test("a host who plays at localhost is given the link for watching at the network's address", async () => {
  const page = await enter(browser, url);
  await page.route("**/api/server", (route) => route.fulfill({ json: { networkUrl: "http://host.invalid:1/" } }));
  await page.locator("#invite").click();
  await page.getByText("Let others watch").click();
  await page.getByLabel("Link for watching").scrollIntoViewIfNeeded();
  await expect.poll(() => page.getByLabel("Link for watching").inputValue()).toMatch(/^http:..host.invalid:1.watch#/);
  await page.close();
});

test("a dropped file plays, pauses, seeks and changes eyes, and its names and chat stay text", async () => {
  const page = await openPage(browser, url);
  await drop(page, "#start", "evening.lfreplay", FIXTURE);
  await button(page, "Pause").click();
  await page.getByLabel("Seek").fill("95");
  await button(page, "Play").click();
  await expect
    .poll(() => page.getByRole("log").last().textContent())
    .toContain("<b>Bo</b>: <img src=x onerror=alert(1)>");
  expect(await page.locator("#replay :is(b, img)").count()).toBe(0);
  await page.getByLabel("Speed").selectOption("8");
  await until(async () => (await tickOf(page)) > 400);
  await button(page, "Pause").click();

  await button(page, "Floor 2, The Grottoes, 2:34").click();
  await page.locator("#replay h2", { hasText: "The Grottoes" }).waitFor();
  await button(page, "Ada falls, 3:49").click();
  await expect.poll(() => page.locator("#replay .time").textContent()).toBe("3:45 / 3:51");
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => page.locator("#replay .time").textContent()).toBe("3:40 / 3:51");

  // At the start a hero has seen one room, and the view of everything has the floor round it.
  await page.getByLabel("Seek").fill("0");
  await expect.poll(() => drawnShare(page)).toBeGreaterThan(0.35);
  await screenshot(page, "replay-everything");
  await button(page, "<b>Bo</b>").click();
  await expect.poll(async () => Math.abs((await drawnShare(page)) - 0.13)).toBeLessThan(0.12);
  expect([await tickOf(page), await button(page, "<b>Bo</b>").getAttribute("aria-pressed")]).toEqual([0, "true"]);
  expect(await accessibilityFaults(page)).toEqual([]);

  const damaged = Buffer.from(FIXTURE).fill(7, 9000, 9004);
  const newer = Buffer.from(FIXTURE).fill(9, 9, 10);
  for (const [bytes, reason] of [
    [FIXTURE.subarray(0, 9000), /cut short/],
    [damaged, /damaged/],
    [newer, /newer release/],
    [Buffer.from(FIXTURE).fill(99, 10, 11), /too large/],
  ]) {
    await drop(page, "#replay", "bad.lfreplay", bytes);
    await expect.poll(() => page.locator("#replay [role=alert]").textContent()).toMatch(reason);
  }
  await button(page, "Close").click();
  expect([await button(page, "New party").isVisible(), page.errors]).toEqual([true, []]);
  await page.close();
});

test("Invite's other link lets a phone watch, through a restart, until the founder withdraws it", async () => {
  const server = await startServer();
  const page = await enter(browser, server.url, { viewport: { width: 700, height: 500 } });
  const bo = await player(server.url, { name: "Bo", code: new URL(page.url()).hash.slice(1) });
  await page.locator("#invite").click();
  await page.getByText("Let others watch").click();
  const link = await until(() => page.getByLabel("Link for watching").inputValue());
  const phone = await openPage(browser, link, { ...PHONE, deviceScaleFactor: 1 });
  await button(phone, "Bo").click();
  await expect.poll(() => button(phone, "Bo").getAttribute("aria-pressed")).toBe("true");
  await phone.keyboard.press("1");
  await expect.poll(() => button(phone, "Ada").getAttribute("aria-pressed")).toBe("true");
  await expect.poll(() => page.locator("#watchers").textContent()).toBe("1 watching");
  bo.command({ type: "chat", text: "<i>hello</i>" });
  await phone.getByText("Bo: <i>hello</i>").waitFor();
  await expect.poll(() => drawnShare(phone)).toBeGreaterThan(0.02);
  await Promise.all([screenshot(phone, "watcher-phone"), screenshot(page, "watcher-invite")]);
  expect(phone.errors).toEqual([]);

  await bo.leave();
  await server.stop();
  await phone.getByText("This page keeps trying").waitFor();
  await server.again();
  await phone.getByText("This page keeps trying").waitFor({ state: "hidden" });
  await button(page, "Withdraw").click();
  await phone.getByText("no longer good").waitFor();
  await button(page, "Allow watchers").click();
  await expect.poll(() => page.getByLabel("Link for watching").inputValue()).toMatch(/watch#\w{24}$/);
  expect(await page.getByLabel("Link for watching").inputValue()).not.toBe(link);
  await Promise.all([page.close(), phone.close()]);
});

test("on a low screen a watcher sees the newest of a lot of chat", async () => {
  const ada = await player(url, { name: "Ada" });
  const page = await openPage(browser, `${url}/watch#${await watchLinkOf(ada)}`, {
    viewport: { width: 667, height: 340 },
  });
  await button(page, "Ada").waitFor();
  const isLastShown = page.waitForFunction(() => {
    const log = document.querySelector(".subtitles");
    const last = log.lastElementChild;
    return last?.textContent.endsWith("last") && [last, log].map((part) => part.getBoundingClientRect().bottom);
  });
  for (const text of ["word ".repeat(40), "more ".repeat(40), "and ".repeat(50), "last"])
    ada.command({ type: "chat", text });
  const [line, log] = await (await isLastShown).jsonValue();
  expect(line).toBeLessThanOrEqual(log);
  await Promise.all([page.close(), ada.leave()]);
});

test("the watcher of a match waits for a round to end, and is then played it", async () => {
  const server = await startServer();
  const ada = await player(server.url, { name: "Ada", mode: "rivals" });
  const link = `${server.url}/watch#${await watchLinkOf(ada)}`;
  const page = await openPage(browser, link);
  await page.getByText("each round is shown once it is over").waitFor();
  const stage = (name) => until(() => ada.percept.scene.match === name);
  const bo = await player(server.url, { name: "Bo", code: ada.code });
  ada.command({ type: "start" });
  await stage("round");
  expect(await page.locator("#replay .marks .round").count()).toBe(0);
  // Without a latecomer the match would end with the round.
  const cy = await player(server.url, { name: "Cy", code: ada.code });
  await bo.leave();
  await stage("between");
  await stage("round");
  await page.getByText("The next round can be watched once it is over").waitFor();
  expect(await page.locator("#replay .marks .round").count()).toBe(1);
  await cy.leave();
  await page.locator("#replay h2", { hasText: /Round 2: the match goes to .Ada/ }).waitFor();
  expect(page.errors).toEqual([]);
  await Promise.all([page.close(), ada.leave()]);

  const late = await openPage(browser, link);
  await late.getByRole("button", { name: "Round 2" }).waitFor();
  await late.close();
});

test("a link for watching still works with a slash added, or when it is pasted where a code belongs", async () => {
  const letters = await watchLinkOf(await player(url));
  const link = `${url}/watch#${letters}`;
  const page = await openPage(browser, `${url}/watch/#${letters}`);
  expect(page.url()).toBe(link);
  await page.goto(url);
  await page.getByLabel("Link or code of a party").fill(link);
  await page.getByRole("button", { name: "Join", exact: true }).click();
  await page.waitForURL(link);
  await page.close();
});
