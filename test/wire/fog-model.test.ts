// Random play on a schema with every kind of field. What the SDK decodes must equal an obvious model, and twin worlds
// that differ only behind the wall must send the same bytes.
import { $refId, Callbacks, schema, t } from "@colyseus/schema";
import { fogOfWar } from "@lanternfall/server/fog/index.ts";
import { Grid } from "@lanternfall/shared/sight.ts";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { dice, roomWith, Seat } from "../support/fog-stage.ts";

const Gun = schema({ kind: t.string(), ammo: t.uint8() }, "Gun");
const Base = schema({ name: t.number() }, "Base");
const Unit = Base.extend(
  {
    x: t.number(),
    y: t.number(),
    owner: t.string(),
    gold: t.number(),
    secret: t.number(),
    mood: t.string().optional(),
    gun: t.ref(Gun).optional(),
    spares: t.array(Gun),
    marks: t.array("uint8"),
    target: t.ref(Base).optional(),
  },
  "Unit",
);
const Mage = Unit.extend({ mana: t.number() }, "Mage");
const Squad = schema({ title: t.string(), plan: t.string(), units: t.map(Unit) }, "Squad");
const State = schema({
  round: t.number().optional(),
  seed: t.number(),
  named: t.map(Unit),
  keyed: t.map(Unit),
  listed: t.array(Unit),
  ordered: t.array(Unit),
  bagged: t.set(Unit),
  heaped: t.collection(Unit),
  streamed: t.stream(Unit),
  squads: t.array(Squad),
  boss: t.ref(Unit).optional(),
  leader: t.ref(Unit).optional(),
  racks: t.array(Gun),
  shelf: t.map(Gun),
  log: t.array("number"),
  scores: t.map("number"),
  flags: t.set("string"),
});

const HOMES = ["named", "keyed", "listed", "ordered", "bagged", "heaped", "streamed"];
const WALL = 10;
const grid = Grid.from(21, 9, (x) => x === WALL);
const rule = {
  fields: ["name", "x", "y", "mood", "mana", "gun.kind", "marks", "target"],
  ownFields: ["gold", "gun", "spares"],
  owns: (client, unit) => unit.owner === client.sessionId,
};
const show = {
  ...Object.fromEntries([...HOMES, "boss"].map((name) => [name, rule])),
  named: { ...rule, keepKeys: true },
  ordered: { ...rule, keepKeys: true },
  squads: { show: { title: true, units: rule } },
  ...Object.fromEntries(["round", "leader", "racks", "shelf", "log", "scores", "flags"].map((name) => [name, true])),
};

class World {
  state = new State({ squads: ["red", "blue"].map((title) => new Squad({ title, plan: "attack" })) });
  room = roomWith(this.state);
  keys = 0;
  /** Each unit that is in a collection, and the way to take it out. */
  units = new Map();

  constructor() {
    fogOfWar(this.room, { grid, eyes: () => [{ x: 1, y: 4 }], show });
    this.seat = new Seat(this.room, "ada");
  }

  add({ one, below }, name, x, owner) {
    const { state } = this;
    const unit = new (one([Unit, Mage]))({ name, x, y: below(9), owner, gold: 1, secret: 7 });
    const home = one([...HOMES, "squads"]);
    // The world's keys count every unit, but for the ones that are kept.
    const key = home === "named" ? `n${name}` : `u${this.keys++}`;
    const squad = state.squads[below(2)];
    const collection = () => (home === "squads" ? squad.units : state[home]);
    if (collection().set) collection().set(key, unit);
    else if (collection().push) collection()[one(["push", "unshift"])](unit);
    else collection().add(unit);
    this.units.set(unit, () => {
      if (collection().set) collection().delete(key);
      else if (home === "listed") state.listed = state.listed.filter((other) => other !== unit);
      else if (home === "ordered") state.ordered.splice(state.ordered.indexOf(unit), 1);
      else (collection().remove ?? collection().delete).call(collection(), unit);
      this.units.delete(unit);
    });
  }

