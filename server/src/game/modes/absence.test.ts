// Players who leave a match, and come back.
import { expect, test } from "vitest";
import { MATCH } from "../../content/modes.ts";
import { LAST_HOPE_TICKS } from "../../content/rules.ts";
import { Party } from "../../party/party.ts";
import { defaultOptions } from "../../simulation/simulate.ts";

function begun(names, options = {}) {
  const m = {
    party: Party.start({ ...defaultOptions("away"), mode: "rivals", ...options }),
    join: (name) => m.party.members.admit({ name, role: "warden", key: name }).hero,
    wait(ticks, hero = 1) {
      for (let tick = 0; tick < ticks; tick++) m.party.tick();
      return m.party.perceptOf(hero);
    },
    say(hero, command) {
      m.party.command(hero, command);
      return m.wait(1, hero);
    },
    restart() {
      m.party = Party.restore(JSON.parse(JSON.stringify(m.party.save())), []);
    },
  };
  for (const name of names) m.join(name);
  m.say(1, { type: "start" });
  m.wait(MATCH.countTicks + 1);
  return m;
}

test("a round's absences add up, so nobody can keep out of reach by dropping again and again", () => {
  const m = begun(["Ada", "Bo"]);
  m.party.members.leave(2);
  expect(m.wait(LAST_HOPE_TICKS - 50).scene.match).toBe("round");
  m.party.members.leave(m.join("Bo"));
  expect(m.wait(49).scene.match).toBe("round");
  expect(m.wait(1)).toMatchObject({
    events: [{ text: "Bo has been away too long, and is out of this round." }, { text: "Ada wins round 1." }],
  });
  m.join("Bo");
  m.wait(MATCH.betweenTicks + MATCH.countTicks);
  m.party.members.leave(2);
  expect(m.wait(100).scene).toMatchObject({ round: 2, match: "round" });
});

test("a match that everyone has left stands still until they are all back, whatever a newcomer does", () => {
  const m = begun(["Ada", "Bo", "Cy"]);
  const { clock } = m.wait(0).scene;
  m.restart();
  const stranger = m.join("Stranger");
  for (const command of [{ type: "start" }, { type: "pause", paused: false }]) m.say(stranger, command);
  for (const name of ["Bo", "Ada"]) m.say(m.join(name), { type: "pause", paused: false });
  expect(m.wait(2 * LAST_HOPE_TICKS).scene).toMatchObject({ paused: true, round: 1, clock });
  m.join("Cy");
  expect(m.wait(40).scene).toMatchObject({ paused: false, round: 1, clock: clock - 2 });
});

test.each([
  ["a player goes on without them", (m) => m.say(2, { type: "start" })],
  ["the host removes them", (m) => m.party.members.ban(1)],
])("the wait for the others ends when %s", (_, end) => {
  const m = begun(["Ada", "Bo"]);
  m.restart();
  expect(m.wait(1, m.join("Bo")).scene.paused).toBe(true);
  end(m);
  expect(m.wait(1, 2).scene.paused).toBe(false);
});

test("a match does not wait for one who drops while a rival stays, or for bots", () => {
  const m = begun(["Ada", "Bo", "Cy"]);
  for (const hero of [2, 3]) m.party.members.leave(hero);
  m.join("Bo");
  expect(m.wait(1).scene.paused).toBe(false);

  const alone = begun(["Ada"]);
  alone.party.members.addCompanion();
  alone.say(1, { type: "start" });
  alone.restart();
  expect(alone.wait(1, alone.join("Ada")).scene).toMatchObject({ match: "count", paused: false });
});

test("rivals who each play alone share no sight, whatever was asked for", () => {
  expect(begun(["Ada", "Bo"], { sharedSight: true }).wait(1).scene.sharedSight).toBe(false);
});
