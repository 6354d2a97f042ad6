// A page that holds the renderer alone, and draws whatever percepts it is given, at a clock of its own.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { openPage } from "../support/browser.ts";

let bundle = null;

export async function studioScript() {
  bundle ??= build({
    entryPoints: [fileURLToPath(new URL("easel.ts", import.meta.url))],
    bundle: true,
    write: false,
    globalName: "easel",
    footer: { js: "window.easel = easel;" },
  });
  return (await bundle).outputFiles[0].text;
}

export const STUDIO_HTML =
  '<meta name="viewport" content="width=device-width"><body style="margin:0"><canvas style="position:fixed;width:100%;height:100%"></canvas>';

export async function openStudio(browser, options = {}) {
  const page = await openPage(browser, "data:text/html,", { ...options, settings: undefined });
  await page.setContent(STUDIO_HTML);
  await page.addScriptTag({ content: await studioScript() });
  // The blank page has no storage for the settings.
  page.errors.length = 0;
  await page.evaluate((given) => Object.assign(easel.settings, given), options.settings ?? {});
  return page;
}

export const fromDataUrl = (url) => Buffer.from(url.split(",")[1], "base64");

/** A percept as plain data. */
export function flatten({ cells, memory, ...rest }) {
  const shades = [];
  cells.forEach((x, y, shade) => {
    shades.push(x, y, shade);
  });
  return { ...structuredClone(rest), shades, packed: [...memory.pack()] };
}
