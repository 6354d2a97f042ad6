// What recording costs. `pnpm bench replay` gives both tables, and `node test/bench/replay.ts size` only the first.
import { Wanderer } from "@lanternfall/server/bot/wanderer.ts";
import { Run } from "@lanternfall/server/party/run.ts";
import { Tape } from "@lanternfall/server/replay/tape.ts";
import { fileOf } from "@lanternfall/server/replay/testing.ts";
import { consultBots, defaultOptions, seatBots } from "@lanternfall/server/simulation/simulate.ts";
import { Replay } from "@lanternfall/shared/replay/replay.ts";
import { cleanUp } from "../support/processes.ts";
import { median, table } from "./report.ts";
import { load } from "./rig.ts";

const TICKS = 20 * 60 * 20;

async function record(seed, wanders) {
  const run = Run.start({ ...defaultOptions(seed), isSeedOwn: true });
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
    if (tick % 190 === 0 || tick === TICKS) tape.cut();
    waiting.push(...tape.waiting.splice(0));
  }
  const file = await fileOf({ waiting });
  const openedAt = performance.now();
  const replay = await Replay.open(file);
  const openMs = performance.now() - openedAt;
  const seeks = Array.from({ length: 60 }, (_, i) => {
    const from = performance.now();
    replay.seek(TICKS - 1 - i * 400);
    return performance.now() - from;
  });
  return {
    heroes: wanders ? "wanderers" : "bots",
    seed,
    MB: file.length / 1e6,
    "MB unpacked": waiting.reduce((sum, { bytes }) => sum + bytes.length, 0) / 1e6,
    "ms to open": openMs,
    "ms for the slowest seek": Math.max(...seeks),
  };
}

if (process.argv[2] !== "cpu") {
  const rows = [];
  for (const [seed, wanders] of [["a"], ["b"], ["c"], ["a", true]]) rows.push(await record(seed, wanders));
  table("Twenty minutes of four heroes, with what was in the dark", rows);
}

if (process.argv[2] !== "size") {
  // Both servers at once, so that the machine's drift is the same for each. Each is measured over three saves of every party.
  const [players, count] = [Number(process.argv[3] ?? 200), Number(process.argv[4] ?? 5)];
  const rounds = [];
  for (let round = 1; round <= count; round++) {
    const timing = { warmSeconds: 25, seconds: 28.5, keepsRunning: true };
    const both = [["--no-replays"], []].map((args) => load("game", players, { ...timing, args }));
    const [off, on] = (await Promise.all(both).finally(cleanUp)).map((result) => result.microsEachPlayerTick);
    rounds.push({ round, "--no-replays": off, recording: on, ratio: on / off });
  }
  rounds.push({ round: "median", ratio: median(rounds.map(({ ratio }) => ratio)) });
  table(`${players} players each: µs of server CPU for each player and tick, all threads, storing included`, rounds);
}
