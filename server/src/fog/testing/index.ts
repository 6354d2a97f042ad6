// The public entry `lanternfall/fog/testing`.
import { checkKeys, refuse } from "../kit/faults.ts";
import { colyseusOf } from "./colyseus.ts";
import { type Difference, firstDifference } from "./difference.ts";
import { mutationsFor } from "./mutations.ts";
import type { LeakOptions, LeakReport, TestedRoom } from "./options.ts";
import { Trial } from "./trial.ts";
import { castOf, type Meddler, playTwin, type Recording } from "./twin.ts";

export type { LeakOptions, LeakReport, Player } from "./options.ts";

/** The viewer could tell the twins apart. */
export class LeakError extends Error {
  override name = "LeakError";
  readonly tick: number;
  /** The field's path, such as `state.shots`, or the message's type. */
  readonly subject: string;

  constructor(message: string, tick: number, subject: string) {
    super(message);
    this.tick = tick;
    this.subject = subject;
  }
}

const OPTIONS = "options clients auth viewer setup change changeAt play hidden ticks tickMs seed".split(" ");

function checkOptions(options: LeakOptions<never>): void {
  checkKeys("assertNoLeak", options, OPTIONS);
  const { ticks = 40, changeAt = 0, tickMs = 1, viewer } = options;
  const names = castOf(options).map(([name]) => name);
  if (names.length === 0 || new Set(names).size < names.length || names.some((name) => typeof name !== "string"))
    refuse("clients", "one or more session ids, all different", options.clients);
  if (viewer !== undefined && !names.includes(viewer)) refuse("viewer", `one of ${names.join(", ")}`, viewer);
  if (!(Number.isInteger(ticks) && ticks > 0)) refuse("ticks", "a whole number from 1", ticks);
  if (!(Number.isInteger(changeAt) && changeAt >= 0 && changeAt < ticks))
    refuse("changeAt", `a whole number from 0 to ${ticks - 1}`, changeAt);
  if (!(Number.isFinite(tickMs) && tickMs > 0)) refuse("tickMs", "a number above 0", tickMs);
}

/**
 * Plays a room twice in memory, with the clock and the random numbers held, and makes a change in one twin only.
 * Rejects with a `LeakError` unless the viewer is sent the same bytes in both.
 */
export async function assertNoLeak<Room extends TestedRoom>(
  RoomClass: new () => Room,
  options: LeakOptions<Room> = {},
): Promise<LeakReport> {
  checkOptions(options);
  const colyseus = await colyseusOf(RoomClass);
  const { change, changeAt = 0, ticks = 40, viewer = castOf(options)[0][0] } = options;
  const play = (meddler: Meddler<Room>): Promise<Recording> => playTwin(colyseus, RoomClass, options, meddler);
  const playThrough = async (meddler: Meddler<Room>): Promise<Recording> => {
    const recording = await play(meddler);
    if (recording.failure) throw recording.failure.error;
    return recording;
  };
  const trial = new Trial(options);
  const plain = await playThrough(change ? {} : trial);

  async function checkSteady(): Promise<void> {
    const difference = firstDifference(plain, await playThrough(change ? {} : new Trial(options)), ticks);
    if (!difference) return;
    throw new Error(
      `The room differs from itself, so no leak can be judged. With no change made, at tick ${difference.tick} ` +
        `${difference.text}. Look for a counter or cache that outlives the room, or for real input and output.`,
    );
  }

  async function fail({ tick, subject, text }: Difference, twin: Recording, what: string): Promise<never> {
    await checkSteady();
    const drawsDiffer = plain.ticks[tick].draws !== twin.ticks[tick].draws;
    const hint = drawsDiffer
      ? " The twins drew different counts of random numbers on that tick: hidden and visible things may share them."
      : "";
    throw new LeakError(`"${viewer}" can tell ${what}: at tick ${tick}, ${text}.${hint}`, tick, subject);
  }

  await checkSteady();
  const bytes = plain.ticks.flatMap(({ frames }) => frames).reduce((sum, frame) => sum + frame.bytes.length, 0);
  if (change) {
    const twin = await playThrough({ before: ({ room, clients }, tick) => tick === changeAt && change(room, clients) });
    const difference = firstDifference(plain, twin, ticks);
    if (difference) await fail(difference, twin, "the change");
    return { changes: [{ change: "the given change", ticks: ticks - changeAt }], bytes };
  }

  const changes: LeakReport["changes"] = [];
  const mutations = new Map([...trial.samples.values()].flatMap(mutationsFor).map((one) => [one.name, one]));
  for (const [name, mutation] of mutations) {
    const mutant = new Trial(options, mutation, trial);
    const twin = await play(mutant);
    // A made-up value may be one that the game cannot work with. What was sent until then still counts.
    let end = Math.min(mutant.exposure, twin.failure ? twin.ticks.length - 1 : ticks);
    const difference = firstDifference(plain, twin, end);
    if (difference) {
      // What comes out of the fog, such as the shot of a tank that was moved, may rightly be another.
      const hasSurfaced = trial.surfacings.has(difference.tick) || mutant.surfacings.has(difference.tick);
      if (difference.isOfForm || !hasSurfaced) await fail(difference, twin, `a twin made by ${name}`);
      end = difference.tick;
    }
    changes.push({ change: name, ticks: Math.max(0, end - mutant.firstChange) });
  }
  if (changes.some((tried) => tried.ticks > 0)) return { changes, bytes };
  throw new Error(
    `Nothing stayed hidden from "${viewer}", so nothing was tested. Put something out of its sight in setup, say ` +
      "what it should not know with hidden, or give a change.",
  );
}
