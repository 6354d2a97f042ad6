import { Decoder } from "@colyseus/schema";
import { PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { expect, test } from "vitest";
import { Run } from "../../party/run.ts";
import { defaultOptions } from "../../simulation/simulate.ts";
import { Feed } from "./feed.ts";

test("of ticks with no news every fifth is sent, and one that only acknowledges an input is news", () => {
  const run = Run.start(defaultOptions("feed"));
  const { id } = run.join("Ada", "warden");
  const feed = new Feed();
  run.tick();
  const percept = { ...run.perceptOf(id), events: [] };
  const framesOf = (acknowledged) => {
    let frames = 0;
    feed.send(percept, acknowledged, 0, { frame: () => frames++ });
    return frames;
  };
  expect([0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1].map(framesOf)).toEqual([3, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1]);
  percept.self.gold++;
  expect([1, 1].map(framesOf)).toEqual([1, 0]);
});

test("each new connection's whole state is the last one sent", () => {
  const run = Run.start(defaultOptions("feed"));
  const { id } = run.join("Ada", "warden");
  const feed = new Feed();
  run.tick();
  const percept = run.perceptOf(id);
  for (const gold of [1, 200, 70_000]) {
    percept.self.gold = gold;
    feed.send(percept, 0, 0, { frame() {} });
    feed.restart();
    const decoder = new Decoder(new PlayerState());
    decoder.decode(feed.whole(0), { offset: 9 });
    expect(decoder.state.self.toJSON()).toEqual(percept.self);
  }
});
