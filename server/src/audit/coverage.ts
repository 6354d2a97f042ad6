// Names what the players who are compared have met, so that a rule which the audit never reaches is plain to see.
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { World } from "../game/world.ts";
import { cover, type Report } from "./report.ts";

export function coverSetting(
  report: Report,
  { sharedSight, difficulty, floor, match }: World,
  playerTicks: number,
): void {
  if (sharedSight) cover(report, "player-ticks with shared sight", playerTicks);
  if (match) cover(report, `player-ticks in matches ${match.teams ? "of teams" : "without teams"}`, playerTicks);
  if (floor.isClassic) cover(report, "player-ticks on a floor of the first release", playerTicks);
  cover(report, `player-ticks at ${difficulty} difficulty`, playerTicks);
}

/** Counts one player's news: each event, and each thing, fixture or rule as it comes or changes. */
export class Coverage {
  private lastHandle = 0;
  private fixtures: Percept["fixtures"] | undefined;
  private rule = "";
  private wasCamped = false;

  note(report: Report, { events, things, fixtures, scene }: Percept): void {
    for (const event of events) {
      if (event.type === "effect" || event.type === "sound") cover(report, `${event.type}: ${event.kind}`);
      else cover(report, `told: ${event.type}`);
    }
    const { lastHandle } = this;
    for (const { handle, sort, kind, pose } of things) {
      if (handle <= lastHandle) continue;
      this.lastHandle = Math.max(this.lastHandle, handle);
      cover(report, `${sort}: ${kind}`);
      if (pose === "asleep") cover(report, "monster: any, asleep");
    }
    if (fixtures !== this.fixtures)
      for (const [index, { kind, state }] of fixtures.entries())
        if (this.fixtures?.[index]?.state !== state) cover(report, `fixture: ${kind}, ${state}`);
    if (scene.rule !== this.rule && scene.rule) cover(report, `the rule of ${scene.floorName}`);
    if (scene.camp && !this.wasCamped) cover(report, "a camp");
    this.fixtures = fixtures;
    this.rule = scene.rule;
    this.wasCamped = scene.camp;
  }
}
