// One match on two real servers that tick in lockstep. On one the rival stands still, and on the other they are busy.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Guest } from "@lanternfall/server/audit/sockets/guest.ts";
import { TwinServer } from "@lanternfall/server/audit/sockets/server.ts";
import { MATCH } from "@lanternfall/server/content/modes.ts";
import { Button } from "@lanternfall/shared/protocol/messages.ts";
import { afterEach, expect, test } from "vitest";
import { atEnd, cleanUp, mapFile, ROOT, scratchFolder } from "../support/processes.ts";

afterEach(cleanUp);

// The starts are one wall apart, and alike whichever is drawn. Each has a door, a flask, a trap and a chest.
const MAP = `
  ######$##################
  #@..+..i^...............#
  #######################.&
  #@..+..i^...............#
  ######$##################
  #>#######################`;
const [EAST, SOUTH, WEST, NORTH] = [1, 3, 5, 7];
const IDLE = { move: 0, aim: 0, reach: 0, lantern: 0, buttons: 0 };

async function startMatch() {
  const optics = { algorithm: "symmetric", shape: "disc" };
  const launch = { data: scratchFolder(), map: mapFile(MAP), seed: "one wall apart", optics };
  const server = new TwinServer(pathToFileURL(join(ROOT, "dist/audit-server.js")), launch);
  atEnd(() => server.stop());
  await server.start();
  const ada = new Guest(server, { name: "Ada", mode: "rivals" });
  const bo = new Guest(server, { name: "Bo", class: "ranger" });
  await bo.join(`matchmake/joinById/${await ada.join("matchmake/create/dungeon")}`);
  ada.say({ type: "start" });
  await ada.settle();
  /** Returns the frames that each was sent, with their clock stamps. */
  const play = async (ticks, act = () => {}) => {
    for (let tick = 0; tick < ticks; tick++) {
      act(bo, tick);
      await bo.settle();
      await server.order("tick");
    }
    await Promise.all([ada.settle(), bo.settle()]);
    return [ada, bo].map((guest) => {
      guest.report("");
      return server.transcript
        .splice(0)
        .flatMap(({ what, bytes }) => (what.startsWith("a frame") ? bytes.toString("hex") : []));
    });
  };
  return play;
}

const walks = (moves) => (bo, tick) => tick % 3 === 0 && bo.input({ ...IDLE, move: moves[tick / 3] ?? 0 });
const times = (count, move) => new Array(count).fill(move);

function beBusy(bo, tick) {
  if (tick % 3 !== 0) return;
  const step = tick / 3;
  const move = [...times(6, EAST), NORTH, SOUTH, ...times(17, EAST)][step] ?? 0;
  const buttons = { 2: Button.flare, 4: Button.attack, 12: Button.ability }[step] ?? 0;
  bo.input({ ...IDLE, move, buttons, aim: 128, lantern: 1 + (step % 3) });
  const said = [{ type: "call" }, { type: "chat", text: "Here I am" }, { type: "ping", x: 0, y: 0 }][step % 6];
  if (said) bo.say(said);
}

test("a rival who walks, calls, loots and works the lantern out of sight and hearing changes no byte", async () => {
  const [still, busy] = await Promise.all([startMatch(), startMatch()]);
  await Promise.all([still(MATCH.countTicks + 1), busy(MATCH.countTicks + 1)]);
  const [[ada, bo], [adaBeside, busyBo]] = await Promise.all([still(80), busy(80, beBusy)]);
  expect(ada.length).toBeGreaterThan(5);
  expect(adaBeside).toEqual(ada);
  for (const word of ["call", "Here I am", "ping", "door", "gold", "hurt"]) {
    const hex = Buffer.from(word).toString("hex");
    expect([word, bo.join().includes(hex), busyBo.join().includes(hex)]).toEqual([word, false, true]);
  }

  // The comparison can fail: the rival comes round the bend, from whichever side, and down the other passage.
  const turns = [SOUTH, NORTH].map((way) => [...times(2, way), ...times(16, WEST), ...times(16, EAST)]);
  const [[quiet], [approached]] = await Promise.all([still(170), busy(170, walks([EAST, EAST, ...turns.flat()]))]);
  expect(approached).not.toEqual(quiet);
});
