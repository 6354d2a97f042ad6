// One room under the fog kit and under StateView, with the same moves and the same sight tests, in memory.
import { StateView, schema, t } from "@colyseus/schema";
import { fogOfWar } from "@lanternfall/server/fog/index.ts";
import { clearLine, Grid } from "@lanternfall/shared/sight.ts";
import { ClientState } from "colyseus";
import { dice, roomWith } from "../support/fog-stage.ts";
import { table } from "./report.ts";

const [CELL, RADIUS, SPEED, CLIENTS] = [32, 500, 8, 32];
const [WARM_TURNS, TURNS, TICKS_A_TURN] = [12, 60, 25];

const shape = { x: t.number(), y: t.number(), hull: t.uint8() };
const Mover = schema({ ...shape, shells: t.uint8() });
const State = schema({ round: t.number(), movers: t.map(Mover) });
const ViewedMover = schema({ ...shape, shells: t.uint8().view(1) });
const ViewedState = schema({ round: t.number(), movers: t.map(ViewedMover).view() });

function withFog(room, grid, more) {
  fogOfWar(room, {
    grid,
    cellSize: CELL,
    radius: RADIUS,
    eyes: (client) => [room.state.movers.get(client.sessionId)],
    show: {
      round: true,
      movers: { fields: ["x", "y", "hull"], ownFields: ["shells"], owns: (client, _, key) => key === client.sessionId },
    },
    ...more,
  });
}

/** As a careful developer would write it: positions are read once, and a view is touched only when sight changes. */
function withStateView(room, grid) {
  const movers = [...room.state.movers.values()];
  const [xs, ys] = [new Float64Array(movers.length), new Float64Array(movers.length)];
  const shown = Array.from(room.clients, (client, own) => {
    client.view = new StateView();
    client.view.add(movers[own]);
    client.view.add(movers[own], 1);
    return new Uint8Array(movers.length);
  });
  room.onBeforePatch = () => {
    for (let i = 0; i < movers.length; i++) {
      xs[i] = movers[i].x / CELL;
      ys[i] = movers[i].y / CELL;
    }
    for (let own = 0; own < CLIENTS; own++) {
      const { view } = room.clients[own];
      const wasSeen = shown[own];
      for (let i = 0; i < movers.length; i++) {
        const isNear = (xs[i] - xs[own]) ** 2 + (ys[i] - ys[own]) ** 2 <= (RADIUS / CELL) ** 2;
        const isSeen = Number(isNear && clearLine(grid, xs[own], ys[own], xs[i], ys[i]));
        if (i === own || isSeen === wasSeen[i]) continue;
        wasSeen[i] = isSeen;
        if (isSeen) view.add(movers[i]);
        else view.remove(movers[i]);
      }
    }
  };
}

function side(kind, { movers: count, cells, walls }, more) {
  const { random } = dice(1);
  const blocks = Array.from({ length: cells * cells }, () => random() < walls);
  const grid = Grid.from(cells, cells, (x, y) => blocks[(y >> 1) * cells + (x >> 1)]);
  const isWall = (x, y) => grid.isOpaque(Math.floor(x / CELL), Math.floor(y / CELL));
  const room = roomWith(new (kind === "fog" ? State : ViewedState)({ round: 1 }));
  const movers = Array.from({ length: count }, (_, i) => {
    const body = new (kind === "fog" ? Mover : ViewedMover)({ hull: 100, shells: 5 });
    do body.assign({ x: random() * cells * CELL, y: random() * cells * CELL });
    while (isWall(body.x, body.y));
    room.state.movers.set(`m${i}`, body);
    return { body, heading: random() * 2 * Math.PI };
  });
  const totals = { bytes: 0, micros: [] };
  if (kind === "fog") withFog(room, grid, more);
  const raw = (frame) => (totals.bytes += frame.length);
  for (const sessionId of [...room.state.movers.keys()].slice(0, CLIENTS))
    room.clients.push({ sessionId, state: ClientState.JOINED, raw, sendBytes: (_, bytes) => raw(bytes) });
  if (kind !== "fog") withStateView(room, grid);
  for (const client of room.clients) room._serializer.getFullState(client);
  const tick = () => {
    for (const mover of movers) {
      const { body, heading } = mover;
      const [x, y] = [body.x + SPEED * Math.cos(heading), body.y + SPEED * Math.sin(heading)];
      if (isWall(x, y)) mover.heading = random() * 2 * Math.PI;
      else [body.x, body.y] = [x, y];
    }
    room.broadcastPatch();
  };
  return { tick, totals };
}

/** CPU time, in turns, so that every side has the same moments of the machine. */
function race(sides) {
  globalThis.gc();
  for (let turn = -WARM_TURNS; turn < TURNS; turn++) {
    for (const { tick, totals } of turn % 2 ? sides : sides.toReversed()) {
      if (turn === 0) Object.assign(totals, { bytes: 0, micros: [] });
      const start = process.cpuUsage();
      for (let i = 0; i < TICKS_A_TURN; i++) tick();
      const { user, system } = process.cpuUsage(start);
      totals.micros.push((user + system) / TICKS_A_TURN);
    }
  }
  return sides.map(({ totals: { bytes, micros } }) => ({
    micros: micros.reduce((sum, one) => sum + one) / TURNS,
    bytes: bytes / (TURNS * TICKS_A_TURN * CLIENTS),
  }));
}

const USUAL = { name: "300 movers, 64×64 cells", movers: 300, cells: 64, walls: 0.1 };
const LARGE = { name: "3,000 movers, 202×202", movers: 3000, cells: 202, walls: 0.1 };
const WORLDS = [
  USUAL,
  LARGE,
  { name: "300 movers, 32×32, no walls", movers: 300, cells: 32, walls: 0 },
  { name: "300 movers, 202×202", movers: 300, cells: 202, walls: 0.1 },
];
// Thrown away, so that the first world does not pay for the compiler.
race([side("fog", USUAL), side("view", USUAL)]);
table(
  `${CLIENTS} clients: µs of CPU for a tick and its patches, and bytes to each client in a tick`,
  WORLDS.map((world) => {
    const [fog, view] = race([side("fog", world), side("view", world)]);
    return {
      world: world.name,
      "µs, kit": Math.round(fog.micros),
      "µs, StateView": Math.round(view.micros),
      "CPU ratio": fog.micros / view.micros,
      "bytes, kit": Math.round(fog.bytes),
      "bytes, StateView": Math.round(view.bytes),
      "bytes ratio": fog.bytes / view.bytes,
    };
  }),
);
table(
  `The kit, against itself with ${USUAL.name}`,
  [
    ["ten times the movers and the area", LARGE],
    ["cells: true", USUAL, { cells: true }],
    ["margin: 32", USUAL, { margin: 32 }],
  ].map(([change, world, more]) => {
    const [usual, changed] = race([side("fog", USUAL), side("fog", world, more)]);
    return { change, "CPU ratio": changed.micros / usual.micros, "bytes ratio": changed.bytes / usual.bytes };
  }),
);
