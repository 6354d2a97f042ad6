// 2,000 parties made and ended, while one bystander's ticks are watched.
import { MOST_SILENT_TICKS, TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import { connect } from "../../dist/bot.js";
import { stockPlayer } from "../support/players.ts";
import { cleanUp, metricsOf, until } from "../support/processes.ts";
import { table } from "./report.ts";
import { probe, startGame } from "./rig.ts";

const server = await startGame(["--log-level", "error"]);
const bystander = await stockPlayer(server.url);
const rows = [];
let [frameAt, latestMs] = [0, 0];
// An idle player is sent one tick in every few.
bystander.room.onStateChange(() => {
  if (frameAt > 0) latestMs = Math.max(latestMs, performance.now() - frameAt - (MOST_SILENT_TICKS + 1) * TICK_MS);
  frameAt = performance.now();
});
for (let made = 400; made <= 2000; made += 400) {
  [frameAt, latestMs] = [0, 0];
  await Promise.all(
    Array.from({ length: 4 }, async () => {
      for (let i = 0; i < 100; i++) await (await connect(server.url, { secret: "mine" })).leave();
    }),
  );
  const lateMs = latestMs;
  await until(async () => (await metricsOf(server)).rooms === 1);
  const { liveBytes, rss } = await probe(server, true);
  rows.push({
    parties: made,
    "live MB": liveBytes / 2 ** 20,
    "resident MB": rss / 2 ** 20,
    "ms that a bystander's frame was late, at most": lateMs,
  });
}
table("Parties made and ended", rows);
await cleanUp();
