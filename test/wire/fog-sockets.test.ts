// The kit and `perViewer` on a stock server, with the stock SDK over real sockets.
import { ArraySchema, MapSchema, Schema, StateView, schema, t, type, view } from "@colyseus/schema";
import { Callbacks } from "@colyseus/sdk";
import { FogCells } from "@lanternfall/server/fog/client.ts";
import { fogOfWar } from "@lanternfall/server/fog/index.ts";
import { perViewer } from "@lanternfall/server/fog/per-viewer.ts";
import { Grid } from "@lanternfall/shared/sight.ts";
import { Room, SchemaSerializer } from "colyseus";
import { afterAll, describe, expect, test } from "vitest";
import { outage, stockServer } from "../support/fog-server.ts";
import { cleanUp, until } from "../support/processes.ts";

const open = await stockServer();
afterAll(cleanUp);

const grid = Grid.from(20, 10, (x, y) => x === 10 && y < 8);
const Tank = schema({
  x: t.number().unreliable(),
  y: t.number(),
  aim: t.quantized({ min: 0, max: 360, bits: 8, mode: "wrap" }),
  shells: t.uint8().view(),
  plan: t.string(),
});
const Shot = schema({ x: t.number(), y: t.number() });
const State = schema({ round: t.number(), seed: t.number(), tanks: t.map(Tank), shots: t.map(Shot) });

class Arena extends Room {
  state = new State({ round: 1, seed: 42 });
  patchRate = 10;

  onCreate() {
    this.fog = fogOfWar(this, {
      grid,
      cellSize: 32,
      radius: 500,
      cells: true,
      eyes: (client) => [this.state.tanks.get(client.sessionId)],
      show: {
        round: true,
        tanks: {
          fields: ["x", "y", "aim"],
          ownFields: ["shells"],
          keepKeys: true,
          owns: (client, _, key) => key === client.sessionId,
        },
        shots: { fields: ["x", "y"] },
      },
    });
  }

  onJoin(client, { x = 48 }) {
    this.state.tanks.set(client.sessionId, new Tank({ x, y: 48, aim: 90, shells: 5, plan: "flank" }));
  }

  onDrop(client) {
    this.allowReconnection(client, 10).catch(() => {});
  }
}

