import { blankSelf } from "@lanternfall/shared/protocol/percept.ts";
import { expect, test } from "vitest";
import { Legs } from "../legs.ts";
import { Retreat } from "./retreat.ts";

/** For how many of 400 ticks a hero with 10 health of 50 keeps running. */
function ticksInRetreat(lives: number, healingEachSecond: number): number {
  const legs = new Legs();
  const retreat = new Retreat(legs);
  let count = 0;
  for (; legs.tick < 400; legs.tick++) {
    const health = 10 + healingEachSecond * Math.floor(legs.tick / 20);
    const self = { ...blankSelf(), lives, health, maxHealth: 50 };
    retreat.observe({ self }, { x: 3, y: 0 }, undefined);
    if (retreat.danger) count++;
  }
  return count;
}

test("a bot hides on its last life until it is nearly whole", () => {
  expect([ticksInRetreat(1, 2), ticksInRetreat(2, 2)]).toEqual([360, 0]);
});

test("a bot whose wounds do not close comes out of hiding", () => {
  expect(ticksInRetreat(1, 0)).toBeLessThan(120);
});
