import type { Mutation } from "./mutations.ts";
import type { LeakOptions, TestedRoom } from "./options.ts";
import { hiddenAmong, type Thing, thingsIn } from "./things.ts";
import type { Meddler, Scene } from "./twin.ts";

/** A mutation is made again after this many ticks, to catch things that did not yet exist. */
const REPEAT_TICKS = 5;
const MOST_AT_ONCE = 8;

/** Follows which things are hidden through one run, and makes a mutation in them if it is given one. */
export class Trial<Room extends TestedRoom> implements Meddler<Room> {
  /** One for each path and class that was hidden at some time. */
  readonly samples: Map<string, Thing> = new Map();
  /** The things that were ever shown, by the order in which they were first met. */
  readonly shown: Set<number> = new Set();
  /** The ticks on which a hidden thing came into view. */
  readonly surfacings: Set<number> = new Set();
  firstChange = Infinity;
  /** From here on the viewer has seen something that was changed, and may rightly tell. */
  exposure = Infinity;
  private readonly options: LeakOptions<Room>;
  private readonly mutation: Mutation | undefined;
  private readonly shownLater: Set<number>;
  private readonly numbers = new Map<object, number>();
  private readonly touched = new Set<object>();
  private readonly added = new Set<object>();
  private hidden = new Set<object>();
  private rounds = 0;
  private dueAt: number;

  constructor(options: LeakOptions<Room>, mutation?: Mutation, plain?: Trial<Room>) {
    this.options = options;
    this.mutation = mutation;
    this.shownLater = plain?.shown ?? new Set();
    this.dueAt = options.changeAt ?? 0;
  }

  before(scene: Scene<Room>, tick: number): void {
    // Before its first patch a game has not yet said what a StateView holds.
    const isKnown = tick > 0 || this.options.hidden || !(scene.viewer as { view?: unknown }).view;
    if (!isKnown) return;
    const things = this.look(scene, tick);
    const { mutation } = this;
    if (!mutation || tick < this.dueAt) return;
    const all = things.filter(
      ({ path, record }) => path === mutation.path && this.hidden.has(record) && !this.added.has(record),
    );
    const lasting = all.filter(({ record }) => !this.shownLater.has(this.numbers.get(record) as number));
    for (const thing of (lasting.length > 0 ? lasting : all).slice(0, MOST_AT_ONCE)) {
      const made = mutation.apply(thing, scene.room, this.rounds);
      if (!made) continue;
      const { touched, undo } = made;
      if (!hiddenAmong(thingsIn(scene.room.state), scene, this.options).has(touched)) {
        undo();
        continue;
      }
      this.touched.add(touched);
      if (touched !== thing.record) this.added.add(touched);
      this.firstChange = Math.min(this.firstChange, tick);
      this.dueAt = tick + REPEAT_TICKS;
    }
    if (this.dueAt > tick) this.rounds++;
  }

  watch(scene: Scene<Room>, tick: number): void {
    this.look(scene, tick);
  }

  private look(scene: Scene<Room>, tick: number): Thing[] {
    const things = thingsIn(scene.room.state);
    const hidden = hiddenAmong(things, scene, this.options);
    for (const thing of things) {
      const { record, path } = thing;
      if (!this.numbers.has(record) && !this.added.has(record)) this.numbers.set(record, this.numbers.size);
      if (hidden.has(record)) {
        this.samples.set(`${path} ${record.constructor.name}`, thing);
        continue;
      }
      this.shown.add(this.numbers.get(record) as number);
      if (this.hidden.has(record)) this.surfacings.add(tick);
      if (this.touched.has(record)) this.exposure = Math.min(this.exposure, tick);
    }
    this.hidden = hidden;
    return things;
  }
}
