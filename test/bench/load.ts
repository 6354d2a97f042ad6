// The game beside an empty Colyseus room with as many clients, in turns, since a machine's speed drifts.
import { median, table } from "./report.ts";
import { load } from "./rig.ts";

// The compiler is still at work for the first twenty seconds. A longer wait would let the fighting die down.
const SHORT = { warmSeconds: 20, seconds: 15 };
const rounds = [];
for (let round = 0; round < 5; round++)
  rounds.push({ empty: await load("empty", 400, SHORT), game: await load("game", 400, SHORT) });
table(
  "400 players: µs of server CPU for each player and tick, all threads, saving included",
  rounds.map(({ empty, game }, index) => ({
    round: index + 1,
    "empty room": empty.microsEachPlayerTick,
    game: game.microsEachPlayerTick,
    ratio: game.microsEachPlayerTick / empty.microsEachPlayerTick,
  })),
);

const typical = (kind) =>
  Object.fromEntries(
    Object.keys(rounds[0].game).map((field) => [field, median(rounds.map((round) => round[kind][field]))]),
  );
const rows = [
  ["empty room", typical("empty")],
  ["game", await load("game", 40, { ...SHORT, warmSeconds: 40 })],
  ["game", await load("game", 200, SHORT)],
  ["game", typical("game")],
  ["StateView", await load("stateview", 200, SHORT)],
];
table(
  "By number of players",
  rows.map(([server, result]) => ({
    server,
    players: result.seated,
    "µs a player-tick": result.microsEachPlayerTick,
    "server cores": result.serverCores,
    "generator cores": result.generatorCores,
    "bytes/s a player": result.bytesEachSecond,
    "steps/s a player": result.stepsEachSecond || "",
    "KB a party": result.kilobytesEachParty,
  })),
);
