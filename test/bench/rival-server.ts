// What the game is measured against: an empty Colyseus room, and the game's own world synced the usual way.
import { Encoder, StateView, schema, t } from "@colyseus/schema";
import { Wanderer } from "@lanternfall/server/bot/wanderer.ts";
import { Run } from "@lanternfall/server/party/run.ts";
import { defaultOptions } from "@lanternfall/server/simulation/simulate.ts";
import { ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { Room, Server, WebSocketTransport } from "colyseus";

Encoder.BUFFER_SIZE = 64 * 1024;

const Counter = schema({ tick: t.uint8() });

/** One timer, and one small patch to each client on each tick. */
class EmptyRoom extends Room {
  state = new Counter({ tick: 0 });

  onBeforePatch() {
    this.state.tick = (this.state.tick + 1) & 255;
  }
}

const Tile = schema({ terrain: t.uint8(), light: t.uint16() });
const Actor = schema({ kind: t.string(), x: t.int16(), y: t.int16(), facing: t.uint8(), health: t.uint8() });
const Shared = schema({ tiles: t.map(Tile).view(), actors: t.map(Actor).view() });

/** It has it easier than the game: its wanderers play inside the server, so it reads no inputs, and it saves nothing. */
class StateViewRoom extends Room {
  state = new Shared();
  run = Run.start(defaultOptions(String(Math.random())));
  players = [];
  tiles = new Map();
  actors = new Map();
  floor = undefined;

  onCreate() {
    this.setFixedTimestep(() => this.step(), 20);
    this.patchRate = null;
  }

  onJoin(client) {
    client.view = new StateView();
    const { id } = this.run.join("Bot", ROLES[this.players.length % 3]);
    this.players.push({
      id,
      view: client.view,
      bot: new Wanderer(client.sessionId),
      tiles: new Set(),
      actors: new Set(),
      version: -1,
    });
  }

  step() {
    const { run, state } = this;
    run.tick();
    const { floor, heroes } = run.world;
    const { arrival } = floor.plan;
    const sources = [...heroes, ...floor.stage.awake, ...floor.missiles];
    for (const source of sources) {
      const actor = this.actors.get(source) ?? new Actor({ kind: source.kind ?? source.role });
      Object.assign(actor, {
        x: source.x,
        y: source.y,
        facing: source.facing ?? 0,
        health: source.health ?? Math.ceil(source.wounds ?? 0),
      });
      if (!this.actors.has(source))
        state.actors.set(Object.assign(actor, { key: String(Math.random()).slice(2, 7) }).key, actor);
      this.actors.set(source, actor);
    }
    for (const player of this.players) {
      const percept = run.perceptOf(player.id);
      const { cells, memory } = percept;
      if (cells.version !== player.version) {
        const tiles = new Set();
        cells.forEach(
          (x, y, light) => void tiles.add(Object.assign(this.tileAt(x, y), { terrain: memory.terrainAt(x, y), light })),
        );
        Object.assign(player, { tiles: show(player.view, player.tiles, tiles), version: cells.version });
      }
      const seen = sources.filter(({ x, y }) => cells.shadeAt(x - arrival.x, y - arrival.y) >= 0);
      player.actors = show(player.view, player.actors, new Set(seen.map((source) => this.actors.get(source))));
      const { input, command } = player.bot.decide(percept);
      run.input(player.id, input);
      if (command) run.command(player.id, command);
    }
    for (const [source, { key }] of this.actors)
      if (!sources.includes(source) && this.actors.delete(source)) state.actors.delete(key);
    this.broadcastPatch();
  }

  tileAt(x, y) {
    const key = y * 4096 + x;
    if (!this.tiles.has(key)) this.state.tiles.set(`${x},${y}`, this.tiles.set(key, new Tile()).get(key));
    return this.tiles.get(key);
  }
}

function show(view, before, now) {
  for (const item of before) if (!now.has(item)) view.remove(item);
  for (const item of now) if (!before.has(item)) view.add(item);
  return now;
}

const server = new Server({ transport: new WebSocketTransport({ pingInterval: 5000 }), greet: false });
server.define("dungeon", process.argv[2] === "empty" ? EmptyRoom : StateViewRoom);
await server.listen(0, "127.0.0.1");
console.log(`running at http://127.0.0.1:${server.transport.server.address().port}`);
