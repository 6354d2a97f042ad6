// Who is shown what, option by option, and what is refused.
import { $changes, $refId, Callbacks, createPool, Decoder, schema, t } from "@colyseus/schema";
import { FogCells } from "@lanternfall/server/fog/client.ts";
import { fogOfWar, ViewEncoder } from "@lanternfall/server/fog/index.ts";
import { bodyInSight, Grid, LightMap } from "@lanternfall/shared/sight.ts";
import { afterEach, expect, test, vi } from "vitest";
import { dice, roomWith, Seat } from "../support/fog-stage.ts";

afterEach(() => vi.restoreAllMocks());

const Bag = schema({ gold: t.number().view() });
const Base = schema({ name: t.string() });
const Unit = Base.extend({
  x: t.number(),
  y: t.number(),
  radius: t.number(),
  bag: t.ref(Bag),
  foe: t.ref(Base).optional(),
});
const State = schema({ round: t.number(), units: t.map(Unit), bags: t.map(Bag), purses: t.map("number") });

//   0123456789
// 0 ....#.....
// 4 ....#.....
// 5 ..........
const grid = Grid.from(10, 7, (x, y) => x === 4 && y < 5);

function scene(places, options = {}, rule = {}) {
  const units = Object.fromEntries(Object.entries(places).map(([name, [x, y]]) => [name, new Unit({ name, x, y })]));
  const room = roomWith(new State({ units }));
  const show = { units: { fields: ["name"], ...rule } };
  const fog = fogOfWar(room, { grid, cellSize: 10, eyes: () => ({ x: 15, y: 15 }), show, ...options });
  const seat = new Seat(room, "ada");
  const seen = () => {
    room.broadcastPatch();
    return Array.from(seat.state.units.values(), ({ name }) => name).sort();
  };
  return { room, fog, seat, units, seen };
}

test("walls, the radius and cones hide, and a team's eyes add up", () => {
  const places = { near: [25, 15], south: [15, 60], behind: [55, 15] };
  const seenBy = (eyes, radius) => scene(places, { eyes: () => eyes, radius }).seen();
  const eye = { x: 15, y: 15 };
  expect(seenBy([eye])).toEqual(["near", "south"]);
  expect(seenBy([eye], 44)).toEqual(["near"]);
  expect(seenBy([{ ...eye, radius: 45 }], 5)).toEqual(["near", "south"]);
  expect(seenBy([{ ...eye, cone: { direction: -270, angle: 90 } }])).toEqual(["south"]);
  expect(seenBy(new Set([eye, { x: 85, y: 15 }]), 30)).toEqual(["behind", "near"]);
  expect(seenBy(new Unit({ ...eye, radius: 1 }))).toEqual(["near", "south"]);
});

test.each([[undefined], [[]], [[undefined, null]], [[{ x: -1, y: 15 }]], [[{ x: 15, y: 1e9 }]], [[{ x: NaN, y: 1 }]]])(
  "with the eyes %j a client sees only what it owns",
  (eyes) => {
    const owns = (_, unit) => unit.name === "own";
    expect(scene({ own: [-5, NaN], near: [25, 15] }, { eyes: () => eyes, cells: true }, { owns }).seen()).toEqual([
      "own",
    ]);
  },
);

test("a callback that throws shows nothing, and is reported once", () => {
  const report = vi.spyOn(console, "error").mockImplementation(() => {});
  const broken = () => undefined.x;
  const places = { near: [25, 15] };
  const scenes = [
    scene(places, { eyes: broken }),
    scene(places, {}, { visible: broken }),
    scene(places, {}, { position: broken }),
  ];
  expect(scenes.map(({ seen }) => seen())).toEqual([[], [], []]);
  expect(report.mock.calls.map(([{ message }]) => message.split(" failed")[0])).toEqual([
    "fogOfWar: eyes",
    "fogOfWar: show.units.owns or visible",
    "fogOfWar: show.units.position or bodyRadius",
  ]);
});

