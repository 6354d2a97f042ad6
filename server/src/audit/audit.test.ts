import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { expect, test } from "vitest";
import { restoreWorld } from "../game/save.ts";
import { IN_PERCEPTION, IN_THE_RULES } from "../testing/leaks.ts";
import { audit } from "./audit.ts";
import { FACTS } from "./facts.ts";
import { matches } from "./matches.ts";
import { MUTATIONS } from "./mutations.ts";
import { WalledTwins } from "./rivals.ts";
import { SealedTwins } from "./sealed.ts";
import { Side } from "./side.ts";
import { situations } from "./situations.ts";

const options = { seed: "test", optics: { algorithm: "symmetric", shape: "disc" } };

test.each([
  ["symmetric", "disc", 6000],
  ["portal", "circle", 1500],
])(
  "with %s sight and the %s, twin worlds send the same bytes, and all that is perceived arrives",
  (algorithm, shape, playerTicks) => {
    const report = audit({ ...options, optics: { algorithm, shape }, playerTicks });
    expect(report.firstFault).toBeUndefined();
    expect(report.bytes).toBeGreaterThan(20 * playerTicks);
  },
);

// The rest are in test/cluster/audit.test.ts.
test.each(["gold that counts secret doors", "a notice when something is in the dark ahead", "absolute coordinates"])(
  "%s is caught by the comparison of bytes",
  (name) => {
    const leak = { ...IN_THE_RULES, ...IN_PERCEPTION }[name];
    const report = audit({
      ...options,
      playerTicks: 15_000,
      leak,
      until: ({ firstFault }) => firstFault !== undefined,
    });
    expect(report.differingBytes).toBeGreaterThan(0);
  },
);

test("a thing that is held back is caught by the converse", () => {
  const leak = { percept: (percept) => ({ ...percept, things: [] }) };
  expect(audit({ ...options, playerTicks: 300, leak }).wrongViews).toBeGreaterThan(0);
});

const fieldsThatAre = (fact) =>
  Object.entries(FACTS).flatMap(([table, fields]) =>
    Object.keys(fields).flatMap((field) => (fields[field] === fact ? [`${table} ${field}`] : [])),
  );

/** The values that a field has anywhere in a world. */
function valuesOf(world, name) {
  const { floor, heroes, effects, noises } = world;
  const [table, field] = name.split(" ");
  const { monsters, missiles, flames, fixtures, plan } = floor;
  const owners = {
    world: [world],
    floor: [floor],
    plan: [plan],
    hero: heroes,
    monster: monsters,
    fixture: fixtures,
    missile: missiles,
    flame: flames,
    effect: effects,
    noise: noises,
  };
  return [...new Set(owners[table].map((owner) => JSON.stringify(owner[field])))].sort().join();
}

/** Those of some fields that no twins of a kind differ in. */
function unvariedBy(Twins, fields, supplies) {
  const random = new Random("facts", "test");
  const sources = supplies.map((supply) => supply("facts", options.optics, random));
  let unvaried = fields;
  for (let episode = 0; episode < 60 && unvaried.length > 0; episode++) {
    const text = sources[episode % sources.length].next().value;
    const twins = new Twins(() => JSON.parse(text).world, random);
    const sides = twins.worlds.map((world) => new Side(world, {}, {}));
    for (let tick = 0; tick < 40; tick++) {
      twins.beforeTick();
      unvaried = unvaried.filter((name) => valuesOf(twins.worlds[0], name) === valuesOf(twins.worlds[1], name));
      for (const side of sides) side.tick();
    }
  }
  return unvaried;
}

test("sealed twins differ in every field that is said to be sealed", () => {
  expect(unvariedBy(SealedTwins, fieldsThatAre("sealed"), [situations, matches])).toEqual([]);
});

test("rivals who are walled up differ in every field that only their team is told of", () => {
  expect(unvariedBy(WalledTwins, fieldsThatAre("rival"), [matches])).toEqual([]);
});

test("allies are varied in every field that is said to be theirs", () => {
  const random = new Random("facts", "test");
  const text = matches("facts", options.optics, random).next().value;
  const [original, world] = [0, 1].map(() => restoreWorld(JSON.parse(text).world, []));
  const scope = { world, subject: world.heroes[0], random, parted: new Set(), perceives: () => false };
  let unvaried = fieldsThatAre("ally");
  for (let round = 0; round < 10; round++) {
    for (const name of ["an ally's belongings", "an unseen ally's doings"]) MUTATIONS[name](scope);
    unvaried = unvaried.filter((name) => valuesOf(original, name) === valuesOf(world, name));
  }
  expect(unvaried).toEqual([]);
});