  alter(roll, unit, others) {
    const { one, below } = roll;
    one([
      () => Object.assign(unit, { y: below(9), gold: below(300), secret: below(9) }),
      () => Object.assign(unit, { mood: one([undefined, "calm", "é😀"]) }),
      () => Object.assign(unit, { gun: one([undefined, new Gun({ kind: one(["a", "b"]), ammo: below(9) })]) }),
      () => unit.gun?.assign({ kind: one(["a", "b"]), ammo: below(9) }),
      // Only older ones, since the schema itself cannot take a cycle apart.
      () => Object.assign(unit, { target: one([undefined, ...[...others].filter(({ name }) => name < unit.name)]) }),
      () => unit instanceof Mage && unit.assign({ mana: below(9) }),
      () => stir(roll, unit.marks, () => below(3)),
      () => stir(roll, unit.spares, () => new Gun({ kind: "spare", ammo: below(9) })),
      () => this.units.get(unit)?.(),
    ])();
  }

  /** One step among the units whose names are whole numbers, which all twins have. */
  step(roll, name) {
    const { state } = this;
    const { one, below } = roll;
    const units = [...this.units.keys()].filter((unit) => Number.isInteger(unit.name));
    const unit = one(units);
    const gun = () => one([...state.racks, ...state.shelf.values(), new Gun({ kind: `g${name}`, ammo: 1 })]);
    const add = () => this.add(roll, name, one([3, 15]), one(["ada", "bob", "bob"]));
    const alter = () => unit && this.alter(roll, unit, units);
    const move = () => unit?.assign({ x: one([2, 3, 15]) });
    one([
      ...[add, add, alter, alter, alter, alter, alter, alter, move, move, move],
      () => unit?.assign({ owner: one(["ada", "bob"]) }),
      () => Object.assign(state, { round: one([undefined, 1, 1000.5]), leader: one([undefined, unit]) }),
      () => Object.assign(state, { boss: one([undefined, new Mage({ name, x: one([3, 15]), y: 1 })]) }),
      () => (state.ordered = [...state.ordered].reverse()),
      () => stir(roll, state.log, () => below(3)),
      () => (state.racks = stir(roll, [...state.racks], gun)),
      () => gun().assign({ ammo: below(9) }),
      () => (below(2) ? state.shelf.set(one("abc"), gun()) : state.shelf.delete(one("abc"))),
      () => (below(2) ? state.scores.set(one("abc"), below(3)) : state.scores.delete(one("abc"))),
      () => state.flags[one(["add", "delete"])](one("abc")),
    ])();
  }

  /** One step among units that stay behind the wall. */
  stepUnseen(roll, name) {
    const unseen = [...this.units.keys()].filter((unit) => !Number.isInteger(unit.name));
    this.state.seed++;
    if (roll.below(3) === 0 || unseen.length === 0) this.add(roll, name + 0.5, 17, "bob");
    else this.alter(roll, roll.one(unseen), this.units.keys());
    this.state.listed = [...this.state.listed].reverse();
  }
}

function stir({ one, below }, array, item) {
  const at = below(array.length);
  one([
    () => array.push(item(), item()),
    () => array.unshift(item()),
    () => array.shift(),
    () => array.length > 0 && array.splice(at, 1),
    () => array.length > 0 && array.splice(at, 1, item()),
    () => array.length > 0 && array.splice(at, 0, item(), item()),
    () => array.push(item()) && array.shift(),
    () => array.reverse(),
  ])();
  return array;
}

const gunOf = (gun) => gun && { kind: gun.kind, ammo: gun.ammo };
const byName = (units) => units.toSorted((a, b) => a.name - b.name);

/** The state as plain data, with only the units that `isShown`, and only their fields that are listed. */
function picture(state, isShown, isOwn) {
  const unitOf = (unit) => ({
    ...{ name: unit.name, x: unit.x, y: unit.y, mood: unit.mood, mana: unit.mana, marks: [...unit.marks] },
    gold: isOwn(unit) ? unit.gold : undefined,
    gun: unit.gun && { kind: unit.gun.kind, ammo: isOwn(unit) ? unit.gun.ammo : undefined },
    spares: isOwn(unit) && unit.spares ? [...unit.spares].map(gunOf) : undefined,
    target: unit.target && isShown(unit.target) ? unit.target.name : undefined,
  });
  const unitsOf = (collection) => [...collection.values()].filter(isShown).map(unitOf);
  return {
    ...Object.fromEntries(HOMES.map((home) => [home, byName(unitsOf(state[home]))])),
    order: unitsOf(state.ordered).map(({ name }) => name),
    names: [...state.named.keys()].filter((key) => isShown(state.named.get(key))).sort(),
    squads: [...state.squads].map(({ title, units }) => [title, byName(unitsOf(units))]),
    alone: [state.boss, state.leader].map((unit) => (unit && isShown(unit) ? unitOf(unit) : undefined)),
    racks: [...state.racks].map(gunOf),
    shelf: Object.fromEntries([...state.shelf].map(([key, gun]) => [key, gunOf(gun)])),
    rest: [state.round, [...state.log], state.scores.toJSON(), [...state.flags].sort()],
  };
}

