// Can a client tell 800 hidden monsters from none by when its frames arrive? The earliest release is the control.
import { join } from "node:path";
import { rawPlayer } from "../support/players.ts";
import { cleanUp, mapFile, startServer } from "../support/processes.ts";
import { buildReleased } from "../support/released.ts";
import { median, table } from "./report.ts";

const [BLOCKS, BLOCK_TICKS, SKIPPED_TICKS] = [20, 100, 5];

/** A lit cell in the middle of a ring of rock, with goblins round that, all near enough to be awake. */
function mapWith(goblins) {
  let left = goblins;
  const letterAt = (x, y) => {
    const far = Math.max(Math.abs(x - 19), Math.abs(y - 19));
    if (far <= 3) return far === 0 ? "@" : "#";
    if (x + y === 0) return ">";
    return x === 1 && y === 0 ? "s" : (x + y) % 5 < 3 && left-- > 0 ? "g" : ".";
  };
  return mapFile(
    Array.from({ length: 39 }, (_, y) => Array.from({ length: 39 }, (_, x) => letterAt(x, y)).join("")).join("\n"),
  );
}

/** When each tick's frame came, within the 50 ms. An input on each tick makes sure that there is one. */
async function listen(url, code) {
  const { socket, closed } = await rawPlayer(url, code);
  const phases = [];
  socket.on("message", (frame) => {
    if ((frame[0] & 31) !== 15) return;
    const count = phases.push(performance.now() % 50);
    socket.send(Uint8Array.of(count < BLOCK_TICKS + SKIPPED_TICKS ? 19 : 12));
  });
  await closed;
  return phases.slice(SKIPPED_TICKS, SKIPPED_TICKS + BLOCK_TICKS);
}

/** The best threshold on the even blocks is tried on the odd ones, and the other way round. */
function accuracy(sides) {
  const score = (half, limit, sign) => {
    const rights = sides.map((blocks, side) =>
      blocks
        .filter((_, i) => i % 2 === half)
        .flat()
        .map((ms) => sign * (ms - limit) > 0 === (side === 1)),
    );
    return rights.flat().filter(Boolean).length / rights.flat().length;
  };
  const tried = [0, 1].map((half) => {
    const limits = sides.flatMap((blocks) => blocks.filter((_, i) => i % 2 === half).flat());
    const rules = limits.flatMap((limit) => [1, -1].map((sign) => ({ limit, sign, fit: score(half, limit, sign) })));
    const { limit, sign } = rules.reduce((a, b) => (b.fit > a.fit ? b : a));
    return score(1 - half, limit, sign);
  });
  return 50 * (tried[0] + tried[1]);
}

async function measure(release, cli) {
  // One process runs both parties, one at a time, so both have the same deadlines.
  let server = await startServer(["--map", mapWith(0)], { cli });
  const codes = [(await rawPlayer(server.url)).code];
  await server.stop();
  server = await server.again(["--map", mapWith(800)]);
  const founder = await rawPlayer(server.url);
  founder.socket.send(Uint8Array.of(12));
  codes.push(founder.code);
  const blocks = [[], []];
  for (const code of codes) await listen(server.url, code);
  for (let block = 0; block < BLOCKS; block++)
    for (const side of block % 4 < 2 ? [0, 1] : [1, 0]) blocks[side].push(await listen(server.url, codes[side]));
  const middle = blocks[0][0][50];
  const sides = blocks.map((side) => side.map((phases) => phases.map((ms) => (ms - middle + 75) % 50)));
  const medians = sides.map((side) => side.map(median));
  const later = medians[1].flatMap((crowded) => medians[0].filter((empty) => crowded > empty)).length;
  return {
    release,
    "µs later with 800": 1000 * (median(sides[1].flat()) - median(sides[0].flat())),
    "% told from one tick": accuracy(sides),
    "% told from 100 ticks": accuracy(medians.map((side) => side.map((ms) => [ms]))),
    "z over 2,000 (Mann-Whitney)": (later - BLOCKS ** 2 / 2) / Math.sqrt((BLOCKS ** 2 * (2 * BLOCKS + 1)) / 12),
  };
}

try {
  const cli = join(buildReleased(), "cli.js");
  // At once, since each is idle nearly all the time.
  table(
    "Telling 800 hidden goblins from none; chance is 50%",
    await Promise.all([measure("this"), measure("earliest", cli)]),
  );
} finally {
  await cleanUp();
}