test.each([
  [{}, { visible: async () => false }, /visible failed.*cannot be async/],
  [{}, { owns: async () => false }, /owns or visible failed.*cannot be async/],
  [{}, { owns: () => Promise.reject(new Error("late")) }, /cannot be async/],
  [{}, { position: async (unit) => unit }, /position or bodyRadius failed.*cannot be async/],
  [{}, { position: ({ x, y }) => [x, y] }, /position must be something with x and y, not \[55, 15\]/],
  [{ eyes: async () => [] }, {}, /eyes failed.*cannot be async/],
  [{ eyes: () => "ada" }, {}, /an eye must be something with x and y.*not "ada"/],
  [{ eyes: () => ["ada"] }, {}, /an eye must be something with x and y.*not "ada"/],
])("a callback with the wrong kind of answer shows nothing, and says so (%#)", (options, rule, message) => {
  const report = vi.spyOn(console, "error").mockImplementation(() => {});
  expect(scene({ behind: [55, 15] }, options, rule).seen()).toEqual([]);
  expect(report.mock.calls[0][0].message).toMatch(message);
});

test("an owner's field inside something that all are sent whole is refused", () => {
  expect(() => scene({}, {}, { fields: ["foe"], ownFields: ["foe.name"], owns: () => false })).toThrow(
    /ownFields names "foe.name", but fields sends all of "foe"/,
  );
});

test("a body shows round a corner, and so does a margin, but never through the wall", () => {
  const places = { corner: [52, 62], behind: [52, 15] };
  expect(scene(places).seen()).toEqual([]);
  expect(scene(places, {}, { bodyRadius: () => 3 }).seen()).toEqual(["corner"]);
  expect(scene(places, { margin: 20 }).seen()).toEqual(["corner"]);
  expect(scene(places, { margin: 20 }, { margin: 0 }).seen()).toEqual([]);
});

test("the game's rule can hide and show, but not hide what is owned", () => {
  const places = { bush: [25, 15], open: [25, 25], mate: [55, 15], foe: [55, 25], own: [25, 35] };
  const visible = (_, __, inSight, key) => key === "mate" || (inSight && key === "open");
  expect(scene(places, {}, { visible, owns: (_, { name }) => name === "own" }).seen()).toEqual(["mate", "open", "own"]);
});

test("with lights only what is lit is seen, things and cells alike, and a new grid starts unexplored", () => {
  const lights = new LightMap(grid);
  const { seen, seat, fog } = scene({ near: [25, 15], south: [15, 65] }, { lights, cells: true });
  let hear = () => {};
  const cells = new FogCells({ onMessage: (_, listener) => (hear = listener) });
  const look = () => {
    const names = seen();
    for (const [, bytes] of seat.messages.splice(0)) hear(bytes);
    return [names, cells.cells[1 * 10 + 2], cells.cells[6 * 10 + 1]];
  };
  expect(look()).toEqual([[], 0, 0]);
  const torch = lights.add({ x: 1, y: 6, radius: 2, color: [255, 255, 255] });
  expect(look()).toEqual([["south"], 0, 2]);
  torch.remove();
  expect(look()).toEqual([[], 0, 1]);
  fog.set({ lights: undefined, grid: Grid.from(10, 7, (_, y) => y === 3) });
  expect(look()).toEqual([["near"], 2, 0]);
});

test("among many things and eyes, exactly those in sight of some eye are shown", () => {
  const { random } = dice(1);
  const wide = Grid.from(60, 40, () => random() < 0.1);
  const places = Object.fromEntries(Array.from({ length: 400 }, (_, i) => [i, [random() * 64 - 2, random() * 44 - 2]]));
  const eyes = Array.from({ length: 12 }, () => ({ x: random() * 60, y: random() * 40, radius: random() * 12 }));
  const isSeen = ([x, y]) =>
    eyes.some(
      (eye) => Math.hypot(x - eye.x, y - eye.y) <= eye.radius + 1.5 && bodyInSight(wide, eye.x, eye.y, x, y, 1.5),
    );
  const expected = Object.keys(places).filter((name) => isSeen(places[name]));
  expect(expected.length).toBeGreaterThan(50);
  expect(scene(places, { grid: wide, cellSize: 1, eyes: () => eyes }, { bodyRadius: 1.5 }).seen()).toEqual(
    expected.sort(),
  );
});

