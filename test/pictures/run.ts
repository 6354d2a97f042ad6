// Draws the README's pictures and the sheet of figures into docs/pictures, or with `survey` the screenshots to judge the look by.
import { join } from "node:path";
import sharp from "sharp";
import { openBrowser } from "../support/browser.ts";
import { cleanUp, ROOT } from "../support/processes.ts";
import { film } from "./film.ts";
import { fromDataUrl, openStudio } from "./studio.ts";
import { survey } from "./survey.ts";

const [command, ...names] = process.argv.slice(2);
const into = (name) => join(ROOT, "docs/pictures", name);

try {
  if (command !== undefined && command !== "survey")
    throw new Error(`"${command}" is not known. Give nothing, or: survey [NAME...]`);
  const browser = await openBrowser();
  if (command) await survey(browser, names);
  else {
    const page = await openStudio(browser);
    await sharp(fromDataUrl(await page.evaluate(() => easel.drawSheet(56))))
      .png({ palette: true })
      .toFile(into("figures.png"));
    const { still, moving } = await film(browser);
    await still.toFile(into("play.png"));
    await moving.toFile(into("play.webp"));
  }
} finally {
  await cleanUp();
}
