import type { Patch, Wave } from "./notes.ts";

export const BUSES = ["effects", "music", "air"] as const;
export type Bus = (typeof BUSES)[number];

export interface Placing {
  volume?: number;
  /** From -1 to 1: left to right, and the foot of the screen to its top. */
  right?: number;
  ahead?: number;
  /** A ratio. */
  pitch?: number;
  /** On the device's clock. */
  at?: number;
  /** Whether it may use the voices that are held back, so that no crowd drowns a warning. */
  vital?: boolean;
}

const MOST_NOTES: Record<Bus, number> = { effects: 24, music: 32, air: 8 };
const HELD_BACK = 24;
/** At the default volumes the air lies under calm music, and the fiercest music under a loud cue. */
const TRIM: Record<Bus, number> = { effects: 1, music: 1.6, air: 1.3 };
/** A crowd's blows would run together sooner than this. */
const AGAIN_SECONDS = 0.18;
/** A note due at once would lose its attack, since the device works ahead of the page. */
const LEAD_SECONDS = 0.012;

function noiseOf({ sampleRate }: BaseAudioContext, seconds: number, channels: number, dies: boolean): AudioBuffer {
  const length = Math.round(seconds * sampleRate);
  const buffer = new AudioBuffer({ length, sampleRate, numberOfChannels: channels });
  for (let channel = 0; channel < channels; channel++) {
    const samples = buffer.getChannelData(channel);
    for (let i = 0; i < length; i++) samples[i] = (Math.random() * 2 - 1) * (dies ? (1 - i / length) ** 4 : 1);
  }
  return buffer;
}

/** Three buses, which share an echo and a limiter, and the voices that play on them. */
export class Mixer {
  readonly context: AudioContext;
  readonly buses: Record<Bus, GainNode>;
  /** As last set. Nothing is played on a bus at 0. */
  readonly volumes: Record<Bus, number> = { effects: 0, music: 0, air: 0 };
  /** When each note that has been started will end. */
  private readonly ends: Record<Bus, number[]> = { effects: [], music: [], air: [] };
  private readonly playedAt = new Map<Patch, number>();
  private readonly hiss: AudioBuffer;
  private readonly echo: GainNode;

  constructor(context: AudioContext) {
    this.context = context;
    this.hiss = noiseOf(context, 3, 1, false);
    this.echo = new GainNode(context, { gain: 0 });
    const limiter = new DynamicsCompressorNode(context, { threshold: -10, knee: 4, ratio: 20, attack: 0.002 });
    // The compressor lets the front of a blow through, and this rounds it off.
    const curve = Float32Array.from({ length: 257 }, (_, i) => i / 128 - 1).map((x) => x - x ** 7 / 7);
    limiter.connect(new WaveShaperNode(context, { curve })).connect(context.destination);
    this.echo
      .connect(new BiquadFilterNode(context, { frequency: 3000 }))
      .connect(new ConvolverNode(context, { buffer: noiseOf(context, 1.8, 2, true) }))
      .connect(limiter);
    const bus = (): GainNode => {
      const gain = new GainNode(context, { gain: 0 });
      gain.connect(limiter);
      gain.connect(this.echo);
      return gain;
    };
    this.buses = { effects: bus(), music: bus(), air: bus() };
  }

  setVolume(bus: Bus, volume: number): void {
    if (volume === this.volumes[bus]) return;
    this.volumes[bus] = volume;
    // Squared, so that a slider's middle sounds about half as loud.
    this.buses[bus].gain.setTargetAtTime(TRIM[bus] * volume ** 2, this.context.currentTime, 0.03);
  }

  setEcho(share: number): void {
    this.echo.gain.setTargetAtTime(share, this.context.currentTime, 0.1);
  }

