// The fog kit's example, started as its page says and played in two windows.
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { openBrowser, openPage, screenshot } from "../support/browser.ts";
import { cleanUp, launch, ROOT, served, until } from "../support/processes.ts";

afterAll(cleanUp);

const CELL = 32;
const status = (page) => page.getByRole("status").textContent();
const tanks = (page) => page.evaluate(() => Object.values(room.state.tanks.toJSON()));
const pixel = (page, x, y) =>
  page.evaluate(
    (at) => [
      ...document
        .querySelector("canvas")
        .getContext("2d")
        .getImageData(...at, 1, 1).data,
    ],
    [x, y],
  );

/** The page lets go of the key itself, since a round trip to it takes too long on a busy machine. */
async function driveTo(page, x) {
  await page.evaluate(async (goal) => {
    const off = () => goal - room.state.tanks.get(room.sessionId).x;
    while (Math.abs(off()) > 12) {
      const [code, way] = [off() > 0 ? "KeyD" : "KeyA", Math.sign(off())];
      dispatchEvent(new KeyboardEvent("keydown", { code }));
      do await new Promise((resolve) => setTimeout(resolve, 35));
      while (off() * way > 40);
      dispatchEvent(new KeyboardEvent("keyup", { code }));
      await new Promise((resolve) => setTimeout(resolve, 250));
    }
  }, x);
}

test("two tanks find each other, one hides in a bush, and a hit scores", async () => {
  const server = join(ROOT, "docs/examples/tank-duel/server.js");
  const { url } = await served(launch(process.execPath, [server], { env: { PORT: "0", HOST: "127.0.0.1" } }));
  const browser = await openBrowser();
  const pages = [];
  for (const team of ["Red", "Blue"]) {
    pages.push(await openPage(browser, url, { viewport: { width: 960, height: 620 } }));
    await expect.poll(() => status(pages.at(-1))).toContain(`You are ${team}`);
  }
  const [red, blue] = pages;
  expect(await tanks(red)).toMatchObject([{ team: 0, shells: 3 }]);
  await expect.poll(() => pixel(red, 4.5 * CELL, 6.5 * CELL)).toEqual([0x4a, 0x46, 0x36, 255]);
  expect(await pixel(red, 25.5 * CELL, 5.5 * CELL)).toEqual([0x0b, 0x0d, 0x10, 255]);

  // Both on one row, with Blue in a bush.
  await Promise.all([driveTo(red, 13 * CELL), driveTo(blue, 20 * CELL)]);
  await expect.poll(() => status(blue)).toContain("Enemies in sight: 1");
  expect(await tanks(red)).toHaveLength(1);
  await screenshot(red, "tank-duel-bush");

  await driveTo(blue, 17 * CELL);
  await expect.poll(() => status(red)).toContain("Enemies in sight: 1");
  const enemy = (await tanks(red)).find(({ team }) => team === 1);
  expect(Object.keys(enemy).sort()).toEqual(["aim", "hull", "team", "x", "y"]);
  await expect.poll(() => pixel(red, enemy.x, enemy.y + 6)).toEqual([0x5c, 0xae, 0xf2, 255]);

  await red.locator("canvas").click({ position: enemy });
  await until(async () => (await tanks(blue)).some(({ hull }) => hull === 2));
  await screenshot(red, "tank-duel");
  for (let shot = 0; shot < 2; shot++) await red.keyboard.press("Space");
  await expect.poll(() => status(red)).toMatch(/Red 1 : 0 Blue.*Enemies in sight: 0/);
  expect([...red.errors, ...blue.errors]).toEqual([]);
});
