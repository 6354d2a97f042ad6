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

try {
  const { url } = await startServer(["--map", mapFile(`${hall}\n>`)]);
  const first = await connect(url, { sharedSight: true });
  const browser = await openBrowser();
  const page = await openPage(browser, "about:blank", {
    viewport: { width: 1920, height: 1080 },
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
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await sleep(8000);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  await screenshot(page, "busy");
  // A frame's script is its drawing and the messages since the frame before.
  const calls = traceEvents.filter(({ name, tdur }) => name === "FunctionCall" && tdur !== undefined);
  const frameEnds = traceEvents
    .filter(({ name }) => name === "FireAnimationFrame")
    .map(({ ts, dur }) => ts + dur)
    .sort((a, b) => a - b);
  table(
    `A busy scene at 1920×1080, with ${median(things)} things in view: ms of script in each of ${frameEnds.length} frames`,
    Object.entries({ "on the processor": "tdur", "by the clock": "dur" }).map(([time, field]) => {
      const frames = frameEnds
        .map((end, i) => calls.filter(({ ts }) => ts <= end && ts > (frameEnds[i - 1] ?? 0)))
        .map((within) => within.reduce((sum, call) => sum + call[field], 0) / 1000)
        .sort((a, b) => a - b);
      return {
        time,
        median: median(frames),
        "95%": frames[Math.floor(frames.length * 0.95)],
        "99%": frames[Math.floor(frames.length * 0.99)],
      };
    }),
  );
  await Promise.all(bots.map((bot) => bot.leave()));
} finally {
  await cleanUp();
}
