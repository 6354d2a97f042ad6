// What a program could once work out from what it was rightly sent.
import { Button } from "@lanternfall/shared/protocol/messages.ts";
import { describe, expect, test } from "vitest";
import { BEACON } from "../content/fixture-rules.ts";
import { CUE_EVERY_TICKS, NOISE_STEPS } from "../content/rules.ts";
import { toBase64 } from "../game/save.ts";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { scene } from "../testing/scene.ts";
import { revealFloor } from "./terrain.ts";

describe("the end screen", () => {
  const { plan } = Run.start(defaultOptions("a map")).world.floor;

  function lost(options) {
    const run = Run.start({ ...defaultOptions("end"), ...options });
    run.join("Ada", "warden").status = "down";
    return run;
  }

  function knownShare(run) {
    run.tick();
    expect(run.world.phase).toBe("lost");
    let known = 0;
    run.perceptOf(1).memory.forEach(() => void known++);
    return known / run.world.floor.plan.terrain.length;
  }

  const reopened = (run, edit = () => {}) => {
    const saved = JSON.parse(JSON.stringify(run.save()));
    edit(saved);
    return Run.restore(saved, run.world.campaign);
  };

  test("shows the whole of a floor that is the party's own, also after a restart", () => {
    expect(knownShare(lost({ isSeedOwn: true }))).toBe(1);
    expect(knownShare(reopened(lost({ isSeedOwn: true })))).toBe(1);
  });

  test.each([
    ["a host's seed", () => lost({ isSeedOwn: false })],
    ["a host's map", () => lost({ isSeedOwn: true, campaign: [plan] })],
    ["a save that does not say", () => reopened(lost({ isSeedOwn: true }), ({ world }) => delete world.isSeedOwn)],
  ])("shows only what was explored of %s, and keeps that", (_, start) => {
    const run = start();
    const share = knownShare(run);
    expect(share).toBeLessThan(0.1);
    expect(knownShare(reopened(run, ({ world }) => Object.assign(world.heroes[0], { lantern: "shuttered" })))).toBe(
      share,
    );
  });

  test("does not repeat a floor that an earlier release revealed", () => {
    const run = lost({ campaign: [plan] });
    const share = knownShare(run);
    const revealed = toBase64(revealFloor(run.world.floor, run.world.heroes[0]).pack());
    expect(knownShare(reopened(run, ({ memories }) => Object.assign(memories, { 1: revealed })))).toBe(share);
  });
});

test("the cue of a shot into the dark comes at one time for every range, whenever it is loosed", () => {
  for (let phase = 0; phase < CUE_EVERY_TICKS; phase++) {
    const ticks = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((range) => {
      const s = scene(`#@${".".repeat(range - 1)}s#`, { all: { role: "ranger", lantern: "shuttered" } }).wait(phase);
      s.input({ buttons: Button.attack }).input({});
      s.until(() => s.events("sound").length > 0);
      return s.world.tick;
    });
    expect(new Set(ticks).size).toBe(1);
    expect(ticks[0] % CUE_EVERY_TICKS).toBe(0);
  }
});

describe("what another hero does out of sight", () => {
  const sounds = (s) => s.log.get(s.hero.id).filter(({ type }) => type === "sound");

  test("does not change whether a far beacon is heard", () => {
    const road = (last) => `#@${".".repeat(NOISE_STEPS.hum - 3)}&${last}#s#`;
    const [alone, helped] = [".", "2"].map((last) => scene(road(last)).wait(BEACON.humEveryTicks + CUE_EVERY_TICKS));
    expect(sounds(alone)).toMatchObject([{ kind: "hum" }]);
    expect(sounds(helped)).toEqual(sounds(alone));
  });

  test("does not stir a moth in view", () => {
    const [still, flickered] = [false, true].map((flickers) => {
      const s = scene("#@.....m#.2#", { heroes: [{}, { lantern: "shuttered" }] });
      for (let tick = 0; tick < 20; tick++) s.lantern(flickers && tick % 2 ? "open" : "shuttered", "east", s.ally);
      return s.monster;
    });
    expect(flickered).toEqual(still);
  });
});

test("a hunter comes, however many there are behind the walls", () => {
  const s = scene(`#@..........#\n#############\n#uuuuuuuu.###`, { all: { glare: 99.99 } });
  expect(s.world.floor.monsters).toHaveLength(9);
});

test("an ally who changes class in view is seen in the new one", () => {
  const s = scene("#@2.#s#", { isCamped: true });
  s.command({ type: "class", role: "ranger" }, s.ally);
  expect(s.percept().things).toMatchObject([{ hero: s.ally.id, kind: "ranger" }]);
});

describe("a flickering lantern", () => {
  function flicker(s, everyTicks, phase, ticks, each = () => {}) {
    for (let tick = 0; tick < ticks; tick++) {
      s.lantern(tick % everyTicks === phase ? "open" : "shuttered");
      each();
    }
    return s;
  }
  const dark = (picture, all = {}) => scene(picture, { all: { lantern: "shuttered", ...all } });
  const rhythms = [4, 8, 12, 17].flatMap((every) => Array.from({ length: every }, (_, phase) => [every, phase]));

  test.each(["g", "a", "m", "s", "w"])("is hunted by %s, at any pace and phase", (letter) => {
    for (const [every, phase] of rhythms) {
      const s = dark(`#@.....${letter}#`);
      let isHunted = false;
      flicker(s, every, phase, 60, () => {
        isHunted ||= s.monster.mood === "hunting";
      });
      expect([every, phase, isHunted]).toEqual([every, phase, true]);
    }
  });

  test("is shot at", () => {
    for (const [every, phase] of rhythms)
      expect(flicker(dark("#@......a#"), every, phase, 100).events("effect")).toContain("hurt");
  });

  test("saves no oil", () => {
    const steady = scene("#@.#s#").wait(80);
    expect(flicker(dark("#@.#s#"), 8, 0, 80).hero.oilTicks).toBeLessThanOrEqual(steady.hero.oilTicks);
  });

  test("heals night blood for the time that it is dark, and no more", () => {
    for (let phase = 0; phase < 20; phase++) {
      const s = scene("#@.#s#", { all: { upgrades: ["nightBlood"], health: 10 } });
      for (let tick = 0; tick < 100; tick++) s.lantern(tick % 20 === phase ? "shuttered" : "open");
      expect(s.hero.health).toBe(10);
    }
  });
});
