// `pnpm pictures survey [NAME...]`: each floor in play, and the staged scenes, on a desktop and a phone, into screenshots/.
import { TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import { PHONE, screenshot } from "../support/browser.ts";
import { played } from "./played.ts";
import { STAGED } from "./staged.ts";
import { openStudio } from "./studio.ts";

const FLOORS = [1, 2, 3, 4, 5, 6].map((depth) => [
  `floor-${depth}`,
  () => played({ seed: "survey", depth, ticks: 900 }).reel.map((frame) => [frame, TICK_MS]),
]);

export async function survey(browser, names) {
  const pages = {
    desktop: await openStudio(browser, { viewport: { width: 1600, height: 900 } }),
    phone: await openStudio(browser, { ...PHONE, deviceScaleFactor: 2 }),
  };
  for (const [name, make] of [...FLOORS, ...Object.entries(STAGED)]) {
    if (names.length > 0 && !names.some((wanted) => name.startsWith(wanted))) continue;
    const reel = make();
    for (const [device, page] of Object.entries(pages)) {
      await page.evaluate((json) => {
        easel.clear();
        for (const [frame, ms] of JSON.parse(json)) easel.show(frame, ms);
      }, JSON.stringify(reel));
      await screenshot(page, `survey-${name}-${device}`);
    }
  }
}
