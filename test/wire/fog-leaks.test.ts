// assertNoLeak must pass a room that keeps its secrets, and name the leak in each that does not.
import { randomInt, randomUUID } from "node:crypto";
import { StateView, schema, t } from "@colyseus/schema";
import { fogOfWar } from "@lanternfall/server/fog/index.ts";
import { assertNoLeak } from "@lanternfall/server/fog/testing/index.ts";
import { clearLine, Grid } from "@lanternfall/shared/sight.ts";
import { generateId, Room } from "colyseus";
import { expect, test, vi } from "vitest";

const grid = Grid.from(200, 100, (x) => x === 10);
const Tank = schema({ x: t.number(), y: t.number(), hull: t.number() });
const Shot = schema({ x: t.number(), y: t.number() });
const stateWith = (mark) =>
  schema({ note: t.string(), count: t.number(), tanks: mark(t.map(Tank)), shots: mark(t.map(Shot)) });
const [State, ViewedState] = [stateWith((field) => field), stateWith((field) => field.view())];

class Bare extends Room {
  state = new State();
  nextShot = 0;
  messages = { fire: (client) => this.fire(this.state.tanks.get(client.sessionId)) };

  onCreate() {
    this.setTimestep(() => this.step());
  }

  onJoin(client) {
    this.state.tanks.set(client.sessionId, new Tank({ x: this.state.tanks.size === 0 ? 2 : 100, y: 2, hull: 9 }));
  }

  fire({ x, y }) {
    this.state.shots.set(`s${this.nextShot++}`, new Shot({ x, y }));
  }

  step() {
    for (const shot of this.state.shots.values()) shot.y += 0.1;
  }
}

class Viewed extends Bare {
  state = new ViewedState();

  onBeforePatch() {
    for (const client of this.clients) {
      const eye = this.state.tanks.get(client.sessionId);
      client.view ??= new StateView();
      for (const thing of [...this.state.tanks.values(), ...this.state.shots.values()])
        if (!client.view.has(thing) && clearLine(grid, eye.x, eye.y, thing.x, thing.y)) client.view.add(thing);
    }
  }
}

class Fogged extends Bare {
  shotRule = {};

  onCreate() {
    super.onCreate();
    this.fog = fogOfWar(this, {
      grid,
      eyes: (client) => this.state.tanks.get(client.sessionId),
      show: {
        note: true,
        count: true,
        tanks: { fields: ["x", "y", "hull"], keepKeys: true },
        shots: { fields: ["x", "y"], ...this.shotRule },
      },
    });
  }
}

const foggedWith = (more, Base = Fogged) =>
  class extends Base {
    step() {
      super.step();
      more(this, this.state.tanks.get("rival"));
    }
  };

class Counting extends Fogged {
  shotRule = { keepKeys: true };
}

const ticks = 12;
const rivalFires = (_, { rival }) => rival.say("fire");
const play = (_, { viewer }, tick) => tick % 4 === 3 && viewer.say("fire");

test("a fogged room passes, though it uses the clock, random numbers and generated ids", async () => {
  const Chancy = foggedWith((room) => {
    room.state.note = [Math.random(), Date.now(), new Date().toISOString(), performance.now()].join();
    room.broadcast("more", [
      randomInt(1e9),
      randomInt(5, 1e9),
      process.hrtime(),
      `${process.hrtime.bigint()}`,
      process.uptime(),
    ]);
    room.broadcast("ids", [generateId(), randomUUID(), crypto.randomUUID(), room.roomId, room.clock.elapsedTime]);
  });
  const before = [Math.random, Date, setTimeout];
  const check = () => assertNoLeak(Chancy, { change: rivalFires, play, ticks });
  const reports = await Promise.all([check(), check()]);
  expect(reports[0]).toEqual(reports[1]);
  expect(reports[0].bytes).toBeGreaterThan(4000);
  expect([Math.random, Date, setTimeout]).toEqual(before);
});

test.each([
  ["no fog", Bare, 0, "state.shots", /has the keys \[\] in one twin and \[ 's0' \]/],
  ["StateView", Viewed, 1, "state", /a patch that changes nothing is sent in one twin only/],
  ["keys that count", Counting, 3, "state.shots", /keys \[ 's0' \] in one twin and \[ 's1' \]/],
  [
    "a public count",
    foggedWith(({ state }) => (state.count = state.shots.size)),
    0,
    "state.count",
    /is 0 in one twin and 1/,
  ],
  [
    "a broadcast",
    foggedWith((room) => room.nextShot > 0 && room.broadcast("bang", { x: 1 })),
    0,
    "bang",
    /one twin only, with { x: 1 }/,
  ],
  ["a bare message", foggedWith((room) => room.nextShot > 0 && room.broadcast("bang")), 0, "bang", /one twin only\.$/],
  ["a message", foggedWith((room) => room.clients[0]?.send(7, room.nextShot)), 0, "7", /has 0 in one twin and 1/],
])("the leak of a room with %s is named", async (_, RoomClass, tick, subject, text) => {
  const failure = await assertNoLeak(RoomClass, { change: rivalFires, play, ticks }).catch((error) => error);
  expect(failure.message).toMatch(text);
  expect(failure).toMatchObject({
    name: "LeakError",
    tick,
    subject,
    message: expect.stringContaining(`at tick ${tick}`),
  });
});

