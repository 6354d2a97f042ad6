import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import {
  aimGap,
  aimRadians,
  aimToward,
  cellsApart,
  MOVE_X,
  MOVE_Y,
  stepOutcome,
} from "@lanternfall/shared/protocol/steps.ts";
import { hasClearShot } from "../routes.ts";

/** It sees a wind-up this late, as a person on a real line would, and then dodges only some. */
const REACTION_PERCENT = 40;
const DODGE_CHANCE = 0.5;
const SUSPICION_TICKS = 70;
const SHOT_CELLS = 12;

function along(from: Point, aim: number, cells: number): Point {
  return {
    x: from.x + Math.round(Math.cos(aimRadians(aim)) * cells),
    y: from.y + Math.round(Math.sin(aimRadians(aim)) * cells),
  };
}

/** What a bot knows and guesses of its foes. */
export class Wits {
  /** The nearest rival within a shot, or else a monster that is a danger. */
  foe: Thing | undefined;
  /** Where a rival that it cannot see is likely to be, and whether that one is shooting. */
  suspect: (Point & { until: number; shoots: boolean }) | undefined;
  private readonly random: Random;
  private readonly dodges = new Map<number, boolean>();
  private tick = 0;

  constructor(random: Random) {
    this.random = random;
  }

  observe({ self, things, roster, events, memory }: Percept): void {
    const until = ++this.tick + SUSPICION_TICKS;
    const team = roster.find(({ id }) => id === self.id)?.team;
    const isRival = ({ hero, pose }: Thing): boolean =>
      pose !== "down" && roster.some((other) => other.id === hero && other.team !== team);
    const isDanger = (thing: Thing): boolean =>
      thing.sort === "monster" && thing.pose !== "asleep" && cellsApart(self, thing) <= 3;
    const rank = (thing: Thing): number => cellsApart(self, thing) + (thing.sort === "monster" ? 4 : 0);
    // With shared sight it also knows of those who are far off, or behind a wall.
    const isAtHand = (thing: Thing): boolean =>
      cellsApart(self, thing) <= 2 || (cellsApart(self, thing) <= SHOT_CELLS && hasClearShot(memory, self, thing));
    const known = things.filter((thing) => isRival(thing) || isDanger(thing)).sort((a, b) => rank(a) - rank(b));
    const rival = known.find((thing) => thing.hero !== 0 && cellsApart(self, thing) <= SHOT_CELLS);
    this.foe = known.find(isAtHand);
    if (this.suspect && (this.tick > this.suspect.until || cellsApart(self, this.suspect) === 0))
      this.suspect = undefined;
    for (const event of events) {
      if (event.type === "effect" && event.kind === "fall") this.suspect = undefined;
      if (event.type === "sound" && (event.kind === "steps" || event.kind === "door") && !this.suspect?.shoots)
        this.suspect = { ...along(self, (event.bearing - 1) * 32, 8 - 2 * event.loudness), until, shoots: false };
    }
    const shot = things.find(
      (thing) =>
        thing.sort === "missile" &&
        cellsApart(self, thing) > 0 &&
        aimGap(thing.facing, aimToward(self.x - thing.x, self.y - thing.y)) < 24,
    );
    if (rival) this.suspect = { x: rival.x, y: rival.y, until, shoots: false };
    else if (shot)
      this.suspect = {
        ...along(shot, shot.facing + 128, Math.max(2, 8 - cellsApart(self, shot))),
        until,
        shoots: true,
      };
  }

  /** Whether the foe's blow is about to land where the hero stands. */
  isThreatened({ self }: Percept): boolean {
    const { foe } = this;
    if (foe?.pose !== "windup" || (foe.reach > 0 && cellsApart(self, foe) > foe.reach)) return false;
    const isAimed =
      cellsApart(self, foe) === 0 ||
      aimGap(foe.facing, aimToward(self.x - foe.x, self.y - foe.y)) < (foe.reach > 0 ? 48 : 12);
    return isAimed && foe.progress >= REACTION_PERCENT;
  }

  /** A step out of the way, if it means to take one. */
  dodge(percept: Percept): number | undefined {
    const { foe, dodges } = this;
    const { self, memory } = percept;
    if (foe?.pose !== "windup") dodges.clear();
    if (!foe || !this.isThreatened(percept)) return undefined;
    if (!dodges.has(foe.handle)) dodges.set(foe.handle, this.random.chance(DODGE_CHANCE));
    if (!dodges.get(foe.handle)) return undefined;
    const safety = (move: number): number => {
      const to = { x: self.x + MOVE_X[move], y: self.y + MOVE_Y[move] };
      if (stepOutcome(memory, self.x, self.y, move) !== "walk" || cellsApart(to, foe) === 0) return -1;
      return (
        aimGap(foe.facing, aimToward(to.x - foe.x, to.y - foe.y)) +
        (foe.reach > 0 && cellsApart(to, foe) > foe.reach ? 60 : 0)
      );
    };
    return [1, 3, 5, 7, 2, 4, 6, 8].reduce((best, move) => (safety(move) > safety(best) ? move : best));
  }
}
