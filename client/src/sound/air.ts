import type { FloorSound } from "./floors.ts";
import type { Mixer } from "./mixer.ts";

/** The sound of the place itself. It is made of chance alone, and tells nothing. */
export class Air {
  private readonly mixer: Mixer;
  private floor: FloorSound | undefined;
  private fadeOut: ((now: number) => void) | undefined;
  private stirAt = 0;

  constructor(mixer: Mixer) {
    this.mixer = mixer;
  }

  /** With no floor its waves stop, and cost nothing. */
  update(floor: FloorSound | undefined, now: number): void {
    if (floor !== this.floor) {
      this.floor = floor;
      this.fadeOut?.(now);
      this.fadeOut = floor && this.fadeIn(floor, now);
      this.stirAt = now + 1;
    }
    if (!floor || now < this.stirAt) return;
    this.stirAt = now + floor.stirSeconds * (0.3 + Math.random() * 1.4);
    this.mixer.play("air", floor.stir, {
      at: now + Math.random() * 0.25,
      right: Math.random() * 1.4 - 0.7,
      volume: 0.5 + Math.random() / 2,
      pitch: 0.85 + Math.random() * 0.3,
    });
  }

  private fadeIn({ beds }: FloorSound, now: number): (now: number) => void {
    const { mixer } = this;
    const { context } = mixer;
    const fader = new GainNode(context, { gain: 0 });
    fader.gain.setTargetAtTime(1, now, 0.5);
    fader.connect(mixer.buses.air);
    const sources = beds.flatMap(([wave, hz, volume, swayHz], index) => {
      const swell = new GainNode(context, { gain: volume });
      swell.connect(new StereoPannerNode(context, { pan: [0, -0.4, 0.4][index] })).connect(fader);
      return [mixer.voice(wave, hz, hz, now, 0, swell), mixer.sway(swell.gain, swayHz, volume / 2, now)];
    });
    sources[0].onended = () => fader.disconnect();
    return (then) => {
      fader.gain.setTargetAtTime(0, then, 0.3);
      for (const source of sources) source.stop(then + 2);
    };
  }
}