test("things with no place, and primitives, go to their owners", () => {
  const owns = (client, _, key) => key === client.sessionId;
  const show = {
    bags: { ownFields: ["gold"], position: false, keepKeys: true, owns },
    purses: { keepKeys: true, owns },
  };
  const bags = { ada: new Bag({ gold: 1 }), bob: new Bag({ gold: 2 }) };
  const room = roomWith(new State({ bags, purses: { bob: 4, ada: 3 } }));
  fogOfWar(room, { grid, eyes: () => [], show });
  expect(new Seat(room, "ada").state.toJSON()).toEqual({ bags: { ada: { gold: 1 } }, purses: { ada: 3 } });
});

test("a thing's own collection can be under the fog too, and a path tells nothing of a hidden thing", () => {
  const Ship = schema({ x: t.number(), y: t.number(), drones: t.array(Unit) });
  const drone = (name, x) => new Unit({ name, x, y: 1 });
  const [near, far] = [1, 7].map((x) => new Ship({ x, y: 1, drones: [drone(`a${x}`, 2), drone(`b${x}`, 8)] }));
  const room = roomWith(new (schema({ ships: t.map(Ship), best: t.ref(Unit), sign: t.ref(Ship) }))());
  room.state.assign({ ships: { near, far }, best: far.drones[0], sign: far });
  const ships = { fields: ["x"], show: { drones: { fields: ["name"] } } };
  fogOfWar(room, { grid, eyes: () => near, show: { ships, best: true, sign: { show: { y: true } } } });
  const seat = new Seat(room, "ada");
  const alone = { ships: { k0: { x: 1, drones: [{ name: "a1" }] } }, sign: { y: 1 } };
  expect(seat.state.toJSON()).toEqual(alone);
  far.x = 3;
  room.broadcastPatch();
  expect([seat.state.best.toJSON(), seat.state.ships.get("k1").drones.length]).toEqual([{ name: "a7" }, 1]);

  const { units, seen, seat: other } = scene({ a: [25, 15], b: [55, 15] }, {}, { fields: ["name", "foe.name"] });
  const foes = () => seen() && [...other.state.units.values()].map(({ foe }) => foe?.toJSON());
  units.a.foe = units.b;
  expect(foes()).toEqual([undefined]);
  units.b.x = 25;
  expect(foes()).toEqual([{ name: "b" }, undefined]);
});

test("things that hold each other leave the client together", () => {
  const { units, seen, seat } = scene({ a: [25, 15], b: [25, 25] }, {}, { fields: ["name", "foe"] });
  [units.a.foe, units.b.foe] = [units.b, units.a];
  seen();
  const [a] = seat.state.units.values();
  expect(a.foe.foe).toBe(a);
  units.a.x = units.b.x = 55;
  expect([seen(), seat.sdk.decoder.root.refs.size]).toEqual([[], 2]);
});

test("which pooled instance a new shot gets, a seen one's or a hidden one's, does not show", () => {
  const Shot = schema({ pos: t.ref(schema({ x: t.number(), y: t.number() })) });
  const [one, other] = [0, 1].map((first) => {
    const pool = createPool(Shot);
    const room = roomWith(new (schema({ shots: t.array(Shot) }))());
    const fire = (x) => {
      room.state.shots.push(pool.acquire());
      room.state.shots.at(-1).pos.assign({ x, y: 1 });
    };
    fogOfWar(room, {
      grid,
      eyes: () => ({ x: 1, y: 1 }),
      show: { shots: { fields: ["pos"], position: ({ pos }) => pos } },
    });
    for (const x of [2, 7]) fire(x);
    const seat = new Seat(room, "ada");
    const spent = room.state.shots.splice(0, 2);
    for (const index of [first, 1 - first]) pool.release(spent[index]);
    fire(3);
    room.broadcastPatch();
    expect(seat.state.toJSON()).toEqual({ shots: [{ pos: { x: 3, y: 1 } }] });
    return seat.frames;
  });
  expect(one).toEqual(other);
});

