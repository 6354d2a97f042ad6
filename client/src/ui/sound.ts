import type { EffectKind, Percept, SoundKind } from "@lanternfall/shared/protocol/percept.ts";
import { MOVE_X } from "@lanternfall/shared/protocol/steps.ts";
import { settings } from "../settings.ts";

/** A wave, or filtered noise, that slides from one pitch to another as it dies away. */
type Voice = [wave: OscillatorType | "noise", fromHz: number, toHz: number, seconds: number, volume: number];

const VOICES: Partial<Record<EffectKind | SoundKind | "ping" | "call" | "chat" | "shot" | "floor", Voice>> = {
  swing: ["noise", 2400, 700, 0.12, 0.25],
  sweep: ["noise", 2400, 500, 0.2, 0.25],
  shot: ["noise", 4000, 1800, 0.08, 0.15],
  slam: ["noise", 400, 90, 0.18, 0.5],
  hit: ["square", 210, 70, 0.09, 0.1],
  ambush: ["sawtooth", 520, 60, 0.22, 0.14],
  immune: ["sine", 300, 290, 0.15, 0.1],
  death: ["noise", 900, 90, 0.35, 0.5],
  hurt: ["sawtooth", 150, 55, 0.2, 0.2],
  block: ["triangle", 1250, 1100, 0.15, 0.2],
  drain: ["sine", 500, 180, 0.25, 0.12],
  fall: ["sawtooth", 220, 40, 0.9, 0.2],
  rise: ["triangle", 300, 900, 0.6, 0.2],
  flash: ["sine", 700, 2600, 0.4, 0.16],
  found: ["triangle", 700, 1400, 0.35, 0.2],
  kindle: ["noise", 250, 1500, 0.5, 0.45],
  snuff: ["noise", 1500, 120, 0.7, 0.45],
  door: ["triangle", 95, 140, 0.22, 0.3],
  gold: ["triangle", 1300, 2000, 0.25, 0.16],
  oil: ["sine", 350, 700, 0.18, 0.2],
  flares: ["sine", 450, 900, 0.18, 0.2],
  fight: ["square", 160, 70, 0.1, 0.08],
  chest: ["triangle", 160, 260, 0.3, 0.2],
  flare: ["noise", 3000, 2200, 0.6, 0.2],
  bow: ["sawtooth", 110, 200, 0.45, 0.08],
  trap: ["square", 900, 200, 0.1, 0.12],
  roar: ["sawtooth", 110, 45, 0.8, 0.25],
  ping: ["sine", 1050, 1050, 0.35, 0.15],
  call: ["triangle", 390, 520, 0.3, 0.12],
  chat: ["sine", 780, 880, 0.08, 0.08],
  floor: ["triangle", 130, 65, 1.8, 0.3],
};
const MOST_EACH_TICK = 4;

/** Every sound is synthesised, so there is nothing to download. */
export class Sound {
  /** Made before play begins: opening the device can block the page for half a second, which would hold up the first key. */
  private readonly context = new AudioContext();
  private hiss: AudioBuffer | undefined;
  private last: Percept | undefined;

  /** A browser starts sound only in answer to a key or a touch. */
  wake(): void {
    if (this.context.state === "suspended") void this.context.resume();
  }

  close(): void {
    void this.context.close();
  }

  onPercept(percept: Percept): void {
    const { events, self, scene, things } = percept;
    if (this.last && scene.depth !== this.last.scene.depth) this.play("floor", 1, 0);
    if (
      things.some(({ sort, handle }) => sort === "missile" && !this.last?.things.some((old) => old.handle === handle))
    )
      this.play("shot", 1, 0);
    this.last = percept;
    for (const event of events.slice(0, MOST_EACH_TICK)) {
      if (event.type === "sound") this.play(event.kind, event.loudness / 4, MOVE_X[event.bearing] * 0.8);
      else if (event.type === "effect")
        this.play(
          event.kind,
          4 / (4 + Math.hypot(event.x - self.x, event.y - self.y)),
          Math.tanh((event.x - self.x) / 8),
        );
      else if (event.type !== "notice" && event.type !== "ending") this.play(event.type, 1, 0);
    }
  }

  private play(name: keyof typeof VOICES, loudness: number, pan: number): void {
    const { context } = this;
    const voice = VOICES[name];
    if (!voice || settings.muted || context.state !== "running") return;
    const [wave, fromHz, toHz, seconds, volume] = voice;
    const end = context.currentTime + seconds;
    this.hiss ??= hissOf(context);
    const source =
      wave === "noise"
        ? new AudioBufferSourceNode(context, { buffer: this.hiss })
        : new OscillatorNode(context, { type: wave });
    const filter = new BiquadFilterNode(context, { type: wave === "noise" ? "bandpass" : "lowpass", frequency: 3000 });
    const gain = new GainNode(context);
    (source instanceof OscillatorNode ? source : filter).frequency
      .setValueAtTime(fromHz, context.currentTime)
      .exponentialRampToValueAtTime(toHz, end);
    gain.gain.setValueAtTime(volume * loudness, context.currentTime).exponentialRampToValueAtTime(0.001, end);
    source.connect(filter).connect(gain).connect(new StereoPannerNode(context, { pan })).connect(context.destination);
    source.start();
    source.stop(end);
  }
}

function hissOf({ sampleRate }: AudioContext): AudioBuffer {
  const buffer = new AudioBuffer({ length: sampleRate, sampleRate });
  buffer.copyToChannel(
    Float32Array.from({ length: sampleRate }, () => Math.random() * 2 - 1),
    0,
  );
  return buffer;
}
