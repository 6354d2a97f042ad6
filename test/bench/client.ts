// What the page downloads before its first frame of play, and its script time in a busy scene at 1920×1080.
import { gzipSync } from "node:zlib";
import { Wanderer } from "@lanternfall/server/bot/wanderer.ts";
import { connect } from "../../dist/bot.js";
import { openBrowser, openPage, screenshot } from "../support/browser.ts";
import { cleanUp, mapFile, sleep, startServer, until } from "../support/processes.ts";
import { median, table } from "./report.ts";

// Eight heroes who share sight in a lit hall, in a fight with the monsters that crowd round it.
const letterAt = (x, y) => {
  if (x === 25 && y === 15) return "@";
  if (x === 0 || y === 0 || x === 50 || y === 30 || (x % 6 === 3 && y % 6 === 0)) return "#";
  if (x % 8 === 4 && y % 8 === 3) return "*";
  return x % 3 === 0 && y % 3 === 1 && Math.abs(x - 25) > 8
    ? "mmmgmtmm"[(x + y) % 8]
    : (x * 7 + y * 13) % 53 === 0
      ? '"'
      : ".";
};
const hall = Array.from({ length: 31 }, (_, y) => Array.from({ length: 51 }, (_, x) => letterAt(x, y)).join("")).join(
  "\n",
);

/** Times each animation frame, and the handling of messages between frames with it. */
function timeScript() {
  window.frameMs = [];
  let between = 0;
  const { requestAnimationFrame: request } = window;
  window.requestAnimationFrame = (draw) =>
    request((now) => {
      const start = performance.now();
      draw(now);
      window.frameMs.push([performance.now() - start, between]);
      between = 0;
    });
  const { set } = Object.getOwnPropertyDescriptor(WebSocket.prototype, "onmessage");
  Object.defineProperty(WebSocket.prototype, "onmessage", {
    set(handle) {
      set.call(this, (event) => {
        const start = performance.now();
        handle(event);
        between += performance.now() - start;
      });
    },
  });
}

try {
  const { url } = await startServer(["--map", mapFile(`${hall}\n>`)]);
  const first = await connect(url, { sharedSight: true });
  const page = await openPage(await openBrowser(), "about:blank", {
    viewport: { width: 1920, height: 1080 },
    before: timeScript,
  });
  const responses = [];
  page.on("response", (response) => responses.push(response));
  await page.goto(`${url}/#${first.code}`);
  await page.getByRole("button", { name: "Join party" }).click();
  await until(async () => (await page.locator("#health").textContent()) !== "");
  const bodies = await Promise.all(responses.map((response) => response.body()));
  const elsewhere = responses.filter((response) => !response.url().startsWith(url)).length;
  table("Up to the first frame of play", [
    {
      requests: responses.length,
      "from other hosts": elsewhere,
      "KB gzipped": bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000,
    },
  ]);

  const bots = [
    first,
    ...(await Promise.all(
      [1, 2, 3, 4, 5, 6].map((i) => connect(url, { code: first.code, class: i % 2 ? "ranger" : "lamplighter" })),
    )),
  ];
  const things = [];
  for (const [index, bot] of bots.entries()) bot.play(new Wanderer(String(index)));
  first.onTick((percept) => things.push(percept.things.length));
  await sleep(2000);
  await page.evaluate(() => window.frameMs.splice(0) && null);
  await sleep(8000);
  const frames = await page.evaluate(() => window.frameMs);
  await screenshot(page, "busy");
  const draws = frames.map(([draw]) => draw).sort((a, b) => a - b);
  const messagesEachSecond = frames.reduce((sum, [, between]) => sum + between, 0) / 8;
  table("A busy scene at 1920×1080: ms of script", [
    {
      "things in view": median(things),
      frames: frames.length,
      "drawing, median": median(draws),
      "drawing, 95%": draws[Math.floor(draws.length * 0.95)],
      "messages, for each frame at 60 a second": messagesEachSecond / 60,
    },
  ]);
  await Promise.all(bots.map((bot) => bot.leave()));
} finally {
  await cleanUp();
}
