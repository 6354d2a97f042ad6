import { once } from "node:events";
import { join } from "node:path";
import { cleanUp, launch, metricsOf, ROOT, served, sleep, startServer, TOKEN, until } from "../support/processes.ts";

const bench = (file) => join(ROOT, "test/bench", file);
const PROBED = ["--expose-gc", "--import", bench("probe.ts")];
const stdio = ["ignore", "pipe", "pipe", "ipc"];

export async function probe({ child }, collect = false) {
  child.send(collect);
  return (await once(child, "message"))[0];
}

export function startGame(args = []) {
  const nodeArgs = [...PROBED, ...(process.env.PROFILE ? ["--cpu-prof", `--cpu-prof-dir=${process.env.PROFILE}`] : [])];
  return startServer(["--no-rate-limit", "--admin-token", TOKEN, "--max-parties", "5000", ...args], {
    nodeArgs,
    stdio,
    endWith: "SIGTERM",
  });
}

/** Runs `players` against the game, the `empty` room or the `stateview` one, and measures a stretch after a warm-up. */
export async function load(kind, players, { warmSeconds = 12, seconds = 20, args = [], keepsRunning = false } = {}) {
  try {
    const isGame = kind === "game";
    const server = isGame
      ? await startGame(args)
      : await served(launch(process.execPath, [...PROBED, bench("rival-server.ts"), kind], { stdio }));
    const idle = await probe(server, true);
    const generator = launch(
      process.execPath,
      [...PROBED, bench("generator.ts"), server.url, String(players / 4), isGame ? "play" : "listen"],
      { stdio },
    );
    await until(() => generator.stdout.includes("seated") || generator.child.exitCode !== null, 200_000);
    if (generator.child.exitCode !== null) throw new Error(generator.stderr);
    await sleep(warmSeconds * 1000);
    const sample = async () => ({
      server: await probe(server),
      generator: await probe(generator),
      metrics: isGame ? await metricsOf(server) : {},
    });
    const before = await sample();
    await sleep(seconds * 1000);
    const after = await sample();
    const seated = players - 4 * after.generator.refused;
    const gain = (part, field) => after[part][field] - before[part][field];
    const eachSecond = (part, field) => (1000 * gain(part, field)) / gain(part, "at");
    const ticks = gain("metrics", "tick_lateness_seconds_count");
    return {
      seated,
      microsEachPlayerTick: eachSecond("server", "cpuMicros") / seated / 20,
      serverCores: eachSecond("server", "cpuMicros") / 1e6,
      generatorCores: eachSecond("generator", "cpuMicros") / 1e6,
      bytesEachSecond: eachSecond("generator", "bytes") / seated,
      stepsEachSecond: eachSecond("generator", "steps") / seated,
      blowsEachSecond: eachSecond("generator", "blows"),
      roomTickMicros: (1e6 * gain("metrics", "tick_seconds_sum")) / ticks,
      // Against the ticks that were due, so that dropped ones count as late.
      onTimePercent:
        (100 * gain("metrics", 'tick_lateness_seconds_bucket{le="0.05"}')) /
        Math.max(ticks, (seated / 4) * Math.floor(gain("server", "at") / 50 - 2)),
      saves: gain("metrics", 'saves_total{result="saved"}'),
      residentMegabytes: after.server.rss / 2 ** 20,
      kilobytesEachParty: ((await probe(server, true)).liveBytes - idle.liveBytes) / (seated / 4) / 1024,
    };
  } finally {
    if (!keepsRunning) await cleanUp();
  }
}
