// Watchers and replays. Each is held to the heroes whom it follows, and the twin has more of both than the original.
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { isPlayedByOthers } from "../game/floors.ts";
import { Onlooker, type Watched } from "../net/watch/onlooker.ts";
import { Recorder } from "../replay/recorder.ts";
import { isHere } from "./model-sight.ts";
import { countDifferences, cover, type Report } from "./report.ts";
import type { Leak, Side } from "./side.ts";
import { outletInto } from "./tap.ts";
import type { Sides } from "./twins.ts";

const CHANGE_SHARE = 0.03;
const uncensored = (text: string): string => text;

export class Onlookers {
  private readonly sides: Sides;
  private readonly random: Random;
  private readonly leak: Leak;
  private readonly pair = [new Onlooker(0, uncensored), new Onlooker(0, uncensored)];
  /** In the twin alone, so that whatever it did to a world would show. */
  private readonly extra = new Onlooker(0, uncensored);
  private readonly recorders = [new Recorder(uncensored), new Recorder(uncensored)];
  /** The heroes whose percepts the pair has been given. */
  private readonly followed = new Set<number>();

  constructor(sides: Sides, random: Random, leak: Leak) {
    this.sides = sides;
    this.random = random;
    this.leak = leak;
  }

  /** Call after the players' frames have been found alike or let off. Returns what is wrong, if anything. */
  compare(parted: ReadonlySet<number>, report: Report): string | undefined {
    const { random, sides, pair } = this;
    const { world } = sides[0];
    if (random.chance(CHANGE_SHARE)) pair[0].wanted = pair[1].wanted = random.pick(world.heroes).id;
    this.extra.wanted = random.pick(world.heroes).id;
    this.watch(sides[1], this.extra, new Set());
    const [mine, theirs] = sides.map((side, i) => this.watch(side, pair[i], this.followed));
    if (world.match && mine.length > 0) return "a watcher was sent a match that is being played";
    const isFollowing = !world.match && [...this.followed].every((id) => !parted.has(id));
    if (isFollowing && differ(mine, theirs, "watchers' ticks", report)) return "they sent a watcher different bytes";
    // A replay of a party's own floors shows all that is on them.
    if (!isPlayedByOthers(world) || parted.size > 0) {
      this.record(1);
      return undefined;
    }
    const isUnlike = differ([this.record(0)], [this.record(1)], "replays' ticks", report);
    return isUnlike ? "they recorded different replays of a floor that others play" : undefined;
  }

  private watch(side: Side, onlooker: Onlooker, followed: Set<number>): Uint8Array[] {
    const frames: Uint8Array[] = [];
    const here = side.world.heroes.filter(isHere).map(({ id }) => id);
    const watched: Watched = {
      perceptOf: (hero) => {
        followed.add(hero);
        return this.leak.watched?.(side.perceptOf(hero), side.world) ?? side.perceptOf(hero);
      },
    };
    onlooker.send(watched, here, 1, 0, outletInto(frames));
    return frames;
  }

  private record(side: number): Uint8Array {
    this.recorders[side].record(this.leak.recorded?.(this.sides[side]) ?? this.sides[side]);
    return this.recorders[side].cut();
  }
}

function differ(mine: readonly Uint8Array[], theirs: readonly Uint8Array[], name: string, report: Report): boolean {
  const count = countDifferences(mine, theirs);
  cover(report, name);
  for (const frame of mine) report.bytes += frame.length;
  report.differingBytes += count;
  return count > 0;
}
