import puppeteer from "puppeteer-core";
import { afterAll, expect, test } from "vitest";
import { onPath } from "../support/browser.ts";
import { serveFloors } from "../support/pages.ts";
import { player } from "../support/players.ts";
import { atEnd, cleanUp, until } from "../support/processes.ts";

afterAll(cleanUp);

test("in Firefox a hero invites a friend, chats, fights, takes the stairs, and wins", async () => {
  const executablePath = process.env.FIREFOX ?? onPath("firefox-esr", "firefox");
  if (!executablePath) throw new Error("No Firefox is on the PATH. Install it, or set FIREFOX.");
  const { url } = await serveFloors("#>@.....g#", "#>@.#s#");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 90_000 });
  atEnd(() => browser.close());
  const [page, errors] = [await browser.newPage(), []];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  const shows = (selector, text) => expect.poll(() => page.$eval(selector, (part) => part.textContent)).toContain(text);
  await page.setViewport({ width: 800, height: 500 });
  await page.goto(url);
  await page.type("#name", "Ada");
  await page.click("input[value=ranger]");
  await page.click("#new-party");
  await shows("#roster", "Ada");

  await page.click("#invite");
  await page.waitForSelector("#qr svg");
  const link = await page.$eval("#invite-link", ({ value }) => value);
  await page.keyboard.press("Escape");
  const bo = await player(url, { code: link.split("#")[1], name: "Bo" });
  await page.mouse.move(760, 250);
  await page.mouse.down();
  await until(() => bo.events.some(({ kind }) => kind === "death"));
  await page.mouse.up();
  await page.keyboard.press("Enter");
  await page.keyboard.type("got it\n");
  await until(() => bo.events.some(({ text }) => text === "got it"));

  const brightestBy = (canvas) =>
    Math.max(
      ...canvas
        .getContext("2d")
        .getImageData(canvas.width / 2, canvas.height / 2, 60, 1)
        .data.filter((_, i) => i % 4 < 3),
    );
  expect(await page.$eval("#view", brightestBy)).toBeGreaterThan(90);
  await page.keyboard.press("a");
  await shows("#offers", "Choose an upgrade");
  await page.waitForSelector("#offers:not([inert])");
  await page.click("#offers button");
  await page.waitForSelector("#offers", { hidden: true });
  await page.keyboard.press("ArrowLeft");
  await shows("#ending-title", "The light holds");
  expect(errors).toEqual([]);
});
