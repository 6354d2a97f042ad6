import { TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import { afterEach, expect, test } from "vitest";
import { clockOf, player, stockPlayer, ticksPass, walk } from "../support/players.ts";
import { cleanUp, mapFile, startServer, until } from "../support/processes.ts";
import { editSave, savedParty } from "../support/saves.ts";

afterEach(cleanUp);

// Both maps show the hero the same room, and a corridor that runs off into the dark.
const PLAIN = `
  ##########################
  #@.......................>
  ##########################
  #........................s`;
const CROWDED = `
  ###############################
  ###.g.t.g.#..*..#....##########
  ###############################
  ####@..^....................s.>
  ######S########################
  #..g..g..g..a..h..$..c........#
  ###############################`;

/** A frame without its stamp, which counts the ticks that the join happened to take. */
const bodyOf = (frame) =>
  (frame[0] & 0x80 ? Buffer.concat([frame.subarray(0, 1), frame.subarray(5)]) : frame).toString("hex");
const isHeartbeat = (frame) => frame.length === 9;

async function traffic(picture) {
  const server = await startServer(["--map", mapFile(picture)]);
  const seat = await stockPlayer(server.url, { name: "Ada" });
  const opening = () =>
    seat.frames
      .filter((frame) => frame[0] !== 10 && !isHeartbeat(frame))
      .slice(0, 5)
      .map(bodyOf);
  const atJoin = opening();
  await until(() => seat.frames.length > 6);
  seat.room.connection.close(4010);
  await until(() => !seat.percept);
  seat.frames.length = 0;
  await until(() => seat.percept);
  const known = [];
  seat.percept.memory.forEach((x, y) => void known.push({ x, y }));
  // The patch that ends this tick may hold the oil burnt meanwhile, which depends on timing.
  return { atJoin, afterReconnect: opening().slice(1, 3), known, things: seat.room.state.things.toJSON() };
}

test("monsters behind a wall or in the dark, and unseen tiles, are absent at join and after a reconnect", async () => {
  const [plain, crowded] = await Promise.all([PLAIN, CROWDED].map(traffic));
  expect(crowded.atJoin).toHaveLength(5);
  expect(crowded.afterReconnect).toHaveLength(2);
  expect(crowded).toEqual(plain);
  expect(crowded.things).toEqual({});
  expect(crowded.known.filter(({ x, y }) => x > 8 || Math.abs(y) > 1)).toEqual([]);
});

test("of two friends, only the one who sees a monster is sent it", async () => {
  const { url } = await startServer([
    "--map",
    mapFile(`
    #####################
    #>.@................#
    ###################.#
    #################.p.#
    #####################`),
  ]);
  const stayer = await stockPlayer(url, { name: "Bo" });
  const scout = await player(url, { code: stayer.room.roomId, name: "Ada" });
  await walk(scout, 1, 15);
  await walk(scout, 3, 1);
  await until(() => scout.percept.things.some(({ kind }) => kind === "puffball"));
  scout.command({ type: "chat", text: "found one" });
  await until(() => Buffer.concat(stayer.frames).includes("found one"));
  const received = Buffer.concat(stayer.frames);
  expect([received.includes("warden"), received.includes("puffball")]).toEqual([true, false]);
});

test("a client that sends inputs ten times as fast walks and strikes no faster", async () => {
  const { url } = await startServer(["--map", mapFile(`#@${".".repeat(200)}#s#>`), "--no-rate-limit"]);
  const cheat = await stockPlayer(url);
  const [input, events, first] = [cheat.room.input(), [], clockOf(cheat)];
  Object.assign(input.data, { move: 1, buttons: 1 });
  cheat.room.onStateChange(() => {
    events.push(...cheat.percept.events);
    for (let i = 0; i < 10; i++) input.send();
  });
  // By the server's clock: a client that is held up misses the ticks that had no news.
  await until(() => clockOf(cheat) - first >= 60 * TICK_MS);
  const ticks = (clockOf(cheat) - first) / TICK_MS;
  expect(cheat.percept.self.x).toBeGreaterThan(5);
  expect(cheat.percept.self.x).toBeLessThanOrEqual(Math.ceil(ticks / 3));
  expect(events.filter(({ kind }) => kind === "swing").length).toBeLessThanOrEqual(Math.ceil(ticks / 10));
});

test("impossible inputs, and acts on what cannot be seen or reached, do nothing", async () => {
  const { url } = await startServer(["--map", mapFile("#@.#>$s#")]);
  const founder = await player(url);
  const cheat = await player(url, { code: founder.code });
  await ticksPass(cheat, 2);
  const { x, y, gold, maxHealth } = cheat.percept.self;
  cheat.events.length = 0;
  for (const input of [{ move: 200 }, { move: 1 }, { move: 2 }, { lantern: 77 }, { buttons: 0xc8, reach: 255 }])
    cheat.input(input);
  for (const command of [
    { type: "ping", x: 5, y: 0 },
    { type: "pick", offer: 0 },
    { type: "again" },
    { type: "pause", paused: true },
    { type: "remove", hero: 1 },
    { type: "teleport", x: 3 },
  ])
    cheat.command(command);
  await ticksPass(cheat, 20);
  expect(cheat.percept.self).toMatchObject({ x, y, gold, maxHealth, lantern: "open" });
  expect(cheat.percept.scene).toMatchObject({ countdown: 0, paused: false, depth: 1 });
  expect(cheat.percept.roster).toHaveLength(2);
  expect(cheat.events).toEqual([{ type: "notice", text: "Only the party's founder can remove a player." }]);
});

test("a floor from a host's seed is not revealed, even by a server that is restarted with no seed", async () => {
  /** How many cells a party is told of when it falls, having been started with one set of flags and reopened with another. */
  async function knownAtTheEnd(before, after) {
    const first = await startServer(before);
    const { code } = await player(first.url, { secret: "mine" });
    await first.stop();
    editSave(first.data, code, ({ world }) => Object.assign(world.heroes[0], { status: "down", health: 0 }));
    const { width, height } = savedParty(first.data, code).world.floor.plan;
    const ada = await player((await startServer(after, { data: first.data })).url, { code, secret: "mine" });
    await until(() => ada.events.some(({ type }) => type === "ending"));
    let known = 0;
    ada.percept.memory.forEach(() => void known++);
    return known / (width * height);
  }
  const seeded = ["--seed", "shared"];
  const [shared, own] = await Promise.all([knownAtTheEnd(seeded, []), knownAtTheEnd([], seeded)]);
  expect(shared).toBeLessThan(0.1);
  expect(own).toBe(1);
});
