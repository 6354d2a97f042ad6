import { Button } from "@lanternfall/shared/protocol/messages.ts";
import { expect, test } from "vitest";
import { Bot } from "../../bot/bot.ts";
import { CONTEST, MATCH, MODE_RULES } from "../../content/modes.ts";
import { LAST_HOPE_TICKS, LINGER_TICKS } from "../../content/rules.ts";
import { finish, framed } from "../../maps/finish.ts";
import { readTextMap } from "../../maps/text.ts";
import { Party } from "../../party/party.ts";
import { Run } from "../../party/run.ts";
import { playMatch } from "../../simulation/match.ts";
import { consultBots, defaultOptions } from "../../simulation/simulate.ts";
import { dedent } from "../../testing/scene.ts";

const FIELD = `
  ##############################
  #@...........................#
  #.............&..............#
  #...........................@#
  ##############################`;

function table(roles, { teams = false, picture = FIELD, starts = true } = {}) {
  const campaign = [framed(finish(readTextMap(dedent(picture))))];
  const run = Run.start({ ...defaultOptions("rivals"), mode: "rivals", teams, campaign });
  const { world } = run;
  const log = new Map();
  const t = {
    run,
    world,
    hero: (id) => world.heroes[id - 1],
    percept: (id) => run.perceptOf(id),
    heard: (id, type) => (log.get(id) ?? []).filter((event) => event.type === type),
    wait(ticks) {
      for (let tick = 0; tick < ticks; tick++) {
        run.tick();
        for (const { id } of world.heroes) log.set(id, [...(log.get(id) ?? []), ...run.perceptOf(id).events]);
      }
      return t;
    },
    say(id, command) {
      run.command(id, command);
      return t.wait(1);
    },
    give(id, input) {
      run.input(id, { move: 0, aim: 0, reach: 0, lantern: 0, buttons: 0, ...input });
      return t;
    },
    put(id, x, y, more = {}) {
      Object.assign(t.hero(id), { x, y, ...more });
      return t;
    },
    finish: (id) => t.put(id, t.hero(id).x, t.hero(id).y, { health: 0, lives: 1 }).wait(1),
  };
  for (const [i, role] of roles.entries()) run.join(`Hero ${i + 1}`, role);
  return starts ? t.say(1, { type: "start" }).wait(MATCH.countTicks) : t.wait(1);
}
const wound = (t, id) => t.hero(id).traits.maxHealth - t.hero(id).health;
const { windupTicks } = MODE_RULES.rivals;

test("only the founder starts a match, only with a rival, and nobody moves during the count", () => {
  const t = table(["warden"], { starts: false }).say(1, { type: "start" });
  expect(t.heard(1, "notice").at(-1).text).toContain("needs a rival");
  t.run.join("Bo", "ranger");
  expect(t.say(2, { type: "start" }).percept(2).scene.match).toBe("lobby");
  t.say(1, { type: "start" }).give(1, { move: 3 }).give(2, { move: 7 }).wait(1);
  for (const id of [1, 2])
    expect(t.percept(id)).toMatchObject({ scene: { match: "count", clock: 3 }, self: { x: 0, y: 0 } });
  expect([1, 2].map((id) => t.hero(id).x).sort((a, b) => a - b)).toEqual([2, 29]);
  expect(t.wait(MATCH.countTicks - 2).percept(1).scene.match).toBe("round");
});

test("no blow hurts in the lobby", () => {
  const t = table(["warden", "warden"], { starts: false }).put(1, 5, 5).put(2, 6, 5);
  expect(wound(t.give(1, { buttons: Button.attack }).wait(40), 2)).toBe(0);
});

test.each(["warden", "ranger", "lamplighter"])(
  "a %s's blow shows first, and a step taken 300 ms later dodges it",
  (role) => {
    const hurt = (dodges) => {
      const t = table([role, "warden"]).put(1, 5, 3).put(2, 6, 3).wait(30);
      t.give(1, { buttons: Button.attack }).wait(1).give(1, { aim: 32 });
      expect(t.percept(2).things[0].pose).toBe("windup");
      t.wait(6);
      if (dodges) t.give(2, { move: 2 });
      return wound(t.wait(windupTicks), 2) > 0;
    };
    expect([hurt(false), hurt(true)]).toEqual([true, false]);
  },
);

test("last blows that are struck together both land, whoever joined first and on whichever tick", () => {
  for (const lead of [0, 1]) {
    const t = table(["warden", "warden"]).put(1, 5, 3, { health: 1 }).put(2, 6, 3, { health: 1 }).wait(lead);
    t.give(1, { buttons: Button.attack })
      .give(2, { buttons: Button.attack, aim: 128 })
      .wait(windupTicks + 1);
    expect([t.percept(1).self, t.percept(2).self]).toMatchObject(
      [1, 2].map(() => ({ x: 0, y: 0, lives: MATCH.lives - 1 })),
    );
  }
});