describe("fogOfWar", () => {
  test("the first state is full, and holds only what is listed and seen", async () => {
    const { room, join } = await open(Arena);
    room.patchRate = 60_000;
    const [near, far] = [await join({ x: 100 }), await join({ x: 500 })];
    const ada = await join();
    expect(ada.first).toEqual({
      round: 1,
      tanks: { [ada.sessionId]: { x: 48, y: 48, aim: 90, shells: 5 }, [near.sessionId]: { x: 100, y: 48, aim: 90 } },
      shots: {},
    });
    expect(Object.keys(far.first.tanks)).toEqual([far.sessionId]);
  });

  test("the SDK's callbacks follow a shot in and out of view, under a new key each time", async () => {
    const { room, join } = await open(Arena);
    const ada = await join();
    const [callbacks, log] = [Callbacks.get(ada), []];
    callbacks.onAdd("shots", (shot, key) => {
      log.push(`add ${key}`);
      callbacks.listen(shot, "x", (x) => log.push(x));
    });
    callbacks.onRemove("shots", (_, key) => log.push(`remove ${key}`));
    const shot = new Shot({ y: 48 });
    room.state.shots.set("shot-37", shot);
    for (const [x, length] of [
      [60, 2],
      [70, 3],
      [400, 4],
      [80, 6],
    ]) {
      shot.x = x;
      await until(() => log.length >= length);
    }
    expect(log).toEqual(["add k0", 60, 70, "remove k0", "add k1", 80]);
    const [client] = room.clients;
    expect([room.fog.keyOf(client, shot), room.fog.thingOf(client, "k1"), room.fog.thingOf(client, "k0")]).toEqual([
      "k1",
      shot,
      undefined,
    ]);
  });

  test("a new state keeps the fog on, and the client's callbacks", async () => {
    const { room, join } = await open(Arena);
    const ada = await join();
    const added = [];
    Callbacks.get(ada).onAdd("shots", ({ x }) => added.push(x));
    const tanks = { [ada.sessionId]: new Tank({ x: 50, y: 48, aim: 0 }), far: new Tank({ x: 500, y: 48 }) };
    room.state = new State({ round: 2, seed: 7, tanks, shots: { a: new Shot({ x: 60, y: 9 }) } });
    await until(() => ada.state.round === 2);
    expect([ada.state.seed, ada.state.tanks.toJSON(), added]).toEqual([
      undefined,
      { [ada.sessionId]: { x: 50, y: 48, aim: 0 } },
      [60],
    ]);
    expect(() => Object.assign(room, { state: new Shot() })).toThrow(/only of the same class/);
    expect((await join({ x: 500 })).first).toMatchObject({ round: 2, shots: {} });
  });

  test("a client that comes back has no ghosts, and keeps its own tank and its explored cells", async () => {
    const { room, join } = await open(Arena);
    room.state.shots.set("gone", new Shot({ x: 60, y: 48 }));
    room.state.tanks.set("rival", new Tank({ x: 100, y: 48 }));
    let cells: FogCells;
    const ada = await join({}, (client) => (cells = new FogCells(client)));
    const own = ada.state.tanks.get(ada.sessionId);
    expect([cells.isVisible(1, 1), cells.isExplored(15, 1), cells.width, cells.height]).toEqual([true, false, 20, 10]);
    const after = await outage(room, ada, () => {
      room.state.tanks.get(ada.sessionId).x = 500;
      room.state.round = undefined;
      room.state.shots.set("new", new Shot({ x: 510, y: 48 }));
    });
    expect(after).toEqual({
      tanks: { [ada.sessionId]: { x: 500, y: 48, aim: 90, shells: 5 } },
      shots: { k1: { x: 510, y: 48 } },
    });
    expect(ada.state.tanks.get(ada.sessionId)).toBe(own);
    expect([cells.isVisible(1, 1), cells.isExplored(1, 1), cells.isVisible(15.5, 1.5)]).toEqual([false, true, true]);
    room.state.tanks.get(ada.sessionId).x = 48;
    await until(() => ada.state.tanks.has("rival") && cells.isVisible(1, 1));
    expect([cells.isVisible(15, 1), cells.isExplored(15, 1)]).toEqual([false, true]);
  });

  test("broadcastAt reaches those who see the point", async () => {
    const { room, join } = await open(Arena);
    const clients = [await join(), await join({ x: 500 }), await join()];
    room.fog.broadcastAt(100, 48, "bang", { size: 2 }, { except: room.clients[2] });
    room.fog.broadcastAt(520, 48, "bytes", Uint8Array.of(7));
    room.broadcast("end");
    await until(() => clients.every(({ messages }) => messages.at(-1)?.[0] === "end"));
    // The first is the cells.
    expect(clients.map(({ messages }) => messages.slice(1, -1))).toEqual([
      [["bang", { size: 2 }]],
      [["bytes", Uint8Array.of(7)]],
      [],
    ]);
  });

  test("with defineInput and a fixed timestep, inputs are acknowledged even when nothing changes", async () => {
    const Input = schema({ step: t.int8() });
    const { room, join } = await open(
      class extends Arena {
        inputs = this.defineInput(Input);

        onCreate() {
          super.onCreate();
          this.setFixedTimestep(() => {
            for (const { sessionId } of this.clients)
              this.state.tanks.get(sessionId).x += this.inputs.get(sessionId).next()?.step ?? 0;
            this.broadcastPatch();
          }, 60);
          this.patchRate = null;
        }
      },
    );
    const ada = await join();
    const input = ada.input();
    for (const step of [3, 4, 0]) {
      input.data.step = step;
      input.send();
    }
    await until(() => input.lastProcessed === 3);
    expect([ada.state.tanks.get(ada.sessionId).x, room.state.tanks.get(ada.sessionId).x]).toEqual([55, 55]);
  });

  test("the fog may be a class field, and a seat that is not taken up again is let go", async () => {
    class Brief extends Room {
      state = new State({ round: 3, seed: 1 });
      fog = fogOfWar(this, { grid, eyes: () => [], show: { round: true } });

      async onLeave(client) {
        this.outcome = await this.allowReconnection(client, 0.01).catch(() => "gone");
      }
    }
    const { room, join } = await open(Brief);
    const ada = await join();
    expect(ada.first).toEqual({ round: 3 });
    await ada.leave();
    await until(() => room.outcome === "gone");
  });

  test("decorated classes work, with a nested position, a subclass and one instance in two places", async () => {
    class Vec extends Schema {}
    class Unit extends Schema {}
    class Boss extends Unit {}
    class World extends Schema {}
    // As the compiler calls decorators.
    for (const axis of ["x", "y"]) type("float32")(Vec.prototype, axis);
    type(Vec)(Unit.prototype, "pos");
    type("string")(Unit.prototype, "orders");
    view()(Unit.prototype, "orders");
    type(["string"])(Boss.prototype, "titles");
    type([Unit])(World.prototype, "units");
    type({ map: Unit })(World.prototype, "byName");
    type(Unit)(World.prototype, "leader");
    const at = (x) => new Vec().assign({ x, y: 1.5 });
    const boss = new Boss().assign({ pos: at(15), orders: "wait", titles: new ArraySchema("king") });
    const scout = new Unit().assign({ pos: at(2) });
    const { join } = await open(
      class extends Room {
        onCreate() {
          this.state = new World().assign({
            units: new ArraySchema(boss, scout),
            byName: new MapSchema({ boss }),
            leader: boss,
          });
          const units = { fields: ["pos", "titles"], position: (unit) => unit.pos };
          fogOfWar(this, { grid, eyes: () => scout, show: { units, byName: true, leader: true } });
        }
      },
    );
    const ada = await join();
    expect(ada.first).toEqual({ units: [{ pos: { x: 2, y: 1.5 } }], byName: {} });
    boss.pos.x = 5;
    await until(() => ada.state.leader);
    expect(ada.state.leader.toJSON()).toEqual({ pos: { x: 5, y: 1.5 }, titles: ["king"] });
    expect([ada.state.units[1], ada.state.byName.get("boss")].map((one) => one === ada.state.leader)).toEqual([
      true,
      true,
    ]);
  });
});