test("StateView's reference ids are caught counting what is hidden", async () => {
  const setup = (room) => room.fire({ x: 2, y: 2 });
  const change = (room) => room.state.shots.set("hidden", new Shot({ x: 100, y: 2 }));
  await expect(assertNoLeak(Viewed, { setup, change, changeAt: 1, play, ticks })).rejects.toThrow(
    /at tick 3, the reference id of state.shots.s1 is \d+ in one twin and \d+/,
  );
});

test("a room that differs from itself is told so", async () => {
  let steps = 0;
  const Restless = foggedWith(({ state }) => (state.count = steps++));
  await expect(assertNoLeak(Restless, { change() {}, ticks })).rejects.toThrow(/differs from itself.*state.count/);
});

test("with no change given, hidden things are added, moved and altered", async () => {
  const options = { setup: rivalFires, play, ticks };
  const { changes } = await assertNoLeak(Fogged, options);
  expect(changes.filter((tried) => tried.ticks === ticks).map(({ change }) => change)).toEqual([
    "adding to the hidden tanks",
    "moving the hidden tanks along x",
    "moving the hidden tanks along y",
    "altering hull in the hidden tanks",
    "adding to the hidden shots",
    "moving the hidden shots along x",
    "moving the hidden shots along y",
  ]);
  for (const [RoomClass, message, hidden] of [
    [Counting, /adding to the hidden shots: at tick 3, state.shots has the keys/],
    [foggedWith((room, rival) => room.broadcast("radar", rival?.x >> 2)), /moving the hidden tanks along x.*"radar"/],
    [foggedWith(({ state }, rival) => (state.count = rival?.hull)), /altering hull.*state.count/],
    [Viewed, /adding to the hidden tanks/],
    [Bare, /adding to the hidden tanks.*state.tanks/, (thing) => thing.x > 10],
    [Bare, /Nothing stayed hidden/],
  ])
    await expect(assertNoLeak(RoomClass, { ...options, hidden })).rejects.toThrow(message);
});

test("with no change given, ids that count and lists of primitives are tried too", async () => {
  const Unit = schema({ id: t.number(), x: t.number(), y: t.number(), cards: t.array("number"), ore: t.map("number") });
  const Field = schema({ units: t.array(Unit) });
  const armyWith = (fields, tell) =>
    class extends Room {
      state = new Field();
      nextWaveAt = 5000;
      unitsMade = 0;

      onCreate() {
        fogOfWar(this, { grid, eyes: () => ({ x: 2, y: 2 }), show: { units: { fields } } });
        const foe = this.raise(100);
        this.setTimestep(() => this.broadcast("news", tell?.(foe)));
      }

      raise(x) {
        const unit = new Unit({ id: this.unitsMade++, x, y: 2, cards: [3], ore: { tin: 1 } });
        this.state.units.push(unit);
        return unit;
      }
    };
  const check = (...army) =>
    assertNoLeak(armyWith(...army), { ticks, play: (room, _, tick) => tick === 3 && room.raise(3) });
  expect((await check(["x"])).changes).toContainEqual({ change: "altering cards in the hidden units", ticks });
  await expect(check(["id"])).rejects.toThrow(/adding to the hidden units: at tick 3, state.units.0.id is 1 in/);
  await expect(check(["x"], (foe) => foe.cards[0])).rejects.toThrow(/altering cards/);
  await expect(check(["x"], (foe) => foe.ore.get("tin"))).rejects.toThrow(/altering ore/);
});

test("inputs, join options, hooks that wait, and a runner's fake timers all work", async () => {
  const Input = schema({ step: t.int8() });
  class Driven extends Fogged {
    inputs = this.defineInput(Input);

    async onJoin(client, { hull }, auth) {
      await new Promise((resolve) => setTimeout(resolve, hull * auth.level).unref());
      super.onJoin(client);
    }

    step() {
      for (const [id, tank] of this.state.tanks) tank.y += this.inputs.get(id).next()?.step ?? 0;
    }
  }
  const options = {
    clients: { bob: { hull: 1 } },
    auth: { bob: { level: 50 } },
    ticks,
    changeAt: 2,
    change: (_, { bob }) => bob.input({ step: 3 }),
  };
  vi.useFakeTimers();
  await expect(assertNoLeak(Driven, options).finally(() => vi.useRealTimers())).rejects.toThrow(
    /"bob" can tell the change: at tick 2, state.tanks.bob.y is 2 in one twin and 5/,
  );
});

test("wrong options, and a room or a rule that throws, fail the test", async () => {
  await expect(assertNoLeak(class {})).rejects.toThrow(/extends Room/);
  await expect(assertNoLeak(Fogged, { tick: 3 })).rejects.toThrow(/no option "tick"/);
  await expect(assertNoLeak(Fogged, { viewer: "eve" })).rejects.toThrow(/viewer must be one of viewer, rival/);
  await expect(assertNoLeak(foggedWith((room) => room.nothing()))).rejects.toThrow(/nothing is not a function/);
  await expect(assertNoLeak(Fogged, { change: (_, { rival }) => rival.say("fier") })).rejects.toThrow(
    /"rival" said "fier", but the room has no handler/,
  );
  await expect(assertNoLeak(Fogged, { hidden: async () => false })).rejects.toThrow(/cannot be async/);
  const report = vi.spyOn(console, "error").mockImplementation(() => {});
  class Broken extends Fogged {
    shotRule = { visible: () => undefined.x };
  }
  await expect(assertNoLeak(Broken, { setup: rivalFires, change() {} })).rejects.toThrow(
    /show.shots.owns or visible failed/,
  );
  report.mockRestore();
});