test("a flash heals before a swing of the same tick lands, whoever joined first", () => {
  for (const [warden, lamplighter] of [
    [1, 2],
    [2, 1],
  ]) {
    const t = table(warden === 1 ? ["warden", "lamplighter"] : ["lamplighter", "warden"]);
    t.put(warden, 5, 3).put(lamplighter, 6, 3, { health: 1 });
    t.give(warden, { buttons: Button.attack }).give(lamplighter, { buttons: Button.ability });
    expect(t.wait(windupTicks + 1).hero(lamplighter).lives).toBe(MATCH.lives);
  }
});

test("when the last sides fall together, one that fell earlier cannot win on points", () => {
  const t = table(["warden", "warden", "warden"]);
  t.world.match.held = { 1: 400, 2: 20, 3: 40 };
  t.finish(1).put(2, 5, 3, { health: 0, lives: 1 }).finish(3);
  expect(t.world.match.wins).toEqual({ 3: 1 });
});

test("a player who was not back in time sits out the rest of the round, and plays the next", () => {
  const t = table(["warden", "warden", "warden"]);
  t.run.setConnected(t.hero(3), false);
  t.hero(3).awayTicks = LAST_HOPE_TICKS - 1;
  t.wait(1).run.setConnected(t.hero(3), true);
  expect(t.wait(1).percept(3).self.status).toBe("watching");
  expect(t.finish(2).wait(MATCH.betweenTicks).percept(3).self.status).toBe("up");
});

test("a blow from the dark is an ambush", () => {
  const damage = (lantern) => {
    const t = table(["ranger", "warden"]).put(1, 2, 4, { lantern }).put(2, 12, 4).wait(30);
    return wound(t.give(1, { buttons: Button.attack }).wait(1).give(1, {}).wait(25), 2);
  };
  expect(damage("shuttered")).toBeGreaterThan(2 * damage("open"));
});

test("a rival's footsteps are heard unless they creep, and an ally's are not", () => {
  const heard = (pause, teams, walker) => {
    const t = table(["warden", "warden", "warden"], { teams });
    for (const id of [1, 2, 3]) t.put(id, id === 1 ? 3 : id === walker ? 6 : 25, 3, { lantern: "shuttered" });
    for (const move of [1, 5, 1, 5]) t.wait(pause).give(walker, { move });
    return t
      .wait(10)
      .heard(1, "sound")
      .some(({ kind }) => kind === "steps");
  };
  expect([heard(3, false, 2), heard(8, false, 2), heard(3, true, 3)]).toEqual([true, false, false]);
});

test("a team mate's last step is not heard for being on a rival's cell", () => {
  const t = table(["warden", "warden", "warden"], { teams: true });
  for (const [id, x] of [
    [1, 20],
    [2, 24],
    [3, 23],
  ])
    t.put(id, x, 4, { lantern: "shuttered" });
  t.wait(8).put(3, 23, 4, { health: 0, stillTicks: 0 }).give(3, { move: 1 }).wait(10);
  expect([t.hero(3).lives, t.heard(1, "sound").filter(({ kind }) => kind === "steps")]).toEqual([MATCH.lives - 1, []]);
});

test("a lit beacon pays a side that is alone at it, and the goal wins the round", () => {
  const t = table(["warden", "warden"]).put(1, 14, 3, { lantern: "shuttered" });
  const scores = () => t.percept(2).roster.map(({ score }) => score);
  expect(t.give(1, { buttons: Button.use }).wait(100).world.floor.fixtures[0].state).toBe("cold");
  t.give(1, { buttons: Button.use, lantern: 1 }).wait(CONTEST.kindleTicks + 41);
  expect(scores()).toEqual([2, 0]);
  expect(scores(t.put(2, 17, 3).wait(60))).toEqual([2, 0]);
  t.world.match.held[1] = MATCH.goalPoints * 20 - 1;
  expect(t.put(2, 25, 3).wait(1).percept(2)).toMatchObject({
    scene: { match: "between" },
    roster: [{ rounds: 1 }, { rounds: 0 }],
  });
});

test("when time is up, points beat hiding", () => {
  const t = table(["warden", "warden"]);
  Object.assign(t.world.match, { ticks: 2, held: { 1: 0, 2: 20 } });
  expect(t.wait(2).world.match.wins).toEqual({ 2: 1 });
});

test("a rival's health, fall, calls and chat are secret, and the fallen see nothing", () => {
  const t = table(["warden", "warden", "warden"]);
  const before = t.heard(1, "notice").length;
  t.say(2, { type: "call" }).say(2, { type: "ping", x: 0, y: 0 }).say(2, { type: "chat", text: "Psst" }).finish(2);
  expect(t.percept(1).roster[1]).toMatchObject({ health: 100, status: "up" });
  expect(["call", "ping", "chat"].flatMap((type) => t.heard(1, type))).toEqual([]);
  expect(t.heard(1, "notice")).toHaveLength(before);
  expect(t.wait(1).percept(2)).toMatchObject({
    self: { status: "watching", watching: 0 },
    things: [],
    cells: { count: 0 },
  });
});