  /** A sound is played whole, or not at all. */
  play(bus: Bus, patch: Patch, { volume = 1, right = 0, ahead = 0, pitch = 1, at = 0, vital }: Placing = {}): void {
    const { context } = this;
    const now = context.currentTime;
    if (this.volumes[bus] === 0) return;
    if (bus === "effects" && !vital) {
      if (now - (this.playedAt.get(patch) ?? -Infinity) < AGAIN_SECONDS) return;
      this.playedAt.set(patch, now);
    }
    const ends = this.ends[bus].filter((end) => end > now);
    if (ends.length + patch.length > MOST_NOTES[bus] + (vital ? HELD_BACK : 0)) return;
    this.ends[bus] = ends;
    // Two speakers cannot put a sound behind, so it is duller and lower there, and brighter and higher ahead.
    const ratio = pitch * 2 ** (ahead / 9);
    const panner = new StereoPannerNode(context, { pan: right * 0.85 });
    panner.connect(this.buses[bus]);
    const gain = ahead * (ahead < 0 ? 8 : 3);
    // A filter is slow to make, and less than a decibel is not heard.
    const place =
      Math.abs(gain) < 1 ? panner : new BiquadFilterNode(context, { type: "highshelf", frequency: 1500, gain });
    if (place !== panner) place.connect(panner);
    let sounding = patch.length;
    for (const [wave, fromHz, toHz, lasts, level, after = 0, swell = 0.004] of patch) {
      const start = Math.max(at, now + LEAD_SECONDS) + after;
      const envelope = new GainNode(context, { gain: 0 });
      envelope.gain
        .setValueAtTime(0, start)
        .linearRampToValueAtTime(level * volume, start + swell)
        .exponentialRampToValueAtTime((level * volume) / 150, start + lasts);
      envelope.connect(place);
      const source = this.voice(wave, fromHz * ratio, toHz * ratio, start, start + lasts, envelope);
      source.onended = () => --sounding === 0 && panner.disconnect();
      ends.push(start + lasts);
    }
  }

  /** Starts a wave. All come out about equally strong. With no `end` it is the caller's to stop. */
  voice(
    wave: Wave,
    fromHz: number,
    toHz: number,
    start: number,
    end: number,
    into: AudioNode,
  ): AudioScheduledSourceNode {
    const { context } = this;
    const top = context.sampleRate / 2;
    const slide = ({ frequency }: OscillatorNode | BiquadFilterNode, times: number): void => {
      frequency.value = Math.min(fromHz * times, top);
      if (toHz !== fromHz)
        frequency.setValueAtTime(frequency.value, start).exponentialRampToValueAtTime(Math.min(toHz * times, top), end);
    };
    if (wave === "noise") {
      const source = new AudioBufferSourceNode(context, { buffer: this.hiss, loop: true });
      const band = new BiquadFilterNode(context, { type: "bandpass", Q: 2 });
      slide(band, 1);
      // A lower band is narrower, and holds less of the noise.
      source
        .connect(band)
        .connect(new GainNode(context, { gain: Math.sqrt(top / fromHz) }))
        .connect(into);
      source.start(start, Math.random() * 3);
      if (end) source.stop(end);
      return source;
    }
    const source = new OscillatorNode(context, { type: wave === "growl" ? "sawtooth" : wave });
    slide(source, 1);
    if (wave === "sine" || wave === "triangle") source.connect(into);
    else {
      const soften = new BiquadFilterNode(context);
      slide(soften, wave === "growl" ? 9 : 5);
      source.connect(soften).connect(into);
    }
    if (wave === "growl") this.sway(source.detune, 27, 250, start).stop(end);
    source.start(start);
    if (end) source.stop(end);
    return source;
  }

  /** Swings a value to and fro, until the caller stops it. */
  sway(value: AudioParam, hz: number, depth: number, start: number): OscillatorNode {
    const wave = new OscillatorNode(this.context, { frequency: hz });
    wave.connect(new GainNode(this.context, { gain: depth })).connect(value);
    wave.start(start);
    return wave;
  }
}
