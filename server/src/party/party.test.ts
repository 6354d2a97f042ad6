import { expect, test } from "vitest";
import { planOf } from "../maps/finish.ts";
import { readTextMap } from "../maps/text.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { Party } from "./party.ts";

const campaign = ["#>.@..^^.#s#\n#####$######", "#@.>#s#"].map((row, i) => planOf(readTextMap(row), i + 1));
const start = () => Party.start({ ...defaultOptions("guests"), campaign });
const reopened = (party) => Party.restore(JSON.parse(JSON.stringify(party.save())), campaign);
const join = (party, key, more = {}) =>
  party.members.admit({ name: key ?? "Guest", role: "warden", key, ...more }).hero;

function wait(party, ticks = 1) {
  for (let tick = 0; tick < ticks; tick++) party.tick();
  return party;
}
function act(party, hero, ...inputs) {
  for (const input of inputs) {
    party.input(hero, { move: 0, aim: 0, reach: 0, lantern: 0, buttons: 0, ...input });
    wait(party, 12);
  }
  return party.perceptOf(hero).self;
}
const [EAST, SOUTH, WEST, FLARE] = [{ move: 1 }, { move: 3 }, { move: 5 }, { buttons: 4, reach: 1, aim: 128 }];

test("the founder has the role back on return, and a stand-in can remove only those who came later", () => {
  const party = start();
  const [ada, bo, cy, di] = ["Ada", "Bo", "Cy", "Di"].map((key) => join(party, key));
  for (const hero of [ada, bo]) party.members.drop(hero);
  expect(wait(party, 101).perceptOf(cy).scene.founder).toBe(cy);
  for (const senior of [ada, bo]) expect(() => party.members.checkMayRemove(cy, senior)).toThrow("before you");
  expect(() => party.members.checkMayRemove(di, cy)).toThrow("Only the party's founder");
  party.members.checkMayRemove(cy, di);
  join(party, "Ada");
  expect(wait(party).perceptOf(cy).scene.founder).toBe(ada);
});

test("a lock and a new link keep newcomers out and the party in, after a restart too", () => {
  let party = start();
  const [ada, bo] = [join(party, "Ada"), join(party, "Bo")];
  for (const attempt of [() => party.members.setLocked(bo, true), () => party.members.replaceLink(bo)])
    expect(attempt).toThrow("founder");
  party.members.setLocked(ada, true);
  party.members.replaceLink(ada);
  party = reopened(party);
  expect(join(party, "Bo")).toBe(bo);
  const { invite, locked, founder } = wait(party, 101).perceptOf(bo).scene;
  expect([invite.length, locked, founder]).toEqual([8, true, bo]);
  expect(() => join(party, "Cy", { invite })).toThrow("locked");
  expect(() => party.members.setLocked(bo, false)).toThrow("before you");
  party.members.setLocked(join(party, "Ada"), false);
  for (const old of ["", "00000000"]) expect(() => join(party, "Cy", { invite: old })).toThrow("no longer");
  expect(join(party, "Cy", { invite })).toBe(3);
});

test("no number of newcomers costs an absent friend their hero, whether or not either has played", () => {
  for (const steps of [[], [EAST]]) {
    const party = start();
    const friends = [join(party, "Ada"), join(party, "Bo")];
    act(party, friends[0], EAST);
    for (const hero of friends) party.members.leave(hero);
    let admitted = 0;
    const flood = () => {
      for (; admitted < 40; admitted++) {
        const hero = join(party, `Guest ${admitted}`);
        act(party, hero, ...steps);
        party.members.leave(hero);
      }
    };
    if (steps.length > 0) expect(flood).toThrow("32 heroes already");
    else flood();
    expect([join(party, "Ada"), join(party, "Bo")]).toEqual(friends);
  }
});

test.each([
  ["has left", (party) => party.members.leave(2)],
  ["is still there", () => {}],
  ["was removed", (party) => party.members.ban(2)],
  ["was removed before a restart", (party) => party.members.ban(2) && reopened(party)],
])("a fresh hero is no gain over one that %s", (_, part) => {
  let party = start();
  const [, old] = [join(party, "Ada"), join(party, "old")];
  const before = { ...act(party, old, FLARE, EAST, SOUTH, EAST, EAST) };
  expect([before.flares, before.gold > 0, before.health < before.maxHealth]).toEqual([1, true, true]);
  const parted = part(party);
  if (parted instanceof Party) party = parted;
  const fresh = join(party, "new");
  const after = act(party, fresh, {});
  expect([after.health, after.flares, after.oil <= before.oil]).toEqual([before.health, 1, true]);
  expect(act(party, fresh, ...Array(2 - after.x).fill(EAST), SOUTH)).toMatchObject({ x: 2, gold: 0 });
});