function checkAgainstModel({ state, units, seat }) {
  const isOwn = (unit) => unit.owner === "ada";
  const isShown = (unit) => (units.has(unit) || unit === state.boss) && (unit.x < WALL || isOwn(unit));
  const always = () => true;
  expect(picture(seat.state, always, always)).toEqual(picture(state, isShown, isOwn));
  const held = [...seat.sdk.decoder.root.refs.values()];
  expect(held.filter((one) => (one.secret ?? one.owner ?? one.seed ?? one.plan) !== undefined)).toEqual([]);
}

function reachable(state) {
  const found = new Set([state]);
  for (const one of found) {
    for (const inner of one.values ? one.values() : Object.values(one)) if (inner?.[$refId]) found.add(inner);
  }
  return found;
}

let complaints = [];
beforeEach(() => {
  complaints = ["warn", "error"].map((level) => vi.spyOn(console, level));
});
afterEach(() => {
  for (const complaint of complaints) expect(complaint).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

const RUNS = Number(process.env.FOG_RUNS ?? 4);
const seeds = Array.from({ length: RUNS }, (_, seed) => seed);

test.each(seeds)("the client holds the model and nothing more, and its callbacks agree: seed %i", (seed) => {
  const [world, roll] = [new World(), dice(seed)];
  const callbacks = Callbacks.get(world.seat.sdk.decoder);
  const told = HOMES.map((home) => {
    const units = new Set();
    callbacks.onAdd(home, (unit) => units.add(unit));
    callbacks.onRemove(home, (unit) => units.delete(unit));
    return units;
  });
  for (let name = 0; name < 1200; name++) {
    world.step(roll, name);
    if (roll.below(8) > 0) continue;
    world.room.broadcastPatch();
    checkAgainstModel(world);
    const { state, sdk } = world.seat;
    expect(sdk.decoder.root.refs.size).toBe(reachable(state).size);
    const ids = (units) => Array.from(units.values(), (unit) => unit[$refId]).sort();
    expect(told.map(ids)).toEqual(HOMES.map((home) => ids(state[home])));
  }
});

test.each(seeds)("after lost patches and a reconnection, no ghost remains: seed %i", async (seed) => {
  const [world, roll] = [new World(), dice(1000 + seed)];
  const { seat, room } = world;
  let name = 0;
  const play = (patches) => {
    for (let step = 0; step < 8 * patches; step++) {
      world.step(roll, name++);
      if (step % 8 < 7) continue;
      room.broadcastPatch();
      if (!seat.isCut) checkAgainstModel(world);
    }
  };
  for (let outage = 0; outage < 5; outage++) {
    play(outage === 0 ? 60 : 12);
    seat.isCut = true;
    play(roll.below(15));
    seat.drop();
    play(roll.below(4));
    // Even the whole state may be lost.
    if (roll.below(3) === 0) {
      await seat.comeBack();
      seat.drop();
    }
    seat.isCut = false;
    await seat.comeBack(roll.below(4) > 0);
    checkAgainstModel(world);
  }
  play(30);
});

test.each(seeds)("twin worlds that differ behind the wall send the same bytes: seed %i", async (seed) => {
  const frames = [];
  for (const isTwin of [false, true]) {
    const [world, roll, unseenRoll] = [new World(), dice(2000 + seed), dice(3000 + seed)];
    for (let name = 0; name < 800; name++) {
      world.step(roll, name);
      if (isTwin) world.stepUnseen(unseenRoll, name);
      if (name % 8 === 0) world.room.broadcastPatch();
      if (name !== 600) continue;
      world.seat.drop();
      await world.seat.comeBack();
    }
    frames.push(world.seat.frames);
  }
  expect(frames[0].length).toBeGreaterThan(80);
  expect(frames[1]).toEqual(frames[0]);
});
