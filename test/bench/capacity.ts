// One process with loads that it should hold, then with more than it will take.
import { table } from "./report.ts";
import { load } from "./rig.ts";

const rows = [];
for (const players of [600, 700, 800, 2400]) {
  const { seated, onTimePercent, serverCores, generatorCores, stepsEachSecond, residentMegabytes } = await load(
    "game",
    players,
    {
      warmSeconds: 10,
      seconds: 40,
    },
  );
  rows.push({
    asked: players,
    seated,
    "% of ticks under 50 ms late": onTimePercent,
    "server cores": serverCores,
    "resident MB": residentMegabytes,
    "generator cores": generatorCores,
    "steps/s a player": stepsEachSecond,
  });
}
table(
  "Capacity. Where steps fall well below 5.7 a second, the generator has run out and the load is lighter than it should be",
  rows,
);
