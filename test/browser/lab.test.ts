import { afterAll, expect, test } from "vitest";
import { openBrowser, openPage, screenshot } from "../support/browser.ts";
import { cleanUp, startServer } from "../support/processes.ts";

afterAll(cleanUp);

test("the lab has a second eye, seals corners, and moves a body freely", async () => {
  const url = `${(await startServer([])).url}/lab`;
  const lab = await openPage(await openBrowser(), url, { viewport: { width: 1280, height: 800 } });
  const box = await lab.locator("#view").boundingBox();
  const at = (x, y) => [box.x + (x * box.width) / 61, box.y + (y * box.height) / 41];
  const readout = () => lab.locator("#readout").textContent();
  const inView = async () => Number((await readout()).match(/(\d+) cells in view/)[1]);
  const drag = async (from, to) => {
    await lab.mouse.move(...at(...from));
    await lab.mouse.down();
    await lab.mouse.move(...at(...to), { steps: 4 });
    await lab.mouse.up();
  };
  await lab.getByLabel("Show unlit cells in view").check();
  await screenshot(lab, "lab-leaking");

  // The second eye stands in a diamond of walls, with 25 cells inside and 16 in the ring.
  const leaking = await inView();
  await lab.getByLabel("Seal corners").check();
  const sealed = await inView();
  await screenshot(lab, "lab-sealed");
  await lab.getByLabel("Second eye").uncheck();
  const alone = await inView();
  expect(sealed).toBeLessThan(leaking);
  expect(sealed - alone).toSatisfy((more) => more >= 25 && more <= 25 + 16);

  // Into the shadow of the pillar at 34,21, less than a cell at a time.
  expect(await readout()).toContain("Body at 39.30,23.60: only its edge shows");
  await drag([39.3, 23.6], [39.3, 22.9]);
  expect(await readout()).toMatch(/Body at 39\.[23]\d,22\.[89]\d: hidden/);
  await drag([39.3, 22.9], [39.3, 24.4]);
  expect(await readout()).toContain("its centre shows");
  expect(await inView()).toBe(alone);
  expect(lab.errors).toEqual([]);
});
