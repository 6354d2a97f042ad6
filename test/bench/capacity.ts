// More and more players on one process, until its ticks are late or it turns parties away.
import { table } from "./report.ts";
import { load } from "./rig.ts";

const rows = [];
for (const players of [600, 800, 1000, 1200, 1600]) {
  const { seated, onTimePercent, serverCores, generatorCores, stepsEachSecond } = await load("game", players, {
    warmSeconds: 10,
    seconds: 15,
  });
  rows.push({
    asked: players,
    seated,
    "% of ticks under 50 ms late": onTimePercent,
    "server cores": serverCores,
    "generator cores": generatorCores,
    "steps/s a player": stepsEachSecond,
  });
  if (seated < players || onTimePercent < 99) break;
}
table(
  "Capacity. Where steps fall below 5.8 a second, the generator has run out and the load is lighter than it should be",
  rows,
);
