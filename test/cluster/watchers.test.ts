// Two servers in lockstep play one party, and only one of them has watchers.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Room } from "@colyseus/sdk";
import { Guest } from "@lanternfall/server/audit/sockets/guest.ts";
import { TwinServer } from "@lanternfall/server/audit/sockets/server.ts";
import { Receiver } from "@lanternfall/shared/protocol/receiver.ts";
import { PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { afterAll, expect, test } from "vitest";
import { atEnd, cleanUp, mapFile, ROOT, scratchFolder, until } from "../support/processes.ts";
import { watcher } from "../support/watchers.ts";

afterAll(cleanUp);

const ROOMS = `
  ###################
  #@....#......#....#
  #.....+...g..+..g.#
  #..g..#......#...>#
  ###################`;

const isMessage = ([code]) => code === 13 || code === 17;
const listed = (cells) => {
  const all = [];
  cells.forEach((...cell) => void all.push(cell.join()));
  return all.sort();
};
const plain = (percept) => ({
  ...percept,
  things: percept.things.toSorted((a, b) => a.handle - b.handle),
  cells: listed(percept.cells),
  memory: listed(percept.memory),
});

async function side(map) {
  const optics = { algorithm: "symmetric", shape: "disc" };
  const launch = { data: scratchFolder(), map, seed: "watched", optics };
  const server = new TwinServer(pathToFileURL(join(ROOT, "dist/audit-server.js")), launch);
  atEnd(() => server.stop());
  await server.start();
  const guests = [new Guest(server, { name: "Ada" }), new Guest(server, { name: "Bo", class: "ranger" })];
  await guests[1].join(`matchmake/joinById/${await guests[0].join("matchmake/create/dungeon")}`);
  const [room, receiver] = [new Room("dungeon", PlayerState), new Receiver()];
  const made = { server, guests, percept: undefined, step };
  room.onMessage("*", (type, payload) => receiver.message(type, payload));
  room.onStateChange((state) => Object.assign(made, { percept: receiver.patched(state) }));

  /** Plays a tick, and returns each player's frames. The second's are also read, into `percept`. */
  async function step(tick) {
    for (const [index, guest] of guests.entries()) {
      const move = tick % 4 === 0 ? [1, 1, 2, 1, 1, 7][((tick >> 2) + index) % 6] : 0;
      guest.input({
        move,
        aim: (tick * 7) & 255,
        reach: 0,
        lantern: tick % 30 === 0 ? 1 + ((tick % 4) >> 1) : 0,
        buttons: 1,
      });
      await guest.settle();
    }
    await server.order("tick");
    const frames = [];
    for (const guest of guests) {
      await guest.settle();
      server.transcript.length = 0;
      guest.report("");
      frames.push(server.transcript.map(({ bytes }) => bytes));
    }
    for (const data of frames[1])
      if ([13, 14, 15, 17].includes(data[0] & 31) && data[0] !== 112 && data[0] !== 99)
        room.onMessageCallback({ data });
    return frames;
  }
  return made;
}

test("a watcher is sent no more than their hero, and changes no byte of the players' but the count", async () => {
  const map = mapFile(ROOMS);
  const sides = await Promise.all([side(map), side(map)]);
  const [watched] = sides;
  for (const each of sides) {
    each.guests[0].say({ type: "watchLink" });
    await each.step(1);
  }
  const link = watched.guests[0].watchLink;
  const differences = [];
  let tick = 1;
  async function step() {
    tick++;
    const [mine, theirs] = await Promise.all(sides.map((each) => each.step(tick)));
    for (const [index, frames] of mine.entries()) {
      expect(frames).toHaveLength(theirs[index].length);
      for (const [at, frame] of frames.entries())
        if (!frame.equals(theirs[index][at]))
          differences.push({ count: watched.percept.scene.watchers, frame, other: theirs[index][at] });
    }
    return mine[1];
  }

  let guest: unknown;
  void watcher(watched.server.link.slice(0, -1), link, { hero: 2 }).then((joined) => {
    guest = joined;
  });
  await until(async () => (await step()) && guest);
  const caughtUp = () => new Promise((resolve) => guest.room.ping(resolve));
  let monsters = 0;
  for (let i = 0; i < 150; i++) {
    await caughtUp();
    guest.frames.length = 0;
    if (i === 40) for (const each of sides) each.guests[0].say({ type: "chat", text: "this way" });
    if (i % 10 === 0) guest.room.send(["pause", "chat", "remove"][i % 3], { paused: true, text: "boo", hero: 2 });
    const frames = await step();
    await caughtUp();
    expect(guest.frames.filter(isMessage)).toEqual(frames.filter(isMessage));
    const { percept } = watched;
    // A tick with no news is not sent to a watcher, who has no input to be acknowledged.
    const events = guest.frames.some(([code]) => (code & 31) === 15) ? guest.percept.events : [];
    expect(plain({ ...guest.percept, events })).toEqual(
      plain({ ...percept, scene: { ...percept.scene, watchLink: "" } }),
    );
    monsters += percept.things.filter(({ sort }) => sort === "monster").length;
  }
  expect(monsters).toBeGreaterThan(0);
  await guest.room.leave();
  await until(async () => (await step()) && watched.percept.scene.watchers === 0);
  for (let i = 0; i < 10; i++) await step();

  // One patch for each player as the watcher comes, and one as they go: the scene's mark, the field's, and the count.
  expect(differences.map(({ count }) => count)).toEqual([1, 1, 0, 0]);
  for (const { count, frame, other } of differences) {
    const added = frame.length - other.length;
    const isInsertedAt = (at) =>
      frame[at + added - 1] === count &&
      Buffer.concat([frame.subarray(0, at), frame.subarray(at + added)]).equals(other);
    expect([added <= 4, [...frame.keys()].some(isInsertedAt)]).toEqual([true, true]);
  }
});
