import { expect, test } from "vitest";
import { planOf } from "../maps/finish.ts";
import { readTextMap } from "../maps/text.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { Party } from "./party.ts";

const campaign = [planOf(readTextMap(`#@${".".repeat(20)}>#s#`), 1)];
const join = (party, name) => party.members.admit({ name, role: "warden", key: name }).hero;
function wait(party, ticks = 1) {
  for (let tick = 0; tick < ticks; tick++) party.tick();
  return party;
}
function accompanied(count) {
  const party = Party.start({ ...defaultOptions("companions"), campaign });
  const ada = join(party, "Ada");
  for (let i = 0; i < count; i++) party.members.addCompanion();
  return { party, ada, roster: () => wait(party).perceptOf(ada).roster };
}

test("a companion is marked as a bot, takes a class that is lacking, and follows", () => {
  const { party, ada, roster } = accompanied(2);
  expect(roster().map(({ bot, role }) => [bot, role])).toEqual([
    [false, "warden"],
    [true, "ranger"],
    [true, "lamplighter"],
  ]);
  for (let step = 0; step < 12; step++) {
    party.input(ada, { move: 1, aim: 0, reach: 0, lantern: 0, buttons: 0 });
    wait(party, 6);
  }
  expect(wait(party, 40).perceptOf(2).self.x).toBeGreaterThan(8);
});

test("in a full party a bot gives its seat to a friend, and takes none from one", () => {
  const { party, roster } = accompanied(7);
  expect(() => party.members.addCompanion()).toThrow("full");
  join(party, "Bo");
  expect(roster().map(({ bot }) => bot)).toEqual([false, true, true, true, true, true, true, false]);
});

test("bots alone keep no time, never lead the party, and come back with its save", () => {
  const { party, ada } = accompanied(1);
  party.members.leave(ada);
  expect(wait(party, 200).standing()).toMatchObject({
    seconds: 0,
    heroes: [{ connected: false }, { connected: false }],
  });
  const restored = Party.restore(JSON.parse(JSON.stringify(party.save())), campaign);
  const bo = join(restored, "Bo");
  expect(wait(restored, 120).perceptOf(bo)).toMatchObject({
    scene: { founder: bo },
    roster: [{}, { bot: true, connected: true }, {}],
  });
});

test("a player who has only bots with them can pause", () => {
  const { party, ada } = accompanied(1);
  party.command(ada, { type: "pause", paused: true });
  expect(wait(party).perceptOf(ada).scene.paused).toBe(true);
});
