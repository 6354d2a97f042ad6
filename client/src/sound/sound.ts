import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { CREEP_TICKS, cellsApart, TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { settings } from "../settings.ts";
import { Air } from "./air.ts";
import { playChanges, playEvents, stingOf } from "./changes.ts";
import { dangerOf, isBoss, isNearDeath } from "./danger.ts";
import { floorSound } from "./floors.ts";
import { BUSES, type Bus, Mixer, type Placing } from "./mixer.ts";
import { Music } from "./music.ts";
import type { Patch } from "./notes.ts";
import { EFFECTS, SIGNS, STINGS } from "./patches.ts";

/** Half a tick is allowed for the line's jitter. */
const CREEP_SECONDS = (CREEP_TICKS - 0.5) / TICKS_PER_SECOND;
/** The menu pauses a game, and a volume has to be heard to be set. */
const SAMPLE_SECONDS = 2.5;

const ignore = (): void => {};

/** What is stored may be anything. */
function volumeOf(bus: Bus): number {
  const volume = settings.volumes?.[bus];
  return Number.isFinite(volume) ? Math.min(Math.max(volume, 0), 1) : 1;
}

function openDevice(): { mixer: Mixer; air: Air; music: Music } | undefined {
  try {
    const mixer = new Mixer(new AudioContext());
    return { mixer, air: new Air(mixer), music: new Music(mixer) };
  } catch {
    // Every sound has its picture, so the game can be played without.
    return undefined;
  }
}

/** Every sound is synthesised, so there is nothing to download. The work is done on each percept, and none on a frame. */
export class Sound {
  /** Made before play begins: opening the device can block the page for half a second, which would hold up the first key. */
  private readonly device = openDevice();
  private readonly chosen = BUSES.map(volumeOf);
  private readonly sampledUntil = BUSES.map(() => 0);
  /** What this percept has played, and on which side: the same sound twice over is only louder. */
  private readonly played: [Patch, number][] = [];
  private last: Percept | undefined;
  private echo = 0;
  private metBoss = false;
  private steppedAt = 0;
  private heartAt = 0;

  constructor() {
    document.addEventListener("visibilitychange", this.setVolumes);
  }

  /** A browser starts sound only in answer to a key or a touch. Safari needs that again after a phone call. */
  wake(): void {
    const context = this.device?.mixer.context;
    if (context && context.state !== "running") context.resume().catch(ignore);
  }

  close(): void {
    document.removeEventListener("visibilitychange", this.setVolumes);
    this.device?.mixer.context.close().catch(ignore);
  }

  onPercept(percept: Percept): void {
    const { device, last } = this;
    const { scene, things } = percept;
    this.last = percept;
    const arrived = scene.depth !== last?.scene.depth || (scene.phase === "playing" && last.scene.phase !== "playing");
    if (arrived) this.metBoss = false;
    if (device?.mixer.context.state !== "running") return;
    const { mixer, air, music } = device;
    const now = mixer.context.currentTime;
    const floor = floorSound(scene.depth);
    this.played.length = 0;
    this.setVolumes();
    if (floor.echo !== this.echo) mixer.setEcho(floor.echo);
    this.echo = floor.echo;
    air.update(mixer.volumes.air > 0 ? floor : undefined, now);

    playEvents(percept, this.play);
    if (!arrived) {
      playChanges(percept, last, this.play);
      this.playBody(percept, last, now);
    }

    let sting: Patch | undefined = arrived ? STINGS.floor : stingOf(percept, last);
    if (!sting && !this.metBoss && things.some(isBoss)) {
      this.metBoss = true;
      sting = STINGS.boss;
    }
    if (arrived || scene.match !== last.scene.match) music.calm();
    if (sting) music.sting(sting, floor, now);
    if (scene.phase === "playing") music.update(dangerOf(percept), floor, now);
  }

  private playBody(percept: Percept, last: Percept, now: number): void {
    const { self, scene } = percept;
    if (self.status === "up" && cellsApart(self, last.self) === 1) {
      const volume = now - this.steppedAt < CREEP_SECONDS ? 1 : 0.35;
      this.steppedAt = now;
      this.play(SIGNS.step, { volume, pitch: 0.85 + Math.random() * 0.3 });
    }
    if (now >= this.heartAt && scene.phase === "playing" && isNearDeath(percept)) {
      this.heartAt = now + 0.95;
      this.play(SIGNS.heart);
    }
  }

  private readonly play = (patch: Patch, placing: Placing = {}): void => {
    const side = Math.round(placing.right ?? 0) * 3 + Math.round(placing.ahead ?? 0);
    if (this.played.some(([other, otherSide]) => other === patch && otherSide === side)) return;
    this.played.push([patch, side]);
    this.device?.mixer.play("effects", patch, placing);
  };

  private readonly setVolumes = (): void => {
    const mixer = this.device?.mixer;
    if (!mixer) return;
    const now = mixer.context.currentTime;
    for (const [index, bus] of BUSES.entries()) {
      const volume = volumeOf(bus);
      const moved = volume !== this.chosen[index];
      this.chosen[index] = volume;
      if (moved) this.sampledUntil[index] = now + SAMPLE_SECONDS;
      const resting = this.last?.scene.paused && now >= this.sampledUntil[index];
      mixer.setVolume(bus, settings.muted || document.hidden || resting ? 0 : volume);
      if (moved && bus !== "air") mixer.play(bus, bus === "music" ? EFFECTS.heal : EFFECTS.block);
    }
  };
}
