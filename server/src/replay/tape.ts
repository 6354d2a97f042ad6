import { randomBytes } from "node:crypto";
import { promisify } from "node:util";
import { deflate } from "node:zlib";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { isPlaying } from "../game/presence.ts";
import type { Floor } from "../game/world.ts";
import type { Run } from "../party/run.ts";
import type { Showing } from "../party/showing.ts";
import { censorOf } from "./censor.ts";
import { Recorder } from "./recorder.ts";

/** A seek reads from the start of a stretch, and each stretch repeats the maps. */
export const STRETCH_TICKS = 180 * TICKS_PER_SECOND;
/** Some minutes of play. While the store is away for longer, the replay loses them. */
const MOST_WAITING_BYTES = 4 << 20;

export interface Part {
  id: string;
  number: number;
  standsAlone: boolean;
  bytes: Uint8Array;
}

/** On another thread. */
export function packPart(bytes: Uint8Array): Promise<Uint8Array> {
  return promisify(deflate)(bytes, { level: 1, memLevel: 6 });
}

/** One party's recordings: which ticks belong in them, where each begins and ends, and the parts that are yet to be stored. */
export class Tape {
  /** Oldest first. Whoever stores one takes it out. */
  waiting: Part[] = [];
  private readonly showing: Showing;
  private readonly censor: (text: string) => string;
  private recorder: Recorder | undefined;
  /** The floor of the round that is being played. */
  private round: Floor | undefined;

  constructor(code: string, showing: Showing) {
    this.showing = showing;
    this.censor = censorOf(code);
  }

  /** Call after each tick at which a player is present. Returns whether it leaves something new to be watched. */
  record(run: Run): boolean {
    const { showing } = this;
    const { phase, paused, floor, run: number } = run.world;
    const percept = anyPercept(run);
    if (!percept) return false;
    const { match, invite } = percept.scene;
    if (showing.recording && showing.recording.run !== number) this.discard();
    const isIdle =
      phase !== "playing" ? !showing.recording : match === "lobby" || (paused && percept.events.length === 0);
    if (isIdle) return false;
    showing.recording ??= { id: randomBytes(12).toString("hex"), parts: 0, run: number, rounds: 0 };
    const { recording } = showing;
    const endsRound = this.round !== undefined && (match !== "round" || floor !== this.round);
    // The tick that ends a round has its score, but is left out if it also shows the next one's floor.
    const showsNext = endsRound && floor !== this.round;
    this.round = match === "round" ? floor : undefined;
    if (!showsNext) this.write(run, endsRound);
    if (endsRound) {
      this.cut();
      recording.rounds = recording.parts;
    }
    if (showsNext) this.write(run, true);
    if (phase === "playing") return endsRound;
    this.cut();
    const { id, parts } = recording;
    showing.replay = { id, parts, isMatch: run.world.mode !== "coop", invite, run: number };
    this.discard();
    return true;
  }

  /** In place of `record`, while nothing is recorded. An earlier run's replay must not pass for that of one which ends. */
  skip({ world }: Run): void {
    if (world.phase !== "playing" && this.showing.replay?.run !== world.run) this.showing.replay = undefined;
  }

  /** Makes a part of what has been recorded. Call it just before the party is saved, so that the two end on one tick. */
  cut(): void {
    const { recorder } = this;
    const { recording } = this.showing;
    if (!recording || !recorder?.uncutTicks) return;
    const standsAlone = recorder.ticks === recorder.uncutTicks;
    this.waiting.push({ id: recording.id, number: recording.parts++, standsAlone, bytes: recorder.cut() });
    if (recorder.ticks >= STRETCH_TICKS) this.recorder = new Recorder(this.censor, recorder);
    // Up to the start of a stretch, since nothing before that is needed to read on.
    while (this.waiting.reduce((sum, { bytes }) => sum + bytes.length, 0) > MOST_WAITING_BYTES) {
      const next = this.waiting.findIndex((part, index) => index > 0 && part.standsAlone);
      if (next < 0) break;
      this.waiting = this.waiting.slice(next);
    }
  }

  /** Gives up the recording in progress. */
  discard(): void {
    this.showing.recording = this.recorder = this.round = undefined;
  }

  private write(run: Run, isMilestone: boolean): void {
    this.recorder ??= new Recorder(this.censor);
    this.recorder.record(run, isMilestone);
  }
}

function anyPercept(run: Run): Percept | undefined {
  const { heroes } = run.world;
  for (let i = 0; i < heroes.length; i++) {
    const percept = run.perceptOf(heroes[i].id);
    if (isPlaying(heroes[i])) return percept;
  }
  return undefined;
}
