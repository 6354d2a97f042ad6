import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { tapInto } from "./autopilot.ts";
import { atEnd, ROOT, until } from "./processes.ts";

export const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };

/** A phone that is cheap to draw, for tests that do not look at its pixels. */
export const PLAIN_PHONE = { ...PHONE, deviceScaleFactor: 1 };

export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync);
}

/** CHROMIUM names the browser, if it is not on the PATH. */
export async function openBrowser(args = []) {
  const executablePath = process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
  if (!executablePath) throw new Error("No Chromium is on the PATH. Install it, or set CHROMIUM.");
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", ...args] });
  atEnd(() => browser.close());
  return browser;
}

/** Runs in the page, as a screen that saves power would. Painting with no GPU otherwise takes most of a core for each page. */
function holdToThirtyFrames() {
  const request = window.requestAnimationFrame.bind(window);
  const waiting = [];
  let lastAt = 0;
  const frame = (now) => {
    if (now - lastAt < 25) return request(frame);
    lastAt = now;
    for (const callback of waiting.splice(0)) callback(now);
  };
  window.requestAnimationFrame = (callback) => waiting.push(callback) === 1 && request(frame);
}

/** A page in a profile of its own. `page.errors` gathers whatever goes wrong in it. */
export async function openPage(browser, url, { settings = {}, before, tapped = false, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 960, height: 600 }, ...options });
  const page = Object.assign(await context.newPage(), { errors: [] });
  page.on("console", (message) => message.type() === "error" && page.errors.push(message.text()));
  page.on("pageerror", (error) => page.errors.push(String(error)));
  await page.addInitScript((given) => {
    if (!localStorage.getItem("lanternfall settings"))
      localStorage.setItem("lanternfall settings", JSON.stringify(given));
    addEventListener("securitypolicyviolation", (event) =>
      console.error(`Policy violated: ${event.violatedDirective}`),
    );
  }, settings);
  if (process.env.VITEST) await page.addInitScript(holdToThirtyFrames);
  if (before) await page.addInitScript(before);
  if (tapped) page.wire = await tapInto(page);
  await page.goto(url);
  return page;
}

/** Starts a party, or joins the one in the link, as a player would. */
export async function enter(browser, url, { name = "Ada", role = "warden", choices = [], ...options } = {}) {
  const page = await openPage(browser, url, options);
  await page.getByLabel("Your name").fill(name);
  for (const value of [role, ...choices]) await page.locator(`input[value=${value}]`).check();
  await page.getByRole("button", { name: url.includes("#") ? "Join party" : "New party" }).click();
  await until(async () => (await page.locator("#health").textContent()) !== "");
  return page;
}

/** Playwright's `press` lets go only once the page has answered, which on a busy machine is a hold and walks two steps. */
export const tap = (page, key) => Promise.all([page.keyboard.down(key), page.keyboard.up(key)]);

/** Taps a key, and waits for the step. The page has to be `tapped`. */
export async function step(page, key, times = 1) {
  for (let i = 0; i < times; i++) {
    const { x, y } = page.wire.percept.self;
    await tap(page, key);
    await until(() => page.wire.percept.self.x !== x || page.wire.percept.self.y !== y);
  }
}

/** What axe-core finds serious or critical in the page as it stands. */
export async function accessibilityFaults(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`));
}

export async function screenshot(page, name) {
  mkdirSync(join(ROOT, "screenshots"), { recursive: true });
  await page.screenshot({ path: join(ROOT, "screenshots", `${name}.png`) });
}
