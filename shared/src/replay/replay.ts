import { partsOf } from "./file.ts";
import { BadReplay, checkCount, MOST } from "./format.ts";
import { Reader } from "./reader.ts";
import { Summariser, type Summary } from "./summary.ts";
import type { View } from "./view.ts";

/** A file that has been read through and found whole, and a place in it. */
export class Replay {
  readonly summary: Summary;
  /** The tick that `views` are of, from 0. */
  tick = -1;
  private readonly parts: readonly Uint8Array[];
  /** Where reading can begin. */
  private readonly starts: { tick: number; part: number }[] = [];
  private reader: Reader;

  private constructor(parts: readonly Uint8Array[], mostWork: number) {
    const [reader, summariser] = [new Reader(parts, 0, mostWork), new Summariser()];
    this.parts = parts;
    this.summary = summariser.summary;
    for (let tick = 0; reader.next(); tick++) {
      checkCount(tick, MOST.ticks, "ticks");
      if (reader.stretch !== this.starts.at(-1)?.part) this.starts.push({ tick, part: reader.stretch });
      summariser.note(reader.views);
    }
    if (this.summary.heroes.length === 0) throw new BadReplay("damaged", "it has no hero");
    this.reader = new Reader(parts);
    this.seek(0);
  }

  /** It throws a `BadReplay`. */
  static async open(file: Uint8Array): Promise<Replay> {
    return new Replay(await partsOf(file), MOST.work + MOST.workEachByte * file.length);
  }

  get views(): ReadonlyMap<number, View> {
    return this.reader.views;
  }

  /** Goes on one tick, unless this is the last. Returns whether it did. */
  advance(): boolean {
    if (this.tick + 1 >= this.summary.ticks) return false;
    this.reader.next();
    this.tick++;
    return true;
  }

  seek(wanted: number): void {
    const start = this.starts.findLast(({ tick }) => tick <= wanted) ?? this.starts[0];
    if (wanted < this.tick || start.tick > this.tick) {
      this.reader = new Reader(this.parts, start.part);
      this.tick = start.tick - 1;
    }
    while (this.tick < Math.max(0, wanted) && this.advance());
  }
}