test("a thing that comes back has a new key and reference id, ids stay short, and the world's tracking stays small", () => {
  const { room, units, seen, seat } = scene({ a: [25, 15] });
  const [keys, refIds] = [[], []];
  for (let visit = 0; visit < 512; visit++) {
    for (const [key, unit] of seat.state.units) keys.push(key) && refIds.push(unit[$refId]);
    room.state.units.delete(`shot${visit - 1}`);
    room.state.units.set(`shot${visit}`, new Unit({ x: 55, y: 15 }));
    for (const x of [55, 25]) seen(units.a.assign({ x }));
  }
  expect(new Set(keys).size).toBe(512);
  expect(refIds.filter((id, i) => id > 127 || refIds.slice(Math.max(0, i - 16), i).includes(id))).toEqual([]);
  const { root } = room.state[$changes];
  expect(root.changes.next).toBeUndefined();
  expect([Object.keys(root.refCount).length < 20, room.state.units.$indexes.size]).toEqual([true, 2]);
});

test.each([
  [{ show: { unit: true } }, /show names "unit", which is no field of the schema. It has: round, units/],
  [{ show: { units: { fields: ["hul"] } } }, /show.units.fields names "hul"/],
  [{ show: { units: { fields: ["bag.silver"] } } }, /names "silver".*It has: gold/],
  [{ show: { units: { fields: ["x.y"] } } }, /x has no fields/],
  [{ show: { units: { field: ["x"] } } }, /show.units has no option "field"/],
  [{ show: { units: {} } }, /lists nothing/],
  [{ show: { units: { ownFields: ["x"] } } }, /needs owns/],
  [{ show: { units: { fields: ["bag"] } } }, /show.units.bag is listed whole, but its field "gold" is marked .view/],
  [{ show: { bags: { fields: ["gold"] } } }, /show.bags has no fields x and y. Give it position/],
  [{ show: { bags: { fields: ["gold"], position: false } } }, /show.bags is nowhere, so it needs owns or visible/],
  [{ show: { round: { fields: [] } } }, /show.round must be true or false/],
  [{ show: undefined }, /show must be an object/],
  [{ eyes: [] }, /eyes must be a function/],
  [{ grid: [[0]] }, /grid must be a Grid/],
  [{ cellSize: 0 }, /cellSize must be a number above 0/],
  [{ radius: -1 }, /radius must be a number from 0/],
  [{ lights: new LightMap(Grid.from(1, 1, () => false)) }, /LightMap of the same grid/],
  [{ range: 5 }, /no option "range"/],
])("a wrong option is named: %#", (options, message) => {
  expect(() => scene({}, options)).toThrow(message);
});

test("the fog cannot be set up too early, too late or twice, nor be replaced", () => {
  const options = { grid, eyes: () => [], show: {} };
  const late = roomWith(new State());
  late.clients.push({ sessionId: "ada" });
  const { room } = scene({});
  expect(() => fogOfWar(roomWith(undefined), options)).toThrow(/Assign the room's state/);
  expect(() => fogOfWar(late, options)).toThrow(/in onCreate/);
  expect(() => fogOfWar(room, options)).toThrow(/fog.set/);
  expect(() => room.setSerializer({ id: "none" })).toThrow(/would turn off/);
});

test("ViewEncoder sends plain data: long text, the field whose code is the type id's, and a queue as a queue", () => {
  const fillers = Object.fromEntries(Array.from({ length: 18 }, (_, i) => [`f${i}`, t.number()]));
  const Wide = schema({ text: t.string(), log: t.array("string"), ...fillers, one: t.ref(Base), other: t.ref(Base) });
  const [encoder, decoder] = [new ViewEncoder(Wide), new Decoder(new Wide())];
  const send = (view) => {
    const bytes = encoder.patch(view);
    decoder.decode(bytes);
    return bytes.length;
  };
  const view = { text: "é".repeat(40_000), log: [..."abcdefgh"], one: { name: "1" }, other: { name: "2" } };
  send(view);
  expect(decoder.state.toJSON()).toEqual(view);
  expect(send(structuredClone(view))).toBe(0);
  const told = [];
  for (const on of ["onAdd", "onRemove"])
    Callbacks.get(decoder)[on]("log", (line) => told.push(`${on} ${line}`), false);
  send({ text: "\ud800!", log: [..."bcdefghi"], one: new Base({ name: "3" }), other: new Base({ name: "4" }) });
  expect(decoder.state.toJSON()).toEqual({
    text: "\ufffd!",
    log: [..."bcdefghi"],
    one: { name: "3" },
    other: { name: "4" },
  });
  expect(told).toEqual(["onRemove a", "onAdd i"]);
});
