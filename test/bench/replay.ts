// What recording costs. `pnpm bench replay` gives both tables, `node test/bench/replay.ts size` only the first,
// and `node test/bench/replay.ts cpu PLAYERS ROUNDS` only the second.
import { Wanderer } from "@lanternfall/server/bot/wanderer.ts";
import { Run } from "@lanternfall/server/party/run.ts";
import { STRETCH_TICKS, Tape } from "@lanternfall/server/replay/tape.ts";
import { fileOf } from "@lanternfall/server/replay/testing.ts";
import { consultBots, defaultOptions, seatBots } from "@lanternfall/server/simulation/simulate.ts";
import { openBrowser, openPage } from "../support/browser.ts";
import { cleanUp, startServer } from "../support/processes.ts";
import { median, table } from "./report.ts";
import { load } from "./rig.ts";

const TICKS = 20 * 60 * 20;
const PART = 190;
const STRETCH = PART * Math.ceil(STRETCH_TICKS / PART);

async function record({ seed, wanders, sharedSight = false }) {
  const run = Run.start({ ...defaultOptions(seed), isSeedOwn: true, sharedSight });
  const bots = seatBots(run, { size: 4, firstRole: 0 });
  if (wanders) for (const id of bots.keys()) bots.set(id, new Wanderer(`${seed} ${id}`));
  const [tape, waiting] = [new Tape("0123456789AB", {}), []];
  for (let tick = 1; tick <= TICKS; tick++) {
    // Nobody may fall and lie still, and a party that wins starts again.
    for (const hero of run.world.heroes) hero.health = hero.traits.maxHealth;
    if (run.world.phase !== "playing") run.command(1, { type: "again" });
    run.tick();
    tape.record(run);
    consultBots(bots, run);
    if (tick % PART === 0 || tick === TICKS) tape.cut();
    waiting.push(...tape.waiting.splice(0));
  }
  return fileOf({ waiting });
}

/** Runs in the page, and ends once the tick has been drawn. */
async function seek(slider, tick) {
  const from = performance.now();
  slider.valueAsNumber = tick;
  slider.dispatchEvent(new Event("input"));
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - from;
}

/** By the clock, and by the CPU time of the page's thread, which other work on the machine does not stretch. */
async function timeInPage(browser, url, buffer) {
  const page = await openPage(browser, `${url}/watch`, { viewport: { width: 1280, height: 720 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const cpuMs = async () =>
    1000 * (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime").value;
  const openedAt = await cpuMs();
  await page.locator("input[type=file]").setInputFiles({ name: "a", mimeType: "text/plain", buffer });
  await page.getByRole("button", { name: "Pause" }).waitFor();
  const openMs = (await cpuMs()) - openedAt;
  await page.keyboard.press("Space");
  const slider = await page.getByLabel("Seek").elementHandle();
  const [byClock, byCpu] = [[], []];
  // Backwards, and to the end of each stretch, since that is the most that a seek can have to read.
  for (let tick = TICKS; tick > 0; tick -= tick % STRETCH || STRETCH) {
    const from = await cpuMs();
    byClock.push(await slider.evaluate(seek, tick - 1));
    byCpu.push((await cpuMs()) - from);
  }
  await page.close();
  return {
    "CPU ms to open": openMs,
    "slowest seek, ms": Math.max(...byClock),
    "slowest seek, CPU ms": Math.max(...byCpu),
  };
}

if (process.argv[2] !== "cpu") {
  const parties = [
    ...["a", "b", "c"].map((seed) => ({ heroes: "bots", seed })),
    { heroes: "bots who share sight", seed: "b", sharedSight: true },
    { heroes: "wanderers", seed: "a", wanders: true },
  ];
  const files = [];
  for (const party of parties) files.push(await record(party));
  const [browser, { url }] = await Promise.all([openBrowser(), startServer()]);
  const rows = [];
  for (const [i, { heroes, seed }] of parties.entries())
    rows.push({ heroes, seed, MB: files[i].length / 1e6, ...(await timeInPage(browser, url, files[i])) });
  await cleanUp();
  table("Twenty minutes of four heroes, with what was in the dark, played in Chromium", rows);
}

if (process.argv[2] !== "size") {
  // Both servers at once, so that the machine's drift is the same for each. Each is measured over three saves of every party.
  const [players, count] = [Number(process.argv[3] ?? 200), Number(process.argv[4] ?? 5)];
  const rounds = [];
  for (let round = 1; round <= count; round++) {
    const timing = { warmSeconds: 25, seconds: 28.5, keepsRunning: true };
    const both = [["--no-replays"], []].map((args) => load("game", players, { ...timing, args }));
    const results = await Promise.all(both).finally(cleanUp);
    const [off, on] = results.map((result) => result.microsEachPlayerTick);
    // Two servers that cannot keep up get the same share of the machine, whatever their work costs.
    const onTime = Math.min(...results.map((result) => result.onTimePercent));
    rounds.push({ round, "--no-replays": off, recording: on, ratio: on / off, "% of ticks on time": onTime });
  }
  rounds.push({ round: "median", ratio: median(rounds.map(({ ratio }) => ratio)) });
  table(`${players} players each: µs of server CPU for each player and tick, all threads, storing included`, rounds);
}