test("nor does it bring a second wind, another call-off, or a way up for the fallen, until the next floor", () => {
  const party = start();
  const ada = join(party, "Ada");
  act(party, ada, {}, { buttons: 8 });
  party.command(ada, { type: "stay" });
  const treadTraps = (isDone) => {
    for (let steps = 0; steps < 40 && !isDone(); steps++)
      act(party, ada, party.perceptOf(ada).self.x < 4 ? EAST : WEST);
    expect(isDone()).toBe(true);
  };
  treadTraps(() => !party.save().world.heroes[0].secondWind);
  const bo = join(party, "Bo");
  expect(party.save().world.heroes[1]).toMatchObject({ secondWind: false, calledOff: true });
  treadTraps(() => party.perceptOf(ada).self.status === "down");
  party.members.leave(ada);
  const again = join(wait(party, 101), "Ada again");
  expect(act(party, again, {}).status).toBe("watching");
  act(party, bo, WEST, WEST, WEST);
  expect([party.standing().depth, party.perceptOf(again).self]).toMatchObject([2, { status: "up", mayCallOff: true }]);
  expect(act(party, join(party, "Cy"), {})).toMatchObject({ status: "up", flares: 2, mayCallOff: true });
});

function fall(party, hero) {
  for (let steps = 0; steps < 60 && party.perceptOf(hero).self.status === "up"; steps++)
    act(party, hero, party.perceptOf(hero).self.x < 4 ? EAST : WEST);
  return party.perceptOf(hero).self;
}

test("a newcomer lies beside a fallen hero or watches with one, and is told why, unless that hero was removed", () => {
  const party = start();
  const [, bo] = [join(party, "Ada"), join(party, "Bo")];
  const { x } = fall(party, bo);
  const { hero, note } = party.members.admit({ name: "Cy", role: "ranger" });
  expect([act(party, hero, {}), note]).toMatchObject([
    { status: "down", x },
    expect.stringContaining("raise you both"),
  ]);
  expect(act(wait(party, 600), join(party, "Di"), {}).status).toBe("watching");
  for (const fallen of [2, 3, 4]) party.members.ban(fallen);
  expect(act(party, join(party, "Eve"), {})).toMatchObject({ status: "up", health: 27 });
});

test("someone who looks in while the party is away can play, but cannot lose its run until they have met", () => {
  let party = start();
  const [ada, bo] = [join(party, "Ada"), join(party, "Bo")];
  act(party, ada, WEST);
  fall(party, bo);
  party = reopened(party);
  const first = join(party, "Cy");
  expect(act(party, first, {}).status).toBe("up");
  wait(party, 101);
  expect(fall(party, first).status).toBe("down");
  wait(party, 900).command(first, { type: "giveUp" });
  expect(wait(party).perceptOf(first).scene).toMatchObject({ phase: "playing", lastHope: 0 });
  party.members.leave(join(party, "Ada"));
  expect(wait(party, 750).standing().phase).toBe("lost");
});

test("strangers cannot keep the party out by filling it, and one address cannot fill its list of heroes", () => {
  const party = start();
  const friends = ["Ada", "Bo"].map((key) => join(party, key));
  act(party, friends[1], EAST);
  for (const hero of friends) party.members.leave(hero);
  const crowd = Array.from({ length: 8 }, (_, i) => join(party, `Guest ${i}`, { origin: "abc" }));
  expect(() => join(party, "Late")).toThrow("full");
  expect([join(party, "Bo"), join(party, "Ada")]).toEqual([2, 1]);
  expect(crowd.map((hero) => party.members.isConnected(hero)).lastIndexOf(true)).toBe(5);
  for (const hero of crowd) party.members.leave(hero);
  const flood = () => {
    for (let i = 0; i < 40; i++) {
      const hero = join(party, `More ${i}`, { origin: "abc" });
      act(party, hero, EAST);
      party.members.leave(hero);
    }
  };
  expect(flood).toThrow("16 heroes from your address");
  expect(party.members.isConnected(join(party, "Late", { origin: "def" }))).toBe(true);
  party.members.drop(1);
  expect(() => wait(party, 101).members.checkMayRemove(2, 12)).toThrow("who is away");
});
