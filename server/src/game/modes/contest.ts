// The beacons of a round. One at a time can be lit, so that every side has to come to the same light.
import { BEACON } from "../../content/fixture-rules.ts";
import { CONTEST, MATCH } from "../../content/modes.ts";
import { announce, show } from "../effects.ts";
import type { Fixture } from "../fixtures/fixture.ts";
import { makeNoise } from "../noise.ts";
import { isStanding } from "../presence.ts";
import type { Match, World } from "../world.ts";

/** By the clock alone, beginning with the one nearest the middle. */
export function passFlame(world: World, match: Match): void {
  const { fixtures, stage, plan } = world.floor;
  const elapsed = match.stage === "round" ? MATCH.roundTicks - match.ticks : 0;
  if (elapsed % CONTEST.turnTicks !== 0) return;
  const offMiddle = ({ x, y }: Fixture): number => Math.hypot(x - plan.goal.x, y - plan.goal.y);
  const beacons = fixtures.filter(({ kind }) => kind === "beacon");
  if (world.campaign.length === 0) beacons.sort((a, b) => offMiddle(a) - offMiddle(b));
  const due = beacons[(elapsed / CONTEST.turnTicks) % beacons.length];
  for (const beacon of beacons) {
    if (beacon.state === "lit") show(world, "snuff", beacon);
    beacon.count = 0;
    stage.setFixture(beacon, beacon === due ? "cold" : "dormant");
  }
  // The same words whether or not anyone had lit it, and however many beacons there are, which are secrets.
  if (elapsed > 0 && due) announce(world, "The beacon's turn is over. Follow the hum to the one that can be lit now.");
}

export function contestBeacon(world: World, beacon: Fixture): void {
  const { stage } = world.floor;
  const match = world.match as Match;
  if (beacon.state === "dormant" || match.stage !== "round") return;
  // The same whether it is lit or not.
  if (match.ticks % CONTEST.humEveryTicks === 0) makeNoise(world, "hum", beacon, CONTEST.humShare);
  if (beacon.state === "kindling") {
    beacon.count += BEACON.kindleTicks / CONTEST.kindleTicks;
    if (beacon.count < BEACON.kindleTicks) return;
    stage.setFixture(beacon, "lit");
    show(world, "blaze", beacon, { amount: CONTEST.holdCells });
  }
  if (beacon.state !== "lit") return;
  const near = world.heroes.filter((hero) => isStanding(hero) && stage.isInLine(beacon, hero, CONTEST.holdCells));
  if (near.length > 0 && near.every(({ team }) => team === near[0].team)) match.held[near[0].team]++;
}
