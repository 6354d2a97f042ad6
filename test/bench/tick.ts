// One party's tick, in memory: by size of map, what a quiet one allocates, and what a floor or a save costs.

import { Wanderer } from "@lanternfall/server/bot/wanderer.ts";
import { descend } from "@lanternfall/server/game/descent.ts";
import { finish, planOf } from "@lanternfall/server/maps/finish.ts";
import { readTextMap } from "@lanternfall/server/maps/text.ts";
import { Feed } from "@lanternfall/server/net/room/feed.ts";
import { Outbox } from "@lanternfall/server/net/transport/outbox.ts";
import { packCampaign } from "@lanternfall/server/party/format.ts";
import { Run } from "@lanternfall/server/party/run.ts";
import { defaultOptions } from "@lanternfall/server/simulation/simulate.ts";
import { bytesAllocatedBy } from "./allocations.ts";
import { median, table } from "./report.ts";

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function partyOf(options) {
  const run = Run.start({ ...defaultOptions("tick"), ...options });
  return {
    run,
    players: [0, 1, 2, 3].map((i) => ({
      id: run.join("Bot", "ranger").id,
      bot: new Wanderer(String(i)),
      feed: new Feed(),
    })),
  };
}

/** The same pillars, braziers and goblins everywhere, so that only the size differs. */
async function campaignOf(side) {
  const middle = side / 2;
  const letterAt = (x, y) => {
    if (x === middle && y === middle) return "@";
    if (x % 5 === middle % 5 || y % 5 === middle % 5)
      return (x - middle) % 30 === 0 && Math.abs((y - middle) % 30) === 15 ? "g" : ".";
    return (x - middle + 3001) % 30 === 0 && (y - middle + 3001) % 30 === 0
      ? "*"
      : (x - middle + 3002) % 5 === 0 && (y - middle + 3002) % 5 === 0
        ? "#"
        : ".";
  };
  const text = Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (_, x) => letterAt(x, y)).join(""),
  ).join("\n");
  return (await packCampaign([planOf(finish(readTextMap(text)), 1)])).plans;
}

const sizes = await Promise.all(
  [128, 2048].map(async (side) => ({ side, campaign: await campaignOf(side), ticks: [], starts: [], saves: [] })),
);
for (let round = 0; round < 23; round++) {
  const parties = sizes.map(({ campaign, starts, ticks }) => {
    const party = { ticks: round < 3 ? [] : ticks };
    starts.push(timed(() => Object.assign(party, partyOf({ campaign })).run.tick()));
    return party;
  });
  globalThis.gc();
  // Tick by tick, each going first in turn, so that neither size has the better moments of the machine.
  for (let tick = 0; tick < 600; tick++) {
    for (const party of tick % 2 ? parties : parties.toReversed()) {
      for (const { id, bot } of party.players) party.run.input(id, bot.decide(party.run.perceptOf(id)).input);
      party.ticks.push(1000 * timed(() => party.run.tick()));
    }
  }
  for (const [index, { run }] of parties.entries()) sizes[index].saves.push(timed(() => JSON.stringify(run.save())));
}
table(
  "A party of four on a map of each size",
  sizes.map(({ side, campaign, ticks, starts, saves }) => ({
    map: `${side}×${side}`,
    monsters: campaign[0].monsters.length,
    "µs a tick, median": median(ticks),
    mean: ticks.reduce((sum, micros) => sum + micros) / ticks.length,
    "ms to enter": median(starts),
    "ms of the main thread to save": median(saves),
  })),
);

const [floors, saves] = [[], []];
for (let round = 0; round < 60; round++) {
  const { run } = partyOf({ seed: String(round) });
  for (let depth = 2; depth <= 5; depth++) {
    floors.push(timed(() => descend(run.world)));
    run.tick();
    saves.push(timed(() => JSON.stringify(run.save())));
  }
}
table(
  "Generated floors: ms of the main thread",
  [
    ["making a floor", floors],
    ["saving", saves],
  ].map(([work, times]) => ({ work, median: median(times), longest: Math.max(...times.slice(20)) })),
);

const { run, players } = partyOf({ campaign: [planOf(finish(readTextMap("#@.....*.>#s#")), 1)] });
const [outbox, socket] = [new Outbox(), { write() {} }];
const quietTicks = () => {
  for (let tick = 0; tick < 2000; tick++) {
    run.tick();
    outbox.address(socket);
    for (let i = 0; i < 4; i++) players[i].feed.send(run.perceptOf(players[i].id), 0, tick, outbox);
    outbox.flush();
  }
};
table("A quiet tick of four players, up to the sockets", [
  { "bytes allocated": (await bytesAllocatedBy(quietTicks, 30)) / 2000 },
]);
