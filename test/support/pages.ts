import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { enter, openBrowser, openPage } from "./browser.ts";
import { cleanUp, mapFile, startServer } from "./processes.ts";

/** One browser for a file of tests. Each test's pages are closed after it, and must have had no errors. */
export function usePages() {
  const held = { pages: [] };
  beforeAll(async () => {
    // A name that is not localhost, so that the page is not a secure context. It leads to loopback.
    held.browser = await openBrowser(["--host-resolver-rules=MAP lan.test 127.0.0.1"]);
  });
  afterEach(async () => {
    await Promise.all(held.browser.contexts().map((context) => context.close()));
    expect(held.pages.splice(0).flatMap(({ errors }) => errors)).toEqual([]);
  });
  afterAll(cleanUp);
  const kept = (page) => held.pages.push(page) && page;
  return {
    held,
    open: async (url, options) => kept(await openPage(held.browser, url, options)),
    join: async (url, options) => kept(await enter(held.browser, url, { tapped: true, ...options })),
  };
}

/** A server whose floors are these text maps. */
export const serveFloors = (...pictures) => startServer(pictures.flatMap((picture) => ["--map", mapFile(picture)]));
export const codeOf = (page) => page.url().split("#")[1];
export const named = (page, name) => page.getByRole("button", { name, exact: true });
export const shows = (page, selector, text) => expect.poll(() => page.locator(selector).textContent()).toContain(text);
