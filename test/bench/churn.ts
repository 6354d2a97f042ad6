// 2,000 parties made and ended, while one bystander's ticks are watched.
import { connect } from "../../dist/bot.js";
import { cleanUp, metricsOf, until } from "../support/processes.ts";
import { table } from "./report.ts";
import { probe, startGame } from "./rig.ts";

const server = await startGame(["--log-level", "error"]);
const bystander = await connect(server.url);
const rows = [];
let [tickAt, longestGapMs] = [0, 0];
bystander.onTick(() => {
  if (tickAt > 0) longestGapMs = Math.max(longestGapMs, performance.now() - tickAt);
  tickAt = performance.now();
});
for (let made = 400; made <= 2000; made += 400) {
  [tickAt, longestGapMs] = [0, 0];
  await Promise.all(
    Array.from({ length: 4 }, async () => {
      for (let i = 0; i < 100; i++) await (await connect(server.url, { secret: "mine" })).leave();
    }),
  );
  const gapMs = longestGapMs;
  await until(async () => (await metricsOf(server)).rooms === 1);
  const { liveBytes, rss } = await probe(server, true);
  rows.push({
    parties: made,
    "live MB": liveBytes / 2 ** 20,
    "resident MB": rss / 2 ** 20,
    "bystander's longest gap between ticks, ms": gapMs,
  });
}
table("Parties made and ended", rows);
await bystander.leave();
await cleanUp();
