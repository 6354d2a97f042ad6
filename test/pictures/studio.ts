// A page that holds the renderer alone, and draws whatever percepts it is given, at a clock of its own.
import { readFileSync } from "node:fs";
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

const FACE = readFileSync(
  new URL("../../client/node_modules/@fontsource/grenze/files/grenze-latin-600-normal.woff2", import.meta.url),
);
export const STUDIO_HTML = `<meta name="viewport" content="width=device-width">
<style>
  @font-face { font-family: Face; font-weight: 600; src: url(data:font/woff2;base64,${FACE.toString("base64")}) }
  :root { --display: Face }
  canvas { position: fixed; inset: 0; width: 100%; height: 100% }
</style>
<canvas></canvas>`;

export async function openStudio(browser, options = {}) {
  const page = await openPage(browser, "data:text/html,", options);
  await page.setContent(STUDIO_HTML);
  await page.addScriptTag({ content: await studioScript() });
  // The blank page has no storage for the settings.
  page.errors.length = 0;
  await page.evaluate(() => document.fonts.load("600 10px Face"));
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