test("teams share sight and chat, cannot be changed in a match, and the fallen watch only a team mate", () => {
  const t = table(["warden", "warden", "warden", "warden"], { teams: true }).say(3, { type: "team", team: 2 });
  t.put(3, t.hero(1).x + (t.hero(1).x < 9 ? 9 : -9), 3).say(3, { type: "chat", text: "Here" });
  expect([1, 2, 3, 4].map((id) => t.heard(id, "chat").length)).toEqual([1, 0, 1, 0]);
  expect(t.percept(1).things.map(({ hero }) => hero)).toEqual([3]);
  t.finish(1).hero(1).downTicks = 1e6;
  expect(t.wait(2).percept(1).self.watching).toBe(3);
});

test("three rounds win the match, and a rematch starts from the lobby", () => {
  const t = table(["warden", "ranger"]);
  for (let round = 0; round < 3; round++) t.finish(1).wait(MATCH.betweenTicks + MATCH.countTicks);
  expect([1, 2].map((id) => t.percept(id).scene.phase)).toEqual(["lost", "won"]);
  expect(t.say(1, { type: "again" }).percept(2)).toMatchObject({
    scene: { match: "lobby", phase: "playing" },
    roster: [{ rounds: 0 }, { rounds: 0 }],
  });
});

test("during a round a newcomer sees nothing and has no team, and no seat is emptied or given to a bot", () => {
  const party = Party.start({ ...defaultOptions("late"), mode: "rivals", teams: true });
  const join = (name) => party.members.admit({ name, role: "warden", key: name }).hero;
  const [ada, bo] = ["Ada", "Bo"].map(join);
  party.command(ada, { type: "start" });
  party.tick();
  const spy = join("Spy");
  party.tick();
  expect(party.perceptOf(spy)).toMatchObject({
    self: { status: "watching", x: 0, y: 0 },
    things: [],
    cells: { count: 0 },
  });
  expect(() => party.members.addCompanion()).toThrow("A round is being played");
  expect(() => party.members.checkMayRemove(ada, bo)).toThrow("A round is being played");
});

test("a player who drops in a round keeps their seat from a newcomer", () => {
  const party = Party.start({ ...defaultOptions("full"), mode: "rivals" });
  const join = (name) => party.members.admit({ name, role: "warden", key: name }).hero;
  const heroes = [..."ABCDEFGH"].map(join);
  party.command(heroes[0], { type: "start" });
  party.tick();
  party.members.leave(heroes[3]);
  expect(() => join("Z")).toThrow("A round is being played");
  expect(join("D")).toBe(heroes[3]);
});

test("a match ends once every rival has gone for good", () => {
  const t = table(["warden", "warden"]);
  t.run.remove(t.hero(2));
  expect(t.wait(1).percept(1).scene).toMatchObject({ match: "over", phase: "won" });
});

test("a map with one start and no beacon is given more, evenly", () => {
  const t = table(["warden", "warden"], { picture: FIELD.replace("&", ".").replace(".@#", "..#") });
  const [beacon] = t.world.floor.fixtures;
  const [one, other] = t.world.heroes.map(({ x, y }) => Math.abs(x - beacon.x) + Math.abs(y - beacon.y));
  expect([one > 10, Math.abs(one - other) <= 1]).toEqual([true, true]);
});

test("a match that is saved goes on exactly as it would have", () => {
  const run = Run.start({ ...defaultOptions("saved"), mode: "rivals" });
  const bots = new Map(
    ["warden", "ranger", "lamplighter"].map((role) => [run.join(role, role).id, new Bot({ seed: role })]),
  );
  const text = (some) => JSON.stringify(some.save());
  let copy = Run.restore(JSON.parse(text(run)), []);
  for (const each of [run, copy]) each.command(1, { type: "start" });
  for (let tick = 1; tick <= 900; tick++) {
    run.tick();
    copy.tick();
    if (tick % 150 === 0) {
      expect(text(copy)).toBe(text(run));
      copy = Run.restore(JSON.parse(text(run)), []);
    }
    consultBots(bots, run, [run, copy]);
  }
  expect(run.world.heroes.some(({ story }) => story.damageDealt > 0)).toBe(true);
});

test("bots play a match to its end", () => {
  const { winners, roundMinutes } = playMatch(
    defaultOptions("whole"),
    ["ranger", "warden"].map((role) => ({ role, player: new Bot({ seed: role }) })),
  );
  expect([winners.length, roundMinutes.length >= 3]).toEqual([1, true]);
});

test.each([
  [LINGER_TICKS - 1, 2],
  [LINGER_TICKS + 1, 1],
])("if the leader drops %i ticks before time is up, side %i wins the round", (ticks, winner) => {
  const t = table(["warden", "warden"]);
  Object.assign(t.world.match, { ticks, held: { 1: 0, 2: 800 } });
  t.run.setConnected(t.hero(2), false);
  expect(t.wait(ticks).world.match.wins).toEqual({ [winner]: 1 });
});
