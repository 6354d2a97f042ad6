import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Step } from "@lanternfall/shared/replay/format.ts";
import { Scribe } from "@lanternfall/shared/replay/scribe.ts";
import { isPlayedByOthers } from "../game/floors.ts";
import { isPlaying } from "../game/presence.ts";
import type { Floor } from "../game/world.ts";
import type { Run } from "../party/run.ts";
import { DarkTrack } from "./dark-track.ts";
import { HeroTrack } from "./hero-track.ts";

/**
 * Taking all of every tick would cost twice what recording may. So a frame is taken four times a second, from all
 * heroes at once, who often see the same. Between frames, things are taken only from a hero who sees something happen.
 */
export const FRAME_TICKS = 5;

/** Turns a run's ticks into one stretch of a replay. */
export class Recorder {
  /** Those recorded so far, and those of them that are not yet in a part. */
  ticks = 0;
  uncutTicks = 0;
  private readonly scribe: Scribe;
  private readonly dark = new DarkTrack();
  private tracks: HeroTrack[] = [];
  private earlier: HeroTrack[];
  private floor: Floor | undefined;
  /** The (0, 0) of the view of everything. */
  private base: Point = { x: 0, y: 0 };

  /** `before` is the stretch that this one follows with nothing lost between them. */
  constructor(censor: (text: string) => string, before?: Recorder) {
    this.scribe = new Scribe(censor);
    this.earlier = before?.tracks ?? [];
  }

  /** Call straight after the run's tick. */
  record(run: Run, isMilestone = false): void {
    const { scribe } = this;
    const { world } = run;
    const { heroes } = world;
    let count = 0;
    let isFrame = this.ticks % FRAME_TICKS === 0 || world.phase !== "playing" || isMilestone;
    let isAction = false;
    for (let i = 0; i < heroes.length; i++) {
      const hero = heroes[i];
      const percept = run.perceptOf(hero.id);
      if (!isPlaying(hero)) continue;
      if (this.tracks[count]?.id !== hero.id) this.moveTrack(hero.id, count);
      const track = this.tracks[count++];
      isFrame ||= track.isNew(percept);
      for (let j = 0; j < percept.events.length; j++) track.isEventful ||= percept.events[j].type !== "sound";
      isAction ||= track.isEventful;
      track.writeNews(scribe, percept);
    }
    while (this.tracks.length > count) {
      scribe.view = (this.tracks.pop() as HeroTrack).id;
      scribe.step(Step.away);
    }
    if (isFrame || isAction) this.writeStates(run, isFrame);
    scribe.endTick();
    if (this.ticks++ === 0) this.earlier = [];
    this.uncutTicks++;
  }

  /** The ticks since the last cut, as a part. */
  cut(): Uint8Array {
    this.uncutTicks = 0;
    return this.scribe.cut();
  }

  private writeStates(run: Run, isFrame: boolean): void {
    const { scribe } = this;
    const { world } = run;
    const { heroes, floor } = world;
    const showsTheDark = !isPlayedByOthers(world);
    // Where the arrival lies is a secret too, from rivals who start elsewhere.
    if (floor !== this.floor) this.base = showsTheDark ? floor.plan.arrival : heroes[0].origin;
    this.floor = floor;
    for (let i = 0, count = 0; i < heroes.length; i++) {
      if (!isPlaying(heroes[i])) continue;
      const track = this.tracks[count++];
      if (isFrame || track.isEventful)
        track.writeState(scribe, run.perceptOf(heroes[i].id), heroes[i], this.base, isFrame);
    }
    if (showsTheDark) this.dark.write(scribe, world, isFrame);
  }

  private moveTrack(id: number, place: number): void {
    const track =
      this.tracks.find((other) => other.id === id) ??
      new HeroTrack(id, this.earlier.find((other) => other.id === id)?.memory);
    this.tracks = this.tracks.filter((other) => other !== track).toSpliced(place, 0, track);
  }
}