describe("perViewer", () => {
  const Mark = schema({ x: t.number(), wobble: t.number().unreliable() });
  const View = schema({ marks: t.map(Mark), list: t.array("number") });

  class Marked extends Room {
    patchRate = 60_000;
    names = ["a"];

    onCreate() {
      this.views = perViewer(this, SchemaSerializer, () => new View());
    }

    onDrop(client) {
      this.allowReconnection(client, 10).catch(() => {});
    }

    onBeforePatch() {
      for (const client of this.clients) {
        const { marks, list } = this.views.stateOf(client);
        for (const name of [...marks.keys()]) if (!this.names.includes(name)) marks.delete(name);
        for (const name of this.names) if (!marks.has(name)) marks.set(name, new Mark({ x: list.push(1) }));
      }
    }
  }

  test("the first state is full, and so is the one after a reconnection, with no ghosts", async () => {
    const { room, join } = await open(Marked);
    const ada = await join();
    expect(ada.first).toEqual({ marks: { a: { x: 1 } }, list: [1] });
    const after = await outage(room, ada, () => Object.assign(room, { names: ["b"] }));
    expect(after).toEqual({ marks: { b: { x: 2 } }, list: [1, 1] });
  });

  test("a state that is assigned later is sent to nobody, and unreliable fields arrive", async () => {
    const { room, join } = await open(Marked);
    room.patchRate = 10;
    const ada = await join();
    room.state = new View({ marks: { secret: new Mark({ x: 9 }) } });
    room.views.stateOf(ada).marks.get("a").wobble = 3;
    await until(() => ada.state.marks.get("a").wobble === 3);
    expect([[...ada.state.marks.keys()], Object.keys((await join()).first.marks)]).toEqual([["a"], ["a"]]);
  });

  test("one instance in two states is refused before anything is sent", async () => {
    const { room, join } = await open(Marked);
    const shared = new Mark({ x: 1 });
    room.names.push("shared");
    for (const client of [await join(), await join()]) room.views.stateOf(client).marks.set("shared", shared);
    expect(() => room.broadcastPatch()).toThrow(/one instance in two states, under "marks".*clone/);
  });

  test("a .view() field refuses the join with the remedy, unless the client has a view", async () => {
    class Viewed extends Room {
      onCreate() {
        this.views = perViewer(this, SchemaSerializer, () => new Tank({ shells: 4 }));
      }

      onJoin(client, { hasView }) {
        if (hasView) client.view = new StateView();
        client.view?.add(this.views.stateOf(client));
      }
    }
    await expect((await open(Viewed)).join()).rejects.toThrow(
      /"shells", which is marked .view\(\)\. Take the mark off/,
    );
    expect((await (await open(Viewed)).join({ hasView: true })).first).toEqual({ shells: 4 });
  });
});
